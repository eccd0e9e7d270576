// Small helpers for the page. Users' text only ever goes in as text.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function shape(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function button(words, onClick, attributes = {}) {
  const node = element("button", { type: "button", ...attributes }, words);
  node.addEventListener("click", onClick);
  return node;
}

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const listOf = (value) => (Array.isArray(value) ? value : value === undefined || value === "" ? [] : [value]);

// For markup that stepsolver made, in which it has escaped all text.
export function markup(node, html) {
  node.innerHTML = html;
  return node;
}

// Tabs as the ARIA practices describe them: one stop for the Tab key, and the arrow keys move among them.
export function tabs(list, onSelect) {
  const all = [...list.querySelectorAll('[role="tab"]')];
  const select = (name) => {
    for (const tab of all) {
      const chosen = tab.dataset.name === name;
      tab.setAttribute("aria-selected", chosen);
      tab.tabIndex = chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls")).hidden = !chosen;
    }
  };
  all.forEach((tab, place) => {
    tab.addEventListener("click", () => {
      select(tab.dataset.name);
      onSelect(tab.dataset.name);
    });
    tab.addEventListener("keydown", (event) => {
      const next = all[(place + all.length + { ArrowRight: 1, ArrowLeft: -1 }[event.key]) % all.length];
      next?.focus();
      next?.click();
    });
  });
  return select;
}

export function save(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
