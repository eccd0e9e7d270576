"""Our LaTeX as pandoc needs it, for equations that both Word and LibreOffice set rightly."""

from __future__ import annotations

import re

from stepsolver.render.plain import BREAK, to_text, width
from stepsolver.render.symbols import with_user_text

_LONGEST = 70  # in digits
_BRACKET = re.compile(r"(\\left|\\right)?([(\[)\]]|\\langle|\\rangle)")
_AS_LETTERS = (
    r"\\(checkmark|circlearrow(left|right)|(up|down|left|right|Right)arrow)\b"
    r"|\^\{\\circ\}|(?<!\\left)(?<!\\right)[|*]"
)


def equations(formula: str) -> list[str]:
    """LibreOffice cannot break an equation, so a long one is parted where no bracket is open."""
    pieces = [""]
    for piece in formula.split(BREAK):
        closed = sum(map(pieces[-1].count, "([{")) == sum(map(pieces[-1].count, ")]}"))
        if pieces[-1] and closed and width(pieces[-1] + piece) > _LONGEST:
            pieces.append("")
        pieces[-1] += piece
    return [with_user_text(_adapted(piece), _as_text) for piece in pieces]


def _adapted(tex: str) -> str:
    """LibreOffice marks a sign with nothing on one side as an error, slants upright letters, and drops primes."""
    tex = _with_whole_bases(tex.replace(r"\Bigl", r"\left").replace(r"\Bigr", r"\right"))
    tex = re.sub(r"^\s*(?=[=+<>/^_]|\\(cdot|le|ge|equiv|approx)\b)", "\\\\text{\u200b}", tex)
    tex = re.sub(_AS_LETTERS, lambda sign: rf"\text{{{to_text(sign[0])}}}", tex)
    tex = re.sub(r"\\mathrm\{([A-Za-z/]+)", r"\\mathrm{\\text{\1}", tex)
    return re.sub("'+", lambda primes: rf"\text{{{'′' * len(primes[0])}}}", tex)


def _with_whole_bases(tex: str) -> str:
    """The base of (a + b)² is the whole bracket, not its closing sign."""
    opened, inserts = [], []
    for bracket in _BRACKET.finditer(tex):
        if bracket[1]:
            continue
        if bracket[2] in ("(", "[", r"\langle"):
            opened.append(bracket.start())
        elif opened:
            start = opened.pop()
            if tex[bracket.end() :].lstrip().startswith(("^", "_")):
                inserts += [(start, r"\left"), (bracket.start(), r"\right")]
    for place, command in sorted(inserts, reverse=True):
        tex = tex[:place] + command + tex[place:]
    return tex


def _as_text(name: str) -> str:
    signs = {"\\": r"\textbackslash ", "^": r"\textasciicircum ", "~": r"\textasciitilde "}
    return r"\text{" + re.sub(r"[\\^~{}$%&#_]", lambda sign: signs.get(sign[0], "\\" + sign[0]), name) + "}"
