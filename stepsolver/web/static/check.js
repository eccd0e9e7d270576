// "Check my work": a field for each result, with its verdict beneath it.
import { byId, element, markup } from "./dom.js";

const GROUPS = { reactions: "Reactions", functions: "Functions on each interval", ordinates: "Key ordinates", results: "Results" };
const SIGNS = { correct: "✓ ", follows: "→ ", wrong: "✗ ", unread: "? " };

export function showQuestions(questions, answers, onChange) {
  const groups = Object.entries(GROUPS).map(([group, title]) => {
    const rows = questions.filter((each) => each.group === group).map((each, place) => row(each, `${group}-${place}`, answers, onChange));
    return rows.length ? element("fieldset", {}, element("legend", {}, title), ...rows) : "";
  });
  byId("questions").replaceChildren(...groups);
  byId("marks").textContent = "";
}

function row(question, id, answers, onChange) {
  const input = element("input", { id, "data-name": question.name, autocomplete: "off", "aria-describedby": `${id}-hint` });
  const hint = element("p", { id: `${id}-hint` });
  input.value = answers[question.name] ?? "";
  input.addEventListener("input", () => {
    answers[question.name] = input.value;
    hint.replaceChildren();
    onChange();
  });
  return element("div", { class: "question" }, markup(element("label", { for: id }), question.label), input, element("span", {}, question.unit), hint);
}

const fields = () => [...byId("questions").querySelectorAll("input")];

// In the order of the page, which is the order of the working.
export const filledIn = () => Object.fromEntries(fields().filter((input) => input.value.trim()).map((input) => [input.dataset.name, input.value]));

export function showVerdicts({ results, summary }) {
  for (const input of fields()) {
    const result = results[input.dataset.name];
    const hint = markup(byId(`${input.id}-hint`), result ? SIGNS[result.verdict] + result.message : "");
    hint.className = result?.verdict ?? "";
    input.setAttribute("aria-invalid", ["wrong", "unread"].includes(result?.verdict));
  }
  byId("marks").textContent = summary;
}
