// A beam, frame or truss as the file has it: where its parts lie, and the changes that drawing makes to it.
import { isMapping, listOf } from "./dom.js";

export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
export const along = (start, way, share) => [start[0] + way[0] * share, start[1] + way[1] * share];
export const distance = (a, b) => Math.hypot(...minus(a, b));
export const same = (a, b) => distance(a, b) <= 1e-9 * (1 + Math.hypot(...a));
export const decimal = (number) => String(Number(Number(number.toFixed(9)).toPrecision(8)));
const KINDS = ["force", "moment", "distributed"];
const MOST = 800;

// The share of a member at which it is nearest to a place.
export function shareOf(place, { start, end }) {
  const [way, reach] = [minus(end, start), minus(place, start)];
  return Math.max(0, Math.min(1, (way[0] * reach[0] + way[1] * reach[1]) / (way[0] ** 2 + way[1] ** 2)));
}

export class Structure {
  constructor({ kind, data, numbers = {}, measure }) {
    Object.assign(this, { kind, data, numbers, measure });
  }

  get named() {
    return isMapping(this.data.points) ? this.data.points : {};
  }

  number(text) {
    if (typeof text !== "string") return NaN;
    return Object.hasOwn(this.numbers, text) ? Number(this.numbers[text]) : Number(text.trim() || NaN);
  }

  coordinates(position) {
    if (isMapping(position)) return [position.x, position.y];
    return Array.isArray(position) ? [position[0], position[1] ?? "0"] : [position, "0"];
  }

  // Of a name or a position; undefined if it is neither.
  place(position) {
    const own = typeof position === "string" && Object.hasOwn(this.named, position) ? this.named[position] : position;
    const place = this.coordinates(own).map((each) => this.number(each));
    return place.every(Number.isFinite) ? place : undefined;
  }

  get points() {
    return Object.keys(this.named).slice(0, MOST).map((name) => ({ name, at: this.place(name) })).filter((point) => point.at);
  }

  ends(member) {
    const span = isMapping(member) ? (member.span ?? [member.from, member.to]) : member;
    if (Array.isArray(span)) return span;
    const cuts = Array.from(String(span).slice(0, 90), (_, place) => [String(span).slice(0, place), String(span).slice(place)]);
    const dashed = cuts.filter(([, rest]) => /^[-–—]/.test(rest)).map(([first, rest]) => [first.trim(), rest.slice(1).trim()]);
    return [...dashed, ...cuts].find((pair) => pair.every((end) => this.place(end))) ?? [];
  }

  get members() {
    const names = this.points.map((point) => point.name);
    let listed = listOf(this.data.members);
    if (!listed.length) listed = this.data.length ? [["0", this.data.length]] : this.kind === "truss" ? [] : names.slice(1).map((name, place) => [names[place], name]);
    const found = listed.slice(0, MOST).map((member, index) => {
      const [from, to] = this.ends(member);
      const bar = (member?.type ?? (this.kind === "truss" ? "bar" : "beam")) === "bar";
      return { index, from, to, bar, start: this.place(from), end: this.place(to) };
    });
    return found.filter(({ start, end }) => start && end && !same(start, end));
  }

  get supports() {
    const listed = Object.entries(isMapping(this.data.supports) ? this.data.supports : {}).slice(0, MOST);
    return listed.map(([key, own]) => ({ key, own, type: own?.type ?? own, at: this.place(key) })).filter((each) => each.at);
  }

  get hinges() {
    return listOf(this.data.hinges).slice(0, MOST).map((own, index) => ({ index, at: this.place(own?.k_rot ? own.at : own) })).filter((each) => each.at);
  }

  get loads() {
    const found = listOf(this.data.loads).slice(0, MOST).map((own, index) => {
      const kind = KINDS.find((each) => isMapping(own) && each in own);
      if (kind !== "distributed") return { index, kind, own, start: kind && this.place(own.at) };
      const members = this.members;
      const [from, to] = own.member ? this.ends(own.member) : [own.from ?? members[0]?.from, own.to ?? members.at(-1)?.to];
      return { index, kind, own, from, to, start: this.place(to) && this.place(from), end: this.place(to) };
    });
    return found.filter((load) => load.start);
  }

