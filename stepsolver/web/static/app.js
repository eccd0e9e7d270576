// The state of the page, and the requests that keep its parts in step with it.
// The text of the problem is what counts. Its outline is the same as data, for the drawing and the forms.
import { Board } from "./board.js";
import { lineUp, showPictures, spanOf } from "./diagrams.js";
import { byId, element, markup, save, tabs } from "./dom.js";
import { ask, startEngine } from "./engine.js";
import { keyAtLine, rewritten } from "./file.js";
import { Form, schemaAt } from "./form.js";
import { History } from "./history.js";
import { linkTo, stateIn } from "./link.js";
import { Practice, renumber } from "./practice.js";
import { showFault, showText } from "./text.js";

let loading = "";
startEngine((words) => showProgress((loading = words)));
const catalogue = await (await fetch("catalogue.json")).json();
const BLANK = {
  beam: { group: "New", title: "an empty board, for a beam or a frame", text: "", outline: { kind: "beam", data: {}, spelt: {} } },
  truss: { group: "New", title: "an empty board, for a truss", text: "type: truss\n", outline: { kind: "truss", data: { type: "truss" }, spelt: {} } },
};
const examples = new Map([...catalogue.examples.filter((each) => each.set).map((each) => [each.name, each]), ...Object.entries(BLANK), ...catalogue.examples.map((each) => [each.name, each])]);
const problemOf = ({ text, outline = null, set }) => ({ text, outline, inStep: Boolean(outline), variant: Number(Boolean(set)) });

const state = { problem: problemOf(catalogue.first), view: "draw", editor: "form", method: "", notation: "", working: "" };
const history = new History();
const board = new Board(edit, showSelected, () => lineUp(byId("diagrams"), span()));
const practice = new Practice(askForThis);
const [form, inspector] = ["form", "inspector"].map((name) => new Form(name, setValue));
const isDrawn = () => catalogue.drawn.includes(state.problem.outline?.kind);
const span = () => (isDrawn() ? board.span : null);
const schema = () => ({ type: "object", properties: Object.hasOwn(catalogue.forms, state.problem.outline.kind) ? catalogue.forms[state.problem.outline.kind] : {} });
let version = 0; // counts the changes, so that a reply to an earlier problem is known
let busy = false;
let timer;

function showProgress(words) {
  byId("progress").textContent = loading || words;
}

function showError(error) {
  const unfinished = isDrawn() && state.problem.inStep && (board.builds || !board.structure?.supports.length) && state.view === "draw";
  byId("error").className = unfinished ? "note" : "error";
  byId("error").textContent = !error ? "" : unfinished && !board.structure.members.length ? "Draw the members, and then add supports and loads." : `${error.cause} ${error.mend}`;
  showFault(state.problem.text, error);
  const key = error?.line && keyAtLine(state.problem.text, error.line);
  for (const field of byId("form").firstChild?.children ?? []) field.classList?.toggle("faulty", Boolean(key) && (state.problem.outline?.spelt[field.dataset.key] ?? field.dataset.key) === key);
}

function request(more) {
  const { problem, method, notation } = state;
  const width = Math.round(byId("result").clientWidth / 1.3);
  return { text: problem.text, form: problem.form, variant: problem.variant, method, notation, width, ...more };
}

// Gives nothing if the task fails, or the problem has changed meanwhile.
async function askForThis(task, more) {
  const asked = version;
  const slow = setTimeout(showProgress, 500, "Working…");
  const reply = await ask(task, request(more), catalogue.limits);
  clearTimeout(slow);
  showProgress("");
  if (asked !== version) return null;
  showError(reply.error);
  return reply.error ? null : reply;
}

function takeOutline({ outline = null, text, variant }) {
  const { problem } = state;
  const read = !problem.inStep;
  if (text !== undefined) Object.assign(problem, { text, form: undefined });
  if (variant) problem.variant = variant;
  if (read) Object.assign(problem, { outline, inStep: Boolean(outline) });
  else if (outline) problem.outline = { ...problem.outline, numbers: { ...problem.outline.numbers, ...outline.numbers }, measure: outline.measure };
  showProblem(read);
}

