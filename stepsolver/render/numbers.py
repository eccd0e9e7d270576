"""Decimals to so many significant digits."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Context, Decimal

from stepsolver.algebra.exact import Exact

_DATA_DIGITS, _WHOLE_DIGITS = 10, 6
_USUAL_DIGITS = 4  # who asks for fewer wants short numbers, even where they are half-way


def significant(value: Exact, digits: int, data: bool = False, halves: bool = True) -> Decimal:
    """Trailing zeros stay only where they are significant.

    A short whole number stays exact, and with `halves` so does 30.625, which lies half-way.
    With `data`, any short decimal does.
    """
    number = value.rational
    if number is None:
        number = value.as_rounded().above.element.get((), 0)
    top, bottom = Decimal(int(number.numerator)), Decimal(int(number.denominator))
    precise = Context(prec=50).divide(top, bottom)
    precisions = [digits]
    if data:
        precisions.append(max(digits, _DATA_DIGITS))
    elif digits <= precise.adjusted() < _WHOLE_DIGITS:
        precisions.append(precise.adjusted() + 1)
    if halves and digits >= _USUAL_DIGITS and Context(prec=digits + 1).plus(precise).as_tuple().digits[-1] == 5:
        precisions.append(digits + 1)
    for precision in precisions:
        short = Context(prec=precision, rounding=ROUND_HALF_UP).divide(top, bottom)
        if abs(precise - short) <= abs(short).scaleb(-35):
            return short.normalize(Context(prec=50))
    short = Context(prec=digits, rounding=ROUND_HALF_UP).divide(top, bottom)
    return short.quantize(Decimal(1).scaleb(short.adjusted() - digits + 1))


def decimal_tex(number: Decimal, comma: bool, least_plain_power: int, millionths: bool = False) -> str:
    """The size of `number`; very large and very small ones with a power of 1000, or in `millionths`."""
    number, power = abs(number), ""
    if number and not least_plain_power <= number.adjusted() < 6:
        exponent = -6 if millionths and number.adjusted() == -3 else number.adjusted() // 3 * 3
        number, power = number.scaleb(-exponent), f"10^{{{exponent}}}"
    text = f"{number:f}"
    if comma:
        text = text.replace(".", "{,}")
    if not power:
        return text
    if text == "1":
        return power
    return rf"{text} \cdot {power}"
