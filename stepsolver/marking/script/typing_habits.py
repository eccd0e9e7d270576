"""One spelling for what people type in many ways: markup, numbering, abbreviations, and commas in numbers."""

from __future__ import annotations

import re
import unicodedata

from stepsolver.reading.expression import normalised

_COMMANDS = {
    "cdot|times": "*",
    "sum|Sigma": "Σ",
    "Rightarrow|implies|to|therefore|Longrightarrow": " => ",
    "approx": "=",
    "leq?": "<=",
    "geq?": ">=",
    "langle": "⟨",
    "rangle": "⟩",
    "uparrow": "↑",
    "downarrow": "↓",
    "leftarrow": "←",
    "rightarrow": "→",
    "circlearrowleft": "↺",
    "circlearrowright": "↻",
    "q?quad": "   ",
    "left|right|displaystyle": "",
}
_GROUP = r"\{([^{}]*)\}"
_MARKUP = (
    (r"<sub>(.*?)</sub>|\[sub\](.*?)\[/sub\]", r"_\1\2"),
    (r"<sup>(.*?)</sup>|\[sup\](.*?)\[/sup\]", r"^(\1\2)"),
    (r"\^\{?\\circ\}?", "°"),
    (rf"\\(?:text|mathrm|rm|mathbf|boxed|operatorname){_GROUP}", r"\1"),
    (r"\\(?:bar|overline)\s*\{?(\w)\}?", r"\1bar"),
    (rf"_{_GROUP}", lambda match: "_" + re.sub(r"[\s,\\]+", "_", match[1].strip())),
    (r"\^\{([LR+-])\}", r"^\1"),
    (rf"\^{_GROUP}", r"^(\1)"),
    (rf"\\sqrt{_GROUP}", r" sqrt(\1)"),
    (rf"\\[dt]?frac{_GROUP}{_GROUP}", r"((\1)/(\2))"),
)
_SPELLINGS = (
    (r"\\[,;!: ]|~(?!\s*[-\d=])", " "),
    (r"\\[()\[\]]|\[/?i?tex\]|[$`]|(?<![\w)\]}>⟩])\*\*(?=[^\W\d])|(?<=\S)\*\*(?![\w(-])", ""),
    (r"\\(?=[A-Za-z])", " "),
    (r"[Ʃ∑]", "Σ"),
    (r"[″”“]|′′", "''"),
    (r"[≈≃≅≡]|~=|=\s*~|==(?!>)|(?<=\s)~(?=\s*[-\d])|:=", "="),
    (r"(?i)(?<==)\s*(?:approx(?:imately|\.)?|about|roughly|ca\.)\s*(?=[-+\d])", " "),
    (r"=+>(?!\s*=)|-+>|[⇒⟹⟶∴➔]", " => "),
    (r"<-+|<=+(?=\s*(?:ans|final|$))", " ← "),
    (r"(?<!\w-)\bS\.?\s?F\b\.?(?!\s*=\s*\d+(?:\.\d+)?\s*$)|\bS\.?F\.?(?=[_(]|[A-Z]\b|max)", "shear "),
    (r"(?<!\w-)\bB\.?\s?M\b(?!\.(?:left|right))\.?|(?<!\w-)\bB\.?M\.?(?=[_(]|[A-Z]\b|max)", "moment "),
    (r"(?<=[A-Za-z)]) ?:-(?=\s|$)", ":"),
    (r"(?<![\w.°'\"])(\d+(?:\.\d+)?)(?:''|\")", r"\1 inch"),
    (r"(?<![\w.°'\"])(\d+(?:\.\d+)?)'(?![\w'])", r"\1 ft"),
    (r"(?<=_[xyz]),(?=[a-z\d]\b)", ""),
    (r"(?<=[a-z]) +_(?=\w)", " "),
    (r"\bN\.A\b\.?", "NA"),
    (r"\b([xyz])(?:[-_ ]bar\b|\u0304|\u0305)", r"\1bar"),
    (r"(?i)\b(max|min|long|horiz|vert|eq|eqn|approx|defl|comp|vs)\.(?=\s)", r"\1"),
    (r"(?i)\b(?:i\.?e|e\.g)\b\.?", ","),
    (r"(?i)\b(anti|counter)[- ]?clock[- ]?wise|\bc\.c\.w\b\.?", "ccw"),
    (r"(?i)\bclock[- ]?wise|\bc\.w\b\.?", "cw"),
    (r"(?i)(?<=\d) *(?:micro-?strains?|(?:μ|u|micro)[ -]?(?:ε|e\b|strains?)|micro\b|μ(?![A-Za-z]))", "*1e-6"),
    (r"(?<=\d)( ?)in\b(?=\s*(?:$|[^\sA-Za-z]|(?:up|down|from|to|at|above|below|right|left|so|x)\b))", r"\1inch"),
    (r"\b(sin|cos|tan) ?\^ ?\(?-1\)?", r"a\1"),
    (r"\+/-|±", ""),
    (r"(?<=\d)( ?)(?:sq\.? ?(mm|cm|m|in|ft))\b", r"\1\2^2"),
)
_NUMBERING = re.compile(
    r"^\s*(?:[-*•>]+\s+(?![\d(.])|•|(?:(?:step|question|problem|ans|answer|eqn?)\.? ?\(?\d+[a-z]?\)?"
    r"|part \(?[a-z\d]\)?|q\d+(?=[.)]))\s*[:.)](?!\d)"
    r"|\((?:\d{1,2}|[a-h]|[ivx]{1,4})\)(?=\s+[^-+*/=x×\s]|\s*$)|(?:\d{1,2}[a-h]?|[a-h]|[ivx]{1,4})\)"
    r"|(?:\d{1,2}|[a-h]|[ivx]{1,4})\.(?=\s))\s*",
    re.IGNORECASE,
)


def has_decimal_commas(text: str) -> bool:
    """Whether 1,250 is more likely a decimal than a thousand."""
    return bool(re.search(r"\d,(?:\d{1,2}|\d{4,})(?!\d)|(?<![\d,])0,\d", text)) and not re.search(r"\d\.\d", text)


def without_numbering(line: str) -> str:
    """The line without its bullets, and numbers such as "(a)" or "Step 2:"."""
    while match := _NUMBERING.match(line):
        if not match[0]:
            break
        line = line[match.end() :]
    return line


def tidied(line: str, decimal_commas: bool = False) -> str:
    """The line in keyboard signs, with a point in its decimals."""
    text = line.replace("\t", "   ")
    if "ȳ" in text:
        text = unicodedata.normalize("NFD", text)
    if text.count("##") == 2:
        text = text.replace("##", "")
    for names, sign in _COMMANDS.items():
        text = re.sub(rf"\\(?:{names})(?![A-Za-z])", sign, text)
    for _ in range(4):  # groups may be nested
        for pattern, spelling in _MARKUP:
            text = re.sub(pattern, spelling, text, flags=re.IGNORECASE)
    text = normalised(re.sub(r"(?<=[ₐ-ₜ])(?=[A-Za-z])", " ", text).replace("″", "''").replace("•", " . "))
    for pattern, plain in _SPELLINGS:
        text = re.sub(pattern, plain, text)
    if not decimal_commas:
        text = re.sub(r"(?<![\w.,])[1-9]\d{0,2}(?:,\d{3})+(?!\d)", lambda match: match[0].replace(",", ""), text)
    return re.sub(r"(?<![A-Za-z_.\d])(\d+),(?=\d)|(?<=[\d)]x)(\d+),(?=\d)", r"\1\2.", text).strip(" .")
