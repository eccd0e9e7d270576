// The drawing board: its tools, by mouse, touch and keyboard.
import { byId, listOf } from "./dom.js";
import { Sketch, cursor, ghost } from "./sketch.js";
import { Structure, along, decimal, distance, minus, same, shareOf } from "./structure.js";
import { View } from "./view.js";

const NEAR = 15; // pixels
const STEPS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const ADVICE = {
  select: "Drag a load or a point. Click a value to type it.",
  member: "Click from point to point. Click the last one again to end.",
  distributed: "Click a member, and then drag the ends of its load.",
  erase: "Click what is to go.",
};
ADVICE.bar = ADVICE.member;

export class Board {
  // `onEdit` takes a change to the outline, and what it is part of: changes of one gesture are undone together.
  constructor(onEdit, onSelect, onView) {
    Object.assign(this, { onEdit, onSelect, onView, svg: byId("board"), tool: "select", margins: [0.17, 0.11], cursor: [0, 0] });
    for (const each of byId("tools").children) each.addEventListener("click", () => (each.dataset.tool ? this.take(each.dataset.tool) : this.zoom(each.dataset.zoom)));
    this.svg.addEventListener("pointerdown", (event) => this.press(event));
    this.svg.addEventListener("pointermove", (event) => this.move(event));
    this.svg.addEventListener("pointerup", (event) => this.release(event));
    this.svg.addEventListener("pointercancel", () => (this.grip = null));
    this.svg.addEventListener("pointerleave", () => this.hover(null));
    this.svg.addEventListener("keydown", (event) => this.key(event));
    new ResizeObserver(() => this.svg.clientWidth !== this.view?.width && this.fit()).observe(this.svg);
    this.take("select");
  }

  get builds() {
    return this.tool === "member" || this.tool === "bar";
  }

  take(tool) {
    const built = this.builds;
    Object.assign(this, { tool, anchor: null });
    this.svg.dataset.tool = tool;
    for (const each of byId("tools").querySelectorAll("[data-tool]")) each.setAttribute("aria-pressed", each.dataset.tool === tool);
    byId("advice").textContent = ADVICE[tool] ?? "Click a point, or a place on a member.";
    built === this.builds ? this.paint() : this.fit();
  }

  zoom(factor) {
    this.view.zoom(Number(factor));
    this.paint();
    this.onView();
  }

  // While something is dragged or built, the view holds still.
  show(outline, refit) {
    this.structure = outline && new Structure(outline);
    if (refit || !this.view || !(this.grip || this.builds)) this.fit();
    else this.paint();
  }

  fit() {
    if (!this.structure || !this.svg.clientWidth) return;
    this.view = new View(this.structure, this.svg.clientWidth, this.builds, this.margins);
    this.svg.setAttribute("height", this.view.height);
    this.paint();
    this.onView();
  }

  // So that the labels of the diagrams have room beside the beam.
  keepMargins(margins) {
    if (this.grip || this.builds || margins.every((each, side) => each <= this.margins[side])) return;
    this.margins = margins.map((each, side) => Math.min(0.3, Math.max(each, this.margins[side])));
    this.fit();
  }

  // The ends of a level beam, on the screen and in the structure.
  get span() {
    if (!this.structure?.level || !this.view) return null;
    const places = [Math.min, Math.max].map((extreme) => extreme(...this.structure.corners.map((corner) => corner[0])));
    return { places: this.structure.measure ? null : places, pixels: places.map((x) => this.view.at([x, 0])[0]) };
  }

  paint() {
    if (!this.structure || !this.view || !Number.isFinite(this.view.scale)) return this.svg.replaceChildren();
    const sketch = new Sketch(this.structure, this.view, this.selected);
    this.svg.replaceChildren(...sketch.shapes(), cursor(this.view.at(this.cursor)));
    byId("described").textContent = sketch.description();
    this.hover(null);
  }

  hover(place) {
    for (const each of this.svg.querySelectorAll(".ghost:not(.cursor)")) each.remove();
    if (this.anchor) this.svg.append(ghost(this.view.at(this.anchor)), ghost(this.view.at(this.anchor), this.view.at(place ?? this.anchor)));
    if (place) this.svg.append(ghost(this.view.at(place)));
  }

  select(item) {
    this.selected = item;
    this.paint();
    this.onSelect(item);
  }

