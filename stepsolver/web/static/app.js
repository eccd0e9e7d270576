// The state of the page, its place in the address, and the requests that keep the page in step with it.
import { filledIn, showQuestions, showVerdicts } from "./check.js";
import { byId, element, markup, save, showPictures, tabs } from "./dom.js";
import { showForm, starter } from "./form.js";
import { showSolution } from "./solution.js";

const fresh = () => ({ editor: "form", view: "diagrams", form: starter(), text: "", method: "", notation: "", answers: {} });
let state = fresh();
let timer;
let drawing = false;
let outdated = false;
let asked = "";

function remember() {
  const { form, text, ...rest } = state;
  const bytes = new TextEncoder().encode(JSON.stringify(state.editor === "form" && form ? { ...rest, form } : { ...rest, text }));
  history.replaceState(null, "", `#${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`);
}

function recall() {
  try {
    const bytes = Uint8Array.from(atob(decodeURIComponent(location.hash.slice(1))), (character) => character.charCodeAt(0));
    state = { ...fresh(), form: null, ...JSON.parse(new TextDecoder().decode(bytes)) };
    showAll();
  } catch {
    state = fresh();
    showAll();
  }
}

async function post(task, more = {}) {
  const problem = state.editor === "form" && state.form ? { form: state.form } : { text: state.text };
  const body = JSON.stringify({ ...problem, method: state.method, notation: state.notation, ...more });
  try {
    const response = await fetch(`/api/${task}`, { method: "POST", headers: { "Content-Type": "application/json" }, body });
    return response.headers.get("Content-Type").includes("json") ? await response.json() : { file: await response.blob() };
  } catch {
    return { error: { cause: "The server does not answer.", mend: "Is `stepsolver serve` still running?" } };
  }
}

function showError(error) {
  byId("field-error")?.remove();
  for (const control of byId("problem").querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
  for (const id of ["sketch", "diagrams", "answers", "working"]) byId(id).classList.toggle("stale", Boolean(error));
  if (!error) return;
  const inForm = state.editor === "form" && state.form;
  const control = (inForm ? byId(error.field) : byId("text")) ?? byId("length");
  const note = element("p", { id: "field-error", class: "error", role: "alert" }, `${error.cause} ${error.mend}`);
  if (!inForm && error.line) {
    const link = element("button", { type: "button" }, `Line ${error.line}`);
    link.onclick = () => selectLine(error.line);
    note.prepend(link, " ");
  }
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", note.id);
  (control.closest(".entry, .bar, fieldset") ?? byId("text-panel")).append(note);
}

function selectLine(number) {
  const lines = state.text.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  byId("text").focus();
  byId("text").setSelectionRange(start, start + (lines[number - 1] ?? "").length);
}

function showMethods(methods) {
  const names = [...new Set([...methods, state.method])].filter(Boolean);
  byId("method").replaceChildren(element("option", { value: "" }, "the usual one"), ...names.map((name) => element("option", {}, name)));
  byId("method").value = state.method;
}

// One request at a time, so that fast typing cannot pile them up or have them come back out of order.
async function redraw() {
  outdated = true;
  if (drawing) return;
  drawing = true;
  byId("result").setAttribute("aria-busy", "true");
  while (outdated) {
    outdated = false;
    const reply = await post("draw");
    if (outdated) continue;
    showDrawing(reply);
    if (state.view === "solution" && !reply.error) {
      const worked = await post("solve");
      worked.error ? showError(worked.error) : showSolution(worked);
    }
  }
  drawing = false;
  byId("result").setAttribute("aria-busy", "false");
}

function showDrawing(reply) {
  if (state.editor === "form" && state.form) byId("text").value = state.text = reply.text ?? state.text;
  else {
    state.form = reply.form ?? null;
    showEditor();
  }
  showError(reply.error);
  showMethods(reply.methods ?? []);
  if (reply.sketch) {
    showPictures(byId("sketch"), reply.sketch);
    byId("sketch").classList.remove("stale");
  }
  if (reply.error) return;
  showPictures(byId("diagrams"), reply.diagrams);
  markup(byId("answers"), reply.answers);
  byId("warnings").textContent = reply.warnings.join(" ");
  if (asked !== state.text + state.notation) showQuestions(reply.questions, state.answers, remember);
  asked = state.text + state.notation;
}

function changed() {
  remember();
  outdated = drawing;
  clearTimeout(timer);
  timer = setTimeout(redraw, 150);
}

function showEditor() {
  byId("beam").hidden = !state.form;
  byId("no-form").hidden = Boolean(state.form);
  if (state.form) showForm(state.form, changed);
}

function showAll() {
  selectEditor(state.editor);
  selectView(state.view);
  byId("sketch").hidden = state.view === "solution";
  byId("text").value = state.text;
  byId("notation").value = state.notation;
  showEditor();
  asked = "";
  redraw();
}

const selectEditor = tabs(byId("editors"), (name) => {
  state.editor = name;
  changed();
});
const selectView = tabs(byId("views"), (name) => {
  state.view = name;
  byId("sketch").hidden = name === "solution";
  changed();
});

byId("text").addEventListener("input", () => {
  state.text = byId("text").value;
  state.form = null;
  changed();
});
for (const key of ["method", "notation"]) {
  byId(key).addEventListener("change", () => {
    state[key] = byId(key).value;
    changed();
  });
}
function start(changes) {
  state = { ...fresh(), view: state.view, notation: state.notation, ...changes };
  remember();
  showAll();
}
byId("bank").addEventListener("change", async () => {
  const name = byId("bank").value;
  start(name ? { editor: "text", form: null, ...(await (await fetch(`/api/bank/${name}`)).json()) } : {});
});
byId("new-beam").addEventListener("click", () => {
  byId("bank").value = "";
  start({});
});
byId("check-panel").addEventListener("submit", async (event) => {
  event.preventDefault();
  const reply = await post("check", { answers: filledIn(), reveal: byId("reveal").checked });
  reply.error ? showError(reply.error) : showVerdicts(reply);
});
for (const [task, name] of [["pdf", "solution.pdf"], ["latex", "solution-latex.zip"]]) {
  byId(task).addEventListener("click", async () => {
    const reply = await post(task);
    reply.error ? showError(reply.error) : save(reply.file, name);
  });
}
byId("yaml").addEventListener("click", () => save(new Blob([state.text]), "problem.yaml"));
byId("skip").addEventListener("click", () => byId("result").focus());
addEventListener("hashchange", recall);
recall();
