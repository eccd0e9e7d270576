"""The end moments with all joints locked: standard values, or from statics where an end turns freely."""

from __future__ import annotations

from dataclasses import replace

import sympy as sp

from stepsolver.algebra.exact import ZERO
from stepsolver.model.geometry import End, Point
from stepsolver.model.units import MOMENT
from stepsolver.steps.formula import Formula, Known, add, is_nought, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation, worked
from stepsolver.subjects.structures.indeterminate.member_loads import (
    joint_couples,
    moment_about,
    overhang_loads,
)
from stepsolver.subjects.structures.indeterminate.standard_values import (
    CENTRAL_FORCE,
    HEAT,
    UNIFORM,
    legend,
    span_loads,
    superposed,
)
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member, StiffnessModel, overhang
from stepsolver.subjects.structures.loads import Couple


def moment_name(rec: Recorder, member: Member, side: int, above: str = "") -> sp.Symbol:
    """m_AB, the moment at the end A of the member AB."""
    return rec.names("m", member.ends[side].point.name, member.ends[1 - side].point.name, above=above)


class LockedMoments:
    """Counter-clockwise on the members. `by_statics` holds those of overhangs and of ends that turn freely."""

    def __init__(self, rec: Recorder, model: StiffnessModel) -> None:
        self.rec, self.model, self.structure = rec, model, model.structure
        self.by_statics: dict[End, Formula] = {}
        self.fixed_end: dict[End, Formula] = {}
        self._statics_lines: list[Equation] = []
        self._lines: dict[End, Equation] = {}
        self.loads = {member: span_loads(self.structure, member, rec.given) for member in model.members}
        for root in (root for joint in model.joints for root in model.overhangs(joint)):
            name = rec.names("m", root.point.name, overhang(self.structure, root)[-1].far.point.name)
            self._note(root, name, moment_about(overhang_loads(self.structure, root), root.point, -1, rec.given))
        for member in model.members:
            for side, end in enumerate(member.ends):
                if model.released(end):
                    self._note(end, moment_name(rec, member, side), self._at_free_end(end))
            for side, end in enumerate(member.ends):
                if not model.released(end):
                    self._look_up(member, side)

    def _note(self, end: End, name: sp.Symbol, moment: Formula) -> None:
        self.rec.let(name, moment.value)
        if is_nought(moment):
            self.by_statics[end] = num(ZERO)
        else:
            self.by_statics[end] = Known(name, moment.value)
            self._statics_lines.append(worked(name, moment.named(), moment, dimension=MOMENT, link="and"))

    def applied(self, joint: Point, turn: int) -> Formula:
        """The couples on a joint, counter-clockwise if `turn` is 1."""
        return moment_about(joint_couples(self.structure, joint), joint, turn, self.rec.given)

    def _at_free_end(self, end: End) -> Formula:
        """A hinged end carries its own couple; a lone end on a pin carries all that acts on the pin."""
        if end.interval.bar or end in self.structure.hinged:
            couples = (load for load in self.structure.loads if isinstance(load, Couple))
            own = (load for load in couples if (load.member, load.point) == end)
            return add(times(load.turn, load.size) for load in own)
        return add([self.applied(end.point, 1), *(-self.by_statics[root] for root in self.model.overhangs(end.point))])

    def _look_up(self, member: Member, side: int) -> None:
        end, loads = member.ends[side], self.loads[member]
        self.fixed_end[end] = num(ZERO)
        if loads:
            if self.model.released(member.ends[1 - side]):
                entries = [(load, load.case.propped[side]) for load in loads]
            else:
                entries = [(load, load.case.clamped[side]) for load in loads]
            name = moment_name(self.rec, member, side, "F")
            self._lines[end] = equation(name, *superposed(entries, self.rec.given), dimension=MOMENT)
            self.fixed_end[end] = Known(name, self._lines[end].result)
            self.rec.let(name, self._lines[end].result)

    def record(self, left_out: set[End]) -> None:
        """The moments that statics gives, then the fixed-end moments but for those `left_out`."""
        if self._statics_lines:
            overhangs = any(self.model.overhangs(joint) for joint in self.model.joints)
            self.rec.step(
                "fixed_end_action", Phrase("unit_displacement.statics", overhangs=overhangs), self._statics_lines
            )
        lines, pinned = [], False
        for member in self.model.members:
            own = [self._lines[end] for end in member.ends if end in self._lines and end not in left_out]
            lead = Phrase("unit_displacement.member", ends=[end.point for end in member.ends])
            short = len(self.loads[member]) == 1 and self.loads[member][0].case in (UNIFORM, CENTRAL_FORCE, HEAT)
            lines += [replace(line, lead=lead) for line in own[:1]]
            if short:
                lines += [replace(line, link="and") for line in own[1:]]
            else:
                lines += [replace(line, lead=lead) for line in own[1:]]
            pinned |= bool(own) and any(map(self.model.released, member.ends))
        if self.fixed_end:
            letters = legend([load for loads in self.loads.values() for load in loads], self.structure.level)
            facts = {"loaded": bool(lines), "pinned": pinned, "legend": letters}
            self.rec.step("fixed_end_action", Phrase("unit_displacement.fixed_end", **facts), lines)
