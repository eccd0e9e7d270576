// The state of the page in its address. Whoever made a link, all that it holds is taken as text.
import { isMapping } from "./dom.js";

const VIEWS = new Map([["practise", "practise"], ["check", "practise"], ["solution", "solution"]]);
const DRAWN = ["type", "units", "points", "length", "members", "supports", "hinges", "loads"];
const text = (value) => (typeof value === "string" ? value : "");

// It has the outline of a drawing too, so that the sketch can show before Python is there.
export function linkTo({ problem, view, editor, method, notation, working }, drawn) {
  const { text, variant, outline } = problem;
  const held = { text, variant, view, editor, method, notation, working };
  if (drawn) {
    const data = Object.fromEntries(Object.entries(outline.data).filter(([key]) => DRAWN.includes(key)));
    held.outline = { ...outline, data };
  }
  const bytes = new TextEncoder().encode(JSON.stringify(held, (_, value) => value || (value === "" || value === null ? undefined : value)));
  return `#${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

function outlineIn({ outline }) {
  if (!isMapping(outline) || !isMapping(outline.data)) return null;
  return { kind: text(outline.kind), data: outline.data, spelt: {}, numbers: isMapping(outline.numbers) ? outline.numbers : {} };
}

// Links of version 1 may hold a `form` in the place of the text, and `answers` in that of the working.
export function stateIn(hash) {
  try {
    const bytes = Uint8Array.from(atob(decodeURIComponent(hash.slice(1))), (character) => character.charCodeAt(0));
    const held = JSON.parse(new TextDecoder().decode(bytes));
    const answers = Object.entries(isMapping(held.answers) ? held.answers : {}).filter(([, value]) => text(value).trim());
    return {
      problem: {
        text: text(held.text),
        form: isMapping(held.form) ? held.form : undefined,
        variant: Number.isInteger(held.variant) ? held.variant : 0,
        outline: outlineIn(held),
        inStep: false,
      },
      view: VIEWS.get(held.view) ?? "draw",
      editor: held.editor === "text" ? "text" : "form",
      method: text(held.method),
      notation: text(held.notation),
      working: text(held.working) || answers.map(([name, value]) => `${name} = ${value}`).join("\n"),
    };
  } catch {
    return null;
  }
}
