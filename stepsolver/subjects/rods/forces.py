"""The reactions and the internal forces of a bar or a shaft, with compatibility where equilibrium is not enough."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import Point
from stepsolver.model.units import LENGTH, NUMBER
from stepsolver.steps.formula import Formula, Sum, add, in_unknowns, num, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.sources import mistakable
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.rods.deformation import Deformation
from stepsolver.subjects.rods.model import Part, Rod, Support
from stepsolver.subjects.rods.pictures import Cut, RodSketch
from stepsolver.subjects.rods.statics import Statics
from stepsolver.working.calculation import Result
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.lines import lettered, rule_of


def anchors_of(statics: Statics) -> dict[Rod, Point]:
    """Where each rod is held: at its first firm support; else at its gear, or at its first point."""
    assembly, anchors = statics.assembly, {}
    held = any(rod.supports for rod in assembly.rods)
    for number, rod in enumerate(assembly.rods):
        firm = next((each.point for each in rod.supports if not (each.gap or each.stiffness)), None)
        anchors[rod] = firm or (assembly.gear_of(rod) if held or number else None) or rod.points[0]
    return anchors


class Forces:
    """`open_gaps` are the supports that are not reached."""

    def __init__(self, statics: Statics, deformation: Deformation, open_gaps: Sequence[Support] = ()) -> None:
        self.statics, self.deformation, self.calc = statics, deformation, statics.calc
        self.assembly, self.action, self.rec = statics.assembly, statics.action, statics.calc.rec
        self.anchors = anchors_of(statics)
        self.spare = [
            each
            for rod in self.assembly.rods
            for each in rod.supports
            if each.point is not self.anchors[rod] and each not in open_gaps
        ]
        self.driven = next((rod for rod in self.assembly.rods if self._hangs_on_its_gear(rod)), None)
        self.found: dict[Part, Result] = {}
        self.reactions: dict[Point, Result] = {}
        self.open: dict[Part, Exact] = {}  # in terms of the unknowns
        self.conditions: list[Condition] = []
        self._sense = None if self.action.twists else "tension"
        self._outward = "up" if self.assembly.upright else "right"

    def _hangs_on_its_gear(self, rod: Rod) -> bool:
        return (
            not rod.supports
            and self.anchors[rod] is self.assembly.gear_of(rod)
            and (rod is not self.assembly.rods[0] or bool(self.assembly.rods[1].supports))
        )

    def reaction_name(self, point: Point) -> sp.Symbol:
        return self.calc.names(self.action.reaction[0], point.name)

    def gear_name(self, point: Point) -> sp.Symbol:
        return self.calc.names("T", point.name, above="g")

    def set_up(self) -> None:
        """Names the reactions, and picks the redundants."""
        statics, assembly = self.statics, self.assembly
        for rod in assembly.rods:
            for support in (each for each in rod.supports if each in self.spare or each.point is self.anchors[rod]):
                statics.put(self.reaction_name(support.point), support.point)
        for point in assembly.gears:
            statics.put(self.gear_name(point), point)
        statics.unknowns += [self.reaction_name(support.point) for support in self.spare]
        statics.unknowns += [
            statics.force_name(part, *[part.start.name] * bool(part.load))
            for rod in assembly.rods
            for part in rod.beside
        ]
        if assembly.gears and not self.driven:
            statics.unknowns.append(self.gear_name(list(assembly.gears)[-1]))

    def _free_body(self, rod: Rod) -> Figure:
        return Figure([RodSketch(self.assembly, self.statics.arrows(rod), rod)])

    def _record_reaction(self, rod: Rod, name: sp.Symbol, words: Phrase, drawn: bool) -> Result:
        balance = self.statics.whole(rod)
        line = self.statics.result_line(name, self.statics.solved(balance, name), sense=self._outward)
        result = self.calc.adopt(line)
        self.rec.if_needed().step(
            "equilibrium",
            words,
            [balance, result.line],
            figure=replace(self._free_body(rod), beside=self.assembly.upright) if drawn else None,
        )
        return result

    def record_reactions(self, drawn: bool) -> None:
        """At each anchor, once all else is known."""
        for rod in (rod for rod in self.assembly.rods if rod.supports):
            point, words = (
                self.anchors[rod],
                Phrase(
                    "rod.whole",
                    twists=self.action.twists,
                    ends=(rod.points[0], rod.points[-1]) * bool(self.assembly.gears),
                ),
            )
            self.reactions[point] = self._record_reaction(rod, self.reaction_name(point), words, drawn)

    def record_gears(self) -> None:
        """The teeth press on both gears with one force, so their torques go as their radii."""
        gears, statics = self.assembly.gears, self.statics
        source = self.assembly.gear_of(self.driven) if self.driven else list(gears)[-1]
        assert source is not None
        other, torque = next(point for point in gears if point is not source), num(self.gear_name(source))
        if self.driven:
            words = Phrase(
                "rod.driven",
                ends=(self.driven.points[0], self.driven.points[-1]),
                point=source,
                name=self.gear_name(source),
            )
            torque = self.calc.use(self._record_reaction(self.driven, self.gear_name(source), words, drawn=True))
            statics.put(self.gear_name(source), source, torque)
        formula = mistakable(
            times(torque, self.radius(other)) / self.radius(source),
            "gears_inverted",
            torque.value * gears[source] / gears[other],
        )
        name, words = self.gear_name(other), Phrase("rod.mesh", teeth=self.assembly.teeth)
        if self.driven:
            result = self.calc.find(name, formula, self.action.dimension)
            self.calc.show("equilibrium", words, [result])
            statics.put(name, other, self.calc.use(result))
        else:
            self.rec.let(name, formula.value)
            self.rec.step("equilibrium", words, [equation(name, rule_of(formula), formula, formula.value)])
            statics.put(name, other, in_unknowns(formula.value, statics.unknowns))

    def radius(self, gear: Point) -> Formula:
        size, teeth = self.assembly.gears[gear], self.assembly.teeth
        return self.deformation.calc.datum(
            self.calc.names("z" if teeth else "r", gear.name), size, NUMBER if teeth else LENGTH
        )

    def record_cuts(self) -> None:
        """A level rod has each cut beside its equation; an upright one has them in a row."""
        statics, cuts = self.statics, list[tuple[Part, list[Equation], Cut]]()
        for rod in self.assembly.rods:
            for part in rod.chain:
                side = rod.way(self.anchors[rod], part.start) if self.anchors[rod] is not part.end else -1
                if not rod.supports:
                    side = statics.lighter_side(rod, part)
                balance, value, picture = statics.cut(rod, part, side)
                line = statics.result_line(statics.force_name(part), value, sense=self._sense)
                self.open[part] = value
                alone = balance.formulas[0].value in (exact(line.name), -exact(line.name))
                cuts.append(
                    (part, [replace(line, lead=balance.lead, link="row")] if alone else [balance, line], picture)
                )
                if line.defines:
                    self.found[part] = self.calc.adopt(line)
            self.open |= {part: statics.force_beside(part).value for part in rod.beside}
        rec = self.rec if statics.unknowns else self.calc.giving(*self.found.values())
        upright = self.assembly.upright and len(cuts) > 1
        words = Phrase(
            "rod.cuts", twists=self.action.twists, several=len(cuts) > 1, varies=any(part.load for part in self.open)
        )
        rec.step("internal_force", words, figure=Figure([picture for _, _, picture in cuts]) if upright else None)
        for part, lines, picture in cuts:
            words = Phrase(
                "rod.cut", start=part.start, end=part.end, after=picture.side > 0, upright=self.assembly.upright
            )
            figure = None if upright else Figure([picture], beside=True)
            (self.rec if statics.unknowns else self.rec.if_needed()).step("internal_force", words, lines, figure=figure)

    def _moved(self, changes: Mapping[Part, Formula], start: Point, end: Point) -> Formula:
        rod = self.assembly.rod_of(start)
        return add(
            times(rod.way(start, end), self.deformation.with_misfit(part, changes[part]))
            for part in rod.between(start, end)
        )

    def _conditions(self, changes: Mapping[Part, Formula]) -> Iterator[Condition]:
        calc, action, twists = self.deformation.calc, self.action, self.action.twists

        def condition(reason: Phrase, left: Formula, right: Formula) -> Condition:
            rule = Phrase("label.equals", left=left.named(), right=right.named())
            return Condition("compatibility", reason, rule, left, right)

        for rod in self.assembly.rods:
            for part in rod.beside:
                reason = Phrase(
                    "rod.together",
                    twists=twists,
                    start=part.start,
                    end=part.end,
                    misfit=any(each.misfit for each in rod.parts),
                )
                yield condition(
                    reason,
                    self._moved(changes, part.start, part.end),
                    self.deformation.with_misfit(part, changes[part]),
                )
        for support in self.spare:
            rod, point, allowed = self.assembly.rod_of(support.point), support.point, num(0)
            way = rod.way(self.anchors[rod], point)
            if support.gap:
                allowed = calc.datum("delta", support.gap, action.moves_by)
            elif support.stiffness:
                force = lettered(self.reaction_name(point), self.deformation.scaled(exact(self.reaction_name(point))))
                allowed = times(-way, force / calc.datum("k", support.stiffness, action.spring))
            ends = sorted((self.anchors[rod], point), key=rod.points.index)
            reason = Phrase(
                "rod.held",
                twists=twists,
                start=ends[0],
                end=ends[1],
                gap=bool(support.gap),
                spring=bool(support.stiffness),
            )
            yield condition(reason, self._moved(changes, *ends), allowed)
        if self.assembly.gears and not self.driven:
            arcs = (
                times(self.radius(gear), self._moved(changes, self.anchors[self.assembly.rod_of(gear)], gear))
                for gear in self.assembly.gears
            )
            yield condition(Phrase("rod.rolling"), add(arcs), num(0))

    def record_changes(self) -> dict[Part, Formula]:
        """Of each part that a condition needs, in terms of the unknowns."""
        working = {
            part: self.deformation.open_change(
                part, self.statics.force_name(part), self.open[part], self.statics.unknowns
            )
            for part in self.assembly.parts
        }
        changes = {part: change for part, (_, change) in working.items()}
        self.conditions = list(self._conditions(changes))
        used = {node for each in self.conditions for side in (each.left, each.right) for node in side.walk()}
        lines = [line for line, change in working.values() if change in used]
        self.deformation.calc.rec.step("deformation", self.deformation.law(unknown=True), lines)
        return changes

    def record_indeterminacy(self) -> None:
        unknowns, held = list(self.statics.unknowns), [rod for rod in self.assembly.rods if rod.supports]
        words = Phrase(
            "rod.indeterminate", twists=self.action.twists, unknowns=unknowns, gap=any(each.gap for each in self.spare)
        )
        drawn = held if self.spare or self.assembly.gears else []
        self.rec.step(
            "redundant", words, figure=Figure([self._free_body(rod).panels[0] for rod in drawn]) if drawn else None
        )

    def record_compatibility(self) -> None:
        """And then every force, with the redundants put in."""
        statics, action, unknowns = self.statics, self.action, list(self.statics.unknowns)
        if len(unknowns) == 1 and self.spare and self.spare[0].gap:
            self._record_closing(self.spare[0], self.conditions[0])
        reactions = {self.reaction_name(each.point): each.point for each in self.spare}
        beside = {statics.force_name(part): part for rod in self.assembly.rods for part in rod.beside if not part.load}
        sought = {
            name: Sought(action.dimension, "redundant", self._outward if name in reactions else self._sense)
            for name in unknowns
        }
        values = solve_in_turn(self.rec, self.conditions, sought, stepwise=True)
        statics.unknowns.clear()
        results = {
            name: self.calc.adopt(statics.result_line(name, value, sense=sought[name].sense))
            for name, value in values.items()
        }
        self.reactions |= {point: results[name] for name, point in reactions.items()}
        self.found |= {part: results[name] for name, part in beside.items()}
        for name, acting in statics.acting.items():
            statics.acting[name] = replace(acting, term=acting.term.put(values))
        later = []
        for part, value in self.open.items():
            if part not in self.found:
                working = in_unknowns(value, unknowns, merged=False).put(values)
                later.append(
                    self.calc.adopt(statics.result_line(statics.force_name(part), working.value, "row", self._sense))
                )
                self.found[part] = later[-1] = replace(
                    later[-1],
                    line=replace(
                        later[-1].line, written=(later[-1].line.written[0], working, later[-1].line.written[-1])
                    ),
                )
        self.calc.show("internal_force", Phrase("rod.put_back", twists=action.twists), later)
        for support in (each for each in self.spare if each.gap and len(unknowns) > 1):
            rod = self.assembly.rod_of(support.point)
            pushes = values[self.reaction_name(support.point)] * rod.way(self.anchors[rod], support.point)
            self.rec.step(
                "check", Phrase("rod.pushes", point=support.point).claiming(Assertion(pushes, ZERO, at_most=True))
            )

    def _record_closing(self, support: Support, condition: Condition) -> None:
        """With no force from the wall, the end would move further than the gap."""
        name = self.reaction_name(support.point)
        free = add(
            term.value.subs({name: ZERO})
            for term in (condition.left.parts if isinstance(condition.left, Sum) else [condition.left])
        )
        line = equation(Phrase("rod.free_change"), free, free.value, dimension=self.action.moves_by)
        rec = self.deformation.calc.rec
        rec.step("compatibility", Phrase("rod.without_the_wall", name=name), [line])
        rec.step(
            "verdict",
            Phrase("rod.closes", gap=self.calc.typed(support.gap, self.action.moves_by)).claiming(
                Assertion(condition.right.value, free.value, at_most=True)
            ),
        )
