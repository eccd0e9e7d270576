"""The LaTeX that a lecturer may write between dollar signs. It is parsed and written anew, so no other gets by."""

from __future__ import annotations

import re
from collections.abc import Callable

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.model.greek import GREEK
from stepsolver.model.style import as_subscript
from stepsolver.reading.document import suggestion
from stepsolver.render.latex_text import IN_MATH

_SIGNS = (
    "cdot times pm mp le ge ne approx equiv propto infty partial int sum circ perp parallel ldots langle rangle "
    "rightarrow leftarrow uparrow downarrow Rightarrow sin cos tan cot arcsin arccos arctan ln log exp max min quad"
)
SIGNS = (*GREEK, *_SIGNS.split())
ARGUMENTS = {"frac": 2, "sqrt": 1, "bar": 1, "overline": 1, "hat": 1, "vec": 1, "dot": 1, "mathrm": 1, "mathbf": 1}
_SAME = {"leq": "le", "geq": "ge", "neq": "ne", "to": "rightarrow", "dots": "ldots", "cdots": "ldots", "qquad": "quad"}
_SAME |= {"dfrac": "frac", "tfrac": "frac", "textrm": "text", "mbox": "text", "operatorname": "mathrm"}
_SPACES = {r"\,": r"\,", r"\;": r"\;", r"\:": r"\;", r"\ ": r"\;", "~": r"\;", r"\!": ""}
_TYPED = IN_MATH | {"·": r"\cdot", "×": r"\times", "±": r"\pm", "°": r"^\circ", "½": r"\frac12", "µ": r"\mu", "–": "-"}
_BRACKETS = ("(", ")", "[", "]", "|", ".", r"\langle", r"\rangle")
_TOKEN = re.compile(r"\\(?:text|textrm|mbox) *\{[^{}]*\}|\\[A-Za-z]+|\\.|\s+|.", re.DOTALL)
_PLACEHOLDER = re.compile(r"\{\w+\}")


def safe_tex(formula: str, filled: Callable[[str], str] = str) -> str:
    """`filled` gives the number for a {P} that is no argument of a command."""
    if len(formula) > limits.EXPRESSION_CHARACTERS:
        raise ProblemError(f"A formula is past the limit of {limits.EXPRESSION_CHARACTERS} characters.", "Split it up.")
    return _Parser(formula, filled).until(None)


def _text(words: str) -> str:
    return rf"\usertext{{{as_subscript(words)}}}"


class _Parser:
    def __init__(self, formula: str, filled: Callable[[str], str]) -> None:
        self.formula, self.filled, self.depth = formula, filled, 0
        small = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "₀₁₂₃₄₅₆₇₈₉"
        formula = re.sub(f"[{small[0]}]+", lambda run: "^{" + _level(run[0], small[0]) + "}", formula)
        formula = re.sub(f"[{small[1]}]+", lambda run: "_{" + _level(run[0], small[1]) + "}", formula)
        tokens = (each for token in _TOKEN.findall(formula) for each in _TOKEN.findall(_TYPED.get(token, token)))
        self.tokens = [token for token in tokens if not token.isspace()][::-1]  # a stack: the next one is the last

    def _error(self, cause: str, mend: str) -> ProblemError:
        return ProblemError(f"In ${self.formula[:60]}$: {cause}", mend)

    def _next(self, missing: str) -> str:
        if not self.tokens:
            raise self._error(f"{missing} is missing at the end.", "Complete the formula.")
        return self.tokens.pop()

    def until(self, closing: str | None) -> str:
        """A run of terms up to `closing`, which is taken off; or up to the end."""
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise self._error(f"it is past the limit of {limits.EXPRESSION_DEPTH} levels.", "Split it up.")
        tex, scripts = "", set[str]()
        while self.tokens or closing:
            token = self._next(f"'{closing}'")
            if token == closing:
                break
            if token in ("^", "_"):
                if token in scripts or not tex:
                    tex, scripts = tex + "{}", set()
                tex += f"{token}{{{self._argument()}}}"
                scripts.add(token)
            elif token == "'":
                if "^" in scripts and not tex.endswith("'"):
                    tex, scripts = tex + "{}", set()
                tex += token
                scripts.add("^")
            else:
                tex, scripts = tex + self._term(token), set()
        self.depth -= 1
        return tex

    def _argument(self) -> str:
        token = self._next("an argument")
        if token == "{":
            return self.until("}")
        if token[1:] in ARGUMENTS:
            raise self._error(f"{token} stands as an argument without braces.", "Put { } round it.")
        return self._term(token)

    def _term(self, token: str) -> str:
        if token == "{":
            return self._group()
        if re.fullmatch(r"[-+=<>/()\[\]|,.;:!*A-Za-z0-9]", token):
            return token
        if token in _SPACES:
            return _SPACES[token]
        if token in ("%", r"\%", r"\$", r"\&", r"\#", r"\_", r"\{", r"\}") or token.isalpha():
            return _text(token[-1])
        if token.endswith("}") and token != "}":
            return _text(token[token.index("{") + 1 : -1])
        if token.startswith("\\") and token[1:].isalpha():
            return self._command(_SAME.get(token[1:], token[1:]))
        raise self._error(f"'{token}' cannot stand there.", r"Check the braces, or put it in \text{ }.")

    def _group(self) -> str:
        ahead = _PLACEHOLDER.match("{" + "".join(self.tokens[:-30:-1]))
        inside = self.until("}")
        if ahead and (number := self.filled(ahead[0])) != ahead[0]:
            return _text(number)
        return f"{{{inside}}}"

    def _command(self, name: str) -> str:
        if name in SIGNS:
            return f"\\{name} "
        if name == "degree":
            return r"{}^{\circ}"
        if name == "left":
            opening, inside = self._bracket(), self.until(r"\right")
            return rf"\left{opening} {inside}\right{self._bracket()} "
        if name == "sqrt" and self.tokens[-1:] == ["["]:
            self.tokens.pop()
            return rf"\sqrt[{self.until(']')}]{{{self._argument()}}}"
        if name in ARGUMENTS:
            return f"\\{name}" + "".join(f"{{{self._argument()}}}" for _ in range(ARGUMENTS[name]))
        known = suggestion(name, (*ARGUMENTS, "text", "left", *_SIGNS.split()))
        raise self._error(f"\\{name} is not among the commands that a sheet may use.", known)

    def _bracket(self) -> str:
        token = self._next("a bracket")
        if token not in _BRACKETS:
            raise self._error(f"'{token}' is no bracket.", f"Use one of {' '.join(_BRACKETS)}.")
        return token


def _level(run: str, small: str) -> str:
    return run.translate(str.maketrans(small, "0123456789-"[: len(small)]))
