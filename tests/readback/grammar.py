"""Tokens to trees, by the precedence taught at school: products and quotients go from left to right."""

import re
import zlib
from dataclasses import dataclass
from functools import cache

from tests.readback.tokens import BAR, FIRST_MOMENT, Token, UnreadableError, latex_tokens, text_tokens, unicode_of

CLOSING = {"(": ")", "[": "]", "{": "}"}
FACTOR_STARTS = {"number", "name", "function", "frac", "derivative", "partial", "(", "[", "{", "⟨", "√", "∫", "∑"}
FUNCTION_NAME = re.compile(
    rf"(?![xs]$)[A-Za-zστ]{BAR}?(\^\(0\))?'*|[wvyM]_\d+'*|M_red|[qp]_([nt]|[A-Z]{{2}})|{FIRST_MOMENT}"
)


class Parser:
    """A tree is a tuple whose first item says what it is. `symbols` are never functions: P(L − a) is a product."""

    def __init__(self, tokens, symbols):
        self.tokens, self.symbols, self.place = [*tokens, Token("end")], symbols, 0
        self.seed = zlib.crc32(repr(tokens).encode())  # each printed number is rounded on its own
        self.in_bars = self.in_integral = False

    def peek(self):
        return self.tokens[self.place].kind

    def take(self, kind=None):
        token = self.tokens[self.place]
        if token.kind == "end" or kind not in (None, token.kind):
            raise UnreadableError(f"expected {kind or 'more'}, found {token.kind}")
        self.place += 1
        return token

    def accept(self, *kinds):
        if self.peek() in kinds:
            return self.take()
        return None

    def chain(self):
        sides, relations = [self.side()], []
        while relation := self.accept("=", "≤", "≥", "<", "≡"):
            relations.append(relation.kind)
            sides.append(self.side())
        if self.peek() != "end":
            raise UnreadableError(f"unexpected {self.peek()}")
        return sides, relations

    def side(self):
        tree = self.sum()
        if unit := self.accept("unit"):
            return ("unit", tree, unit.text)
        return tree

    def sum(self):
        terms = []
        while not terms or self.peek() in ("+", "-"):
            if self.accept("+", "-") == Token("-"):
                terms.append(("minus", self.product()))
            else:
                terms.append(self.product())
        if len(terms) == 1:
            return terms[0]
        return ("sum", *terms)

    def factor_follows(self):
        kind = self.peek()
        return kind in FACTOR_STARTS or (kind == "|" and not self.in_bars) or (kind == "d" and not self.in_integral)

    def product(self):
        tree = self.power()
        while True:
            if self.accept("/"):
                tree = ("over", tree, self.power())
            elif self.accept("·"):
                tree = ("times", tree, self.power())
            elif self.peek() == "number":
                raise UnreadableError("a number follows a factor with no sign between them")
            elif self.factor_follows():
                tree = ("times", tree, self.power())
            else:
                return tree

    def power(self):
        tree = self.atom()
        if self.accept("°"):
            return ("degrees", tree)
        if self.accept("^"):
            return ("power", tree, self.script())
        return tree

    def script(self):
        if self.peek() == "name":
            return ("name", self.take().text)
        return self.atom()

    def atom(self):
        token = self.take()
        match token.kind:
            case "number":
                return ("number", token.text, self.seed + self.place)
            case "name":
                return self.name_or_call(token.text)
            case "[":
                return self.brackets()
            case "(" | "{":
                return self.group(CLOSING[token.kind])
            case "⟨":
                return ("macaulay", self.group("⟩"))
            case "|":
                self.in_bars = True
                inside = self.group("|")
                self.in_bars = False
                return ("function", "abs", inside)
            case "frac":
                return ("over", self.atom(), self.atom())
            case "√":
                return ("function", "sqrt", self.script())
            case "function":
                return self.function(token.text)
            case "derivative" | "partial":
                return (token.kind, self.take("name").text, self.take("name").text)
            case "d":
                return ("differential", self.take("name").text)
            case "∫":
                return self.integral()
            case "∑":
                if self.accept("_"):
                    self.script()
                return self.series()
            case "…":
                return ("name", "…")
        raise UnreadableError(f"unexpected {token.kind}")

    def series(self):
        """ΣA_i y_i/A is the same whether each term is divided or their sum."""
        term = self.product()
        if term[0] == "over":
            return ("over", ("series", term[1]), term[2])
        return ("series", term)

    def group(self, closing):
        parts = [self.sum()]
        while self.accept(",", ";"):
            parts.append(self.sum())
        self.take(closing)
        if len(parts) == 1:
            return parts[0]
        return ("pair", *parts)

    def brackets(self):
        """With limits, they hold an antiderivative."""
        inside = self.group("]")
        if not self.accept("_"):
            return inside
        low = self.script()
        self.take("^")
        return ("between", inside, low, self.script())

    def name_or_call(self, name):
        if self.peek() != "(":
            return ("name", name)
        start = self.place
        argument = self.atom()
        if argument[0] == "pair":
            return ("point", name, argument)
        is_factor = (
            name in self.symbols or argument[0] == "partial" or names_in(argument) & {"y_C", "Δl_0"}
        )  # as in M(y − y_C)
        is_factor = is_factor or (re.fullmatch(r"M_\d+", name) and argument[0] != "name")
        is_factor = is_factor or (name in "ab" and "l" in names_in(argument))  # Pab(l + b)
        is_function = FUNCTION_NAME.fullmatch(name) and not is_factor
        if is_function or (name, argument) == ("b", ("name", "y")):
            return ("call", name, argument)
        self.place = start
        return ("name", name)

    def function(self, name):
        if self.accept("^"):
            exponent = self.script()
            return ("power", self.function(name), exponent)
        argument = self.script()
        if self.accept("°"):
            argument = ("degrees", argument)
        elif argument[0] == "number" and self.peek() == "name":  # sin 2α
            argument = ("times", argument, self.script())
        return ("function", name, argument)

    def integral(self):
        limits = []
        if self.accept("_"):
            limits.append(self.script())
            self.take("^")
            limits.append(self.script())
        outer, self.in_integral = self.in_integral, True
        integrand = ("number", "1", 0)
        if self.peek() != "d":
            integrand = self.sum()
        self.in_integral = outer
        self.take("d")
        return ("integral", integrand, self.take("name").text, *limits)


