"""Two tokenizers, one for LaTeX and one for plain text, that give tokens of the same kinds."""

import re
import unicodedata
from typing import NamedTuple

GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
GREEK |= {"varepsilon": "ε", "varphi": "φ", "Delta": "Δ", "Sigma": "Σ"}
ARROWS = {
    "uparrow": "↑",
    "downarrow": "↓",
    "leftarrow": "←",
    "rightarrow": "→",
    "circlearrowleft": "↺",
    "circlearrowright": "↻",
}
SIGNS = {"cdot": "·", "le": "≤", "equiv": "≡", "langle": "⟨", "rangle": "⟩", "int": "∫", "sum": "∑", "sqrt": "√"}
SIGNS |= {
    "partial": "∂",
    "ge": "≥",
    "perp": "⊥",
    "pm": "±",
    "ldots": "…",
    "checkmark": "✓",
    "Rightarrow": "⇒",
    "quad": " ",
    "circ": "°",
}
SIGNS |= dict.fromkeys(["left", "right", "Bigl", "Bigr"], "")

RAISED, LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾", "₀₁₂₃₄₅₆₇₈₉"
LEVEL = str.maketrans(RAISED + LOWERED, "0123456789-()0123456789")
FRACTIONS = "½⅓⅔¼¾⅕⅙⅛⅜⅝"
BAR = "\u0304"
LETTER = "[A-Za-zα-ωΔ]"
FIRST_MOMENT = f"Ay{BAR}"  # one name in the British notation
FUNCTION = "(?:arc)?(?:sinh|cosh|sin|cos|tan)|ln|exp"
UNIT = r"(?:kNm|Nmm|Nm|kN|MN|N|kip|lb|mm|cm|m|ft|in|[kMG]?Pa|[kp]si|bar|rad)"
# ΣX, ΔQ and Δθ are one name each, but a Δ that stands before anything else is a length.
PREFIX = r"(?:Σ ?(?=[XYMK]|F_\{?\(?⊥)|Δ ?(?=[QMNVFSTθdl]))?"


class UnreadableError(Exception):
    """A formula that a reader could not make out, or could not work."""


class Token(NamedTuple):
    kind: str
    text: str = ""


def _name(match):
    name = match["letter"].replace(" ", "")
    if match["index"]:
        name += "_" + re.sub(r"[_{}() ]", "", match["index"].translate(LEVEL))
    if match["mark"]:
        name += "^" + re.sub(r"[{}^]", "", match["mark"].translate(LEVEL))
    return name + match["primes"].strip()


def _scan(text, rules):
    tokens, place = [], 0
    while place < len(text):
        for pattern, make in rules:
            if match := pattern.match(text, place):
                tokens += make(match)
                place = match.end()
                break
        else:
            raise UnreadableError(f"cannot read '{text[place:]}'")
    return tokens


def _rules(*pairs):
    return [(re.compile(pattern), make) for pattern, make in pairs]


def _one(kind, group=0):
    return lambda match: [Token(kind, match[group])]


def _script(sign):
    return lambda match: [Token(sign), Token("{"), *text_tokens(match[0].translate(LEVEL)), Token("}")]


def _derivative(kind, tokens_of):
    return lambda match: [Token(kind), *tokens_of(match[1]), *tokens_of(match[2])]


def _vulgar(match):
    above, under = unicodedata.normalize("NFKD", match[0]).split("⁄")
    return [Token("("), Token("number", above), Token("/"), Token("number", under), Token(")")]


def unicode_of(tex):
    """With each command that stands for one sign replaced by that sign."""
    known = GREEK | ARROWS | SIGNS
    tex = re.sub(r"\\([A-Za-z]+)", lambda match: known.get(match[1], match[0]), tex)
    tex = re.sub(r"\\bar\{(.) ?\}", rf"\1{BAR}", tex)
    return re.sub(rf"(?<![\^_}}a-z])\{{(\w|{FIRST_MOMENT}) ?\}}(?=_)", r"\1", tex)


def latex_tokens(tex):
    tex = tex.replace(r"\mathrm{d}", "ⅆ").replace("{,}", ".").replace("{·}", "·")
    tex = re.sub(r"\\,\\mathrm\{((?:[^{}]|\{\d\})+)\}", lambda match: f"«{re.sub('[{}^]', '', match[1])}»", tex)
    tex = re.sub(r"(«[^»]*»)(\}\{E[IA]\})", r"\2\1", tex)  # a unit over a stiffness serves for the whole side
    tex = tex.replace(r"^{°}\mathrm{C}", "«°C»").replace("^{°}", "°")
    return _scan(re.sub(r"\\mathrm\{(\w+)\}", r"\1", tex), _LATEX)


