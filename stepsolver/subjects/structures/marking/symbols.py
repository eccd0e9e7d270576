"""Symbols for what varies along a structure, taken apart into letter, index and argument."""

from __future__ import annotations

import re
from dataclasses import replace

from stepsolver.algebra.exact import ZERO
from stepsolver.marking.items import Context, Item, Place, squeezed, weakened
from stepsolver.marking.script.qualifiers import Spot
from stepsolver.marking.script.words import Words
from stepsolver.model.geometry import Interval
from stepsolver.model.units import CURVATURE
from stepsolver.reading.expression import spelt_out
from stepsolver.subjects.structures.marking.ordinates import Ordinates
from stepsolver.subjects.structures.marking.phrases import Phrases

_LETTERS = {"Q": "V T F S Q Fs Vs", "M": "M", "N": "N", "theta": "theta phi varphi", "w": "w v y delta Delta"}
_SELDOM = ("T", "F", "S")  # for the shear force, unless the notation has it so
_DERIVATIVES = ((r"d\^?\(?2\)?([ywv])/d[xsz]\^?\(?2\)?", r"\1''"), (r"d([ywv])/d[xsz]", r"\1'"), (r"dM/d[xsz]", "Q"))
_SIDES = {"-": "-", "L": "-", "l": "-", "left": "-", "+": "+", "R": "+", "r": "+", "right": "+"}
_SIDED = re.compile(r"(.+?)[\s,_^]*\(?(-|\+|[LRlr]|left|right)?\)?", re.DOTALL)
_ARGUMENT = r"\s*(?:\((.*?)\))?(?:[\s,;]+(?:for |on |in ).*)?"
_VARIABLE = re.compile(r"[xXszyuξ]\d?'?")