  get corners() {
    return [...this.points.map((point) => point.at), ...this.members.flatMap(({ start, end }) => [start, end])];
  }

  get level() {
    const corners = this.corners;
    return corners.length > 1 && corners.every((corner) => corner[1] === corners[0][1]);
  }

  // In a structure of symbols, as a fraction of its measure.
  written(number) {
    if (!this.measure || !number) return decimal(number);
    const [symbol, size] = this.measure;
    const under = [1, 2, 3, 4, 8, 16, 32].find((each) => Math.abs((number / size) * each - Math.round((number / size) * each)) < 1e-6) ?? 100;
    const above = Math.round((number / size) * under);
    const text = `${{ 1: "", "-1": "-" }[above] ?? `${above}*`}${symbol}${under > 1 ? `/${under}` : ""}`;
    this.numbers[text] = (above * size) / under;
    return text;
  }

  // A coordinate that stays as it `was` keeps its text.
  position(place, was) {
    const [x, y] = place.map((each, axis) => (was !== undefined && this.place(was)?.[axis] === each ? this.coordinates(was)[axis] : this.written(each)));
    return y === "0" && this.corners.every((corner) => !corner[1]) ? x : [x, y];
  }

  nameAt(place) {
    return this.points.find((point) => same(point.at, place))?.name;
  }

  where(place) {
    return this.nameAt(place) ?? this.position(place);
  }

  freeName() {
    const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    for (let count = 0; ; count += 1) {
      const name = letters[count % 26] + (Math.floor(count / 26) || "");
      if (!Object.hasOwn(this.named, name)) return name;
    }
  }

  // A beam that has only a length gets the points that its page would name.
  giveNames() {
    const { data } = this;
    if (data.length === undefined) return;
    const loads = listOf(data.loads).filter(isMapping);
    const ends = loads.flatMap((load) => [load.at, load.from, load.to]);
    const positions = ["0", data.length, ...this.supports.map((each) => each.key), ...listOf(data.hinges), ...ends].filter((each) => this.place(each));
    data.points = this.named;
    for (const position of positions.sort((a, b) => this.place(a)[0] - this.place(b)[0])) {
      if (!this.nameAt(this.place(position))) data.points[this.freeName()] = position;
    }
    const name = (position) => (this.place(position) && this.nameAt(this.place(position))) ?? position;
    if (data.supports) data.supports = Object.fromEntries(Object.entries(data.supports).map(([key, own]) => [name(key), own]));
    if (data.hinges) data.hinges = listOf(data.hinges).map(name);
    for (const load of loads) for (const key of ["at", "from", "to"]) if (key in load) load[key] = name(load[key]);
    delete data.length;
    this.putInOrder();
  }

  putInOrder() {
    if (this.level) this.data.points = Object.fromEntries(Object.entries(this.named).sort(([a], [b]) => this.place(a)?.[0] - this.place(b)?.[0]));
  }

  span(from, to, like) {
    const span = /-/.test(from + to) ? [from, to] : `${from}-${to}`;
    if (!isMapping(like)) return span;
    const { from: _, to: __, ...rest } = like;
    return { ...rest, span };
  }

  listMembers() {
    this.giveNames();
    this.data.points = this.named;
    this.data.members = listOf(this.data.members).length ? listOf(this.data.members) : this.members.map(({ from, to }) => this.span(from, to));
  }

  // The name of the point at a place. A new one parts the members that it lies on.
  pointAt(place) {
    this.giveNames();
    if (this.nameAt(place)) return this.nameAt(place);
    const chain = this.level && !this.data.members;
    const parted = this.members.filter((member) => same(along(member.start, minus(member.end, member.start), shareOf(place, member)), place));
    if (!(chain && parted.length)) this.listMembers();
    const name = this.freeName();
    this.data.points = { ...this.named, [name]: this.position(place) };
    for (const { index, from, to } of this.data.members ? parted.reverse() : []) {
      const own = this.data.members[index];
      this.data.members.splice(index, 1, this.span(from, name, own), this.span(name, to, own));
    }
    this.putInOrder();
    return name;
  }