def branches(tree):
    yield tree
    for part in tree[1:]:
        if isinstance(part, tuple):
            yield from branches(part)


def shape(tree):
    """Without the seeds of its numbers."""
    if tree[0] == "number":
        return tree[:2]
    return tuple(shape(part) if isinstance(part, tuple) else part for part in tree)


def names_in(tree):
    return {branch[1] for branch in branches(tree) if branch[0] == "name"}


@dataclass
class Formula:
    """What stands between two dollar signs."""

    source: str
    sides: list
    relations: list
    arrow: str | None
    follows: bool  # it starts with ⇒
    ticked: bool

    @property
    def last(self):
        return self.sides[-1]

    @property
    def is_equality(self):
        return "=" in self.relations

    @property
    def name(self):
        """Of the first side, if that is a bare name."""
        if self.sides and self.sides[0][0] == "name":
            return self.sides[0][1]
        return None

    @property
    def letters(self):
        """A point or a member, as it is called."""
        return re.sub(r"\W|_", "", self.source)


def _formula(source, text, tokens_of, symbols):
    arrow = re.search(r"\(([↑↓←→↺↻])\)", text)
    bare = re.sub(r"\([↑↓←→↺↻]\)|[✓⇒]|\\;", "", text).strip()
    sides, relations = Parser(tokens_of(bare), symbols).chain() if bare else ([], [])
    return Formula(source, sides, relations, arrow and arrow[1], "⇒" in text, "✓" in text)


@cache
def read_latex(tex, symbols=frozenset()):
    if re.fullmatch(r"\[?\\mathrm\{([^{}]|\{[^{}]*\})+\}\]?", tex):  # a unit on its own
        return Formula(tex, [], [], None, False, False)
    return _formula(tex, unicode_of(tex), latex_tokens, symbols)


def read_text(text, symbols=frozenset()):
    return _formula(text, text, text_tokens, symbols)
