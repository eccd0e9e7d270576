"""Decoding a file as editors and spreadsheets save it."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from stepsolver import limits
from stepsolver.errors import ProblemError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The letters beyond ASCII of the languages that each Windows code page serves.
_ALPHABETS = {
    "cp1252": ("äöüßéè", "àâæçéèêëîïôœùûüÿ", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "åäöé", "åæøé", "áðéíóúýþæö"),
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
    "cp1254": ("çğıöşüâîi̇",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž"),
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ",),
    "cp1253": ("αβγδεζηθικλμνξοπρστυφχψωςάέήίόύώϊϋ",),
}
_WORD = re.compile(r"[^\W\d_]+")


def read_bytes(path: Path) -> bytes:
    """At most one byte past the limit, which is enough for `decode` to refuse the file."""
    try:
        with path.open("rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise ProblemError(
            f"The file cannot be read: {error.strerror}.", "Check its name and folder.", str(path)
        ) from None


def decode(data: bytes, file: str, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and a warning if its code page had to be inferred."""
    if len(data) > limits.FILE_BYTES:
        raise ProblemError(f"The file is larger than the limit of {limits.FILE_BYTES:,} bytes.", "Split it up.", file)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise ProblemError(
            "This is an Office or PDF document, not plain text.", "Save it as text or CSV in UTF-8.", file
        )
    warning = None
    encoding = _evident_encoding(data, encoding)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise ProblemError(f"'{encoding}' is no known encoding.", "Name one such as cp1250 or utf-8.", file) from None
    except UnicodeError:
        if encoding:
            raise ProblemError(f"The file is not valid {encoding}.", "Save it again as UTF-8.", file) from None
        encoding = max(_ALPHABETS, key=lambda page: _plausibility(data.decode(page, "replace"), _ALPHABETS[page]))
        text = data.decode(encoding, "replace")
        if re.search(r"[^\0-\x7f\xa0“”„‘’–—°²³·×]", text):
            warning = (
                f"{file} is not UTF-8 and was read as Windows {encoding}. If a letter looks wrong, save it as UTF-8."
            )
    return _cleaned(text), warning


def _evident_encoding(data: bytes, stated: str | None) -> str | None:
    """That of the byte-order mark, or else the stated one, or else UTF-16 if many bytes are zero."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    if stated is not None or data[:200].count(0) <= len(data[:200]) // 8:
        return stated
    if data[1::2].count(0) > data[::2].count(0):
        return "utf-16-le"
    return "utf-16-be"


def _cleaned(text: str) -> str:
    text = unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n")).rstrip("\x1a\0")
    # Invisible marks, and the fence of a block that was copied from a Markdown page.
    text = re.sub("[\0\ufeff\u200b\u2060\u00ad]|^```\\w* *$", "", text, flags=re.MULTILINE)
    return re.sub("[\u00a0\u2000-\u200a\u202f\u3000]", " ", text)


def _plausibility(text: str, alphabets: tuple[str, ...]) -> float:
    """High if each word's letters belong to one language, and Latin words are mostly ASCII."""
    score = -2.0 * text.count("\ufffd") - len(re.findall(r"(?<=[a-z]{2})[³¹¿£¯¼¾º\x80-\x9f](?=[a-z])", text))
    for word in _WORD.findall(text.lower()):
        accented = [c for c in word if not c.isascii() and c not in "²³¹½¼¾µ"]
        if accented:
            if "LATIN" in unicodedata.name(alphabets[0][0]):
                natural = len(accented) < len(word) or len(word) < 3
            else:
                natural = len(accented) == len(word) > 1
            fits = any(all(c in alphabet for c in accented) for alphabet in alphabets)
            if natural and fits:
                score += len(accented)
            else:
                score -= len(accented)
    return score