function showResults({ diagrams = [], sketch = [], answers = "", warnings = [], methods }) {
  const ends = span() && diagrams.map(spanOf).filter(Boolean);
  if (ends?.length) board.keepMargins([Math.max(...ends.map(([start]) => start)), Math.max(...ends.map(([, end]) => 1 - end))]);
  showPictures(byId("sketch"), sketch);
  showPictures(byId("diagrams"), diagrams, span);
  markup(byId("answers"), answers);
  byId("warnings").textContent = warnings.join(" ");
  const names = [...new Set([...(methods ?? []), state.method])].filter(Boolean);
  byId("method").replaceChildren(element("option", { value: "" }, "the usual one"), ...names.map((name) => element("option", {}, name)));
  byId("method").value = state.method;
}

// One request at a time, so that a drag or fast typing cannot pile them up.
async function refresh() {
  if (busy) return;
  busy = true;
  byId("result").setAttribute("aria-busy", "true");
  for (let asked = -1; asked !== version; ) {
    asked = version;
    const slow = setTimeout(showProgress, 700, "Solving…");
    const reply = await ask("draw", request(), catalogue.limits);
    clearTimeout(slow);
    showProgress("");
    if (asked !== version) {
      if (board.grip) showResults(reply); // the diagrams follow a drag, a moment behind it
      continue;
    }
    takeOutline(reply);
    showResults(reply);
    showError(reply.error);
    const more = !reply.error && state.view !== "draw" && (await askForThis(state.view === "practise" ? "question" : "solve"));
    if (more?.question) practice.show(more);
    if (more?.solution) {
      byId("solution-title").textContent = more.title;
      markup(byId("solution"), more.solution);
    }
  }
  busy = false;
  byId("result").setAttribute("aria-busy", "false");
  remember();
}

function remember() {
  if (!state.problem.form) window.history.replaceState(null, "", linkTo(state, isDrawn()));
}

function changed(wait = 0) {
  version += 1;
  practice.clear();
  for (const id of ["solution", "solution-title"]) byId(id).replaceChildren();
  byId("undo").disabled = !history.past.length;
  byId("redo").disabled = !history.future.length;
  byId("result").setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(() => (board.grip || remember(), refresh()), wait);
}

function showSelected(item) {
  const [kind, key] = item ?? [];
  const { outline, inStep } = state.problem;
  const path = [`${kind}s`, key];
  byId("selected").hidden = !item || !inStep || typeof outline.data[path[0]] !== "object" || outline.data[path[0]][key] === undefined;
  if (byId("selected").hidden) return;
  byId("selected-name").textContent = `Selected: ${kind} ${typeof key === "number" ? key + 1 : key}`;
  inspector.show(byId("inspector"), schemaAt(schema(), outline.data, path), () => state.problem.outline.data, path);
}

// The forms are made anew only if `whole`, or the field that is typed in would lose the focus.
function showProblem(whole, refit) {
  const { text, outline, inStep } = state.problem;
  showText(text);
  byId("drawing").hidden = !isDrawn();
  byId("drawing").inert = !inStep;
  try {
    board.show(isDrawn() ? outline : null, refit);
  } catch {
    board.show(null); // a link or a file may hold anything; Python says what is wrong with it
  }
  if (!whole) return;
  if (inStep) form.show(byId("form"), schema(), () => state.problem.outline.data);
  else byId("form").replaceChildren(element("p", { class: "note" }, "The form shows once the text has been read."));
  showSelected(board.selected);
}

function edit(change, gesture, whole = true) {
  const { problem } = state;
  if (!problem.inStep) return;
  const outline = structuredClone({ numbers: {}, ...problem.outline });
  change(outline);
  if (JSON.stringify(outline.data) === JSON.stringify(problem.outline.data)) return;
  history.record({ ...state }, gesture);
  state.problem = { ...problem, outline, text: rewritten(problem.text, problem.outline, outline.data) };
  showProblem(whole);
  changed(whole ? 0 : 200);
}

