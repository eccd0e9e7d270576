// Figures from Python. Those of a level beam stand under the board's beam, and their ordinates can be read.
import { element, shape } from "./dom.js";

const digits = (number) => String(Number(number.toPrecision(4))).replace("-", "−");

// The shares of its width at which a picture's beam starts and ends.
export function spanOf({ traces = [] }) {
  const feet = traces.flatMap(({ samples }) => samples.map(([x]) => x));
  return feet.length ? [Math.min(...feet), Math.max(...feet)] : null;
}

// A sample is the foot, the tip and the value. Between two, all are taken as straight.
function sampleAt({ samples }, share) {
  const step = Math.min(samples.length - 2, Math.floor(share * (samples.length - 1)));
  return samples[step].map((each, part) => each + (samples[step + 1][part] - each) * (share * (samples.length - 1) - step));
}

function nearest(traces, [x, y], { width, height }) {
  const found = traces.map((trace) => {
    const [[x0, y0], [x1, y1]] = [trace.samples[0], trace.samples.at(-1)];
    const way = [(x1 - x0) * width, (y1 - y0) * height];
    const share = Math.max(0, Math.min(1, ((x - x0) * width * way[0] + (y - y0) * height * way[1]) / (way[0] ** 2 + way[1] ** 2)));
    const [footX, footY, tipX, tipY] = sampleAt(trace, share);
    const gaps = [0, 0.5, 1].map((part) => Math.hypot((footX + (tipX - footX) * part - x) * width, (footY + (tipY - footY) * part - y) * height));
    return { trace, share, gap: Math.min(...gaps) };
  });
  return found.sort((a, b) => a.gap - b.gap)[0];
}

function makeReadable(figure, picture, span) {
  const [mark, reading] = [shape("line"), element("output", { "aria-live": "polite" })];
  const show = (trace, wanted) => {
    // Only where Python has worked it out, so that a value is never made up from its neighbours.
    const steps = (trace.exactly ?? trace.samples).length - 1;
    const step = Math.round(wanted * steps);
    const [x1, y1, x2, y2, value] = sampleAt(trace, step / steps);
    for (const [name, each] of Object.entries({ x1, y1, x2, y2 })) mark.setAttribute(name, `${each * 100}%`);
    const [ends, places] = [spanOf(picture), span()?.places];
    const x = places && ` at x = ${digits(places[0] + ((places[1] - places[0]) * (x1 - ends[0])) / (ends[1] - ends[0]))}`;
    const greatest = Math.max(...trace.samples.map((sample) => Math.abs(sample[4])));
    reading.textContent = `${trace.name}: ${trace.exactly?.[step] ?? digits(Math.abs(value) > greatest * 1e-9 ? value : 0)}${trace.unit ? ` ${trace.unit}` : ""}${x || ""}`;
    Object.assign(reading.style, { left: `${Math.max(0.22, Math.min(0.78, x2)) * 100}%`, top: `max(2rem, ${Math.min(y1, y2) * 100}%)` });
    if (!reading.isConnected) figure.append(shape("svg", {}, mark), reading);
  };
  const hide = () => figure.replaceChildren(figure.firstChild);
  const point = (event) => {
    const box = figure.getBoundingClientRect();
    const { trace, share } = nearest(picture.traces, [(event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height], box);
    show(trace, share);
  };
  const stops = picture.traces.flatMap((trace) => [0, 0.25, 0.5, 0.75, 1].map((share) => [trace, share]));
  let stop = -1;
  figure.tabIndex = 0;
  figure.setAttribute("aria-label", "Diagrams. The left and right arrow keys read their ordinates.");
  figure.addEventListener("pointermove", point);
  figure.addEventListener("pointerdown", point);
  figure.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && hide());
  figure.addEventListener("blur", hide);
  figure.addEventListener("keydown", ({ key }) => {
    if (key === "ArrowRight" || key === "ArrowLeft") show(...stops[(stop = (stop + stops.length + (key === "ArrowRight" ? 1 : -1)) % stops.length)]);
  });
}

// `span` gives that of the board, as it is at the moment.
export function showPictures(parent, pictures, span = () => null) {
  const figures = pictures.map((picture) => {
    const figure = element("figure", {}, element("img", { src: picture.address, alt: picture.description, draggable: "false" }));
    if (picture.traces.length) makeReadable(figure, picture, span);
    return Object.assign(figure, { picture });
  });
  parent.replaceChildren(...figures);
  lineUp(parent, span());
}

export function lineUp(parent, span) {
  for (const figure of parent.children) {
    const ends = span && spanOf(figure.picture);
    const width = ends ? (span.pixels[1] - span.pixels[0]) / (ends[1] - ends[0]) : figure.picture.width;
    figure.classList.toggle("aligned", Boolean(ends));
    Object.assign(figure.style, { width: `${width}px`, marginLeft: ends ? `${span.pixels[0] - ends[0] * width}px` : "" });
  }
}
