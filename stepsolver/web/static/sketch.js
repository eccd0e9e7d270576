// A structure as SVG shapes. Each part that can be picked has its item in `data-item`.
import { listOf, shape } from "./dom.js";
import { along, decimal, distance, minus, same } from "./structure.js";

const WAYS = new Map([["down", [0, 1]], ["up", [0, -1]], ["left", [-1, 0]], ["right", [1, 0]]]); // on the screen
const ARROW = 48;
const unit = (way) => way.map((each) => each / (Math.hypot(...way) || 1));
const left = ([x, y]) => [y, -x];
const line = (...places) => `M${places.map((place) => place.map((each) => each.toFixed(1)).join(" ")).join("L")}`;
const path = (d, kind = "") => shape("path", { d, class: kind });
const circle = ([cx, cy], r, kind = "") => shape("circle", { cx, cy, r, class: kind });
const words = ([x, y], text, attributes = {}) => shape("text", { x, y: y + 5, ...attributes }, text.slice(0, 30));

function arrow(tail, tip, size = 8) {
  const back = along(tip, unit(minus(tail, tip)), size);
  const side = left(unit(minus(tail, tip)));
  return line(tail, tip) + line(along(back, side, size / 2.6), tip, along(back, side, -size / 2.6));
}

function ground(middle, down) {
  const strokes = [-12, -6, 0, 6, 12].map((step) => along(middle, left(down), step));
  return line(along(middle, left(down), -15), along(middle, left(down), 15)) + strokes.map((each) => line(each, along(along(each, down, 6), left(down), -4))).join("");
}

function wayOf(direction, tangent = [1, 0]) {
  if (Array.isArray(direction)) return unit([Number(direction[0]) || 0, -Number(direction[1]) || 0]);
  if (direction === "tangent" || direction === "normal") return direction === "tangent" ? tangent : [-tangent[1], tangent[0]];
  const turn = (parseFloat(direction) * Math.PI) / 180;
  return WAYS.get(direction) ?? (Number.isFinite(turn) ? [Math.cos(turn), -Math.sin(turn)] : [0, 1]);
}

export function unitsOf({ data }) {
  const [force, length] = [String(data.units?.force ?? "kN"), String(data.units?.length ?? "m")];
  return { force, length, moment: `${force}·${length}`, distributed: `${force}/${length}` };
}

const withUnit = (text, name) => (Number.isFinite(Number(text)) ? `${text} ${name}` : String(text));

export class Sketch {
  // `view` has `at`, from a place of the structure to one on the screen.
  constructor(structure, view, selected) {
    Object.assign(this, { structure, view, selected, members: structure.members, labels: [], units: unitsOf(structure) });
  }

  item(item, kind, ...children) {
    const chosen = item.slice(0, 2).join() === this.selected?.slice(0, 2).join();
    return shape("g", { "data-item": JSON.stringify(item), class: `${kind} ${chosen ? "chosen" : ""}` }, ...children);
  }

  // A value that can be typed over, moved along `away` until it is clear of the others.
  value(place, text, away) {
    const half = Math.min(30, text.length) * (this.view.width < 560 ? 3.4 : 4) + 2;
    let spot = [Math.max(half, Math.min(this.view.width - half, place[0])), place[1]];
    const meets = ([x, y, other]) => Math.abs(x - spot[0]) < half + other && Math.abs(y - spot[1]) < 14;
    for (let tries = 0; tries < 4 && this.labels.some(meets); tries += 1) spot = along(spot, away, 15);
    this.labels.push([...spot, half]);
    return words(spot, text, { class: "value", "data-value": "" });
  }

  waysFrom(place) {
    const far = this.members.flatMap(({ start, end }) => (same(start, place) ? [end] : same(end, place) ? [start] : []));
    return far.map((each) => unit(minus(this.view.at(each), this.view.at(place))));
  }

