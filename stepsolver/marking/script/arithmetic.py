"""A student's formula as a tree, with its units, Macaulay brackets, and x or a dot for times."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple, Protocol

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.reading.expression import FUNCTIONS, spelt_out
from stepsolver.reading.units import Unit, read_unit

_POWER_OF_TEN = re.compile(r"\s?[*xX]\s?10\s?\^\s?(?:\(([-+]?\d+)\)|([-+]?\d+))")
_DIGITS = re.compile(r"(\d+(?:\.\d+|\.(?![\w(]))?|\.\d+)(?:[eE]([-+]?\d+))?")
_WORD = re.compile(r"[^\W\d_](?:[^\W_]|_(?=\w)|\u0304|\.(?=R[xym]?\b))*(?:'+|\^[LR](?!\w))?")
_UNIT_WORD = re.compile(r"(?:[A-Za-z]+|°|%)(?:\^\(-?\d\)|\^-?\d|(?<=[a-z])[2-4])?(?![A-Za-z_\d])")
_JOINT = re.compile(r"\s?[*/.]\s?|[- ]")
_FUNCTION = re.compile(rf"(?i:({'|'.join(sorted(FUNCTIONS, key=len, reverse=True))}))")
_CLOSING = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}


class Vocabulary(Protocol):
    """What the letters of one formula may stand for."""

    def split(self, word: str) -> list[str]:
        """The factors that a run of letters stands for."""

    def is_symbol(self, word: str) -> bool:
        """Whether it is a name here, and so no unit and no sign for times."""

    def unit(self, text: str) -> Unit | None: ...


@dataclass(frozen=True, eq=False)
class Tree:
    """`kind`: number, name, sum, product, power, function, bracket (Macaulay's), size (|x|) or measured.

    `joints` are the signs before the parts of a sum or a product; "" and " " stand for no sign, close up or apart.
    """

    kind: str
    parts: tuple[Tree, ...] = ()
    text: str = ""
    joints: tuple[str, ...] = ()
    number: Fraction = Fraction(0)
    last_place: Fraction = Fraction(0)  # one unit of the number's last digit
    unit: Unit | None = None

    def walk(self) -> Iterator[Tree]:
        yield self
        for part in self.parts:
            yield from part.walk()

    @property
    def digits(self) -> int:
        """How many of a number's digits are significant."""
        return len(self.text.replace(".", "").lstrip("0"))


class _Token(NamedTuple):
    kind: str  # number, name, function, unit, or the sign itself
    spaced: bool
    tree: Tree | None = None


class _Tokeniser:
    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary = text.replace("**", "^"), vocabulary
        self.place = 0
        self.tokens: list[_Token] = []
        self.spaced = False

    def _add(self, kind: str, tree: Tree | None = None) -> None:
        self.tokens.append(_Token(kind, self.spaced, tree))
        self.spaced = False

    @property
    def _last(self) -> str:
        if not self.tokens:
            return ""
        return self.tokens[-1].kind

    @property
    def _after_a_value(self) -> bool:
        return self._last in ("number", "name", "unit", ")", "]", "}", "⟩")

    def all(self) -> list[_Token]:
        while self.place < len(self.text):
            character = self.text[self.place]
            if character.isspace():
                self.place, self.spaced = self.place + 1, True
            elif not (self._times() or self._number() or self._unit() or self._word()):
                if character not in "+-*/^()[]{}⟨⟩√|":
                    raise refusal(self.text, f"'{character}' has no meaning there")
                if character == "√":
                    self._add("function", Tree("function", text="sqrt"))
                else:
                    self._add(character)
                self.place += 1
        return self.tokens

    def _times(self) -> bool:
        """An x or a dot between two values. Before a bracket it is the coordinate, if that stands elsewhere too."""
        rest, before = self.text[self.place :], self.text[: self.place]
        if not self._after_a_value or not re.match(
            r"(?:[xX](?:\s*[\d(\[√]|\s+[^\W\d]|\s+-\d|(?:sin|cos|tan))|\.\s*[\w(])", rest
        ):
            return False
        if rest[0] == "." and rest[1].isdigit() and self.spaced:
            return False
        if rest[0] != ".":
            word = _WORD.match(rest)
            assert word is not None
            numbered = len(word[0]) > 1 and self.vocabulary.is_symbol(re.split(r"(?<=\d)[xX]", word[0])[0])
            elsewhere = re.search(r"(?<![A-Za-z])x(?!\s*[\d(\[]|\s+[A-Za-z])", before + " " + rest[1:])
            apart = self.spaced and rest[1] == " "
            ends_in_a_unit = re.fullmatch(r"x\s+\S+", rest) and self.vocabulary.unit(rest[1:].strip())
            if (
                (numbered and "." not in rest[:3])
                or ends_in_a_unit
                or (elsewhere and not apart and not rest[1].isdigit())
            ):
                return False
        self._add("*")
        self.place += 1
        return True

    def _number(self) -> bool:
        match = _DIGITS.match(self.text, self.place)
        if match is None:
            return False
        digits, exponent, self.place = match[1], int(match[2] or 0), match.end()
        power = _POWER_OF_TEN.match(self.text, self.place)
        if (
            power
            and self._last != "^"
            and not 0 <= int(power[1] or power[2]) < 3
            and (self._last != "/" or len(digits) > 1)
        ):
            exponent, self.place = exponent + int(power[1] or power[2]), power.end()
        if abs(exponent) > limits.DIGITS or len(digits) > limits.DIGITS:
            raise refusal(self.text, f"a number is past the limit of {limits.DIGITS} digits")
        scale = Fraction(10) ** exponent
        last_place = scale / 10 ** len(digits.partition(".")[2])
        self._add("number", Tree("number", text=digits, number=Fraction(digits) * scale, last_place=last_place))
        return True

    def _unit(self) -> bool:
        """The longest run of words that is one, such as kN/m in 4kN/m*4m."""
        if not self._after_a_value or (self._last == "name" and not self.spaced):
            return False
        start, found, place = self.place, None, self.place
        while (word := _UNIT_WORD.match(self.text, place)) and not self.vocabulary.is_symbol(word[0].partition("^")[0]):
            if (unit := self.vocabulary.unit(self.text[start : word.end()])) is None:
                break
            found, self.place = unit, word.end()
            if (joint := _JOINT.match(self.text, word.end())) is None:
                break
            place = joint.end()
        glued = re.compile(r"([A-Za-z]+)(?=x[\d(])").match(self.text, start)
        if found is None and glued and (found := self.vocabulary.unit(glued[1])):
            self.place = glued.end()
        if found:
            self._add("unit", Tree("measured", unit=found))
        return found is not None

    def _word(self) -> bool:
        match = _WORD.match(self.text, self.place)
        if match is None:
            return False
        word = match[0]
        function = _FUNCTION.search(word)
        if function and (function.start() == 0 or self.vocabulary.split(spelt_out(word)) == [spelt_out(word)]):
            if function.start() == 0:
                self._add("function", Tree("function", text=function[1].lower()))
                self.place += function.end()
                return True
            word = word[: function.start()].rstrip("_")
        elif times := re.search(r"(?<=\w)x\d", word):
            is_a_name = self.vocabulary.is_symbol(word[times.start() :]) or self.vocabulary.is_symbol(word)
            if not is_a_name:
                word = word[: times.start()]
        for name in self.vocabulary.split(spelt_out(word)):
            self._add("name", Tree("name", text=name))
        self.place += len(word)
        return True


def refusal(text: str, cause: str) -> ProblemError:
    """The error for a formula that cannot be read."""
    return ProblemError(f"In '{text}', {cause}.", "Write it with + - * / ^ and brackets.")


class _TreeParser:
    """Recursive descent. The next token is the last of `tokens`."""

    def __init__(self, text: str, tokens: list[_Token]) -> None:
        self.text, self.tokens, self.depth = text, [_Token("end", False), *tokens[::-1]], 0

    @property
    def _next(self) -> str:
        return self.tokens[-1].kind

    def whole(self) -> Tree:
        tree = self._sum()
        if self._next != "end":
            raise refusal(self.text, "the brackets or the signs do not fit")
        return tree

    def _sum(self) -> Tree:
        joints, parts = list[str](), list[Tree]()
        while not parts or self._next in ("+", "-"):
            joints.append(self._sign())
            parts.append(self._product())
        if joints == ["+"]:
            return parts[0]
        return Tree("sum", tuple(parts), joints=tuple(joints))

    def _sign(self) -> str:
        negative = False
        while self._next in ("+", "-"):
            negative ^= self.tokens.pop().kind == "-"
        return "-" if negative else "+"

    def _signed(self) -> Tree:
        if self._sign() == "-":
            return Tree("sum", (self._measured(),), joints=("-",))
        return self._measured()

    def _product(self) -> Tree:
        joints, parts = ["*"], [self._measured()]
        while True:
            if self._next in ("*", "/"):
                joints.append(self.tokens.pop().kind)
                parts.append(self._signed())
            elif self._next in ("name", "function", *_CLOSING) or (
                self._next == "number" and parts[-1].kind != "number"
            ):
                joints.append(" " if self.tokens[-1].spaced else "")
                parts.append(self._measured())
            elif len(parts) == 1:
                return parts[0]
            else:
                return Tree("product", tuple(parts), joints=tuple(joints))

    def _measured(self) -> Tree:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise refusal(self.text, f"the nesting is past the limit of {limits.EXPRESSION_DEPTH}")
        tree = self._primary()
        if self._next == "^":
            self.tokens.pop()
            negative = self._sign() == "-"
            exponent = self._primary()
            if negative:
                exponent = Tree("sum", (exponent,), joints=("-",))
            tree = Tree("power", (tree, exponent))
        if self._next == "unit":
            measure = self.tokens.pop().tree
            assert measure is not None
            tree = Tree("measured", (tree,), unit=measure.unit)
        self.depth -= 1
        return tree

    def _primary(self) -> Tree:
        if self._next == "end":
            raise refusal(self.text, "a value is missing")
        token = self.tokens.pop()
        if token.kind == "function" and token.tree:
            if self._next in _CLOSING:
                argument = self._primary()
            else:
                argument = self._measured()
            return Tree("function", (argument,), token.tree.text)
        if token.kind in ("number", "name") and token.tree:
            return token.tree
        if token.kind not in (*_CLOSING, "|"):
            raise refusal(self.text, "a value is missing")
        inner = self._sum()
        if self._next != _CLOSING.get(token.kind, "|"):
            raise refusal(self.text, "a bracket is not closed")
        self.tokens.pop()
        # A sum of one part keeps (2)(3) apart from a plain number.
        return Tree({"⟨": "bracket", "|": "size"}.get(token.kind, "sum"), (inner,), joints=("+",))


def parse_formula(text: str, vocabulary: Vocabulary) -> tuple[Tree, Unit | None]:
    """The tree, and the unit at its end if that is its only one."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise ProblemError(
            f"The expression is past the limit of {limits.EXPRESSION_CHARACTERS} characters.", "Shorten it."
        )
    tokens, unit = _Tokeniser(text, vocabulary).all(), None
    last = None
    if tokens:
        last = tokens[-1].tree
    if last and last.unit and sum(token.kind == "unit" for token in tokens) == 1:
        is_an_argument = last.unit.kind == "angle" and [token.kind for token in tokens[-3:-2]] == ["function"]
        if not is_an_argument:
            unit, tokens = last.unit, tokens[:-1]
    return _TreeParser(text, tokens).whole(), unit


def student_unit(text: str, customary: bool) -> Unit | None:
    """Where feet and inches are in use, k is a kip."""
    if customary:
        text = re.sub(r"(?<![A-Za-z])[kK](?=ft|in|(?![A-Za-z]))", "kip", text)
    unit = read_unit(text)
    if unit is None or unit.kind not in ("", "angle", "rotation") or text == "n":
        return None
    return unit
