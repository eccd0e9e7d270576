"""Fixed-end moments of a prismatic member, load by load, counter-clockwise on the member."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import S
from stepsolver.steps.formula import Formula, Integral, add, num, times
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member, Motion
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.working.terms import signed


def _point_loads(structure: Structure, member: Member) -> Iterator[Force | Couple]:
    inner = {end.point for end in member.run[1:]}
    if not inner:
        return
    for load in structure.loads:
        if not isinstance(load, LineLoad) and load.point in inner:
            yield load


def _line_loads(structure: Structure, member: Member) -> Iterator[tuple[LineLoad, Exact, Exact, Exact]]:
    """Each with its intensity as a function of the distance along the member, and where it starts and stops."""
    covered: dict[LineLoad, list[Exact]] = {}
    for end in member.run:
        for load in structure.line_loads[end.interval]:
            covered.setdefault(load, [member.distance_to(end.point.at), ZERO])[1] = member.distance_to(end.far.point.at)
    place = member.ends[0].point.at.plus(member.tangent.times(exact(S)))
    for load, (low, high) in covered.items():
        yield load, load.intensity.subs({S: load.distance_to(place)}) * load.share, low, high


def fixed_end_moments(structure: Structure, member: Member, given: Assumptions) -> tuple[Formula, Formula]:
    """The moments at both ends of a member that is clamped at both, for a load at a from one and b from the other.

    force P:         P·a·b²/l²         and  −P·a²·b/l²
    couple C:        C·b·(2a − b)/l²   and  C·a·(2b − a)/l²
    uniform load q:  q·l²/12           and  −q·l²/12; any other line load is integrated as forces q·ds
    curvature κ₀:    EI·κ₀             and  −EI·κ₀
    """
    span, first, second = num(member.length), [], []
    for load in _point_loads(structure, member):
        a = num(member.distance_to(load.point.at))
        b = num(member.length - a.value)
        if isinstance(load, Couple):
            first.append(times(load.turn, times(load.size, b, times(2, a) - b) / span**2))
            second.append(times(load.turn, times(load.size, a, times(2, b) - a) / span**2))
        else:
            across = signed(load.size * load.direction.cross(member.tangent), given)
            first.append(times(across, a, b**2) / span**2)
            second.append(-times(across, a**2, b) / span**2)
    for line, intensity, low, high in _line_loads(structure, member):
        across, rest = signed(intensity * line.direction.cross(member.tangent), given), span - S
        if S not in intensity.symbols and not low and high == member.length:
            first.append(times(across, span**2) / 12)
            second.append(-times(across, span**2) / 12)
        elif across.value:
            first.append(Integral(times(across, S, rest**2) / span**2, S, low, high))
            second.append(-Integral(times(across, num(S) ** 2, rest) / span**2, S, low, high))
    interval = member.run[0].interval
    heat = times(
        member.run[0].sign, structure.rigidity[interval].bending, signed(structure.imposed_curvature(interval), given)
    )
    return add([*first, heat]), add([*second, -heat])


def chord_work(structure: Structure, member: Member, motion: Motion, given: Assumptions) -> Iterator[Formula]:
    """The work of each load on the member when its chord moves and stays straight."""
    for load in _point_loads(structure, member):
        if isinstance(load, Couple):
            yield times(load.size, signed(motion.chord_turn(member) * load.turn, given))
        else:
            yield times(
                load.size, signed(motion.on_chord(member, member.distance_to(load.point.at)).dot(load.direction), given)
            )
    for line, intensity, low, high in _line_loads(structure, member):
        moved = motion.on_chord(member, exact(S)).dot(line.direction)
        if S in intensity.symbols and moved:
            yield Integral(times(intensity, moved), S, low, high)
        else:
            yield times(intensity, high - low, signed(integral(moved, S, low, high) / (high - low), given))
