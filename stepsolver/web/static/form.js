// Forms, made from the schemas in which the subjects declare their keys.
import { button, element, isMapping } from "./dom.js";

const shapeOf = (value) => (Array.isArray(value) ? "array" : isMapping(value) ? "object" : "text");
const kindOf = (schema) => (["array", "object"].includes(schema.type) ? schema.type : "text");
const optionsOf = (schema) => (schema.anyOf ? schema.anyOf.flatMap(optionsOf) : [schema]);

// Of several shapes that are allowed, the one that the value has.
function fitting(schema, value) {
  const options = optionsOf(schema).filter((each) => kindOf(each) === shapeOf(value));
  const known = (each) => Object.keys(value).filter((key) => each.properties && Object.hasOwn(each.properties, key)).length;
  if (isMapping(value)) return options.sort((a, b) => known(b) - known(a))[0] ?? { additionalProperties: {} };
  return options.find((each) => each.enum?.includes(value)) ?? options.find((each) => !each.enum) ?? options[0] ?? { items: {} };
}

function blank(schema) {
  const first = optionsOf(schema)[0];
  if (first.type === "array") return [blank(first.items)];
  if (first.type !== "object") return first.type === "boolean" ? "true" : "";
  return first.properties ? Object.fromEntries((first.required ?? []).map((key) => [key, ""])) : { "": blank(first.additionalProperties) };
}

// A short value in its long shape, such as `pin` as {type: pin}.
function longer(schema, value) {
  const option = optionsOf(schema).findLast((each) => each.properties) ?? optionsOf(schema).find((each) => each.type === "array");
  if (typeof value !== "string" || !option) return undefined;
  const listed = optionsOf(schema).some((each) => each.type === "array") && (option.type === "array" || "x" in option.properties);
  return listed ? [value, ""] : { [Object.keys(option.properties)[0]]: value };
}

export class Form {
  // `onChange` takes the path of a value, what it becomes, and whether the form must be made anew.
  constructor(name, onChange) {
    Object.assign(this, { name, onChange });
  }

  id(path) {
    return `${this.name}${JSON.stringify(path)}`;
  }

  // With the path of what gets the focus.
  reshape(path, value, focus = path) {
    this.onChange(path, value, true);
    const id = this.id(focus).slice(0, -1);
    [...document.querySelectorAll("#problem :is(input, select)")].find((each) => each.id.startsWith(id))?.focus();
  }

  control(schema, value, path) {
    const id = this.id(path);
    let control = element("input", { id, autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
    if (schema.enum) control = element("select", { id }, ...[...new Set([value, ...schema.enum])].map((word) => element("option", {}, word)));
    if (schema.type === "boolean") Object.assign(control, { type: "checkbox", checked: /^(true|yes|on)$/i.test(value) });
    else control.value = value;
    control.addEventListener("input", () => this.onChange(path, schema.type === "boolean" ? String(control.checked) : control.value));
    return control;
  }

  field(title, schema, value, path, remove, ...before) {
    const [own, long] = [fitting(schema, value), longer(schema, value)];
    const node = element("div", { class: "field", "data-key": path.at(-1) }, ...before);
    if (typeof value === "string") {
      const about = schema.description ?? own.description;
      node.append(element("label", about ? { title: about } : {}, element("span", {}, title), this.control(own, value, path)));
      if (long) node.append(button("…", () => this.reshape(path, long), { class: "slight", "aria-label": `More for ${title}` }));
    } else {
      node.classList.add("wide");
      node.append(element("fieldset", {}, element("legend", {}, title), this.fields(own, value, path)));
    }
    if (remove) node.append(button("×", remove, { class: "slight", "aria-label": `Remove ${title}` }));
    return node;
  }

  fields(schema, value, path) {
    const node = element("div", { class: "fields" });
    const now = () => this.current(path);
    if (Array.isArray(value)) {
      const noun = String(path.at(-1)).replace(/s$/, "");
      const remove = (place) => () => this.reshape(path, now().toSpliced(place, 1));
      const isPlace = value.length <= 2 && (path.at(-2) === "points" || ["at", "from", "to", "direction"].includes(path.at(-1)));
      if (isPlace && !value.some(isMapping)) {
        node.append(...["x", "y"].map((axis, place) => this.field(axis, {}, value[place] ?? "", [...path, place])));
        return node;
      }
      node.append(...value.map((each, place) => this.field(`${noun} ${place + 1}`, schema.items, each, [...path, place], remove(place))));
      node.append(button("Add", () => this.reshape(path, [...now(), blank(schema.items)], [...path, value.length]), { "aria-label": `Add to ${path.at(-1)}` }));
      return node;
    }
    const renamed = (key, name) => Object.fromEntries(Object.entries(now()).filter(([each]) => each !== key || name !== undefined).map(([each, own]) => [each === key ? name : each, own]));
    for (const [key, each] of Object.entries(value)) {
      const declared = schema.properties ? Object.hasOwn(schema.properties, key) && schema.properties[key] : schema.additionalProperties;
      if (!declared && !path.length) continue;
      const before = [];
      if (!schema.properties) {
        const name = element("input", { id: this.id([...path, key, "name"]), autocomplete: "off", value: key });
        name.addEventListener("change", () => !Object.hasOwn(now(), name.value) && this.reshape(path, renamed(key, name.value), [...path, name.value]));
        before.push(element("label", { class: "name" }, element("span", {}, "name"), name));
      }
      node.append(this.field(key || "value", declared || {}, each, [...path, key], () => this.reshape(path, renamed(key)), ...before));
      if (before.length) node.lastChild.classList.add("wide", "named");
    }
    const add = (key, declared) => this.reshape(path, { ...now(), [key]: blank(declared) }, [...path, key]);
    if (!schema.properties) {
      node.append(button("Add", () => add("", schema.additionalProperties), { "aria-label": `Add to ${path.at(-1)}` }));
      return node;
    }
    const absent = Object.entries(schema.properties).filter(([key]) => !Object.hasOwn(value, key));
    const options = absent.map(([key, each]) => element("option", { value: key }, each.description ? `${key}: ${each.description}` : key));
    const menu = element("select", { class: "add", "aria-label": `Add to ${path.at(-1) ?? "the problem"}` }, element("option", { value: "" }, "Add…"), ...options);
    menu.addEventListener("change", () => add(menu.value, schema.properties[menu.value]));
    if (absent.length) node.append(menu);
    return node;
  }

  // `data` gives the whole problem's data as they are now.
  show(parent, schema, data, path = []) {
    this.current = (own) => own.reduce((value, key) => value?.[key], data());
    const value = this.current(path);
    parent.replaceChildren(typeof value === "string" ? this.field(String(path.at(-1)), schema, value, path) : this.fields(fitting(schema, value), value, path));
  }
}

// The schema of what lies at a path.
export function schemaAt(schema, value, [key, ...rest]) {
  if (key === undefined) return schema;
  const own = fitting(schema, value);
  return schemaAt(own.items ?? own.properties?.[key] ?? own.additionalProperties ?? {}, value[key], rest);
}
