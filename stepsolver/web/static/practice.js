// Practice: the question, the student's lines with their marks, and then a hint, a step or the whole solution.
import { byId, element, isMapping, listOf, markup } from "./dom.js";

const VERDICTS = { correct: "✓ correct", follows: "→ follows from your slip", wrong: "✗ wrong", unread: "? not read" };
const SIZES = ["force", "moment", "distributed", "torque", "power", "temperature", "self_weight"];
const AT_THE_TOP = ["forces", "stress", "strain", "rosette", "pressure", "force", "load"];
const FACTORS = [0.5, 0.6, 0.8, 1.2, 1.5, 2];

// The blocks of a solution, step by step. A heading comes with the step under it, and the statement is left out.
function stepsOf(solution) {
  const steps = [];
  let started = false;
  let headingOnly = false;
  for (const block of [...markup(element("div"), solution).children]) {
    started ||= block.tagName === "H2";
    if (!started) continue;
    if (!steps.length || ("step" in block.dataset && !headingOnly)) steps.push([]);
    steps.at(-1).push(block);
    headingOnly = /^H\d$/.test(block.tagName);
  }
  return steps;
}

export class Practice {
  // `ask` sends a task for the problem as it is now, and gives nothing if that fails or the problem has changed.
  constructor(ask) {
    this.ask = ask;
    byId("mark").addEventListener("click", () => this.mark());
    byId("hint").addEventListener("click", () => this.hint());
    byId("step").addEventListener("click", () => this.reveal(this.shown + 1));
    byId("whole").addEventListener("click", () => this.reveal(Infinity));
    byId("working").addEventListener("input", () => this.unmark());
    byId("working").addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && this.mark());
    this.clear();
  }

  unmark() {
    this.marks = null;
    for (const id of ["marks", "marked", "hinted"]) byId(id).replaceChildren();
  }

  clear() {
    Object.assign(this, { steps: null, shown: 0 });
    for (const id of ["question-title", "question", "names", "steps"]) byId(id).replaceChildren();
    this.unmark();
  }

  show({ title, question, names }) {
    byId("question-title").textContent = title;
    markup(byId("question"), question);
    byId("names").textContent = names.length ? `You may use your own names, or these: ${names.slice(0, 10).join(", ")}.` : "";
  }

  async mark() {
    const working = byId("working").value;
    if (!working.trim()) return void (byId("marks").textContent = "Type or paste your working first.");
    const marks = await this.ask("check", { working });
    if (!marks || working !== byId("working").value) return;
    this.marks = marks;
    byId("marks").textContent = marks.summary;
    byId("marked").replaceChildren(
      ...marks.lines.map(({ text, verdict, hints }) => {
        const row = element("li", { class: verdict ?? "" }, element("span", {}, VERDICTS[verdict] ?? ""), element("code", {}, text));
        if (verdict === "unread") row.append(...hints.map((hint) => markup(element("p"), hint)));
        return row;
      }),
    );
  }

  async solution() {
    const reply = this.steps ? null : await this.ask("solve");
    if (reply) this.steps = stepsOf(reply.solution);
    return this.steps ?? [];
  }

  // On the first wrong line. With none, the words of the next step, without its equations.
  async hint() {
    if (!this.marks && byId("working").value.trim()) await this.mark();
    const wrong = this.marks?.lines.find((line) => line.verdict === "wrong");
    if (wrong) return byId("hinted").replaceChildren(...wrong.hints.map((hint) => markup(element("p"), `Line ${wrong.number}: ${hint}`)));
    const blocks = (await this.solution()).slice(this.shown).flat();
    const words = this.marks ? this.marks.afterwords : blocks.filter((block) => block.tagName === "P").slice(0, 1).map((block) => block.innerHTML);
    const heading = !this.marks && blocks[0]?.tagName === "H2" ? `${blocks[0].innerHTML}. ` : "";
    byId("hinted").replaceChildren(...(words.length ? words : ["There is nothing more to hint at."]).map((each) => markup(element("p"), heading + each)));
  }

  async reveal(count) {
    const steps = await this.solution();
    byId("steps").append(...steps.slice(this.shown, count).flat());
    this.shown = Math.max(this.shown, Math.min(count, steps.length));
    if (Number.isFinite(count)) byId("steps").lastChild?.scrollIntoView({ block: "nearest" });
  }
}

// For a problem with no `vary`: each load is scaled, and all alike where they must balance or stay below a limit.
export function renumber(data) {
  const pick = () => FACTORS[Math.floor(Math.random() * FACTORS.length)];
  const common = !data.supports && pick();
  const scaled = (value, factor) => {
    if (typeof value === "string") return value.replace(/^\s*-?\d+(\.\d+)?(e-?\d+)?(?=$|\s*[a-zA-Z*°])/, (number) => String(Number((number * factor).toPrecision(common ? 8 : 2))));
    return Array.isArray(value) ? value.map((each) => scaled(each, factor)) : Object.fromEntries(Object.entries(value).map(([key, each]) => [key, scaled(each, factor)]));
  };
  for (const load of listOf(data.loads).filter(isMapping)) for (const key of SIZES) if (key in load) load[key] = scaled(load[key], common || pick());
  for (const key of AT_THE_TOP) if (key in data) data[key] = scaled(data[key], common || pick());
  if (data.type === "column" && !data.load && data.length) data.length = scaled(data.length, pick());
}
