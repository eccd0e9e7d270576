"""A parser for expressions as people type them: `3*L/4`, `2L`, `qL^2/8`, `2,5`, `−3`, `q0 sin(πx/L)`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection
from fractions import Fraction
from functools import lru_cache

import sympy as sp

from stepsolver import limits
from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import Exact, exact, fraction
from stepsolver.algebra.generators import named
from stepsolver.algebra.numeric import DIGITS, PRECISE
from stepsolver.errors import ProblemError
from stepsolver.model.geometry import X, Y
from stepsolver.model.greek import GREEK

FUNCTIONS = {
    f.__name__: f
    for f in (sp.sin, sp.cos, sp.tan, sp.sqrt, sp.exp, sp.log, sp.atan, sp.asin, sp.acos, sp.sinh, sp.cosh)
}
FUNCTIONS |= {"ln": sp.log, "arctan": sp.atan, "arcsin": sp.asin, "arccos": sp.acos, "abs": sp.Abs, "Abs": sp.Abs}
PRODUCTS = ("EI", "EA", "GA")

_SUPERSCRIPTS, _SUBSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "₀₁₂₃₄₅₆₇₈₉"
_SIGNS = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "—": "-",
        "‐": "-",
        "‑": "-",
        "×": "*",
        "·": "*",
        "⋅": "*",
        "∙": "*",
        "÷": "/",
        "⁄": "/",
        "º": "°",
    }
    | {
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "½": "(1/2)",
        "¼": "(1/4)",
        "¾": "(3/4)",
        "⅓": "(1/3)",
        "⅔": "(2/3)",
        "⅛": "(1/8)",
    }
    | {"µ": "μ", "ϕ": "φ", "∆": "Δ", "℃": "°C", "℉": "°F", "’": "'", "′": "'"}
    | dict(zip(_SUBSCRIPTS, "0123456789", strict=True))
)
_NUMBER = r"(?:\d+(?:\.\d*|,\d+)?|\.\d+)(?:[eE][-+]?\d+)?"
_TOKEN = re.compile(rf"\s*(?:({_NUMBER})|([^\W\d_]\w*)|(\*\*|[-+*/^()\[\]√°]))")
_LETTER = "|".join(sorted(GREEK, key=len, reverse=True))
_PIECE = re.compile(rf"(?:{_LETTER}|[^\W\d_])(?:_[^\W_]+|\d*)")


@lru_cache(maxsize=1024)
def normalised(text: str) -> str:
    """Typographic signs as their keyboard forms."""
    raised = str.maketrans(_SUPERSCRIPTS, "0123456789-+")
    text = re.sub(f"[{_SUPERSCRIPTS}]+", lambda match: f"^({match[0].translate(raised)})", text)
    text = re.sub(r"(\d+) ?([½¼¾⅓⅔⅛])", r"(\1+\2)", text)
    text = unicodedata.normalize("NFKC", text.translate(_SIGNS))
    text = re.sub(r"(?<=\d) ?x ?(?=10\^)", "*", text)
    return re.sub(r"(?<![\w.,^])\d{1,3}(?:[ ']\d{3})+(?!\d)", lambda match: re.sub("[ ']", "", match[0]), text).strip()


def spelt_out(word: str) -> str:
    """Greek letters by their names."""

    def name(match: re.Match[str]) -> str:
        letter = unicodedata.name(match[0]).split()[-1].lower().replace("lamda", "lambda")
        if match[0].isupper():
            return letter.capitalize()
        return letter

    return re.sub("[Α-ΡΣ-Ωα-ω]", name, word)


def symbol(name: str) -> sp.Symbol:
    """Every symbol of a problem is positive."""
    return named(name, positive=True)


def value_of_name(name: str) -> Exact:
    """A symbol, or for EI, EA and GA the product of two."""
    if name in PRODUCTS:
        return exact(symbol(name[0])) * exact(symbol(name[1]))
    return exact(symbol(name))


def letters(word: str) -> list[str]:
    """The letters of a word, each with its index."""
    return _PIECE.findall(word)


def stiffness_tag(word: str) -> str | None:
    """The b of `EIb`, `EAb` or `GJb`."""
    if match := re.fullmatch(r"(?:E[IA]|G[AJ])([A-Za-z]\d*)", word):
        return match[1]
    return None


def pieces(word: str, known: Collection[str], raised: bool = False) -> list[str]:
    """`qL` is q·L where L is a symbol of the problem or a power follows; `tf` and `load` are symbols of their own."""
    found = letters(word)
    if (tag := stiffness_tag(word)) and word not in known:
        if tag in known:
            return found
        return [word[0], word[1:]]
    if word in known or "".join(found) != word or len(found) == 1 or len(found) > 4 or len(set(found)) < len(found):
        return [word]
    if found[0] == "Delta" and len(found) == 2:
        return [word]
    strangers = [piece for piece in found if piece not in known and piece not in ("pi", "x")]
    joined = "".join(piece[0] for piece in found)
    for product in PRODUCTS:
        if product in joined:
            strangers = [piece for piece in strangers if piece[0] not in product]
    if len(strangers) <= 1 or (raised and len(found) == 2):
        return found
    return [word]


def words_in(text: str) -> list[str]:
    """The names in an expression, with Greek letters spelt out."""
    return [spelt_out(match[2]) for match in _TOKEN.finditer(normalised(text)) if match[2]]


def parse(
    text: str, resolve: Callable[[str], Exact], known: Collection[str] = (), degrees: Collection[str] = ()
) -> Exact:
    """The value of `text`. `resolve` gives the value of a name; `known` names are never split into letters.

    A sine takes radians, but the symbols in `degrees` are converted for it.
    """
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise ProblemError(
            f"The expression is past the limit of {limits.EXPRESSION_CHARACTERS} characters.", "Shorten it."
        )
    try:
        return _Parser(text, resolve, known, degrees).whole()
    except ZeroDivisionError:
        raise ProblemError(f"'{text}' divides by zero, or is not finite.", "Correct the expression.") from None
    except (ArithmeticError, ValueError, TypeError, AttributeError):
        raise ProblemError(f"'{text}' has no real value.", "Correct the expression.") from None


def _applied(function: Callable[[sp.Expr], sp.Expr], argument: Exact) -> Exact:
    """Unlike a symbol, a coordinate may be negative: abs(x) and sqrt(x^2) are not x."""
    real = {each: sp.Dummy(real=True) for each in (X, Y) if each in argument.symbols}
    result = function(argument.sympy(DIGITS).xreplace(real))
    back = {dummy: coordinate for coordinate, dummy in real.items()}
    sizes = {size: sp.Abs(size.args[0].xreplace(back), evaluate=False) for size in result.atoms(sp.Abs)}
    return exact(result.xreplace(back | sizes))


class Operations:
    """Powers and functions that keep to the limits on an expression's size. `text` is named if they do not."""

    def __init__(self, text: str) -> None:
        self.text = text

    def _error(self, cause: str, mend: str) -> ProblemError:
        return ProblemError(f"In '{self.text}', {cause}.", mend)

    def raised(self, base: Exact, exponent: Exact) -> Exact:
        power = exponent.rational
        if exponent.symbols and base == exact(symbol("e")):
            return self.bounded(_applied(sp.exp, exponent))
        if not exponent.symbols and (abs(float(exponent)) > limits.EXPONENT or (power and power.denominator > 1000)):
            raise self._error(f"an exponent is too large: the limit is {limits.EXPONENT}", "Use a smaller power.")
        if power is None or power.denominator > 1:
            if not base.symbols and float(base) < 0:
                raise ValueError
            if power is None:
                return self.bounded(
                    exact(sp.exp(exponent.sympy() * sp.log(base.sympy()), evaluate=not exponent.symbols))
                )
            return self.bounded(_applied(lambda expr: expr ** exponent.sympy(), base))
        value = fraction(1)
        for _ in range(abs(int(power))):
            value = self.bounded(value * base)
        if power < 0:
            return 1 / value
        return value

    def function(self, name: str, argument: Exact) -> Exact:
        if name in ("exp", "sinh", "cosh") and not argument.symbols and abs(float(argument)) > 100:
            raise self._error("a number is too large: it is past the limit", "Use a smaller argument.")
        return self.bounded(_applied(FUNCTIONS.get(name, sp.sqrt), argument))

    def bounded(self, value: Exact) -> Exact:
        """`value` itself, unless it has grown past the limits on terms, powers or digits."""
        sums = [value.above, *value.below]
        if sum(map(len, sums)) > limits.EXPRESSION_TERMS:
            raise self._error(
                f"the expansion is past the limit of {limits.EXPRESSION_TERMS} terms", "Write it more plainly."
            )
        powers = [power for terms in sums for monomial in terms.element for power in monomial]
        if max(map(abs, [*powers, *value.below.values()]), default=0) > limits.EXPONENT:
            raise self._error(f"an exponent is too large: the limit is {limits.EXPONENT}", "Use a smaller power.")
        sizes = (max(abs(c.numerator), c.denominator) for terms in sums for c in terms.element.values())
        if not value.rounded and max(sizes, default=0) > 10**limits.DIGITS:
            raise self._error(f"a number is too large: the limit is {limits.DIGITS} digits", "Use other units.")
        return value


