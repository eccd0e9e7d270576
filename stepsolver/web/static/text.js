// The text editor, with its lines numbered and a fault shown at its line.
import { button, byId, element } from "./dom.js";

export function showText(text, faultyLine) {
  const editor = byId("text");
  if (editor.value !== text) editor.value = text;
  const lines = text.split("\n").slice(0, 5000);
  editor.rows = Math.max(10, lines.length + 1);
  byId("gutter").replaceChildren(...lines.map((_, place) => element("div", place + 1 === faultyLine ? { class: "faulty" } : {}, place + 1)));
}

function selectLine(number) {
  const lines = byId("text").value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  byId("text").focus();
  byId("text").setSelectionRange(start, start + (lines[number - 1] ?? "").length);
}

export function showFault(text, error) {
  showText(text, error?.line);
  byId("text").setAttribute("aria-invalid", Boolean(error?.line));
  byId("text").setAttribute("aria-describedby", "text-error");
  byId("text-error").replaceChildren(...(error?.line ? [button(`Line ${error.line}`, () => selectLine(error.line)), ` ${error.cause} ${error.mend}`] : []));
}
