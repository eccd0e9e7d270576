"""What a name means at a line of the page: the nearest definition before it, or else after it."""

import re
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from tests.readback.arithmetic import ZERO, agree, evaluate, slope, slope_beside
from tests.readback.tokens import UnreadableError


class UnknownError(UnreadableError):
    """A name that the page does not define."""


class Definition(NamedTuple):
    line: object
    tree: tuple
    formula: object = None
    argument: tuple | None = None  # of a function: its variable, or the one place where it is given


def nearest(definitions, line):
    def distance(definition):
        other = definition.line
        apart = other.passage != line.passage, other.section != line.section
        return *apart, other.number > line.number, abs(other.number - line.number)

    return min(definitions, key=distance, default=None)


@dataclass(frozen=True)
class Scope:
    """`ignored` is a formula that may not vouch for itself. `side` is −1 or 1: just left or right of a point."""

    page: object
    line: object
    system: tuple
    coordinate: object = None
    bound: dict = field(default_factory=dict)
    ignored: tuple = ()
    side: int = -1
    general: dict | None = None  # the letters of a standard formula

    @property
    def digits(self):
        return self.page.printed.digits

    def value(self, tree):
        return evaluate(tree, self)

    def given(self, values):
        return replace(self, bound=self.bound | values)

    def function_of(self, variable, tree):
        return lambda at: self.given({variable: at}).value(tree)

    def along(self, coordinate, fraction):
        return replace(self, coordinate=coordinate).given({coordinate.variable: coordinate.at(fraction)})

    def without(self, formula):
        return replace(self, ignored=(*self.ignored, (self.line.number, id(formula))))

    def _usable(self, definitions):
        return [each for each in definitions if (each.line.number, id(each.formula)) not in self.ignored]

    def _at(self, definition):
        """A definition means what it meant where it was made."""
        return replace(self, line=definition.line, bound={}).without(definition.formula)

    def knows(self, name):
        return name.split()[-1] not in self.page.symbols and bool(self._usable(self.page.values.get(name, ())))

    def name(self, name):
        if name in self.bound:
            return self.bound[name]
        if name == "b" and self.line.number in self.page.widths:
            return replace(self, line=self.page.lines[self.line.number - 1]).value(self.page.widths[self.line.number])
        if name in self.page.symbols:
            return ZERO + self.page.symbols[name]
        definitions = self._usable(self.page.values.get(name, ()))
        if name in self.page.letters.values():  # “Here M = …” holds for one place only
            definitions = [each for each in definitions if each.line.passage in (0, self.line.passage)]
        if definition := nearest(definitions, self.line):
            return self._at(definition).value(definition.tree)
        if definition := nearest(self.page.end_values.get(name, ()), self.line):
            return self._at(definition).value(definition.tree)
        if name == self.page.first_moment:
            return self.call(name, self.name("y_C"))
        if name in ("EI", "EA", "GA"):
            return self.name(name[0]) * self.name(name[1])
        if name == self.page.letters["N"] and self.line.heading in (
            "Stresses",
            "Normal stress",
        ):  # none is stated, so none acts
            return ZERO
        if name.endswith("'") and self.coordinate:
            return self.call(name, self.name(self.coordinate.variable))
        raise UnknownError(f"{name} is not defined")

    def other(self, tree):
        if tree in self.bound:
            return self.bound[tree]
        match tree:
            case ("call", name, argument):
                return self.call(name, self.value(argument))
            case ("derivative", name, variable) if self.coordinate:
                rate = self.call(name + "'", self.name(self.coordinate.variable))
                return rate * self._per_length(self.coordinate.variable) / self._per_length(variable)
            case ("differential", variable) if self.coordinate:
                return self._per_length(variable)
        raise UnknownError(f"a {tree[0]} cannot be worked here")

    def _per_length(self, variable):
        """The rate of a coordinate along the member. Beside an x, s runs from the first point to the second."""
        own, points = self.coordinate, self.page.structure.points
        if variable == own.variable:
            return (own.last - own.first) / abs(points[own.end] - points[own.start])
        return ZERO + 1

    def call(self, name, at):
        definitions = self._usable(self.page.functions.get(name.rstrip("'"), ()))
        if re.fullmatch(r"\w_\d+'*", name) and definitions:
            own = nearest(definitions, self.line).line.coordinate
            if self.coordinate is not own:
                return replace(self, coordinate=own).call(name, at)
        if self.coordinate is None and self.page.structure.level and (own := self._interval_at(at, definitions)):
            return replace(self, coordinate=own).call(name, at)
        if name.endswith("'"):
            span = self.coordinate.span if self.coordinate else 1
            function = partial(self.call, name[:-1])
            if found := self.line.find("^Just (left|right) of"):
                return slope_beside(function, at, span, -1 if found[0] == "left" else 1)
            return slope(function, at, span)
        is_image = self.coordinate and self.coordinate.member in self.page.images and name in self.page.letters.values()
        if is_image and all(each.line.section != self.line.section or each.line.coordinate for each in definitions):
            return self._mirrored(name, at)
        if self.coordinate:
            here = [each for each in definitions if self._covers(each.line.coordinate, at)]
            structure = self.page.structure
            if re.fullmatch("[qp](_[nt])?", name) and structure.points and not (here and structure.level):
                # In a frame, q counts towards the dashed side in a check, and is a size elsewhere.
                plain = "q" if structure.level else "q_n" if any(each.ticked for each in self.line.formulas) else "|q|"
                kind = "q" + name[1:] if name[1:] else plain
                if not here or kind != "|q|":
                    return structure.line_load(kind, self.coordinate, self.coordinate.fraction(at))
            definitions = here
        if definition := nearest(definitions, self.line):
            return self._function(definition, at)
        return self._tabulated(name, at)

    def _mirrored(self, name, at):
        """Q is antisymmetric. M changes its sign with the dashed side."""
        member, alike = self.page.images[self.coordinate.member]
        fraction, letters = self.coordinate.fraction(at), self.page.letters
        value = self.page.ordinate(name, member, fraction if alike else 1 - fraction)
        return -value if name == letters["Q"] or (alike and name == letters["M"]) else value

    def _covers(self, own, at):
        """On a level beam, a point that is named later may have split an interval."""
        here = self.coordinate
        if own is None or own.member == here.member:
            return True
        if not self.page.structure.level:
            return False
        is_part = 0 < self._fraction_on(own, here.at(0.5))[0] < 1 and own.span > here.span
        is_whole = 0 < here.fraction(own.at(0.5))[0] < 1 and own.variable == here.variable == "x"
        return is_part or (is_whole and -1e-3 < self._fraction_on(own, at)[0] < 1 + 1e-3)

    def _fraction_on(self, own, at):
        structure = self.page.structure
        place = structure.place(self.coordinate, self.coordinate.fraction(at))
        return ((place - structure.points[own.start]) / (structure.points[own.end] - structure.points[own.start])).real

    def _interval_at(self, x, definitions):
        if not any(each.line.coordinate for each in definitions):
            return None
        found = [each for each in self.page.running() if -1e-3 < each.fraction(x)[0] < 1 + 1e-3]
        if not found:
            return None
        return found[0] if self.side < 0 else found[-1]

    def _function(self, definition, at):
        own = definition.line.coordinate
        if own and self.coordinate and own is not self.coordinate:
            at = own.at(self._fraction_on(own, at))
        elif self.coordinate and not own and self.page.structure.level and definition.argument == ("name", "x"):
            at = self.page.structure.place(self.coordinate, self.coordinate.fraction(at)).real
        scope = replace(self._at(definition), coordinate=own or self.coordinate)
        return scope.given({definition.argument[1]: at}).value(definition.tree)

    def _tabulated(self, name, at):
        """A function such as S(y), which the page gives only at some places, and twice where it jumps."""
        definitions = self._usable(self.page.ordinates.get(name, ()))
        here = [each for each in definitions if agree(self._at(each).value(each.argument), at)]
        if not here:
            raise UnknownError(f"{name}({at[0]:.4g}) is not defined")
        passage = nearest(here, self.line).line.passage
        here = [each for each in here if each.line.passage == passage]
        definition = here[0] if self.side < 0 else here[-1]
        return self._at(definition).value(definition.tree)