  grid() {
    const { view } = this;
    const [low, high] = [view.place([0, view.height]), view.place([view.width, 0])];
    const steps = (axis) => {
      const first = Math.ceil(low[axis] / view.step);
      return Array.from({ length: Math.min(200, (high[axis] - first * view.step) / view.step + 1) }, (_, count) => (first + count) * view.step);
    };
    const [xs, ys] = [steps(0), this.view.tall ? steps(1) : []];
    const lines = [...xs.map((x) => line(view.at([x, low[1]]), view.at([x, high[1]]))), ...ys.map((y) => line(view.at([low[0], y]), view.at([high[0], y])))];
    const labelled = (each) => view.step * view.scale > 44 || Math.round(each / view.step) % 2 === 0;
    const text = (number) => this.structure.written(number).replace("*", "");
    return [
      path(lines.join(""), "grid"),
      ...xs.filter(labelled).map((x) => words([view.at([x, 0])[0], view.height - 10], text(x), { class: "scale" })),
      ...ys.filter(labelled).map((y) => words([14, view.at([0, y])[1]], text(y), { class: "scale" })),
    ];
  }

  member({ index, start, end, bar }) {
    const d = line(this.view.at(start), this.view.at(end));
    return this.item(["member", index], "", path(d, "reach"), path(d, bar ? "strut" : "beam"));
  }

  support({ key, type, own, at }) {
    const [tip, ways] = [this.view.at(at), this.waysFrom(at)];
    let down = ways.length && ways.every((way) => way[1] > 0.5) ? [0, -1] : [0, 1];
    if (own?.angle ?? own?.direction) down = wayOf(own.angle ?? own.direction).map((each) => -each);
    const clamped = type === "fixed" || type === "guided";
    if (clamped && ways.length === 1) down = ways[0].map((each) => -each);
    const foot = along(tip, down, 20);
    const triangle = `${line(tip, along(foot, left(down), 11), along(foot, left(down), -11))}Z`;
    const coils = line(...[0, 0, 6, -6, 6, -6, 0].map((side, step) => along(along(tip, down, step * 4), left(down), side)));
    const parts = {
      pin: [path(triangle, "white"), path(ground(foot, down))],
      roller: [path(triangle, "white"), ...[-6, 6].map((side) => circle(along(along(foot, down, 3), left(down), side), 3)), path(ground(along(foot, down, 6), down))],
      fixed: [path(ground(tip, down))],
      guided: [path(line(along(tip, left(down), 12), along(tip, left(down), -12))), path(ground(along(tip, down, 5), down))],
    };
    const reach = path(line(along(tip, down, clamped ? 12 : 18), along(tip, down, clamped ? 13 : 24)), "reach");
    return this.item(["support", key], "", reach, ...(Object.hasOwn(parts, type) ? parts[type] : [path(coils + ground(along(tip, down, 24), down))]));
  }

  point({ name, at }) {
    const spot = this.view.at(at);
    const held = this.structure.supports.some((each) => same(each.at, at));
    const ways = [...this.waysFrom(at), ...(held ? [[0, 1]] : [])];
    const crowding = (side) => Math.max(0, ...ways.map((way) => way[0] * side[0] + way[1] * side[1]));
    let side = [[0.9, 0.6], [-0.9, 0.6], [0.75, -0.75], [-0.75, -0.75]].reduce((best, each) => (crowding(each) < crowding(best) - 0.05 ? each : best));
    if (!this.view.tall) side = held ? [-0.95, 0.6] : [-0.4, 0.65]; // under the beam, since its loads stand above
    const met = this.members.filter(({ start, end }) => same(start, at) || same(end, at));
    const pinned = met.length && met.every((member) => member.bar);
    const label = this.value(along(spot, side, 23), name, [0, 1]);
    return this.item(["point", name], "", path(line(spot, spot), "reach"), circle(spot, pinned ? 4 : 3.5, pinned ? "white" : "dot"), label);
  }

