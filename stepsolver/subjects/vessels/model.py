"""Thin-walled pressure vessels."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from stepsolver.algebra.exact import Exact


@dataclass(frozen=True)
class Design:
    """The plate's strength, the factor of safety on it, and the efficiency of the joint."""

    strength: Exact
    safety: Exact
    efficiency: Exact
    compression: Exact | None = None  # the plate's other strengths; `strength` is that in tension
    shear: Exact | None = None
    plates: tuple[Exact, ...] = ()  # in stock


@dataclass(frozen=True)
class Weld:
    cover: Exact | None  # thickness of each cover plate; None for a plain butt weld
    allowable: Exact | None


@dataclass(frozen=True)
class Rivets:
    """`shear` and `bearing` are allowable stresses; `planes` counts the shear planes of one rivet."""

    diameter: Exact
    shear: Exact
    bearing: Exact | None  # None if the plate's strength in compression alone sets it
    planes: int
    rows: int
    pitch: Exact | None


@dataclass(frozen=True, eq=False)
class Vessel:
    shape: str
    diameter: Exact  # inner; or `outer`, while the thickness is still to be found
    pressure: Exact
    thickness: Exact | None = None
    length: Exact | None = None
    modulus: Exact | None = None
    poisson: Exact | None = None
    ends: str = "flat"  # or "hemispherical", or "open"
    design: Design | None = None
    weld: Weld | None = None
    rivets: Rivets | None = None
    outer: Exact | None = None
    seam_angle: Exact | None = None  # in degrees from the axis
    typed: Mapping[str, tuple[Exact, str]] = field(default_factory=dict)  # sizes and pressure, as number and unit
    forces: Mapping[str, Exact] = field(default_factory=dict)  # N, M and T, always in the problem's units

    @property
    def domed(self) -> bool:
        return self.ends == "hemispherical"
