"""Dimensions, and the units that numbers are written in.

The factors are exact fractions. Pint would bring floats, and loading it takes longer than solving a beam.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from stepsolver.algebra.exact import ONE, Exact, fraction


class Dimension(NamedTuple):
    force: int
    length: int
    kind: str = ""  # tells apart what is printed in another unit: a deflection from a span


NUMBER = Dimension(0, 0)
FORCE = Dimension(1, 0)
LENGTH = Dimension(0, 1)
MOMENT = Dimension(1, 1)
LINE_LOAD = Dimension(1, -1)
RIGIDITY = Dimension(1, 2)
AREA = Dimension(0, 2)
VOLUME = Dimension(0, 3)
INERTIA = Dimension(0, 4)
CURVATURE = Dimension(0, -1)
DEFLECTION = Dimension(0, 1, "deflection")
STRESS = Dimension(1, -2, "stress")
ROTATION = Dimension(0, 0, "rotation")
ANGLE = Dimension(0, 0, "angle")
TEMPERATURE = Dimension(0, 0, "temperature")
TORQUE_PER_LENGTH = Dimension(1, 0, "torque")
STRAIN = Dimension(0, 0, "strain")
MASS_PER_METRE = Dimension(0, 0, "mass")

_POUND, _INCH = Fraction("4.4482216152605"), Fraction("0.0254")
FORCES = {"N": Fraction(1), "daN": Fraction(10), "kN": Fraction(1000), "MN": Fraction(10**6)}
FORCES |= {"lb": _POUND, "kip": 1000 * _POUND, "kgf": Fraction("9.80665")}
LENGTHS = {"mm": Fraction(1, 1000), "cm": Fraction(1, 100), "dm": Fraction(1, 10), "m": Fraction(1)}
LENGTHS |= {"in": _INCH, "ft": 12 * _INCH}
STRESSES = {"Pa": Fraction(1), "kPa": Fraction(10**3), "MPa": Fraction(10**6), "GPa": Fraction(10**9)}
STRESSES |= {"bar": Fraction(10**5), "psi": _POUND / _INCH**2, "ksi": 1000 * _POUND / _INCH**2}
STRESSES |= {"psf": _POUND / (12 * _INCH) ** 2, "ksf": 1000 * _POUND / (12 * _INCH) ** 2}
POUND_PER_FOOT = fraction(45359237, 30480000)  # in kg/m


@dataclass(frozen=True)
class Units:
    """The units of plain numbers and of all answers."""

    force: str = "kN"
    length: str = "m"
    micro: bool = False  # strains are counted in millionths

    @property
    def customary(self) -> bool:
        """Whether these are US customary units."""
        return self.length in ("in", "ft")

    @property
    def small(self) -> Units:
        """The units in which cross-sections and stresses are worked."""
        if self.customary:
            return Units("kip", "in")
        return Units("N", "mm")

    def per_si(self, size: Fraction, force: int, length: int) -> Exact:
        """`size` newtons^force · metres^length, in these units."""
        ratio = size / FORCES[self.force] ** force / LENGTHS[self.length] ** length
        return fraction(ratio.numerator, ratio.denominator)

    def factor_to(self, other: Units, dimension: Dimension) -> Exact:
        """What a value of this dimension is multiplied by to give it in the `other` units."""
        if dimension == STRAIN:
            return fraction(10**6) ** (other.micro - self.micro)
        size = FORCES[self.force] ** dimension.force * LENGTHS[self.length] ** dimension.length
        return other.per_si(size, dimension.force, dimension.length)

    def name(self, dimension: Dimension) -> str:
        """Such as `kNm^2` or `kip/ft`."""
        if not (dimension.force or dimension.length):
            degrees = "°F" if self.customary else "°C"
            kinds = {"rotation": "rad", "angle": "°", "temperature": degrees, "mass": "kg/m"}
            kinds["strain"] = ("µin/in" if self.customary else "µm/m") * self.micro
            return kinds.get(dimension.kind, dimension.kind)  # any other kind is its own unit, such as rpm
        if dimension.kind == "stress" and self == self.small:
            return "ksi" if self.customary else "MPa"
        if dimension == TORQUE_PER_LENGTH:
            return f"{self.name(MOMENT)}/{self.length}"
        parts = ((self.force, dimension.force), (self.length, dimension.length))
        joint = "" if self.length in ("m", "mm") else "·"
        above = joint.join(_raised(name, power) for name, power in parts if power > 0) or "1"
        under = [_raised(name, -power) for name, power in parts if power < 0]
        if not under:
            return above
        if len(under) == 1:
            return f"{above}/{under[0]}"
        return f"{above}/({joint.join(under)})"

    def printed(self, dimension: Dimension) -> tuple[Exact, str]:
        """The factor and the unit for a result on the page: deflections in mm or in, stresses in MPa or ksi."""
        if dimension.kind in ("deflection", "stress"):
            return self.factor_to(self.small, dimension), self.small.name(dimension)
        if dimension.kind == "mass" and self.customary:
            return 1 / POUND_PER_FOOT, "lb/ft"
        return ONE, self.name(dimension)


def _raised(unit: str, power: int) -> str:
    if power > 1:
        return f"{unit}^{power}"
    return unit
