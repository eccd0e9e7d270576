"""The symbols that a student may use on a structure, such as V_A, R1, F_AB, M(3), EIy' and δ₁₀."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import ClassVar

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.marking.comparing import alike
from stepsolver.marking.conventions import VALUE, Choice
from stepsolver.marking.items import Context, Item, Place, always, squeezed, weakened
from stepsolver.marking.script.words import Words
from stepsolver.model.geometry import End, Point, S
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.units import DEFLECTION, FORCE, MOMENT, ROTATION, Dimension
from stepsolver.reading.values import Values
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.sections.catalogue import SECTION_WORDS, Helper, SectionCatalogue
from stepsolver.subjects.structures.answers import at_point, on_member, wants_displacements
from stepsolver.subjects.structures.deflection.targets import Target, every_target
from stepsolver.subjects.structures.loads import LineLoad
from stepsolver.subjects.structures.marking.conventions import Signs
from stepsolver.subjects.structures.marking.helpers import data_letters, resultants, structure_helpers
from stepsolver.subjects.structures.marking.measures import as_displaced, function_at, state_of
from stepsolver.subjects.structures.marking.ordinates import Ordinates
from stepsolver.subjects.structures.marking.phrases import WORDS_FOR, Phrases
from stepsolver.subjects.structures.marking.places import Places
from stepsolver.subjects.structures.marking.redundants import Coefficient, redundancy_of
from stepsolver.subjects.structures.marking.symbols import Symbols
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.skeleton import constraint_unknown
from stepsolver.working.labels import name_of

_VERTICAL = "R{0} V{0} {0}y {0}v {0}z R{0}y R{0}v R{0}z Ry{0} Rv{0} F{0}y F{0}v Fy{0} Y{0} V{0}y N{0}y"
_HORIZONTAL = "H{0} {0}x {0}h R{0}x R{0}h Rx{0} Rh{0} F{0}x F{0}h Fx{0} X{0} H{0}x N{0}x"
_POSITION = re.compile(r"[xXsz](?:[0-9]?(?:[0cm*]|max|zero)?|M?max|\dc)")
_SCALED = re.compile(r"\(?(E[ *]?I)\)?[ *]*(.+)|(.+?)[ *]*EI")
_SIDE_WORKING = re.compile(
    r"primary|released|unit (?:load|force|moment|couple|state)|virtual|dummy|conjugate"
    r"|remov|fixed.end|FEM|free (?:moment|bending)",
    re.IGNORECASE,
)


class StructureCatalogue(SectionCatalogue):
    words_for: ClassVar = SECTION_WORDS | WORDS_FOR

    def __init__(self, derivation: Derivation, values: Values) -> None:
        self.state, self.places = state_of(derivation), Places(derivation, values)
        self.ordinates = Ordinates(self.places)
        self.indeterminate = bool(derivation.answers[Key("degree")].value)
        self.has_side_working = self.indeterminate or wants_displacements(derivation.problem)
        self.signs, self.along = Signs(self.places, self.indeterminate), Symbols(self.ordinates)
        super().__init__(derivation, values)

    def _item(self, key: Key, answer: Answer) -> Item:
        item = super()._item(key, answer)
        if item.symbol is None and (twin := self._twin(key)):
            item = replace(item, symbol=twin.symbol)
        for interval in self.state.structure.beams:
            if key.places == (interval.end.name, interval.start.name) and key.quantity in DIMENSIONS and not key.end:
                return replace(item, backwards=interval)
        if item.symbol:
            return item
        return replace(item, place=self._place_of(key))

    def _twin(self, key: Key) -> Answer | None:
        """The answer that the handout names, where two keys have one value."""
        if key.quantity == "N" and key.end:
            return self.answers.get(key._replace(end=""))
        if key.quantity == "R":
            return self.answers.get(key._replace(quantity="Ry"))
        return None

    def _place_of(self, key: Key) -> Place | None:
        if key.quantity not in DIMENSIONS:
            return None
        for interval in self.state.structure.beams:
            if key.places == (interval.start.name, interval.end.name):
                return Place(key.quantity, interval, {"start": ZERO, "end": interval.length}.get(key.end))
        if key.extreme and key._replace(position=True) in self.answers:
            value, x = (self.answers[key._replace(position=position)].value for position in (False, True))
            for interval, distance in self.places.at_x(x):
                function = function_at(self.derivation, key.quantity, interval)
                if function.subs({S: distance}).subs(self.rec.given.values) == value:
                    return Place(key.quantity, interval, distance, EXTREMES[key.extreme], key.position)
        return None

    def _textbook_names(self, key: Key) -> list[str]:
        if key.quantity == "Rm" and not self.answers[key].label:
            return []  # with no fixing moment, M_A is the bending moment at A
        resultant = self.answers.get(key._replace(quantity="R"))
        names = super()._textbook_names(key)
        if resultant and resultant.symbol:
            return [name for name in names if name != f"R{key.places[0]}"]
        return names

    def _data(self) -> Iterator[tuple[str, Helper]]:
        yield from data_letters(self.state.structure)
        yield from super()._data()

    def _helpers(self) -> Iterator[Helper]:
        yield from structure_helpers(self.state, self.rec.given)
        yield from super()._helpers()

    def _enter_symbol(self, symbol: sp.Symbol, item: Item) -> None:
        """Places and the force method's letters are read otherwise, whichever the handout has chosen."""
        if not re.fullmatch(r"X\d|delta\d\d", squeezed(symbol.name)) and not _POSITION.fullmatch(squeezed(symbol.name)):
            super()._enter_symbol(symbol, item)

    def _enter_own_names(self) -> None:
        if "Delta" in self.by_name:
            self._enter("Delta_1", self.by_name["Delta"], suggest=False)
        for key, target in every_target(self.state.structure).items():
            item = self._displacement(target)
            self.by_name[squeezed(str(key))] = [item]
            measure = as_displaced(target, target.sign(self.rec))
            shown = replace(item, measure=measure, sense=target.sense(self.rec), factor=ONE, printed=True)
            self.by_name[squeezed(target.symbol(self.rec).name)] = [shown]
            if target.member is None:
                letter = {"ux": "u", "uy": "w", "rz": "theta"}[target.component]
                self._enter(f"{letter}{target.point.name}", [shown], suggest=False)
        for bar in self.state.structure.bars:
            item = replace(self.item_of(on_member(bar, "N")), printed=True)
            for first, second in (bar.ends, bar.ends[::-1]):
                self._enter_each("N{0} F{0} S{0} T{0} P{0} {0}", first.name + second.name, [item])
                self._enter_each("N{0} F{0} S{0} {0}", f"{first.name}-{second.name}", [item])
        self._enter_hinge_forces()
        self._enter_reactions()
        self._enter_redundants()
        self._enter_resultants()
        self._enter("n", weakened(self.of_key("degree")), suggest=False)

    def _enter_resultants(self) -> None:
        """W₁, W₂ and so on, in whatever order the student takes the loads."""
        loads = [load for load in self.state.structure.loads if isinstance(load, LineLoad)]
        items = [Item(always(size), FORCE, printed=True, weak=True) for load in loads for size, _ in resultants(load)]
        for number in range(1, len(items) + 1):
            self._enter(f"W{number}", items, suggest=False)

    def _enter_each(self, patterns: str, index: str, items: list[Item]) -> None:
        if not items:
            return
        for pattern in patterns.split():
            self._enter(pattern.format(index), items, suggest=False)

    def _enter_hinge_forces(self) -> None:
        """Either half of the pair, in either sense."""
        for point in (each for each in self.state.structure.hinges if each not in self.state.structure.support_at):
            for axis, patterns, sense in ((1, _VERTICAL + " F{0}", "up"), (0, _HORIZONTAL, "right")):
                known = {
                    value: unknown.symbol
                    for unknown, value in self.state.skeleton.values.items()
                    if unknown.point is point and unknown.constraint is None and unknown.sense == sense
                }
                for end in self.state.structure.beam_ends(point):
                    tangent = end.interval.tangent
                    force = tangent.times(self.state.at(end, "N")).minus(tangent.left.times(self.state.at(end, "Q")))
                    if -force[axis] not in known:
                        known.setdefault(force[axis], None)
                items = [
                    Item(always(value), FORCE, None, symbol, printed=True, role="hinge")
                    for value, symbol in known.items()
                ]
                for pattern in patterns.split():
                    self.by_name[squeezed(pattern.format(point.name))] = items

    def _reaction(self, point: Point, component: str) -> list[Item]:
        return self.of_key(str(at_point(point, component)))

    def _enter_reactions(self) -> None:
        for point in self.state.structure.support_at:
            self._enter_support(point)
        order = sorted(self.state.structure.support_at, key=lambda point: point.at.x.at(self.rec.given.sample))
        reverse = Choice("numbering", "reversed", VALUE + 1, Phrase("choice.numbering"))
        for letter, component in (("R", "Ry"), ("H", "Rx")):
            for number, (point, other) in enumerate(zip(order, order[::-1], strict=True), 1):
                own = [item.assuming(Choice(reverse.topic)) for item in self._reaction(point, component)]
                from_the_right = [item.assuming(reverse) for item in self._reaction(other, component)]
                self._enter_each(letter + "{0}", str(number), [*own, *from_the_right])
            for side, point in (("L", order[0]), ("R", order[-1])):
                self._enter_each(letter + "{0}", side, self._reaction(point, component))
        for names, component in (("R Ry Rv", "Ry"), ("H Rx Rh", "Rx"), ("MR Mr", "Rm")):
            items = [item for point in order for item in self._reaction(point, component) if item.symbol is not None]
            if len(items) > 1:
                items = weakened(items)
            self._enter_each(names, "", items)

    def _enter_support(self, point: Point) -> None:
        """The components of its reaction, and the names that may stand for the whole."""
        vertical, horizontal = self._reaction(point, "Ry"), self._reaction(point, "Rx")
        self._enter_each(_VERTICAL, point.name, vertical)
        self._enter_each(_HORIZONTAL, point.name, horizontal)
        self._enter_each("MR{0} M{0}z M{0}R", point.name, self._reaction(point, "Rm"))
        name, restraints = squeezed(f"R{point.name}"), self.state.structure.support_at[point].restraints
        whole = self.by_name[name]
        if horizontal and (thrust := horizontal[0].measure(self.derivation)) and len(restraints) > 1:
            size = self.rec.given.square_root(thrust**2 + vertical[0].measure(self.derivation) ** 2)
            whole = [*whole, Item(always(size), FORCE, printed=True, unlikely=True)]
        elif vertical and not vertical[0].measure(self.derivation):
            whole = [*horizontal, *whole]
        self.by_name[name] = whole
        for other in (point.name, f"F{point.name}", f"N{point.name}"):
            items = self.by_name.setdefault(squeezed(other), [])
            if other.startswith("F"):
                items += whole
            else:
                items += weakened(whole)

    def _enter_redundants(self) -> None:
        """X₁ and δ₁₀, for each set of redundants that a student may release, in either sense."""
        redundancy = redundancy_of(self.derivation)
        for chosen in redundancy.choices:
            unknowns = [constraint_unknown(self.rec, self.state.structure, each) for each in chosen]
            choice = Choice("redundants")
            if chosen != redundancy.own:
                phrase = Phrase("choice.redundants", names=[unknown.symbol for unknown in unknowns])
                choice = Choice("redundants", chosen, VALUE, phrase)
            causes = ["0", *(unknown.point.name for unknown in unknowns)]
            for row, (constraint, unknown) in enumerate(zip(chosen, unknowns, strict=True), 1):
                item = Item(always(self.state.carried_by(constraint)), unknown.dimension, unknown.sense, unknown.symbol)
                if isinstance(constraint, End):
                    distance = constraint.interval.distance_to(constraint.point)
                    item = self.ordinates.placed(Place("M", constraint.interval, distance))
                names = [f"X{row}"]
                if len(chosen) == 1:
                    names.append("X")
                self._add_either_sign(names, replace(item, role="coefficient").assuming(choice))
                for column, cause in enumerate(causes):
                    which = Coefficient(chosen, row, column)
                    item = Item(partial(_coefficient, which), None, role=which)
                    self._add_either_sign(_coefficient_names(row, column), item.assuming(choice))
                    self._add_by_point(unknown.point, cause, item, unknown.dimension == FORCE)

    def _add_by_point(self, point: Point, cause: str, item: Item, moves: bool) -> None:
        """Such as Δ_B0 and f_BB. The deflection at a prop is zero, so δ_B is that of the released beam."""
        letters = ["theta", "alpha", "f", "phi"]
        if moves:
            letters = ["delta", "Delta", "d", "f", "y", "w", "v"]
        self._add_either_sign([f"{letter}{point.name}{cause}" for letter in letters], item)
        if cause == "0":
            tails = ("", "'", "1", "L", "P", "w", "q", "o")
            names = [f"{letter}{point.name}{tail}" for letter in letters[:2] for tail in tails]
            self._add_either_sign([name for name in names if name != f"theta{point.name}"], replace(item, weak=True))

    def _add_either_sign(self, names: list[str], item: Item) -> None:
        for name in names:
            self.by_name.setdefault(squeezed(name), []).extend([item, item.turned()])

    def _displacement(self, target: Target) -> Item:
        structure, place = self.state.structure, None
        if structure.level and target.component != "ux":
            ends = structure.rigid_ends(target.point) or structure.beam_ends(target.point)
            interval = target.member or ends[0].interval
            place = Place({"rz": "theta", "uy": "w"}[target.component], interval, interval.distance_to(target.point))
        sense = {"ux": "right", "uy": "up", "rz": "ccw"}[target.component]
        return Item(as_displaced(target), target.dimension, sense, None, place, exact(target.sign(self.rec)))

    def _patterns(self) -> list[str]:
        return [f"{name_of(self.rec, quantity)}(x)" for quantity in "MQ" if self.state.structure.beams]

    def _spellings(self, name: str) -> list[str]:
        """Mb is M_B, and ra is R_A."""
        head, bracket, argument = name.partition("(")
        return [
            each + bracket + argument
            for each in (head[:1] + head[1:].upper(), head.upper(), head[:1].upper() + head[1:])
        ]

    def readings(self, name: str, context: Context) -> list[Item]:
        statement = context.statement
        if self._is_a_load(name, context):
            return []
        items = super().readings(name, context)
        is_a_unit_force = re.match(r"[mnu](?![a-z]{2})", name)
        aside = is_a_unit_force or _SIDE_WORKING.search(f"{statement.heading.words} {statement.lead}")
        if self.has_side_working and aside and not context.form:
            return [replace(item, weak=item.dimension in (FORCE, MOMENT) or item.weak) for item in items]
        return items

    def _is_a_load(self, name: str, context: Context) -> bool:
        """No deflection is a straight line without EI. q(x) is Q(x) in small letters, unless a load varies."""
        if squeezed(name) == "q(x)":
            return any(
                isinstance(load, LineLoad) and S in load.intensity.symbols for load in self.state.structure.loads
            )
        straight = not re.search(r"\^|\*\*|E", "".join(context.statement.links))
        return squeezed(name) == "w(x)" and straight and not context.form

    def find(self, name: str, context: Context) -> list[Item]:
        """Also a slope, a deflection or a curvature times EI."""
        scaled = _SCALED.fullmatch(name)
        if scaled is None or squeezed(name) in self.by_name:
            return super().find(name, context)
        inner = re.sub(r"^\(([^()]*)\)$", r"\1", (scaled[2] or scaled[3]).strip())
        if not re.match(r"[^\W\d]", inner) or re.search(r"[+=]|\d\s*\*", inner):
            return []
        bare = replace(context, statement=replace(context.statement, left=inner))
        found = self._with_words(inner, super().find(inner, bare), bare)
        bent = (item for item in found if item.role == "curvature" or item.dimension in (DEFLECTION, ROTATION, None))
        return list(map(self._times_stiffness, bent))

    def _with_words(self, name: str, items: list[Item], context: Context) -> list[Item]:
        if _SCALED.fullmatch(name):
            return items
        return super()._with_words(name, items, context)

    def _times_stiffness(self, item: Item) -> Item:
        structure = self.state.structure
        interval = structure.intervals[0]
        if item.place:
            interval = item.place.interval
        stiffness = self.symbols.get("EI") or structure.rigidity[interval].bending
        dimension = item.dimension and Dimension(1, item.dimension.length + 2)
        return item.scaled(stiffness, dimension)

    def _readings(self, name: str, context: Context) -> list[Item]:
        is_unknown = squeezed(name) not in self.by_name
        if is_unknown and re.fullmatch("[A-Z]_?[a-w]", name) and squeezed(name.upper()) in self.by_name:
            name = name.upper()  # Vb is the reaction V_B
        items, key, statement = super()._readings(name, context), squeezed(name), context.statement
        if _POSITION.fullmatch(key) and key not in self.symbols and not (key[0] == "X" and items):
            words = Words(f"{key[1:]} {statement.lead} {statement.trail} {statement.heading.fresh_words}", {})
            return self.ordinates.notable(words, context)
        if constants := self._constants(key):
            return [*constants, *(replace(item, role="constant", dimension=None) for item in items)]
        along = self.along.read(name, context)
        if not items or "." in key:
            return items or along
        if items[0].sense == "ccw" and key.startswith("M"):
            return [*items, *(replace(item, remark=Phrase("marking.as_bending")) for item in along)]
        if items[0].sense == "up" and key.startswith("V") and not items[0].place:
            told_apart = re.search(r"\bR_?[A-Za-z\d]\b|\b[A-Z]_?y\b|V\s*\(|[Ss]hear|S\.?F", context.script)
            if context.form or not told_apart:
                return list(items)
            return [*items, *(replace(item, remark=Phrase("marking.as_shear"), unlikely=True) for item in along)]
        if along and key.endswith(("max", "min")):
            return [*along, *(item for item in items if item.dimension != along[0].dimension)]
        values = [item.measure(self.derivation) for item in along]
        others = [item for item in items if item.measure(self.derivation) not in values]
        if others and not others[0].weak:
            return [*others, *along]
        return [*along, *others]

    def _constants(self, name: str) -> list[Item]:
        """With x from the left end, C₁ = EI·θ(0) and C₂ = EI·w(0)."""
        structure = self.state.structure
        quantity = {"c1": "theta", "c2": "w"}.get(name.lower())
        if quantity is None or not structure.level or not self.has_side_working:
            return []
        item = self.ordinates.placed(Place(quantity, structure.beams[0], ZERO))
        return [replace(self._times_stiffness(item), role="constant", sense=None)]

    def is_at_its_place(self, item: Item, context: Context) -> bool:
        return not (item.place and item.place.is_extreme_value) or self.ordinates.is_at_its_place(item.place, context)

    def integrates(self, name: str) -> bool:
        return bool(re.match(r"\(?E[ *]?I|[ywvδθφ]|theta|phi|delta|d[ywv]|slope|defl", name, re.IGNORECASE))

    def own_constant(self, value: Exact, function: Item) -> list[Item]:
        """Where it is EI·θ(0) or EI·w(0), an error in it can be followed along the beam."""
        for item in (each for name in ("c1", "c2") for each in self._constants(name)):
            for signed in (item, item.turned()):
                if (
                    value
                    and alike(self.rec.given, signed.measure(self.derivation), value)
                    and self.rec.given.sign(signed.measure(self.derivation) * value) == 1
                ):
                    return [signed]
        return super().own_constant(value, function)

    def takes_its_meaning(self, name: str) -> bool:
        return super().takes_its_meaning(name) or name in ("F", "R", "H")

    def described(self, core: Words, words: Words, context: Context) -> list[Item]:
        def by_symbol(name: str) -> list[Item]:
            return [replace(item, printed=True) for item in self.by_name.get(squeezed(name), [])]

        is_zero_shear = core.has("zero", "shear", "at|position|location|point|where")
        if is_zero_shear or core.has("contraflexure|inflexion|inflection"):
            return self.ordinates.notable(words, context)
        of_section = super().described(core, words, context)
        of_structure = Phrases(self.ordinates, by_symbol).read(core, words, context)
        if of_section and not (core.has("deflection") and self.has_side_working):
            return [*of_section, *weakened(of_structure)]
        return [*of_structure, *of_section]

    def variants(self, item: Item, context: Context) -> list[Item]:
        found = self.signs.variants(item, context)
        if len(found) > 1:
            return found
        return super().variants(item, context)


def _coefficient(which: Coefficient, derivation: Derivation) -> Exact:
    return redundancy_of(derivation).coefficient(which)


def _coefficient_names(row: int, column: int) -> list[str]:
    """Such as δ₁₂; that of the load is also Δ₁P."""
    names = [f"{letter}{row}{column}" for letter in ("delta", "Delta", "d", "f", "a", "alpha")]
    if column == 0:
        names += [f"{letter}{row}{load}" for letter in ("delta", "Delta") for load in "PLFq"]
    return names