  edit(change, gesture) {
    let item;
    this.onEdit((outline) => (item = change(new Structure(outline))), gesture);
    return item;
  }

  pixelOf(event) {
    const box = this.svg.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  // The nearest place on a member: on the grid, or at an eighth of a sloping one.
  onAMember(place) {
    const found = this.structure.members.map((member) => {
      const way = minus(member.end, member.start);
      const share = way[0] && way[1] ? Math.round(shareOf(place, member) * 8) / 8 : shareOf(this.view.snapped(place), member);
      const at = along(member.start, way, share).map((each) => Number(each.toPrecision(12)));
      return { member, at, gap: distance(place, along(member.start, way, shareOf(place, member))) * this.view.scale };
    });
    return found.sort((a, b) => a.gap - b.gap)[0];
  }

  nearAPoint(place) {
    return this.structure.corners.filter((corner) => distance(corner, place) * this.view.scale < NEAR).sort((a, b) => distance(a, place) - distance(b, place))[0];
  }

  // Where the tool would act; nowhere, if it needs a member and there is none near.
  target(place) {
    const nearest = this.onAMember(place);
    return this.nearAPoint(place) ?? (nearest?.gap < (this.builds ? NEAR / 2 : 2 * NEAR) ? nearest.at : this.builds ? this.view.snapped(place) : null);
  }

  use(place, item) {
    const [tool, at] = [this.tool, this.target(place)];
    if (tool === "select") return this.select(item);
    if (tool === "erase") return item && this.remove(item);
    if (!at) return;
    if (this.builds) {
      const from = this.anchor;
      this.anchor = from && same(from, at) ? null : at;
      if (from && this.anchor) this.edit((structure) => structure.addMember(from, at, tool === "bar"));
      return this.paint();
    }
    if (tool === "hinge") return this.edit((structure) => structure.toggleHinge(at));
    if (["pin", "roller", "fixed"].includes(tool)) return this.edit((structure) => structure.setSupport(at, tool));
    const { from, to, start, end } = this.onAMember(place)?.member ?? {};
    if (tool === "distributed" && !from) return;
    const load = (structure) => {
      if (tool === "distributed") return { distributed: "5", from, to, direction: start[0] === end[0] ? "right" : "down" };
      return { [tool]: "10", at: structure.where(at), direction: tool === "force" ? "down" : "cw" };
    };
    this.select(this.edit((structure) => structure.addLoad(load(structure))));
    this.take("select");
  }

  remove(item) {
    this.select(null);
    this.edit((structure) => structure.remove(item));
  }

  placeOf([kind, key, end]) {
    const { structure } = this;
    if (kind === "point" || kind === "support") return structure.place(key);
    const found = structure[`${kind}s`].find((each) => each.index === key);
    return end === "to" ? found?.end : (found?.at ?? found?.start);
  }

  // `home` is where the item lay when the gesture began.
  drag([kind, key, end], place, home, gesture) {
    if (kind === "member") return;
    this.edit((structure) => {
      if (kind !== "load") {
        structure.giveNames();
        gesture.name ??= structure.nameAt(home);
        const to = this.view.snapped(place);
        return gesture.name && structure.movePoint(gesture.name, this.view.tall ? to : [to[0], home[1]]);
      }
      const onto = (spot) => this.nearAPoint(this.onAMember(spot)?.at ?? spot) ?? this.onAMember(spot)?.at ?? spot;
      const load = structure.loads.find((each) => each.index === key);
      if (!load.end || end) return structure.moveLoad(key, onto(place), end);
      const [from, way] = [onto(place), (gesture.way ??= minus(load.end, load.start))];
      const to = along(from, way, 1);
      if (this.onAMember(to).gap > 0.01) return;
      Object.assign(load.own, { from: structure.where(from), to: structure.where(to) });
      delete load.own.member;
    }, gesture);
  }

  press(event) {
    if (!this.structure || event.button) return;
    const item = JSON.parse(event.target.closest("[data-item]")?.dataset.item ?? "null");
    const value = "value" in event.target.dataset;
    this.grip = { item, value, pixel: this.pixelOf(event), home: item && this.placeOf(item) };
    this.svg.setPointerCapture(event.pointerId);
  }

  move(event) {
    if (!this.structure) return;
    const [pixel, grip] = [this.pixelOf(event), this.grip];
    if (grip && distance(pixel, grip.pixel) > 6 && !grip.moved) {
      grip.moved = true;
      if (this.builds) this.anchor = this.target(this.view.place(grip.pixel));
    }
    if (this.tool === "select" && grip?.moved && grip.home) {
      const shift = minus(this.view.place(pixel), this.view.place(grip.pixel));
      this.drag(grip.item, along(grip.home, shift, 1), grip.home, grip);
    } else if (this.tool !== "select" && this.tool !== "erase") this.hover(this.target(this.view.place(pixel)));
  }

  release(event) {
    const grip = this.grip;
    this.grip = null;
    if (!grip) return;
    if (this.tool === "select" && grip.moved) return this.fit();
    this.use(this.view.place(this.pixelOf(event)), grip.item);
    if (grip.moved) this.anchor = null;
    if (this.tool === "select" && grip.value) this.type(grip.item);
  }

  // In a field over the value: the size of a load, or the place of a point.
  type(item) {
    const [kind, key] = item;
    const label = [...this.svg.querySelectorAll("[data-value]")].find((each) => each.parentNode.dataset.item === JSON.stringify([kind, key]));
    if (!label) return;
    const load = this.structure.loads.find((each) => each.index === key);
    const field = byId("typed");
    field.value = listOf(kind === "load" ? load.own[load.kind] : this.structure.coordinates(this.structure.named[key])).join(", ");
    field.setAttribute("aria-label", kind === "load" ? "Size of the load" : `Place of ${key}, as x, y`);
    field.style.left = `${Math.max(62, Math.min(this.view.width - 62, label.getAttribute("x")))}px`;
    field.style.top = `${Math.max(26, label.getAttribute("y"))}px`;
    field.hidden = false;
    field.select();
    field.focus();
    const finish = (keep) => {
      field.onblur = null;
      field.hidden = true;
      const parts = field.value.split(kind === "load" ? /,\s+|;/ : /[,;]/).map((each) => each.trim()).filter(Boolean);
      const typed = parts.length > 1 ? parts : parts[0];
      if (keep && typed) this.edit(({ data }) => (kind === "load" ? (listOf(data.loads)[key][load.kind] = typed) : (data.points[key] = typed)));
      this.onSelect(item);
    };
    field.onblur = () => finish(true);
    field.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      event.preventDefault();
      finish(event.key === "Enter");
      this.svg.focus();
    };
  }

