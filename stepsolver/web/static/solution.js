// The worked solution, whole or one step at a time.
import { byId, markup } from "./dom.js";

let steps = [];
let shown = 1;

export function showSolution({ title, solution }) {
  byId("solution-title").textContent = title;
  steps = [];
  let headingOnly = false;
  for (const block of markup(byId("working"), solution).children) {
    // A heading comes together with the step under it.
    if (!steps.length || ("step" in block.dataset && !headingOnly)) steps.push([]);
    steps.at(-1).push(block);
    headingOnly = /^H\d$/.test(block.tagName);
  }
  reveal(1);
}

function reveal(count) {
  const stepwise = byId("stepwise").checked;
  shown = Math.max(1, Math.min(count, steps.length));
  steps.forEach((blocks, place) => blocks.forEach((block) => (block.hidden = stepwise && place >= shown)));
  byId("stepper").hidden = !stepwise;
  byId("next").disabled = shown === steps.length;
  byId("back").disabled = shown === 1;
  byId("progress").textContent = `Step ${shown} of ${steps.length}`;
}

byId("stepwise").addEventListener("change", () => reveal(1));
byId("back").addEventListener("click", () => reveal(shown - 1));
byId("next").addEventListener("click", () => {
  reveal(shown + 1);
  byId("stepper").scrollIntoView({ block: "nearest" });
});
