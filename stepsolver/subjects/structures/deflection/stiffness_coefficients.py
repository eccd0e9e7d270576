"""The unit-displacement method, from the principle of virtual displacements.

    Σⱼ kᵢⱼ·uⱼ = Fᵢ,    kᵢⱼ = Σ ∫ Mᵢ·Mⱼ/EI dx

Mᵢ bends the beam so that uᵢ = 1 while every other displacement is held, and Fᵢ is the work of the loads on that shape.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from stepsolver.algebra.calculus import derivative, integral, is_polynomial
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, total
from stepsolver.model.geometry import End, Interval, S, Vector
from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Captioned, Explicit, Formula, Integral, Sum, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.deflection import unit_load
from stepsolver.subjects.structures.deflection.beam import level_beam_obstacle, reference_stiffness
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.deflection.work import Case, Finder
from stepsolver.subjects.structures.loads import Couple, Force
from stepsolver.subjects.structures.model import Structure, yielding_obstacle
from stepsolver.subjects.structures.pictures import Deflected, Diagram
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.labels import named
from stepsolver.working.lines import lettered, rule_of
from stepsolver.working.terms import signed, stated

_MOST_UNKNOWNS = 4
Shape = Mapping[Interval, Exact]  # the deflection, in the notation's sign


def _free(structure: Structure) -> list[Target]:
    held = {
        (each.point, "rz" if each.direction is None else "uy")
        for each in structure.restraints
        if each.component != "Rx"
    }
    return [Target(point, way) for point in structure.points for way in ("uy", "rz") if (point, way) not in held]


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    structure = indeterminacy.structure
    if reason := level_beam_obstacle(indeterminacy) or yielding_obstacle(structure):
        return reason
    if structure.hinged or structure.strains or any(each.stiffness or each.movement for each in structure.restraints):
        return "it is for beams without hinges, on rigid supports, under loads alone"
    loads = (load.intensity for loads in structure.line_loads.values() for load in loads)
    if any(S in each.bending.symbols for each in structure.rigidity.values()) or not all(
        is_polynomial(q, S) for q in loads
    ):
        return "it needs a constant EI between points, and polynomial loads"
    if not 0 < len(_free(structure)) <= _MOST_UNKNOWNS:
        return f"it is worked for 1 to {_MOST_UNKNOWNS} free displacements"
    return None


def _shape(structure: Structure, moved: Target) -> Shape:
    """With no load between the points, the deflection is the cubic that has the given values and slopes at its ends."""
    shape = {}
    for interval in structure.intervals:
        t, length = exact(S) / interval.length, interval.length
        cubics = {
            (interval.start, "uy"): 1 - 3 * t**2 + 2 * t**3,
            (interval.start, "rz"): length * t * (1 - t) ** 2,
            (interval.end, "uy"): 3 * t**2 - 2 * t**3,
            (interval.end, "rz"): length * t**2 * (t - 1),
        }
        shape[interval] = cubics.get((moved.point, moved.component), ZERO)
    return shape


class _Method:
    def __init__(self, rec: Recorder, structure: Structure) -> None:
        self.rec, self.structure, self.up = rec.scoped(), structure, rec.notation.up
        self.stiffness = reference_stiffness(structure, rec.given)
        self.free = _free(structure)
        self.shapes = [_shape(structure, target) for target in self.free]

    def _ratio(self, interval: Interval) -> Exact:
        return self.structure.rigidity[interval].bending / self.stiffness.value

    def _times_stiffness(self, value: Exact) -> Formula:
        """6EI/L² in symbols, and 1.5·EI in numbers."""
        if value.symbols:
            return num(value * self.stiffness.value)
        return times(self._number(value) if abs(float(value)) != 1 else value, self.stiffness)

    def _moment(self, shape: Shape, interval: Interval) -> Exact:
        """M = ±EI·w″, as a multiple of the reference EI."""
        return derivative(derivative(shape[interval], S), S) * self._ratio(interval) * self.up

    def _ends(self, shape: Shape, interval: Interval) -> list[Exact]:
        return [self._moment(shape, interval).subs({S: place}) for place in (ZERO, interval.length)]

    def record_states(self) -> None:
        rec, intervals = self.rec, self.structure.intervals
        names = [target.symbol(rec) for target in self.free]
        panels: list[Panel] = []
        for number, shape in enumerate(self.shapes, 1):
            moved = {interval: Vector(ZERO, each * self.up) for interval, each in shape.items()}
            target = self.free[number - 1]
            beam, turned = target.interval(self.structure), target.point if target.component == "rz" else None
            held = list(dict.fromkeys(each.point for each in self.free))
            marks = [(beam, beam.distance_to(target.point), num(1))] * (target.component == "uy")
            panels.append(
                Deflected(
                    self.structure, Phrase("coefficients.state", number=number), moved, marks, held=held, turned=turned
                )
            )
        unknowns = [Phrase("coefficients.unknown", number=number, name=name) for number, name in enumerate(names, 1)]
        rec.step("method", Phrase("coefficients.principle", unknowns=unknowns), figure=Figure(panels))
        rec.remark("coefficients.moments")
        for number, (target, shape) in enumerate(zip(self.free, self.shapes, strict=True), 1):
            lines = [
                self._end_line(target, shape, End(each, point))
                for each in intervals
                if shape[each]
                for point in each.ends
            ]
            rec.step("method", Phrase("coefficients.in_state", number=number), lines)
        side = -1 if rec.notation.moment_side == "tension" else 1
        panels = [
            Diagram(
                self.structure,
                Phrase("coefficients.diagram", number=number, stiffness=self.stiffness),
                {each: self._moment(shape, each) for each in intervals},
                side=side,
            )
            for number, shape in enumerate(self.shapes, 1)
        ]
        rec.figure(Figure(panels))

    def _end_line(self, moved: Target, shape: Shape, end: End) -> Equation:
        """6EI/l² for a deflection; for a rotation 4EI/l at its own end, and 2EI/l at the other."""
        interval = end.interval
        factor, power = (6, 2) if moved.component == "uy" else (4 if end.point is moved.point else 2, 1)
        value = self._ends(shape, interval)[end.sign < 0]
        size = times(factor, self._ratio(interval), self.stiffness) / Explicit(interval.length) ** power
        working = times(self.rec.given.sign(value) or 1, size)
        label = Phrase("coefficients.end", point=end.point, far=end.far.point)
        return equation(label, working, self._times_stiffness(value), link="fit")

    def _number(self, value: Exact) -> Formula:
        """With its sign in front; a third is written as one."""
        rational = value.rational
        if rational is None or rational.denominator not in range(3, 82, 3):
            return stated(value, self.rec.given)
        sign = -1 if rational < 0 else 1
        written = Phrase("coefficients.third", above=int(rational.numerator) * sign, under=int(rational.denominator))
        return times(sign, Captioned(written, value * sign))

    def _product(self, first: Shape, second: Shape) -> Formula:
        """Two straight diagrams: ∫ = l·(2aa′ + 2bb′ + ab′ + ba′)/6, here over the reference EI."""
        terms = []
        for interval in self.structure.intervals:
            (a, b), (c, d) = self._ends(first, interval), self._ends(second, interval)
            pairs = ((2, a, c), (2, b, d), (1, a, d), (1, b, c))
            products = add(times(factor, *map(self._number, ends)) for factor, *ends in pairs)
            if products.parts or products.value:
                terms.append(times(Explicit(interval.length) / times(6, self._ratio(interval)), products))
        return add(terms)

    def record_coefficients(self) -> dict[tuple[int, int], Exact]:
        found, lines = {}, []
        for i, first in enumerate(self.shapes, 1):
            for j, second in enumerate(self.shapes[i - 1 :], i):
                each = self.structure.intervals
                integrals = (
                    integral(self._moment(first, n) * self._moment(second, n) / self._ratio(n), S, ZERO, n.length)
                    for n in each
                )
                found[i, j] = found[j, i] = total(integrals)
                name = self.rec.names("k", i, j)
                self.rec.let(name, found[i, j] * self.stiffness.value)
                product = self._product(first, second)
                sides = [times(self.stiffness, product)]
                if isinstance(product, Sum):
                    sides.append(times(self.stiffness, add(self._number(term.value) for term in product.parts)))
                lines.append(equation(name, *sides, self._times_stiffness(found[i, j])))
        self.rec.step("stiffness", Phrase("coefficients.products", several=len(self.free) > 1), lines)
        return found

    def _work(self, target: Target, shape: Shape) -> Formula:
        """Of the loads on one unit state."""
        terms, given = list[Formula](), self.rec.given
        for load in self.structure.loads:
            if isinstance(load, Force) and (load.point, "uy") == (target.point, target.component):
                terms.append(times(signed(load.size * load.direction.y * self.up, given), Explicit(ONE)))
            elif isinstance(load, Couple) and (load.point, "rz") == (target.point, target.component):
                terms.append(times(signed(load.size * load.turn * self.up, given), Explicit(ONE)))
        for interval, loads in self.structure.line_loads.items():
            for load in (each for each in loads if shape[interval] and each.direction.y):
                along = load.distance_to(interval.start.at) + exact(S) * load.tangent.x
                intensity = load.intensity.subs({S: along}) * load.direction.y * load.share * self.up
                terms.append(Integral(times(intensity, shape[interval]), S, 0, interval.length))
        return add(terms)

    def solve(self) -> dict[Target, Exact]:
        """EI times each displacement."""
        rec = self.rec
        self.record_states()
        coefficients, loads = (
            self.record_coefficients(),
            [self._work(*each) for each in zip(self.free, self.shapes, strict=True)],
        )
        lines = [
            equation(named(rec.names("F", number)), work, work.value, link="fit")
            for number, work in enumerate(loads, 1)
        ]
        spread = any(self.structure.line_loads.values())
        rec.step("load", Phrase("coefficients.loads", spread=spread), lines)
        unknowns, conditions = [rec.names("Z", number) for number in range(1, len(self.free) + 1)], []
        for i, work in enumerate(loads, 1):
            left = add(times(signed(coefficients[i, j], rec.given), z) for j, z in enumerate(unknowns, 1))
            reason = Phrase("coefficients.equation", number=i, stiffness=self.stiffness)
            conditions.append(Condition("equilibrium", reason, None, left, num(work.value)))
        powers = ({"uy": 3, "rz": 2}[target.component] for target in self.free)
        sought = {z: Sought(Dimension(1, power), "displacement") for z, power in zip(unknowns, powers, strict=True)}
        values = solve_in_turn(rec, conditions, sought, stepwise=True)
        return {target: values[z] for target, z in zip(self.free, unknowns, strict=True)}


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    """Find all the free displacements, and return what reads one of them."""
    method = _Method(rec, state.structure)
    scaled, others = method.solve(), cache(lambda: unit_load.introduce(rec, state, redundants))

    def displacement(own: Recorder, case: Case) -> Exact:
        target, name = case.target, case.target.symbol(own)
        if case.state.structure is not state.structure or target.component == "ux":
            return others()(own, case)
        above = scaled.get(target, ZERO)
        value = above / method.stiffness.value
        record_stiffness(own, state.structure)
        own.let(name, value)
        sides: list[Formula | Phrase] = [num(value)]
        if not value.symbols:
            sides.insert(0, num(above) / method.stiffness.value)
        if target in scaled:
            unknown = lettered(own.names("Z", method.free.index(target) + 1), above)
            sides.insert(0, rule_of(unknown / method.stiffness))
        own.step("displacement", None, [equation(name, *sides, dimension=target.dimension, sense=target.sense(own))])
        return value

    return displacement
