// The beam form: supports, hinges and loads as rows.
import { byId, element } from "./dom.js";

export const starter = () => ({
  length: "8",
  supports: [{ at: "0", type: "pin" }, { at: "6", type: "roller" }],
  hinges: [],
  loads: [
    { kind: "distributed", size: "10", end: "", from: "0", to: "6", direction: "down" },
    { kind: "force", size: "15", at: "8", direction: "down" },
  ],
  EI: "",
});

const KINDS = { force: "Force", moment: "Couple", distributed: "Line load" };
const DIRECTIONS = {
  force: { down: "↓ down", up: "↑ up", left: "← left", right: "→ right" },
  moment: { cw: "↻ clockwise", ccw: "↺ anticlockwise" },
  distributed: { down: "↓ down", up: "↑ up" },
};
const SIZES = {
  force: [["size", "Size [kN]"], ["at", "At [m]"]],
  moment: [["size", "Size [kNm]"], ["at", "At [m]"]],
  distributed: [["size", "q [kN/m]"], ["end", "End q"], ["from", "From [m]"], ["to", "To [m]"]],
};
const LISTS = {
  supports: {
    noun: "Support",
    fresh: () => ({ at: "", type: "roller" }),
    fields: () => [["type", "Type", { pin: "Pin", roller: "Roller", fixed: "Fixed", guided: "Guided" }], ["at", "At [m]"]],
  },
  hinges: { noun: "Hinge", fresh: () => ({ at: "" }), fields: () => [["at", "At [m]"]] },
  loads: {
    noun: "Load",
    fresh: () => ({ kind: "force", size: "", direction: "down" }),
    fields: (row) => [["kind", "Kind", KINDS], ["direction", "Direction", DIRECTIONS[row.kind] ?? {}], ...(SIZES[row.kind] ?? [])],
  },
};

export function showForm(form, onChange, focus) {
  for (const key of ["length", "EI"]) {
    byId(key).value = form[key] ?? "";
    byId(key).oninput = () => {
      form[key] = byId(key).value;
      onChange();
    };
  }
  const again = (id) => {
    showForm(form, onChange, id);
    onChange();
  };
  for (const [name, list] of Object.entries(LISTS)) {
    byId(name).replaceChildren(...form[name].map((row, place) => entry(form[name], name, list, place, onChange, again)));
    byId(`add-${name}`).onclick = () => {
      const row = list.fresh();
      again(`${name}-${form[name].push(row) - 1}-${list.fields(row)[0][0]}`);
    };
  }
  if (focus) byId(focus).focus();
}

function entry(rows, name, list, place, onChange, again) {
  const row = rows[place];
  const title = `${list.noun} ${place + 1}`;
  const labels = list.fields(row).map(([key, text, choices]) => {
    const id = `${name}-${place}-${key}`;
    const options = Object.entries(choices ?? {}).map(([value, words]) => element("option", { value }, words));
    const control = choices ? element("select", { id }, ...options) : element("input", { id, autocomplete: "off" });
    if (key === "end") control.placeholder = "same";
    control.value = row[key] ?? "";
    control.addEventListener("input", () => {
      row[key] = control.value;
      if (key !== "kind") return onChange();
      row.direction = Object.keys(DIRECTIONS[row.kind])[0];
      again(id);
    });
    return element("label", {}, text, control);
  });
  const remove = element("button", { type: "button", class: "remove", "aria-label": `Remove ${title.toLowerCase()}` }, "×");
  remove.onclick = () => {
    rows.splice(place, 1);
    again(`add-${name}`);
  };
  return element("div", { class: "entry", role: "group", "aria-label": title }, ...labels, remove);
}
