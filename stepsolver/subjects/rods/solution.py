"""The working that a bar and a shaft share, in the order of the page, and the answers that it gives."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.calculus import coefficients, derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, total
from stepsolver.algebra.linear import solve_linear
from stepsolver.algebra.roots import sign_changes
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Point, S, X
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.units import LENGTH, Dimension
from stepsolver.steps.formula import Explicit, add, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.subjects.rods.deformation import Deformation
from stepsolver.subjects.rods.forces import Forces
from stepsolver.subjects.rods.model import Assembly, Member, Part, Support
from stepsolver.subjects.rods.movement import DIAGRAMS, Movement
from stepsolver.subjects.rods.pictures import Arrow, Diagram, Diagrams
from stepsolver.subjects.rods.statics import Statics
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.labels import named
from stepsolver.working.strength import Demand, Named
from stepsolver.working.terms import signed

Loader = Callable[[Statics], None]  # puts the loads on


class Solution:
    """`calc` is for sections and stresses, and `statics` for forces."""

    def __init__(
        self, calc: Calculation, statics: Calculation, assembly: Assembly, sizes: Mapping[Member, Result], load: Loader
    ) -> None:
        self.calc, self.statics, self.assembly, self.action = calc, statics, assembly, assembly.action
        self.sizes, self._load = sizes, load
        self.open_gaps = self._open_gaps()
        self.forces = self._forces(calc, statics, self.open_gaps)
        self.deformation, self.movement = self.forces.deformation, Movement(self.forces)
        self.indeterminate = bool(self.forces.statics.unknowns)
        self._end_to_end: Result | None = None
        self._at: dict[tuple[Part, Exact], Result] = {}

    def _forces(self, calc: Calculation, statics: Calculation, open_gaps: Sequence[Support]) -> Forces:
        forces = Forces(
            Statics(statics, self.assembly), Deformation(calc, statics, self.assembly, self.sizes), open_gaps
        )
        self._load(forces.statics)
        forces.set_up()
        return forces

    def _open_gaps(self) -> list[Support]:
        """A gap is closed if its wall then pushes. The two sides of the anchor do not affect each other."""
        gaps = [each for rod in self.assembly.rods for each in rod.supports if each.gap]
        if not gaps:
            return []
        forces = self._forces(self.calc.aside(), self.statics.aside(), ())
        if self.assembly.gears:
            forces.record_gears()
        forces.record_cuts()
        forces.record_changes()
        values = solve_linear([condition.residual for condition in forces.conditions], forces.statics.unknowns)
        found = []
        for support in gaps:
            rod = self.assembly.rod_of(support.point)
            pulls = self.calc.given.sign(
                values[forces.reaction_name(support.point)] * rod.way(forces.anchors[rod], support.point)
            )
            if pulls is None:
                cause = f"Whether the gap at {support.point.name} closes depends on the symbols."
                raise UnsolvableError(cause, "Give `values`, or settle it with `assume`.", about="supports")
            found += [support] * (pulls >= 0)
        return found

    def record_forces(self) -> None:
        forces, rec, twists = self.forces, self.calc.rec, self.action.twists
        rec.heading("rod.forces_heading", twists=twists)
        for support in self.open_gaps:
            rec.remark("rod.try_open", point=support.point)
        if self.indeterminate:
            forces.record_indeterminacy()
        if self.assembly.gears:
            forces.record_gears()
        if not self.indeterminate:
            forces.record_reactions(drawn=True)
        forces.record_cuts()
        if self.indeterminate:
            rec.heading("rod.compatibility_heading")
            forces.record_changes()
            forces.record_compatibility()
            forces.record_reactions(drawn=not (forces.spare or self.assembly.gears))
        for point, result in forces.reactions.items():
            self.statics.file(Key(self.action.reaction[1], (point.name,)), result, usual=bool(result.line.result))
        for support in self.open_gaps:
            self.statics.file_value(
                Key(self.action.reaction[1], (support.point.name,)),
                forces.reaction_name(support.point),
                ZERO,
                self.action.dimension,
            )
        self._record_ends()
        self.file_by_part(self.action.force, forces.found, usual=True)
        self._file_totals()
        self._record_conversions()

    def converted(self, force: sp.Symbol) -> str:
        """What a line rests on that takes this force in the units of the sections."""
        return f"{force} in other units"

    def _record_conversions(self) -> None:
        calc, units, dimension = self.calc, self.statics.units.units, self.action.dimension
        forces = [
            each
            for each in (*self.forces.found.values(), *self._at.values())
            if each.value and each.value.symbols <= {calc.unknown}
        ]
        if units.factor_to(calc.units.units, dimension) == 1 or not forces:
            return
        own = calc.units.units
        calc.giving(*(self.converted(each.name) for each in forces)).step(
            "conversion",
            Phrase(
                "rod.converted",
                alone=self.deformation.scaled(ONE) == 1,
                force=own.force,
                length=own.length,
                legend=calc.units.legend(each.value for each in forces),
            ),
        )
        for force in forces:
            line = calc.units.conversion(named(force.name), force.value, dimension, units)
            calc.giving(self.converted(force.name)).resting_on(force.name).step(
                "conversion", None, [replace(line, link="fit")]
            )

    def _record_ends(self) -> None:
        """Of each force that varies."""
        for part, force in self.forces.found.items():
            ends = [self.force_at(part, point.at.x, point.name) for point in (part.start, part.end)]
            if X in force.line.result.symbols:
                self.statics.show(
                    "internal_force",
                    Phrase("rod.ends", start=part.start, end=part.end),
                    [replace(end, line=replace(end.line, link="fit")) for end in ends],
                    needs=[force.name],
                )
            for word, end in zip(("start", "end"), ends, strict=True):
                if part in self.assembly.rod_of(part.start).chain and not self.assembly.rod_of(part.start).alongside(
                    part
                ):
                    key = Key(self.action.force, (part.start.name, part.end.name), word)
                    self.statics.file(key, end, usual=end is not force)

    def force_at(self, part: Part, x: Exact, called: str) -> Result:
        """The force of a part at one place."""
        force = self.forces.found[part]
        if X not in force.line.result.symbols:
            return force
        if (part, x) not in self._at:
            place = self.statics.units.convert(x, LENGTH)
            working = num(force.line.result.subs({X: place}))
            if place and len(line := coefficients(force.line.result, X) or []) == 2:
                working = add([line[0], times(signed(line[1], self.calc.given), Explicit(place))])
            sense = None if self.action.twists else "tension"
            self._at[part, x] = self.statics.find(
                self.forces.statics.force_name(part, called), working, self.action.dimension, sense=sense
            )
        return self._at[part, x]

    def critical_places(self, part: Part, function: Exact) -> dict[Exact, str]:
        """Where a function of x may be greatest or least on a part, each with its name."""
        places = {point.at.x: point.name for point in (part.start, part.end)}
        roots = sign_changes(derivative(function, X), X, part.start.at.x, part.end.at.x, self.calc.given) or []
        return places | {root.place: str(number) for number, root in enumerate(roots)}

    def _keys(self, quantity: str, parts: Sequence[Part]) -> list[Key]:
        """Of a member by its name; and of the span, if these parts fill it alone."""
        (start, end), member, rod = (
            (parts[0].start.name, parts[-1].end.name),
            parts[0].member,
            self.assembly.rod_of(parts[0].start),
        )
        keys = []
        if all(part in rod.chain and not rod.alongside(part) for part in parts):
            keys += [Key(quantity, (start, end))] + [
                key for key in self.calc.problem.find if key == Key(quantity, (end, start))
            ]
        if (
            member.name
            and all(part.member is member for part in parts)
            and (parts[0].start, parts[-1].end) == (member.start, member.end)
        ):
            keys.append(Key(quantity, (member.name,)))
        return keys

    def runs(self, quantity: str) -> list[list[Part]]:
        """Each part; each member of several; and each longer span that is asked."""
        runs = [[part] for part in self.assembly.parts]
        runs += [
            own
            for member in self.assembly.members
            if len(own := [part for part in self.assembly.parts if part.member is member]) > 1
        ]
        points = {point.name: point for rod in self.assembly.rods for point in rod.points}
        for key in (key for key in self.calc.problem.find if key.quantity == quantity and len(key.places) == 2):
            first, second = map(points.get, key.places)
            if (
                first
                and second in self.assembly.rod_of(first).points
                and second
                and len(own := list(self.assembly.rod_of(first).between(first, second))) > 1
            ):
                runs += [own] * (own not in runs)
        return runs

    def file_by_part(
        self, quantity: str, results: Mapping[Part, Result], usual: bool = False, greatest: bool = False
    ) -> None:
        """For a run of parts: their common value, or with `greatest` the greatest."""
        for parts in (parts for parts in self.runs(quantity) if all(part in results for part in parts)):
            values = [results[part].value for part in parts]
            chosen = self.calc.given.greatest(values) if greatest else values[0] if len(set(values)) == 1 else None
            if chosen is None:
                continue
            result, start = results[parts[values.index(chosen)]], parts[0].start
            for number, key in enumerate(self._keys(quantity, parts)):
                if X in chosen.symbols:
                    self._file_function(key, result, start, usual and not number and len(parts) == 1)
                else:
                    self.calc.file(key, result, usual and not number and len(parts) == 1)

    def _file_function(self, key: Key, result: Result, start: Point, usual: bool) -> None:
        """The key is in s, from the start of the part; the page is in x."""
        value = result.value.subs({X: start.at.x + exact(S)})
        label = Phrase("rod.in_s", name=result.name, start=start)
        if key in self.calc.problem.find or (usual and self.calc.is_usual and key.quantity == self.action.force):
            self.calc.rec.want(result.name)
        self.calc.rec.answer(
            key,
            Answer(value, result.dimension, label, source=value),
            key in self.calc.problem.find,
            Phrase("rod.from_s", start=start),
            result.units.units,
        )

    def _file_totals(self) -> None:
        """What members side by side carry together."""
        for rod in self.assembly.rods:
            for part in (part for part in rod.chain if rod.alongside(part)):
                summed = add(self.statics.use(self.forces.found[each]) for each in (part, *rod.alongside(part)))
                if X not in summed.value.symbols:
                    result = self.statics.find(
                        self.calc.names(self.action.force, part.start.name + part.end.name),
                        summed,
                        self.action.dimension,
                    )
                    self.statics.show(
                        "internal_force",
                        Phrase("rod.total"),
                        [self.statics.file(Key(self.action.force, (part.start.name, part.end.name)), result)],
                    )

    def record_extremes(
        self,
        quantity: str,
        letter: str,
        candidates: Sequence[Result],
        words: Sequence[str] = tuple(EXTREMES),
        usual: bool = False,
    ) -> None:
        """The greatest and the least of some results, which are then all on the page."""
        for word in words:
            values = [each.value * EXTREMES[word] for each in candidates]
            if not values or (best := self.calc.given.greatest(values)) is None:
                continue
            leader = candidates[values.index(best)]
            calc = self.statics if leader.dimension == self.action.dimension else self.calc
            result = calc.find(
                self.calc.names(letter, word), calc.use(leader), leader.dimension, sense=leader.line.sense
            )
            calc.file(Key(quantity, extreme=word), result, usual and len(candidates) > 1)
            claims = (Assertion(value, best, at_most=True) for value in values)
            phrase = Phrase("rod.extreme", word=word).claiming(*claims) if candidates[1:] else None
            calc.rec.if_needed().resting_on(*(each.name for each in candidates)).step("extremum", phrase, [result.line])

    def record_force_extremes(self) -> None:
        ends = {
            self.force_at(part, point.at.x, point.name): None
            for part in self.assembly.parts
            for point in (part.start, part.end)
        }
        if not any(X in part.load.symbols for part in self.assembly.parts):
            self.record_extremes(self.action.force, self.action.force, list(ends))

    def record_movement(self) -> None:
        """Where the stiffnesses are known."""
        movement, calc, (_, quantity) = self.movement, self.movement.calc, self.action.change
        calc.rec.heading("rod.movement_heading", twists=self.action.twists)
        movement.record_changes(self.indeterminate, self.converted)
        movement.record_compatibility_check()
        if self.indeterminate and calc.is_usual:
            calc.rec.want(*(change.name for change in movement.changes.values()))
        for parts in self.runs(quantity):
            result = movement.changes[parts[0]]
            if parts[1:]:
                own = all(part.member is parts[0].member for part in parts) and parts[0].member.name
                name = calc.names(self.action.change[0], own or parts[0].start.name + parts[-1].end.name)
                result = movement.with_degrees(
                    calc.find(name, add(calc.use(movement.changes[part]) for part in parts), self.action.moves_by)
                )
                calc.show("deformation", None, [result])
            self._file_change(parts, result)
        movement.record_points()
        for point, result in movement.moved.items():
            calc.file(Key(self.action.movement[1], (point.name,)), result, usual=bool(result.line.result))
        for support in self.open_gaps:
            movement.record_open_gap(support)
        movement.record_shapes()
        if calc.problem.allowable and calc.problem.allowable.others:
            self._end_to_end = self._whole_change()

    def _file_change(self, parts: Sequence[Part], result: Result) -> None:
        """Members side by side all have the change of their span. A twist that is asked backwards changes its sign."""
        calc, quantity, span = self.movement.calc, self.action.change[1], (parts[0].start.name, parts[-1].end.name)
        keys = self._keys(quantity, parts)
        if all(part in self.assembly.rod_of(part.start).chain for part in parts):
            keys.append(Key(quantity, span))
        for key in dict.fromkeys(keys):
            if self.action.twists and key.places == span[::-1]:
                turned = self.movement.with_degrees(
                    calc.find(calc.names(self.action.change[0], *key.places), -calc.use(result), self.action.moves_by)
                )
                calc.show("deformation", None, [calc.file(key, turned)])
            else:
                calc.file(key, result)

    def record_diagrams(
        self, arrows: Sequence[Arrow], more: Sequence[tuple[str, Mapping[Part, Result], Dimension]] = ()
    ) -> None:
        """Of the force, of the `more` quantities and of the movement; unless all would be plain rectangles."""
        calc, action = self.calc, self.action
        plain = all(len(rod.chain) == 1 for rod in self.assembly.rods) and not (
            self.assembly.tapers or self.assembly.line_loads
        )
        if plain or any(calc.unknown in force.value.symbols for force in self.forces.found.values()):
            return
        if any(calc.unknown in part.length.symbols for part in self.assembly.parts):
            return
        if not calc.problem.asked:
            calc.rec.want(DIAGRAMS)
        if not calc.problem.allowable:
            calc.rec.heading("rod.diagrams_heading")
        needs = [result.name for result in (*self.forces.found.values(), *self._at.values())]
        for rod in self.assembly.rods:
            forces = {
                part: total(self.forces.found[each].value for each in (part, *rod.alongside(part)))
                for part in rod.chain
            }
            diagrams = [self._diagram(action.force, forces, action.dimension, self.statics)]
            if not rod.beside:
                diagrams += [
                    self._diagram(letter, {part: results[part].value for part in rod.chain}, dimension, calc)
                    for letter, results, dimension in more
                ]
            if self.movement.shapes:
                shapes = {part: self.movement.shapes[part] for part in rod.chain}
                diagrams.append(self._shape_diagram(shapes))
            calc.giving(DIAGRAMS).resting_on(*needs).step(
                "diagram", None, figure=Figure([Diagrams(self.assembly, rod, arrows, diagrams)])
            )
        if self.movement.shapes:
            self.movement.record_slope_checks()

    def _diagram(self, letter: str, values: Mapping[Part, Exact], dimension: Dimension, calc: Calculation) -> Diagram:
        """`values` are in the problem's units. With numbers for its symbols, they are shown as results are."""
        units, known = calc.units.units, calc.given.values
        numeric = not any(value.subs(known).symbols - {X} for value in values.values())
        factor, unit = units.printed(dimension) if numeric else (ONE, "")
        title = Phrase("rod.diagram", name=calc.names(letter), unit=unit and Phrase("units.name", unit=unit))
        return Diagram(
            title,
            {part: calc.units.convert(value, dimension) * factor for part, value in values.items()},
            dimension != self.action.moves_by,
        )

    def _shape_diagram(self, shapes: Mapping[Part, Exact]) -> Diagram:
        units, dimension = self.movement.calc.units, self.action.moves_by
        values = {
            part: units.back(shape.subs({X: units.convert(exact(X), LENGTH)}), dimension)
            for part, shape in shapes.items()
        }
        return self._diagram(self.action.movement[0], values, dimension, self.calc)

    def change_demands(self, limit: Exact, words: Phrase, allowed: sp.Symbol) -> list[tuple[Demand, Result]]:
        """The change from end to end against its limit, in either sense."""
        if not self.deformation.is_known:
            cause = "The deformation has a limit, but a member has no stiffness."
            raise UnsolvableError(cause, f"Give `{self.action.stiffness[0]}` and `section`.", about="allowable")
        change = self._end_to_end
        assert change is not None
        names = Named(words, Phrase("label.size", name=change.name), allowed)
        return [
            (
                Demand("deformation", change.value * sign, limit=limit, named=names, dimension=self.action.moves_by),
                change,
            )
            for sign in (1, -1)
        ]

    def _whole_change(self) -> Result:
        """From the first point to the last."""
        calc, rods, moved = self.movement.calc, self.assembly.rods, self.movement.moved
        first, last = rods[0].points[0], rods[-1].points[-1]
        formula = self.movement.apart(first, last) if len(rods) == 1 else calc.use(moved[last]) - calc.use(moved[first])
        if len(rods) == 1 and len(rods[0].chain) == 1 and not rods[0].chain[0].misfit:
            return self.movement.changes[rods[0].chain[0]]
        result = calc.find(calc.names(self.action.change[0]), formula, self.action.moves_by)
        calc.show("deformation", Phrase("rod.end_to_end", twists=self.action.twists), [result])
        return result