class _Parser(Operations):
    """Recursive descent, from sums down to numbers and names. The next token is the last of `tokens`."""

    def __init__(
        self, text: str, resolve: Callable[[str], Exact], known: Collection[str], degrees: Collection[str]
    ) -> None:
        super().__init__(text)
        self.resolve, self.degrees = resolve, degrees
        self.tokens: list[tuple[str, str]] = []
        self.depth = 0
        spaced: set[int] = set()
        clean, place = normalised(text), 0
        while place < len(clean):
            match = _TOKEN.match(clean, place)
            if match is None:
                sign = clean[place:].lstrip()[0]
                mend = "Use + - * / ^ and brackets."
                if sign in ",.":
                    mend = "Write 1500 or 1.5, with no thousands separator."
                raise self._error(f"the character '{sign}' has no meaning there", mend)
            place = match.end()
            if match[0][0].isspace():
                spaced.add(len(self.tokens))
            number, word, operator = match.groups()
            if word:
                self._take_word(word, clean[place:].lstrip(), known)
            elif number:
                self.tokens.append(("number", number))
            else:
                self.tokens.append(("sign", operator.replace("**", "^")))
        self.spaced = {len(self.tokens) - place for place in spaced}
        self.tokens = [("end", ""), *reversed(self.tokens)]

    def _take_word(self, typed: str, rest: str, known: Collection[str]) -> None:
        word = spelt_out(typed)
        if word in ("deg", "degree", "degrees"):
            self.tokens.append(("sign", "°"))
            return
        function = next((n for n in sorted(FUNCTIONS, key=len, reverse=True) if word.lower().endswith(n.lower())), None)
        if function and (rest.startswith("(") or word == function):
            if head := word[: -len(function)]:
                self.tokens += [("name", piece) for piece in pieces(head, known)]
            self.tokens.append(("function", function))
            return
        if not word.isascii() or "__" in word or word.endswith("_"):
            raise self._error(f"'{typed}' cannot be a symbol", "Name symbols with Latin or Greek letters and digits.")
        names = pieces(word, known, raised=rest.startswith(("^", "**")))
        if rest.startswith("(") and len(names) == 1 and len(letters(word)) > 2 and word not in known:
            raise self._error(
                f"'{word}' is no known function", f"The functions are: {', '.join(list(FUNCTIONS)[:11])}."
            )
        self.tokens += [("name", name) for name in names]

    def _next_is(self, *signs: str) -> bool:
        return self.tokens[-1][0] == "sign" and self.tokens[-1][1] in signs

    def whole(self) -> Exact:
        value = self._sum()
        if self.tokens[-1][0] != "end":
            raise self._error(f"'{self.tokens[-1][1]}' is not expected", "Check the brackets and the signs.")
        if not value.symbols and value.at({}, PRECISE).imag:
            raise ValueError
        return value

    def _sum(self) -> Exact:
        value = self._product()
        while self._next_is("+", "-"):
            if self.tokens.pop()[1] == "+":
                value += self._product()
            else:
                value -= self._product()
            self.bounded(value)
        return value

    def _product(self) -> Exact:
        value = self._signed(self._power)
        while True:
            if self._next_is("/"):
                self.tokens.pop()
                value = self._divided(value)
            elif self._next_is("*"):
                self.tokens.pop()
                value *= self._signed(self._power)
            elif self._factor_follows():
                value *= self._power()
            else:
                return value
            self.bounded(value)

    def _factor_follows(self) -> bool:
        return self.tokens[-1][0] in ("name", "function") or self._next_is("(", "[", "√")

    def _divided(self, above: Exact) -> Exact:
        """`PL^3/3EI` has 3EI below the line, as in print; a space ends that, and `3/4L` is a fraction of L."""
        plain = self.tokens[-1][0] == "number" and above.rational is not None
        under = self._signed(self._power)
        while self._factor_follows():
            stiffness = "".join(token[1][:1] for token in self.tokens[:-3:-1]) in PRODUCTS
            if not stiffness and (plain or len(self.tokens) - 1 in self.spaced):
                break
            under, plain = self.bounded(under * self._power()), False
        return above / under

    def _signed(self, operand: Callable[[], Exact]) -> Exact:
        sign = 1
        while self._next_is("+", "-"):
            if self.tokens.pop()[1] == "-":
                sign = -sign
        return operand() * sign

    def _power(self) -> Exact:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise self._error(f"the nesting is past the limit of {limits.EXPRESSION_DEPTH}", "Write it more plainly.")
        value = self._primary()
        if self._next_is("°"):
            self.tokens.pop()
            value *= exact(sp.pi) / 180
        if self._next_is("^"):
            self.tokens.pop()
            value = self.raised(value, self._signed(self._power))
        self.depth -= 1
        return value

    def _primary(self) -> Exact:
        kind, token = self.tokens[-1]
        if kind != "end":
            self.tokens.pop()
        if kind == "number":
            return self._number(token)
        if kind == "name":
            if token == "pi":
                return exact(sp.pi)
            return self.resolve(token)
        if kind == "function" or token == "√":
            return self._function(token)
        if token in ("(", "["):
            value = self._sum()
            if not self._next_is(")", "]"):
                raise self._error("a bracket is not closed", "Add the closing bracket, or a missing * before it.")
            self.tokens.pop()
            return value
        if token:
            raise self._error(f"a value is missing before '{token}'", "Complete the expression.")
        raise self._error("a value is missing", "Complete the expression.")

    def _function(self, name: str) -> Exact:
        argument = self._primary() if self._next_is("(", "[") else self._power()
        if name in ("sin", "cos", "tan"):
            argument = self._radians(name, argument)
        return self.function(name, argument)

    def _radians(self, function: str, angle: Exact) -> Exact:
        if angle.rational is not None and abs(angle.rational) >= 7:
            raise self._error(
                f"{function} takes radians, and {angle} looks like degrees", f"Write {function}({angle}°)."
            )
        if all(each.name in self.degrees and derivative(angle, each).rational for each in angle.symbols):
            return angle.subs({each: exact(each * sp.pi / 180) for each in angle.symbols})
        return angle

    def _number(self, token: str) -> Exact:
        if re.fullmatch(r"[1-9]\d{0,2},\d{3}", token):
            whole, decimal = token.replace(",", ""), token.replace(",", ".")
            raise self._error(
                f"the comma in {token} is ambiguous", f"Write {whole} for thousands, or {decimal} for a decimal."
            )
        if abs(int(token.lower().partition("e")[2] or 0)) > limits.DIGITS:
            raise self._error(
                f"a number is too large or too small: the limit is {limits.DIGITS} digits", "Use other units."
            )
        number = Fraction(token.replace(",", "."))
        return self.bounded(fraction(number.numerator, number.denominator))
