"""The benchmark beams, each posed to stepsolver and to its peers."""

from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

import stepsolver

L, P, q, E, INERTIA = sp.symbols("L P q E I", positive=True)
x = sp.Symbol("x")


@dataclass(frozen=True)
class Beam:
    """Forces and line loads act downward, and couples counter-clockwise. A line load is (from, to, start, end)."""

    length: Any
    supports: dict[Any, str]
    forces: tuple[tuple[Any, Any], ...] = ()
    couples: tuple[tuple[Any, Any], ...] = ()
    line_loads: tuple[tuple[Any, Any, Any, Any], ...] = ()
    deflection_at: Any = None

    @property
    def stiffness(self) -> tuple[Any, Any]:
        return (E, INERTIA) if sp.S(self.length).free_symbols else (200_000_000, sp.Rational(1, 10_000))

    def problem(self) -> dict[str, Any]:
        loads: list[dict[str, Any]] = [{"force": size, "at": at} for at, size in self.forces]
        loads += [{"moment": size, "at": at, "direction": "ccw"} for at, size in self.couples]
        loads += [{"distributed": [first, last], "from": a, "to": b} for a, b, first, last in self.line_loads]
        problem = {"length": self.length, "supports": self.supports, "loads": loads}
        if self.deflection_at is None:
            return problem
        points = {"A": 0, "K": self.deflection_at, "Z": self.length}
        del problem["length"]
        return problem | {"points": points, "find": ["K.uy"], "EI": sp.prod(self.stiffness)}

    def by_stepsolver(self) -> Any:
        """The deflection if one is asked, or else the first reaction, read from `.answers`."""
        return stepsolver.solve(self.problem()).answers["A.Ry" if self.deflection_at is None else "K.uy"]

    def by_sympy(self) -> Any:
        """Answers alone: the reactions, Q and M, and the deflection if one is asked. Returns as `by_stepsolver`."""
        from sympy.physics.continuum_mechanics.beam import Beam as Peer

        beam, unknowns = Peer(self.length, *self.stiffness), []
        for at, kind in self.supports.items():
            found = beam.apply_support(at, kind)
            unknowns += found if isinstance(found, tuple) else [found]
        for at, size in self.forces:
            beam.apply_load(-size, at, -1)
        for at, size in self.couples:
            beam.apply_load(-size, at, -2)
        for a, b, first, last in self.line_loads:
            beam.apply_load(-first, a, 0, end=b)
            if first != last:
                beam.apply_load(sp.S(first - last) / (b - a), a, 1, end=b)
        beam.solve_for_reaction_loads(*unknowns)
        beam.shear_force(), beam.bending_moment()
        if self.deflection_at is not None:
            return beam.deflection().subs(beam.variable, self.deflection_at)
        return beam.reaction_loads[unknowns[0]]

    def by_symbeam(self) -> Any:
        """SymBeam always finds the deflections too. It solves determinate beams only."""
        import symbeam

        beam = symbeam.beam(self.length)
        for at, kind in self.supports.items():
            beam.add_support(at, kind)
        for at, size in self.forces:
            beam.add_point_load(at, -size)
        for at, size in self.couples:
            beam.add_point_moment(at, size)
        for a, b, first, last in self.line_loads:
            beam.add_distributed_load(a, b, -(first + (last - first) * (x - a) / (b - a)))
        beam.solve(output=False)
        return beam.points[0].reaction_force


def continuous(spans: int, symbolic: bool = False, deflection: bool = True) -> Beam:
    span, load = (L, q) if symbolic else (sp.S(4), 10)
    supports = {span * number: "roller" if number else "pin" for number in range(spans + 1)}
    return Beam(span * spans, supports, (), (), ((0, span * spans, load, load),), span / 2 if deflection else None)


def with_forces(spans: int, symbolic: bool = False) -> Beam:
    """A force at each midspan as well."""
    beam = continuous(spans, symbolic)
    span, force = beam.length / spans, P if symbolic else 20
    return replace(beam, forces=tuple((span * number + span / 2, force) for number in range(spans)))


DETERMINATE = {
    "five intervals": Beam(13, {0: "pin", 10: "roller"}, ((6, -30),), ((8, 40),), ((3, 6, 50, 20), (10, 13, 0, 40))),
    "overhang in symbols": Beam(3 * L, {0: "pin", 2 * L: "roller"}, ((3 * L, P),), (), ((0, 2 * L, q, q),)),
    "1 span": continuous(1),
    "1 span in symbols": continuous(1, symbolic=True),
    "1 span, a force": with_forces(1),
    "1 span, a force, in symbols": with_forces(1, symbolic=True),
}
INDETERMINATE = {
    "propped cantilever in symbols": Beam(L, {0: "fixed", L: "roller"}, ((L / 2, P),), deflection_at=L / 2),
    **{f"{n} spans{' in symbols' * symbolic}": continuous(n, symbolic) for n in (3, 10) for symbolic in (False, True)},
    **{f"{n} spans, forces": with_forces(n) for n in (3, 10)},
    **{f"{n} spans, forces, in symbols": with_forces(n, symbolic=True) for n in (3, 10)},
}
