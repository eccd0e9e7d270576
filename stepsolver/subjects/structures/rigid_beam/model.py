"""What holds a rigid beam, and how its movement follows from that of one or two of its points."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval, Point
from stepsolver.model.problem import Problem
from stepsolver.steps.formula import Formula, add, times
from stepsolver.subjects.structures.methods import RIGID_BEAM
from stepsolver.subjects.structures.model import Restraint, Structure
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.sway import swaying
from stepsolver.working.terms import signed, stated

_OF_A_BAR = ("N", "sigma", "strain", "elongation")


class Holder(NamedTuple):
    """A bar or a spring, and the point of the beam that it holds."""

    point: Point
    constraint: Interval | Restraint


@dataclass(frozen=True)
class RigidBeam:
    """It turns about `pivot`; or, with none, it also drops."""

    points: tuple[Point, ...]
    pivot: Point | None
    holders: tuple[Holder, ...]
    guided: tuple[Point, ...] = ()  # where the general methods imagine a sideways support

    @property
    def guides(self) -> list[Holder]:
        """Those whose movement fixes that of the whole beam."""
        if self.pivot:
            return [self.holders[0]]
        return [self.holders[0], self.holders[-1]]

    @property
    def guiding_bars(self) -> list[Interval]:
        return [each.constraint for each in self.guides if isinstance(each.constraint, Interval)]

    def drop_at(self, point: Point, drop: Callable[[Point], Formula], given: Assumptions) -> Formula:
        """By similar triangles, from the `drop` of the guides."""

        def share(start: Point, end: Point) -> Formula:
            above, under = point.at.x - start.at.x, end.at.x - start.at.x
            if under.at(given.sample) < 0:
                above, under = -above, -under
            return times(signed(above, given), drop(end)) / stated(under, given)

        first, last = self.holders[0].point, self.holders[-1].point
        if self.pivot:
            return share(self.pivot, first)
        return add([share(last, first), share(first, last)])

    def lever(self, point: Point) -> Exact:
        """From the pivot, or from the first guide, to the right."""
        return point.at.x - (self.pivot or self.holders[0].point).at.x


def _is_anchored(structure: Structure, point: Point) -> bool:
    support = structure.support_at.get(point)
    held = support and len(support.restraints) == 2 and not any(map(_yields, support.restraints))
    return bool(held) and len(structure.meeting[point]) == 1


def _yields(restraint: Restraint) -> bool:
    return bool(restraint.stiffness or restraint.movement)


def rigid_beam_of(structure: Structure, guided: Sequence[Point] = ()) -> RigidBeam | None:
    """None unless the structure is one level, rigid beam, held sideways, on bars to the ground and on springs."""
    beams = structure.beams
    points = [point for point in structure.points if structure.beam_ends(point)]
    whole = len(points) == len(beams) + 1 and not (structure.hinged or structure.spring_joints)
    if not (beams and whole) or structure.rigid_beams != beams or any(beam.tangent.y for beam in beams):
        return None
    strained = any(
        strain.intervals and not set(strain.intervals) <= set(structure.bars) for strain in structure.strains
    )
    if strained or any(structure.rigidity[beam].shear for beam in beams):
        return None
    stretches = any(structure.rigidity[beam].axial for beam in beams)
    if stretches and (structure.loaded_sideways or any(bar.tangent.x for bar in structure.bars)):
        return None
    own = [each for each in structure.restraints if each.point in points]
    springs = [each for each in own if each.stiffness and each.component == "Ry" and not each.movement]
    rigid = [each for each in own if each not in springs]
    if sorted(each.component for each in rigid) not in ([], ["Rx"], ["Rx", "Ry"]) or any(map(_yields, rigid)):
        return None
    if not rigid and not swaying(structure):
        return None
    pivot = next((each.point for each in rigid if each.component == "Ry"), None)
    holders = [Holder(each.point, each) for each in springs]
    for bar in structure.bars:
        near, far = bar.ends if bar.start in points else bar.ends[::-1]
        if near not in points or not (_is_anchored(structure, far) and bar.tangent.y and bar in structure.elastic_bars):
            return None
        holders.append(Holder(near, bar))
    holders.sort(key=lambda holder: points.index(holder.point))
    if not holders or any(holder.point is pivot for holder in holders):
        return None
    return RigidBeam(tuple(points), pivot, tuple(holders), tuple(guided))


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    if rigid_beam_of(indeterminacy.structure) is None:
        return "it is for one level, rigid beam on elastic bars or springs, with at most one pin"
    return None


def answers_the_question(beam: RigidBeam, problem: Problem, structure: Structure) -> bool:
    """Whether all that is asked is about the beam's supports and movement, or about its bars."""
    on_the_beam = {point.name for point in beam.points}
    bars = [{point.name for point in bar.ends} for bar in structure.bars]
    sized = any(structure.rigidity[each].section for each in structure.beams)
    if any(RIGID_BEAM not in method.jobs for method in problem.methods) or problem.style.detail == "full":
        return False
    if sized or problem.limit or problem.redundants or not (problem.asked or problem.allowable):
        return False
    for key in problem.find:
        of_a_bar = key.quantity in _OF_A_BAR and set(key.places) in bars
        of_a_point = key.quantity in ("Rx", "Ry", "R", "uy", "rz") and len(key.places) == 1
        if not (of_a_bar or key.answers_a_limit or (of_a_point and key.places[0] in on_the_beam)):
            return False
    return True
