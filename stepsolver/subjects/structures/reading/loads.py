"""Reading `loads`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.calculus import is_polynomial
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, total
from stepsolver.model.geometry import DOWN, End, Interval, Point, S, X, Y
from stepsolver.model.units import DEFLECTION, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, TEMPERATURE
from stepsolver.reading import formulas
from stepsolver.reading.directions import read_direction, read_turn
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.layout import Layout
from stepsolver.reading.values import Values
from stepsolver.subjects.sections.geometry import extent, section_properties
from stepsolver.subjects.structures.keys import LOAD
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load, Misfit, Strain, Temperature
from stepsolver.subjects.structures.model import Structure

KEYS = {
    "force": ("at", "direction"),
    "moment": ("at", "direction", "member"),
    "distributed": ("from", "to", "member", "direction", "per"),
    "temperature": ("from", "to", "member", "alpha", "depth"),
    "misfit": ("from", "to", "member"),
}
SYNONYMS = (
    dict.fromkeys(("point load", "point force", "point", "concentrated", "load"), "force")
    | dict.fromkeys(("couple", "point moment"), "moment")
    | dict.fromkeys(("udl", "uvl", "uniform", "line", "line load", "distributed load", "trapezoidal"), "distributed")
    | dict.fromkeys(("on", "span", "over"), "member")
    | {"start": "from", "end": "to", "position": "at", "dir": "direction", "angle": "direction", "sense": "direction"}
    | {"lack of fit": "misfit", "too long": "misfit", "expansion": "alpha"}
)
_PER = {"running": "length", "member": "length", "projected": "projection", "plan": "projection"}
_MAY_KINK = re.compile(r"abs|sqrt|√|\^", re.IGNORECASE)


def load_fields(node: Node) -> tuple[str, Fields]:
    """The kind of a load, and its entries."""
    fields = node.fields(*LOAD, synonyms=SYNONYMS)
    kinds = [kind for kind in KEYS if kind in fields]
    if len(kinds) != 1:
        raise node.error(
            f"A load has exactly one of the keys {', '.join(KEYS)}.", "Write each load as an entry of its own."
        )
    fields.only(f"a {kinds[0]} load", kinds[0], *KEYS[kinds[0]])
    return kinds[0], fields


def note_positions(kind: str, fields: Fields, layout: Layout) -> None:
    """Tell the layout of each place where the load needs a point."""
    if kind in ("force", "moment"):
        layout.add(fields.need("at", "B"))
    elif stretch := _stretch(fields, layout):
        layout.add_stretch(*stretch)
    if kind == "distributed" and fields[kind].is_text and _MAY_KINK.search(fields[kind].text):
        _note_kinks(fields, layout)


def _coordinates(values: Values, level: bool) -> list[sp.Symbol]:
    """What a line load may vary with. On a level beam, or where it names a length, y is an ordinary symbol."""
    if level or Y in values.lengths:
        return [X, S]
    return [X, S, Y]


def _note_kinks(fields: Fields, layout: Layout) -> None:
    """A load with abs(...) gets a point wherever it has a kink, so that it is one smooth formula on each interval."""
    node, values, stretch = fields["distributed"], layout.values, _stretch(fields, layout)
    formula = values.value(node, LINE_LOAD, _coordinates(values, layout.straight))
    if not any(formulas.has_kinks(formula, variable) for variable in (X, S, Y)):
        return
    start, end = layout.listed[0], layout.listed[-1]
    if stretch:
        start, end = map(layout.add, stretch)
    chord = end.minus(start)
    length = values.given.square_root(chord.dot(chord))
    place = start.plus(chord.times(exact(S) / length))
    position = {X: place.x}
    if Y not in values.lengths:
        position[Y] = place.y
    along = formula.subs(position)
    for distance in formulas.kinks(along, S, ZERO, length, values.assumptions()) or ():
        layout.add_place(start.plus(chord.times(distance / length)), node)


def _stretch(fields: Fields, layout: Layout) -> tuple[Node, Node] | None:
    """The two ends of a load, from `member` or from `from` and `to`; None if it gives neither."""
    if "member" in fields:
        if "from" in fields or "to" in fields:
            raise fields["member"].error("The load has both a `member` and ends of its own.", "Keep one of the two.")
        return layout.ends(fields["member"])
    if "from" in fields or "to" in fields:
        return fields.need("from", "A"), fields.need("to", "B")
    return None


class LoadReader:
    """Gathers the `loads` and the imposed `strains` of a structure. `top` are the entries at the top of the file."""

    def __init__(self, structure: Structure, layout: Layout, top: Fields, defined: Mapping[sp.Symbol, Exact]) -> None:
        self.structure, self.layout, self.top, self.defined = structure, layout, top, defined
        self.values: Values = layout.values
        self.loads: list[Load] = []
        self.strains: list[Strain] = []

    def read(self, kind: str, fields: Fields) -> None:
        """Add one load, by the method that is named after its kind."""
        self.values.note_places(fields)
        getattr(self, f"_{kind}")(fields)

    def _force(self, fields: Fields) -> None:
        """A negative force becomes a positive one the other way."""
        size = self.values.with_stiffnesses(fields["force"], self.values.value(fields["force"], FORCE), self.defined)
        direction, angle = DOWN, None
        if "direction" in fields:
            direction, angle = read_direction(fields["direction"], self.values)
        if self.values.given.sign(size) == -1:
            size, direction = -size, direction.times(-1)
            if angle is not None:
                angle += 180
        if size:
            self.loads.append(Force(self.layout.point(fields["at"]), size, direction, angle))

    def _moment(self, fields: Fields) -> None:
        """A couple turns its joint, or at a hinge the one member that it names."""
        size = self.values.with_stiffnesses(fields["moment"], self.values.value(fields["moment"], MOMENT), self.defined)
        point, turn = self.layout.point(fields["at"]), read_turn(fields.need("direction", "cw"))
        ends, member = self.structure.beam_ends(point), None
        if "member" in fields:
            member = next((end.interval for end in ends if end.interval in self._covered(fields)), None)
            if member is None:
                raise fields["member"].error(f"That is no beam which reaches {point.name}.", "Name one that does.")
        elif not ends:
            raise fields.node.error(
                f"Only bars meet at {point.name}, and they take no moment.", "Apply forces instead."
            )
        elif not self.structure.rigid_ends(point):
            raise fields.node.error(
                f"The couple at {point.name} acts on a hinge, so it must say which member it turns.",
                "Add " + " or ".join(f"`member: {end.interval.name}`" for end in ends) + ".",
            )
        if member is not None and End(member, point) not in self.structure.hinged:
            member = None
        if self.values.given.sign(size) == -1:
            size, turn = -size, -turn
        if size:
            self.loads.append(Couple(point, size, turn, member))

    def _runs(self, fields: Fields, along_beams: bool = False) -> list[list[End]]:
        """The straight runs that a load covers: one, or those of a broken beam between its ends."""
        stretch, beams = _stretch(fields, self.layout), self.structure.beams
        order = _points_of_chain(beams)
        if stretch is None and not order:
            fields.need("from", "A")
        if stretch:
            start, end = map(self.layout.point, stretch)
        else:
            start, end = order[0], order[-1]
        if start is end:
            raise fields.node.error(
                "The load starts and ends at the same point.", "Give `from` and `to` different points."
            )
        run, broken = self.structure.run(start, end), start in order and end in order
        if run and not (along_beams and broken and run[0].interval.bar):
            return [run]
        if not broken:
            cause = f"No straight member runs from {start.name} to {end.name}."
            raise fields.node.error(cause, "Give the load member by member.")
        low, high = sorted((order.index(start), order.index(end)))
        covered = beams[low:high]
        if order[low] is not start:
            covered = covered[::-1]
        return _straight_runs(covered, start)

    def _covered(self, fields: Fields) -> tuple[Interval, ...]:
        return tuple(end.interval for run in self._runs(fields) for end in run)

    def _distributed(self, fields: Fields) -> None:
        """q(s) on each straight run: a formula, or q₁ + (q₂ − q₁)·s/L with s and L taken over the whole load."""
        runs, node = self._runs(fields, along_beams=True), fields["distributed"]
        if bar := next((end.interval for run in runs for end in run if end.interval.bar), None):
            raise node.error(
                f"The bar {bar.name} takes loads at its joints only.", "Move the load to them, or make it a beam."
            )
        if not 1 <= len(node.items) <= 2 or node.is_mapping:
            raise node.error(
                "A line load is one value, [start, end], or an expression in x.", "Write decimals with a point."
            )
        variables = _coordinates(self.values, self.structure.level)
        if len(node.items) == 1:
            sizes = [self.values.value(node.items[0], LINE_LOAD, variables)]
        else:
            sizes = [self.values.value(item, LINE_LOAD) for item in node.items]
        lengths = [total(end.interval.length for end in run) for run in runs]
        projected = "per" in fields and fields["per"].choice("measure", ("length", "projection"), _PER) == "projection"
        for number, run in enumerate(runs):
            start, tangent = run[0].point, run[0].interval.away_from(run[0].point)
            if X in sizes[0].symbols and not tangent.x:
                raise node.error(
                    "x does not change along this vertical member.", "Write the load in y, or as [start, end]."
                )
            travelled, place = total(lengths[:number]) + exact(S), start.at.plus(tangent.times(exact(S)))
            intensity = sizes[0] + (sizes[-1] - sizes[0]) * travelled / total(lengths)
            if len(sizes) == 1:
                intensity = intensity.subs(dict(zip(variables, (place.x, travelled, place.y), strict=False)))
            direction, share = DOWN, ONE
            if "direction" in fields:
                direction, _ = read_direction(fields["direction"], self.values, tangent)
            if projected:  # a unit of length projects to |t × d| across the load's direction d
                share = self.values.given.absolute(tangent.cross(direction))
            if not share and len(runs) == 1:
                raise fields["per"].error("The member has no projection across this load.", "Use `per: length`.")
            if all(size.symbols.isdisjoint(variables) and self.values.given.sign(size) in (0, -1) for size in sizes):
                intensity, direction = -intensity, direction.times(-1)
            intervals = tuple(end.interval for end in run)
            intensity = self.values.with_stiffnesses(fields["distributed"], intensity, self.defined)
            load = LineLoad(
                start, run[-1].far.point, intervals, lengths[number], intensity, direction, share != 1, share
            )
            if intensity and share:
                if run[0].sign < 0:
                    load = _reversed(load)
                self.loads += self._smooth_pieces(load, node)

    def _smooth_pieces(self, load: LineLoad, node: Node) -> list[LineLoad]:
        """The load, cut at its points if it has kinks, and proved real and finite."""
        if is_polynomial(load.intensity, S):
            return [load]
        given, pieces = self.values.assumptions(), [load]
        if formulas.has_kinks(load.intensity, S):
            pieces, start = [], load.start
            for interval in load.intervals:
                shifted = load.intensity.subs({S: exact(S) + load.distance_to(start.at)})
                intensity, end = formulas.smooth(shifted, S, ZERO, interval.length, given), interval.other(start)
                if intensity is None:
                    cause = f"The load has a kink on {interval.name}, at a place that is not settled."
                    raise node.error(cause, "Give it in pieces, without abs.")
                piece = replace(load, start=start, end=end, intervals=(interval,), length=interval.length)
                if intensity:
                    pieces.append(replace(piece, intensity=intensity))
                start = end
        if not all(formulas.is_real_and_finite(each.intensity, S, ZERO, each.length, given) for each in pieces):
            mend = "Check its expression. If that depends on the symbols, add `assume`."
            raise node.error("The load is not real and finite all along its length.", mend)
        return pieces

    def _temperature(self, fields: Fields) -> None:
        """A change of temperature at each face. The depth h is needed only for the curvature α·ΔT/h."""
        node = fields["temperature"]
        stretch, intervals = _stretch(fields, self.layout), self.structure.intervals
        if stretch:
            intervals = self._covered(fields)
        faces = Fields(node, {"top": node, "bottom": node})
        if node.is_mapping:
            faces = node.fields("top", "bottom")
        top, bottom = (self.values.value(faces.need(face, "20"), TEMPERATURE) for face in ("top", "bottom"))
        either = Fields(fields.node, self.top | fields)
        expansion = self.values.positive(either.need("alpha", "1.2e-5"), NUMBER)
        depth = None
        if top != bottom:
            section = self.structure.rigidity[intervals[0]].section
            if "depth" not in either and section is not None:
                low, high = extent(section, self.values.given)
                depth = high - low
            else:
                depth = self.values.positive(either.need("depth", "0.4"), LENGTH)
            if stretch and not self.structure.level and self._runs(fields)[0][0].sign < 0:
                top, bottom = bottom, top
        if (
            "°F" in " ".join(leaf.text for leaf in node.leaves())
            and not self.values.units.customary
            and self.values.measured(either["alpha"], NUMBER)[1] is None
        ):
            self.values.warn(either["alpha"], "alpha is taken per °C. Write `/°F` after it if that is meant.")
        by_centroid: dict[Exact | None, list[Interval]] = {}
        for interval in intervals:
            by_centroid.setdefault(self._centroid(interval) if depth else None, []).append(interval)
        for centroid, alike in by_centroid.items():
            self.strains.append(Temperature(tuple(alike), top, bottom, expansion, depth, centroid))

    def _centroid(self, interval: Interval) -> Exact | None:
        """The height of the section's centroid as a share of its depth; None for a half."""
        section = self.structure.rigidity[interval].section
        if section is None:
            return None
        low, high = extent(section, self.values.given)
        share = (section_properties(section).centroid.y - low) / (high - low)
        if share * 2 == 1:
            return None
        return share.subs({X: interval.position().x})

    def _misfit(self, fields: Fields) -> None:
        """A member made too long by δ, as the strain ε = δ/L spread evenly along it."""
        if _stretch(fields, self.layout) is None:
            fields.need("member", "A-B")
        intervals, excess = self._covered(fields), self.values.value(fields["misfit"], DEFLECTION)
        self.strains.append(Misfit(intervals, excess, excess / total(interval.length for interval in intervals)))


def _points_of_chain(beams: Sequence[Interval]) -> list[Point]:
    """The points of beams that run end to start; none if they branch or close a ring."""
    if not beams or not all(first.end is second.start for first, second in pairwise(beams)):
        return []
    points = [beams[0].start, *(interval.end for interval in beams)]
    if len(set(points)) < len(points):
        return []
    return points


def _straight_runs(intervals: Sequence[Interval], start: Point) -> list[list[End]]:
    """The intervals as they are walked from `start`, with a new run at each corner."""
    runs: list[list[End]] = []
    point = start
    for interval in intervals:
        if not runs or runs[-1][-1].interval.tangent != interval.tangent:
            runs.append([])
        runs[-1].append(End(interval, point))
        point = interval.other(point)
    return runs


def _reversed(load: LineLoad) -> LineLoad:
    """The same load measured from its other end: q(L − s)."""
    intensity = load.intensity.subs({S: load.length - exact(S)})
    return replace(load, start=load.end, end=load.start, intervals=load.intervals[::-1], intensity=intensity)
