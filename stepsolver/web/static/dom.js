// Small helpers for the page. Users' text only ever goes in as text.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

// For markup that the server made, in which it has escaped all text.
export function markup(node, html) {
  node.innerHTML = html;
  return node;
}

export function showPictures(node, pictures) {
  node.replaceChildren(...pictures.map((each) => element("img", { src: each.address, width: each.width, alt: each.description })));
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