class Symbols:
    def __init__(self, ordinates: Ordinates) -> None:
        self.ordinates, self.places = ordinates, ordinates.places
        notation = ordinates.derivation.problem.names.notation
        own = (notation.shear, notation.moment, notation.normal, notation.slope, notation.deflection)
        self.letters = {letter: quantity for quantity, letters in _LETTERS.items() for letter in letters.split()}
        self.letters |= {squeezed(letter): quantity for letter, quantity in zip(own, _LETTERS, strict=True)}
        self.seldom = set(_SELDOM) - {notation.shear}

    def read(self, name: str, context: Context) -> list[Item]:
        """Such as M(3), Q(6-), M_B, M(x) on AB, M_2(x), M_max or y''."""
        name = spelt_out(name).strip("| ")
        for pattern, primed in _DERIVATIVES:
            joined = name.replace(" ", "")
            if re.search(pattern, joined):
                name = re.sub(pattern, primed, joined)
        for letter in sorted(self.letters, key=len):
            pattern = rf"{re.escape(letter)}('*)[_ ]?\{{?([^({{}}\s\u0304']*?)\}}?('*){_ARGUMENT}"
            match = re.fullmatch(pattern, name)
            if match is None:
                continue
            primes, index, argument = len(match[1] + match[3]), match[2], match[4] or ""
            if found := self._primed(letter, primes, index, argument.strip(), context):
                if letter in self.seldom and not argument:
                    return weakened(found)
                return found
        return []

    def _primed(self, letter: str, primes: int, index: str, argument: str, context: Context) -> list[Item]:
        quantity = self.letters[letter]
        if quantity in ("w", "theta") and not self.places.structure.level:
            return []
        if (primes and quantity != "w") or primes > 2:
            return []
        if primes == 0:
            return self._indexed(quantity, index, argument, context)
        if primes == 1:
            return self._indexed("theta", index, argument, context)
        rigidity, up = self.places.structure.rigidity, self.places.derivation.problem.names.notation.up
        moments = self._indexed("M", index, argument, context)
        return [
            replace(item.scaled(up / rigidity[item.place.interval].bending, CURVATURE), role="curvature", sense=None)
            for item in moments
            if item.place and not item.size
        ]

    def _indexed(self, quantity: str, index: str, argument: str, context: Context) -> list[Item]:
        ordinates, places = self.ordinates, self.places
        if _VARIABLE.fullmatch(index) and not argument and index not in places.points and (index[0] in "xsz"):
            index, argument = "", index
        if re.fullmatch(r"max|min", index.lower().partition("_")[0].partition(",")[0]) or argument in ("max", "min"):
            words = Words(f"{index} {argument} {context.statement.lead} {context.statement.trail}", {})
            named = replace(context.statement, trail=f"{context.statement.trail} {index[3:].strip('_,')}")
            return Phrases(ordinates, lambda _: []).greatest(quantity, words, replace(context, statement=named))
        beams = list(places.structure.beams)
        member, is_a_point = list[Interval](), index in places.points
        if not is_a_point:
            member = [each for each in places.member(index) if not each.bar]
        is_a_number = index.isdigit() and len(index) < 3 and not is_a_point
        if (argument and not _VARIABLE.fullmatch(squeezed(argument))) or squeezed(argument) in ("x0", "xm", "xc"):
            if index and not (member or is_a_number):
                return []
            found = self._at(quantity, argument, context)
            return [item for item in found if not member or (item.place and item.place.interval in member)]
        if member:
            return self._on_member(quantity, index, member, argument)
        if is_a_number:
            return self._numbered(quantity, int(index), argument, context)
        if index and argument:
            return []
        if index:
            return self._at(quantity, index, context, points_only=True)
        own = [each for each in beams if squeezed(places.state.coordinates[each].symbol.name) == squeezed(argument)]
        if own and len(argument) > 1:
            return ordinates.functions(quantity, own, [each for each in beams if each not in own and not context.form])
        if argument and not context.statement.spot:
            return ordinates.functions(quantity, *ordinates.intervals(context))
        return ordinates.unplaced(quantity, context)

    def _numbered(self, quantity: str, number: int, argument: str, context: Context) -> list[Item]:
        """M_2 is likeliest on the second interval, but the student's sections may be numbered otherwise."""
        ordinates, beams = self.ordinates, list(self.places.structure.beams)
        numbered = beams[number - 1 : number]
        found = ordinates.functions(quantity, numbered, [each for each in beams if each not in numbered])
        if context.statement.stretch or context.statement.heading.stretch:
            found = ordinates.functions(quantity, beams)
        vague = []
        if not argument:
            vague = weakened([item for item in ordinates.unplaced(quantity, context) if not item.is_function])
        if not numbered:
            return weakened([*found, *vague])
        if vague:
            found = [replace(item, role="bare") for item in found]
        return [*found, *vague]

    def _on_member(self, quantity: str, index: str, member: list[Interval], argument: str) -> list[Item]:
        """M_CB is a function, and also the moment at the end C of CB."""
        functions = self.ordinates.functions(quantity, member)
        if argument:
            return functions
        first = member[0]
        distance = first.length
        if index.upper().startswith(first.start.name.upper()):
            distance = ZERO
        return [replace(self.ordinates.placed(Place(quantity, first, distance)), role="end"), *functions]

    def _at(self, quantity: str, text: str, context: Context, points_only: bool = False) -> list[Item]:
        """At a point, at a peak, or at a coordinate, on the side of it that is marked."""
        places, ordinates = self.places, self.ordinates
        sided = _SIDED.fullmatch(text)
        where, side = text, None
        if sided and not places.point(text):
            where, side = sided[1], _SIDES.get(sided[2])
        if point := places.point(where):
            near = Words(f"{context.statement.trail} {context.statement.lead}", {})
            side = side or near.first(
                (("just left|just before|left of|left side", "-"), ("just right|just after|right of|right side", "+"))
            )
            return ordinates.at_point(quantity, point, context, side)
        if points_only:
            return []
        if re.fullmatch(r"[xs]\d?[0mc]", squeezed(text)):
            rate = not squeezed(text).endswith("c")
            peaked = "M"
            if quantity in ("w", "theta"):
                peaked = "w"
            sections = [(beam, root) for beam in places.structure.beams for root in places.roots(peaked, beam, rate)]
            return [ordinates.placed(Place(quantity, *section, extreme=0)) for section in sections]
        if places.length(text) is not None and not text.endswith(("+", "-")):
            where, side = text, None
        letter, _, value = where.rpartition("=")
        return ordinates.at_spot(quantity, Spot(value.strip(), squeezed(letter), side), context)