  load({ index, kind, own, start, end }) {
    const parts = listOf(own[kind]).map(String);
    const text = parts.every((each) => Number.isFinite(Number(each))) ? `${parts.join(" to ")} ${this.units[kind]}` : parts.join(" to ");
    const value = (place) => this.value(place, text, [0, -1]);
    const tip = this.view.at(start);
    if (kind === "force") {
      const way = wayOf(own.direction);
      const tail = along(tip, way, -ARROW);
      const reach = path(line(tail, along(tip, way, -22)), "reach");
      return this.item(["load", index], "load", reach, path(arrow(tail, along(tip, way, -4), 11)), value(way[1] > -0.5 ? [tail[0] - way[0] * 10, tail[1] - 12] : [tail[0] + 30, tail[1] - 6]));
    }
    if (kind === "moment") {
      const turn = /^(ccw|anti|counter)/.test(own.direction) ? -1 : 1;
      const arc = Array.from({ length: 17 }, (_, step) => along(tip, [Math.sin(turn * (step / 4 - 2)), -Math.cos(step / 4 - 2)], 23));
      return this.item(["load", index], "load", path(line(...arc), "reach"), path(line(...arc) + arrow(arc.at(-3), arc.at(-1))), value(along(tip, [0, -1], 38)));
    }
    const last = this.view.at(end);
    const way = wayOf(own.direction, unit(minus(last, tip)));
    const sizes = [listOf(own.distributed)[0], listOf(own.distributed).at(-1)].map((each) => Math.abs(parseFloat(each)) || Number(!/^0\.?0*( |$)/.test(each)));
    const height = (share) => 4 + (26 * (sizes[0] + (sizes[1] - sizes[0]) * share)) / (Math.max(...sizes) || 1);
    const foot = (share) => along(tip, minus(last, tip), share);
    const top = (share) => along(foot(share), way, -height(share));
    const count = Math.min(60, Math.max(2, Math.round(distance(tip, last) / 24)));
    const shares = Array.from({ length: count + 1 }, (_, step) => step / count).filter((share) => height(share) > 10);
    const arrows = shares.map((share) => arrow(top(share), along(foot(share), way, -4), 6)).join("");
    const handles = ["from", "to"].map((name, share) => this.item(["load", index, name], "", path(line(top(share), top(share)), "reach"), circle(top(share), 4, "white")));
    const area = path(`${line(top(0), top(1), along(foot(1), way, -10), along(foot(0), way, -10))}Z`, "area");
    return this.item(["load", index], "load", area, path(line(top(0), top(1)) + arrows), value(along(top(0.5), way, Math.abs(way[0]) > 0.7 ? -38 : -13)), ...handles);
  }

  shapes() {
    const { structure } = this;
    return [
      ...this.grid(),
      ...this.members.map((each) => this.member(each)),
      ...structure.supports.map((each) => this.support(each)),
      ...structure.loads.sort((a, b) => Boolean(b.end) - Boolean(a.end)).map((each) => this.load(each)),
      ...structure.points.map((each) => this.point(each)),
      ...structure.hinges.map(({ index, at }) => this.item(["hinge", index], "", circle(this.view.at(at), 5.5, "white"))),
    ];
  }

  // For those who cannot see it.
  description() {
    const { structure } = this;
    const at = (place) => structure.nameAt(place) ?? `(${place.map(decimal).join(", ")})`;
    const groups = {
      Points: structure.points.map((point) => `${point.name} at (${point.at.map(decimal).join(", ")})`),
      Members: this.members.map(({ start, end }) => `${at(start)} to ${at(end)}`),
      Supports: structure.supports.map((each) => `${each.type} at ${at(each.at)}`),
      Hinges: structure.hinges.map((each) => at(each.at)),
      Loads: structure.loads.map(({ kind, own, start, end }) => `${withUnit(own[kind], this.units[kind])} ${own.direction ?? "down"} ${end ? `from ${at(start)} to ${at(end)}` : `at ${at(start)}`}`),
    };
    return Object.entries(groups).filter(([, each]) => each.length).map(([name, each]) => `${name}: ${each.join(", ")}.`).join(" ") || "The board is empty.";
  }
}

export const ghost = (start, end) => (end ? path(line(start, end), "ghost") : circle(start, 7, "ghost"));
export const cursor = (place) => circle(place, 11, "ghost cursor");