def text_tokens(text):
    text = re.sub(rf"( {UNIT}(?:·{UNIT})?[²³]?)(/E[IA]|/\(E[IA]\))", r"\2\1", text)
    return _scan(text.replace("−", "-"), _TEXT)


_NUMBER = r"\d+(?:\.\d+)?"
_WORDS = ("stress|allowable", _one("name"))
_LATEX = _rules(
    (r"\s+|\\[,;]", lambda match: []),
    (_NUMBER, _one("number")),
    ("«(.*?)»", _one("unit", 1)),
    (r"\\frac\{ⅆ(\w)\}\{ⅆ(\w(?:_\{\w\})?)\}", _derivative("derivative", latex_tokens)),
    (r"ⅆ([A-Z])/ⅆ(\w(?:_\{\w+\})?)", _derivative("derivative", latex_tokens)),
    (r"\\frac\{∂ (\w)\}\{∂ ((?:[^{}]|\{[^{}]*\}|\{[^{}]*\{\w+\}\})+)\}", _derivative("partial", latex_tokens)),
    (r"\\t?frac", lambda match: [Token("frac")]),
    (rf"\\({FUNCTION})", _one("function", 1)),
    ("ⅆ", lambda match: [Token("d")]),
    _WORDS,
    (r"(?:EI|EA|GA)(?![_^])", _one("name")),
    (
        rf"(?P<letter>{FIRST_MOMENT}|{PREFIX}{LETTER}{BAR}?)(?: ?_(?P<index>\w|\{{(?:[^{{}}]|\{{\w+\}})*\}}))?"
        r"(?P<mark>\^\{(?:\(\w+\)|[LRF])\})?(?P<primes> ?'*)",
        lambda match: [Token("name", _name(match))],
    ),
    ("Σ", lambda match: [Token("∑")]),
    (r"[-+·/^_(){}\[\]⟨⟩|=≤≥<≡,;√∫∑°…]", lambda match: [Token(match[0])]),
)
_INDEX = rf"[{LOWERED}]+|_\([^()]*\)|_(?:[xyz]')+|_⊥?[A-Za-z0-9α-ω]+(?:,[a-z]+|(?<=_\d),\d)?[{LOWERED}]*"
_MARK = r"⁽[⁰¹²³⁴-⁹]+⁾|\^\([A-Z]\w*\)|\^[LRF]"
_TEXT = _rules(
    (
        rf"(?<=[\w)])(?: (?!(?<=[^\d{RAISED}] )[Nm](?: |$))((?:1/)?{UNIT}(?:[/·]{UNIT})?[²³⁴]?)|(°C))(?= [=≤≥<]|$)",
        lambda match: [Token("unit", match[0].strip().translate(LEVEL))],
    ),
    (r"\s+", lambda match: []),
    (r"\d+(?:[.,]\d+)?", lambda match: [Token("number", match[0].replace(",", "."))]),
    (f"[{FRACTIONS}]", _vulgar),
    (r"d([A-Z])/d([xs][₀-₉]*)", _derivative("derivative", text_tokens)),
    (rf"∂(\w)/∂({LETTER}(?:{_INDEX})?(?:{_MARK})?)", _derivative("partial", text_tokens)),
    (r"(?<![^ ])d(?=[xsyξA])", lambda match: [Token("d")]),
    _WORDS,
    (FUNCTION, _one("function")),
    (rf"(?:EI|EA|GA)(?![_^{LOWERED}{RAISED}])", _one("name")),
    (r"Σ(?![XYMK]|F_\(?⊥)", lambda match: [Token("∑")]),
    (
        rf"(?P<letter>{FIRST_MOMENT}|{PREFIX}{LETTER}{BAR}?)(?P<index>{_INDEX})?"
        rf"(?P<mark>{_MARK})?(?P<primes> ?'*)(?<! )",
        lambda match: [Token("name", _name(match))],
    ),
    (f"[{RAISED}]+", _script("^")),
    (f"[{LOWERED}]+", _script("_")),
    (r"[-+·/^_()\[\]⟨⟩|=≤≥<≡,;√∫°…]", lambda match: [Token(match[0])]),
)


def typed_as_text(typed):
    """A value or a symbol of a problem file, as the plain text would spell it."""
    text = re.sub(r"[A-Za-z]{2,}", lambda match: GREEK.get(match[0], match[0]), str(typed))
    text = re.sub(r"(?<=\d)e\+?(-?\d+)", r"·10^(\1)", text).replace("sqrt", "√").replace("*", "·")
    text = re.sub(r"(?<=[mnt])\^([234])$", lambda match: RAISED[int(match[1])], text)
    return re.sub(rf"(?<={LETTER})_?(\d)", lambda match: LOWERED[int(match[1])], text)