  addMember(start, end, bar) {
    this.listMembers();
    const listed = this.data.members;
    if (this.members.some((each) => [start, end].every((place) => same(place, each.start) || same(place, each.end)))) return;
    const [from, to] = [start, end].map((place) => {
      if (listed.length || this.nameAt(place)) return this.pointAt(place);
      const name = this.freeName();
      this.data.points = { ...this.named, [name]: place.map((each) => this.written(each)) };
      return name;
    });
    this.data.members.push(this.span(from, to, bar === (this.kind === "truss") ? undefined : { type: bar ? "bar" : "beam" }));
  }

  setSupport(place, type) {
    const old = this.supports.find((each) => same(each.at, place));
    const key = old?.key ?? this.pointAt(place);
    this.data.supports = { ...this.data.supports, [key]: type };
    if (old?.type === type) delete this.data.supports[key];
  }

  toggleHinge(place) {
    const old = this.hinges.find((each) => same(each.at, place));
    if (old) return this.remove(["hinge", old.index]);
    const name = this.pointAt(place);
    this.data.hinges = [...listOf(this.data.hinges), name];
  }

  // Returns it as an item.
  addLoad(load) {
    this.data.loads = [...listOf(this.data.loads), load];
    return ["load", this.data.loads.length - 1];
  }

  movePoint(name, place) {
    if (this.nameAt(place)) return;
    this.named[name] = this.position(place, this.named[name]);
    this.putInOrder();
  }

  // `end` is "from" or "to" of a line load.
  moveLoad(index, place, end) {
    const load = this.loads.find((each) => each.index === index);
    if (!end) return void (load.own.at = this.where(place));
    if (same(place, end === "from" ? load.end : load.start)) return;
    Object.assign(load.own, { from: load.from, to: load.to, [end]: this.where(place) });
    delete load.own.member;
  }

  remove([kind, key]) {
    const without = (name) => (this.data[name] = listOf(this.data[name]).filter((_, index) => index !== key));
    if (kind === "load" || kind === "hinge") without(`${kind}s`);
    else if (kind === "support") delete this.data.supports[key];
    else if (kind === "point") this.removePoint(key);
    else {
      const { start, end } = this.members.find((each) => each.index === key);
      this.listMembers();
      const on = (place) => same(along(start, minus(end, start), shareOf(place, { start, end })), place);
      const gone = this.members.filter((each) => on(each.start) && on(each.end)).map((each) => each.index);
      const unloaded = this.loads.filter((load) => load.end && on(load.start) && on(load.end)).map((load) => load.index);
      this.data.members = this.data.members.filter((_, index) => !gone.includes(index));
      this.data.loads = listOf(this.data.loads).filter((_, index) => !unloaded.includes(index));
      const kept = this.data.members.flatMap((member) => this.ends(member));
      for (const { name, at } of this.points) if (on(at) && !kept.includes(name)) this.removePoint(name);
    }
  }

  // With all that acts there. Two members that it joins in a line become one.
  removePoint(name) {
    const { data } = this;
    const here = (place) => place && same(place, this.place(name));
    const met = this.members.filter(({ start, end }) => here(start) || here(end));
    const [first, last] = met.map(({ start, from, to }) => (here(start) ? to : from));
    const through = met.length === 2 && { start: this.place(first), end: this.place(last) };
    const joined = through && here(along(through.start, minus(through.end, through.start), shareOf(this.place(name), through)));
    if (!joined && !this.level) this.listMembers();
    if (data.members) {
      const merged = joined ? [this.span(first, last, data.members[met[0].index])] : [];
      data.members = [...listOf(data.members).filter((_, index) => !met.some((each) => each.index === index)), ...merged];
    }
    for (const load of this.loads.filter(({ start, end }) => here(start) || here(end)).reverse()) this.remove(["load", load.index]);
    for (const hinge of this.hinges.filter(({ at }) => here(at)).reverse()) this.remove(["hinge", hinge.index]);
    for (const support of this.supports.filter(({ at }) => here(at))) this.remove(["support", support.key]);
    delete data.points[name];
  }
}
