"""What is known at a point."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from stepsolver.algebra.exact import Exact


@dataclass(frozen=True)
class Elasticity:
    modulus: Exact
    poisson: Exact


@dataclass(frozen=True, eq=False)
class PointState:
    """One of `stress`, `strain` and `rosette` is given. Angles are in degrees, counter-clockwise from x."""

    stress: Mapping[str, Exact] = field(default_factory=dict)  # by xx, yy, xy and zz
    strain: Mapping[str, Exact] = field(default_factory=dict)
    rosette: Mapping[Exact, Exact] = field(default_factory=dict)
    planes: Mapping[str, Exact] = field(default_factory=dict)
    elasticity: Elasticity | None = None
    strength: Exact | None = None  # the yield stress
