"""The tables of rolled profiles. docs/sections.md says where their figures come from."""

from __future__ import annotations

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path

from stepsolver.algebra.exact import ZERO, Exact, fraction
from stepsolver.model.geometry import Vector
from stepsolver.model.units import LENGTH, POUND_PER_FOOT, Units
from stepsolver.subjects.sections.model import Rolled

FAMILIES = ("IPE", "HEA", "HEB", "UPN", "UPE", "W", "C")  # those that bend without turning, so that one can be chosen
_FILES = {"european.csv": Units("N", "mm"), "american.csv": Units("kip", "in")}


@dataclass(frozen=True)
class Entry:
    """A row of a table, in its `units`. An empty cell is given by symmetry."""

    cells: Mapping[str, str]
    units: Units

    @property
    def name(self) -> str:
        return self.cells["name"]

    @property
    def family(self) -> str:
        return re.split(r"[ \d]", self.name)[0]

    def __getitem__(self, column: str) -> Exact:
        return fraction(*Fraction(self.cells[column] or 0).as_integer_ratio())

    @property
    def mass(self) -> Exact:
        """In kg/m."""
        if self.units.customary:
            return self["mass"] * POUND_PER_FOOT
        return self["mass"]

    def part(self, units: Units) -> Rolled:
        """With the lower left of its outline at the origin. A channel's web and an angle's long leg are on the left."""
        centroid = Vector(self["x"] or self["b"] / 2, self["y"] or self["h"] / 2)
        part = Rolled("rolled", self._corners(), self.name, self["A"], centroid, self["Ix"], self["Iy"], self["Ixy"])
        factor = self.units.factor_to(units, LENGTH)
        return part.mapped(lambda size: size * factor, factor)

    def _corners(self) -> tuple[Vector, ...]:
        h, b, tw, tf = (self[column] for column in ("h", "b", "tw", "tf"))
        left = ZERO if self["x"] else (b - tw) / 2
        corners = [(ZERO, ZERO), (b, ZERO), (b, tf), (left + tw, tf)]
        if self.family == "L":
            corners += [(tw, h), (ZERO, h)]
        else:
            corners += [(left + tw, h - tf), (b, h - tf), (b, h), (ZERO, h)]
        if left:
            corners += [(ZERO, h - tf), (left, h - tf), (left, tf), (ZERO, tf)]
        return tuple(Vector(*corner) for corner in corners)


def folded(name: str) -> str:
    """One spelling for IPE 300 and ipe300, for HEA 200 and HE 200 A, and for W14x43 and W 14 × 43."""
    name = re.sub(r"\s|(?<=[A-Z])-", "", name.upper().replace("×", "X").replace("*", "X"))
    return re.sub(r"^HE(\d+)([AB])$", r"HE\2\1", name)


@cache
def entries() -> dict[str, Entry]:
    """By folded name."""
    found: dict[str, Entry] = {}
    for file, units in _FILES.items():
        with (Path(__file__).parent / "profiles" / file).open(encoding="utf-8", newline="") as table:
            found |= {folded(row["name"]): Entry(row, units) for row in csv.DictReader(table)}
    return found


def by_mass(family: str) -> list[Entry]:
    """From the lightest up; of two that weigh the same, the stiffer first."""
    members = (entry for entry in entries().values() if entry.family == family)
    return sorted(members, key=lambda entry: (float(entry.cells["mass"]), -float(entry.cells["Ix"])))