function setValue(path, value, reshaped) {
  const set = (outline) => {
    const holder = ["data", ...path].slice(0, -1).reduce((own, key) => own[key], outline);
    holder[path.at(-1) ?? "data"] = value;
  };
  edit(set, !reshaped && path.join(), Boolean(reshaped));
  if (reshaped) return;
  if (byId("inspector").contains(document.activeElement)) form.show(byId("form"), schema(), () => state.problem.outline.data);
  else showSelected(board.selected);
}

function show(next) {
  Object.assign(state, next);
  board.selected = board.anchor = null;
  selectView(state.view);
  selectEditor(state.editor);
  document.querySelector("main").dataset.view = state.view;
  byId("notation").value = state.notation;
  byId("working").value = state.working;
  showResults({});
  showError(null);
  showProblem(true, true);
  changed();
}

function travel(way) {
  const { problem, method, working } = history[way]({ ...state }) ?? {};
  if (problem) show({ problem, method, working: working || state.working });
}

const selectEditor = tabs(byId("editors"), (name) => ((state.editor = name), remember()));
const selectView = tabs(byId("views"), (view) => show({ view }));

for (const group of Map.groupBy(examples, ([, example]) => example.group)) {
  byId("examples").append(element("optgroup", { label: group[0] }, ...group[1].map(([name, { title }]) => element("option", { value: name }, title))));
}
byId("examples").prepend(element("option", { value: "" }, "an example, or an empty board…"));
byId("examples").value = "";
byId("examples").addEventListener("change", ({ target }) => {
  const example = examples.get(target.value);
  if (!example) return;
  const empty = Object.hasOwn(BLANK, target.value);
  history.record({ ...state });
  show({ problem: problemOf(example), method: "", working: "", view: example.set ? "practise" : empty ? "draw" : state.view });
  board.take(empty ? { beam: "member", truss: "bar" }[target.value] : "select");
  target.value = "";
});
byId("text").addEventListener("input", ({ target }) => {
  history.record({ ...state }, "text");
  state.problem = { ...state.problem, text: target.value, form: undefined, inStep: false };
  byId("drawing").inert = true;
  showText(target.value);
  changed(250);
});
byId("text").addEventListener("blur", () => (history.gesture = null));
byId("working").addEventListener("input", ({ target }) => (state.working = target.value));
byId("working").addEventListener("change", remember);
for (const key of ["method", "notation"]) byId(key).addEventListener("change", ({ target }) => ((state[key] = target.value), changed()));
for (const way of ["undo", "redo"]) byId(way).addEventListener("click", () => travel(way));
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || event.target.matches("input, textarea")) return;
  event.preventDefault();
  travel(key === "y" || event.shiftKey ? "redo" : "undo");
});
byId("again").addEventListener("click", () => {
  const { problem } = state;
  if (problem.outline?.data.vary) {
    history.record({ ...state });
    return show({ problem: { ...problem, variant: problem.variant + 1 }, working: "" });
  }
  edit(({ data }) => renumber(data));
  if (state.problem === problem) byId("marks").textContent = "This problem has no loads in numbers to change.";
  else byId("working").value = state.working = "";
});
byId("copy").addEventListener("click", async ({ target }) => {
  remember();
  try {
    await navigator.clipboard.writeText(location.href);
    target.textContent = "Copied";
    setTimeout(() => (target.textContent = "Copy link"), 1500);
  } catch {
    prompt("Copy this link:", location.href);
  }
});
for (const [task, name] of [["pdf", "solution.pdf"], ["latex", "solution-latex.zip"]]) {
  byId(task)?.addEventListener("click", async () => {
    const reply = await askForThis(task);
    if (reply) save(reply.file, name);
  });
}
byId("print").addEventListener("click", () => print());
byId("yaml").addEventListener("click", () => save(new Blob([state.problem.text]), "problem.yaml"));
addEventListener("hashchange", () => {
  history.record({ ...state });
  show(stateIn(location.hash) ?? {});
});

byId("problem").open = matchMedia("(min-width: 60rem)").matches;
show(stateIn(location.hash) ?? {});
