"""The general equation of virtual work, with just the terms that a structure needs."""

from __future__ import annotations

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.steps.formula import Formula, Operand, add, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, Summation, Values, letter, letters, value_of
from stepsolver.subjects.structures.deflection.work import mean_stiffness, stiffness_of, straining, supports_move
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working.labels import name_of

_STIFFNESS_NAMES = {"M": "EI", "N": "EA", "Q": "GA"}


class WorkRule(Rule):
    """δ = Σ∫M·M̄/EI ds + Σ N·N̄·l/EA + ...; with `derivatives`, ∂M/∂F stands for M̄, as in Castigliano's theorem.

    For `redundants` it reads δᵢⱼ = Σ∫Mᵢ·Mⱼ/EI ds + ..., or ∂U/∂X = Σ∫(M/EI)·(∂M/∂X) ds + ...
    """

    def __init__(self, rec: Recorder, structure: Structure, derivatives: bool, redundants: bool = False) -> None:
        names = {quantity: name_of(rec, quantity).name.partition("__")[0] for quantity in "MNQ"} | {"R": "R"}
        variable = "X" if redundants else "F"
        self.real = {quantity: letter(name) for quantity, name in names.items()}
        if derivatives:
            self.virtual = {quantity: letter(name, _by_force(name, variable)) for quantity, name in names.items()}
        elif redundants:
            self.real = {quantity: letter(rec.names(name, "j").name) for quantity, name in names.items()}
            self.virtual = {quantity: letter(rec.names(name, "i").name) for quantity, name in names.items()}
        else:
            self.virtual = {quantity: letter(f"{name}__bar") for quantity, name in names.items()}
        self.stiffness = {quantity: letter(name) for quantity, name in _STIFFNESS_NAMES.items()}
        self.length, self.spring, self.strain, self.curvature, self.movement = letters("l k varepsilon_0 kappa_0 Delta")
        self.derivatives = derivatives
        self.elastic_terms = self._elastic_terms(structure)
        self.energy_rate = letter("U", _by_force("U", variable))
        if derivatives:
            self.displacement = letter("delta")
            sides = [self.energy_rate] if redundants else [self.displacement, self.energy_rate]
        else:
            self.displacement = letter("delta_ij") if redundants else letter("delta", Phrase("unit_load.work"))
            sides = [self.displacement]
        super().__init__(*sides, add([*self.elastic_terms, *self._imposed_terms(structure)]))

    def _elastic_terms(self, structure: Structure) -> list[Formula]:
        terms: list[Formula] = []
        for quantity, stiffness in self.stiffness.items():
            if any(quantity in straining(structure, interval) for interval in structure.beams):
                terms.append(Summation(self._term(quantity, stiffness), quantity, self.length))
        if structure.elastic_bars:
            terms.append(Summation(self._term("N", self.stiffness["N"], self.length), "bars"))
        if any(restraint.stiffness for restraint in structure.restraints):
            terms.append(Summation(self._term("R", self.spring), "springs"))
        if structure.spring_joints:
            terms.append(Summation(self._term("M", self.spring), "joints"))
        return terms

    def _term(self, quantity: str, stiffness: Formula, length: Operand = 1) -> Formula:
        real, virtual = self.real[quantity], self.virtual[quantity]
        if self.derivatives:
            return times(times(real, length) / stiffness, virtual)
        return times(real, virtual, length) / stiffness

    def _imposed_terms(self, structure: Structure) -> list[Formula]:
        terms: list[Formula] = []
        if structure.strains:
            free = times(self.strain, self.virtual["N"]) + times(self.curvature, self.virtual["M"])
            terms.append(Summation(free, "members", self.length))
        if any(restraint.movement for restraint in structure.restraints):
            terms.append(-Summation(times(self.movement, self.virtual["R"]), "supports"))
        return terms

    def gave(self, displacement: Exact, real: State, virtual: State) -> None:
        """Note a displacement that was worked out by it."""
        self.serves(dict.fromkeys((self.displacement, self.energy_rate), displacement), **self._groups(real, virtual))

    def elastic(self, state: State) -> Exact:
        """The work of a state on its own strains, which is twice its strain energy."""
        return value_of(add(self.elastic_terms), {}, self._groups(state, state))

    def _groups(self, real: State, virtual: State) -> dict[str, list[Values]]:
        """The values of the letters in each term of each sum."""
        structure = real.structure
        groups: dict[str, list[Values]] = {
            name: [] for name in (*"MNQ", "bars", "members", "springs", "joints", "supports")
        }
        for interval in structure.intervals:
            entry = {self.length: interval.length}
            entry |= {
                self.strain: structure.imposed_strain(interval),
                self.curvature: structure.imposed_curvature(interval),
            }
            for names, state in ((self.real, real), (self.virtual, virtual)):
                entry |= {names[quantity]: force for quantity, force in state.forces[interval]._asdict().items()}
            groups["members"].append(entry)
            if interval in structure.elastic_bars:
                groups["bars"].append(entry | {self.stiffness["N"]: mean_stiffness(structure, interval)})
                continue
            for quantity in straining(structure, interval):
                groups[quantity].append(entry | {self.stiffness[quantity]: stiffness_of(structure, interval, quantity)})
        for end, spring in structure.spring_joints.items():
            moments = {self.real["M"]: real.in_spring_joint(end), self.virtual["M"]: virtual.in_spring_joint(end)}
            groups["joints"].append(moments | {self.spring: spring})
        for restraint in structure.restraints:
            entry = {self.real["R"]: real.reactions[restraint], self.virtual["R"]: virtual.reactions[restraint]}
            groups["supports"].append(entry | {self.movement: restraint.movement if supports_move(real) else ZERO})
            if restraint.stiffness:
                groups["springs"].append(entry | {self.spring: restraint.stiffness})
        return groups


def _by_force(name: str, variable: str) -> Phrase:
    return Phrase("label.partial", name=letter(name), x=letter(variable))