  // All that lies at the cursor, for Enter to go through in turn.
  itemsAt(place) {
    const { structure } = this;
    const here = (spot) => spot && distance(spot, place) <= this.view.step / 2;
    const on = (member) => member.end && here(along(member.start, minus(member.end, member.start), shareOf(place, member)));
    return [
      ...structure.loads.filter((load) => here(load.start) || on(load)).map(({ index, start, end }) => ["load", index, ...(end && here(start) ? ["from"] : here(end) ? ["to"] : [])]),
      ...structure.hinges.filter((each) => here(each.at)).map((each) => ["hinge", each.index]),
      ...structure.supports.filter((each) => here(each.at)).map((each) => ["support", each.key]),
      ...structure.points.filter((each) => here(each.at)).map((each) => ["point", each.name]),
      ...structure.members.filter(on).map((each) => ["member", each.index]),
    ];
  }

  key(event) {
    if (!this.structure || event.ctrlKey || event.metaKey) return;
    const [step, home] = [STEPS[event.key], this.selected && this.placeOf(this.selected)];
    if (step && event.shiftKey && home) {
      this.cursor = along(home, step, this.view.step);
      this.drag(this.selected, this.cursor, home, {});
    } else if (step) {
      this.cursor = this.view.snapped(along(this.cursor, step, this.view.step));
      byId("advice").textContent = `At ${this.cursor.map(decimal).join(", ")}. ${this.itemsAt(this.cursor).map(([kind]) => kind).join(", ")}`;
      this.paint();
      if (this.anchor) this.hover(this.cursor);
    } else if (event.key === "Enter" || event.key === " ") {
      const items = this.itemsAt(this.cursor);
      this.use(this.cursor, items[(items.findIndex((each) => each.join() === this.selected?.join()) + 1) % items.length]);
    } else if (event.key === "F2" && home) this.type(this.selected);
    else if ((event.key === "Delete" || event.key === "Backspace") && home) this.remove(this.selected);
    else if (event.key === "Escape") this.anchor ? this.take(this.tool) : this.select(null);
    else return;
    event.preventDefault();
  }
}
