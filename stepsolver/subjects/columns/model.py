"""A column, and how its file is read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from stepsolver.algebra.exact import Exact
from stepsolver.model.problem import Allowable
from stepsolver.model.units import AREA, FORCE, INERTIA, LENGTH, NUMBER, STRESS
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.columns import ENDS, HOLDING
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.sections.reading import family_in, read_section

_SYNONYMS = {"-".join(ends.split("-")[::-1]): ends for ends in ENDS} | {
    "pinned": ENDS[0],
    "cantilever": ENDS[1],
    "fixed": ENDS[3],
}
_SYNONYMS |= {
    spelt.replace("fixed", "clamped").replace("pinned", "hinged"): _SYNONYMS.get(spelt, spelt)
    for spelt in (*ENDS, *_SYNONYMS)
}
_SIZES = {"I": INERTIA, "Ix": INERTIA, "Iy": INERTIA, "A": AREA, "c": LENGTH}


class Holding(NamedTuple):
    """For bending about one axis. `ends` are the foot and then the top; `factor` is K, if the file gives it."""

    ends: str | None
    length: Exact
    factor: Exact | None = None


@dataclass(frozen=True, eq=False)
class Column:
    """`sizes` stand in for a section, by their keys. With a `family`, the profile is still to be chosen."""

    about: Mapping[str, Holding]
    modulus: Exact
    section: Section | None
    sizes: Mapping[str, Exact]
    family: str = ""
    strength: Exact | None = None
    safety: Exact | None = None
    load: Exact | None = None
    eccentricity: Exact | None = None

    @property
    def held_alike(self) -> bool:
        return self.about["x"] == self.about["y"]


def _holding(own: Mapping[str, Node], whole: Fields, values: Values) -> Holding:
    """What `own` leaves open comes from the top of the file."""
    held = own if own.keys() & {"ends", "K"} else whole
    if not held.keys() & {"ends", "K"}:
        whole.need("ends", "pinned-pinned")
    if "ends" in held and sorted(held["ends"].text.split("-")) in (["free", "pinned"], ["free", "free"]):
        raise held["ends"].error("With these ends the column falls over under any load.", "Fix one end, or pin both.")
    return Holding(
        held["ends"].choice("pair of ends", ENDS, _SYNONYMS) if "ends" in held else None,
        values.positive(own.get("length") or whole.need("length", "3"), LENGTH),
        values.positive(held["K"], NUMBER) if "K" in held else None,
    )


def _symbol(fields: Fields, name: str) -> Node:
    return replace(fields.node, content=name, is_mapping=False)


def _sizes(fields: Fields, values: Values) -> dict[str, Exact]:
    nodes = {key: fields[key] for key in _SIZES if key in fields}
    if "section" in fields:
        for key, node in nodes.items():
            raise node.error(f"Both `{key}` and the section are given.", "Keep one of the two.")
        return {}
    if nodes.keys() & {"Ix", "Iy"}:
        nodes |= {key: fields.need(key, "2e6 mm^4") for key in ("Ix", "Iy")}
        if "I" in nodes:
            raise nodes["I"].error("`I` is given beside `Ix` and `Iy`.", "Remove it.")
    else:
        nodes.setdefault("I", _symbol(fields, "I"))
    if "yield" in fields:
        fields.need("A", "1200 mm^2")
    if "yield" in fields and "eccentricity" in fields:
        fields.need("c", "50 mm")
    return {key: values.positive(node, _SIZES[key]) for key, node in nodes.items()}


def read(request: Request) -> PosedProblem:
    fields, values = request.fields, request.values
    differing = (
        {axis: node.fields_or("ends", HOLDING, {}) for axis, node in fields["about"].fields("x", "y").items()}
        if "about" in fields
        else {}
    )
    about = {axis: _holding(differing.get(axis, {}), fields, values) for axis in "xy"}
    family = family_in(fields["section"]) if "section" in fields else ""
    section = read_section(fields["section"], values, ()) if "section" in fields and not family else None
    modulus = values.modulus(fields["E"]) if "E" in fields else values.positive(_symbol(fields, "E"), STRESS)
    strength, safety, load = (
        values.positive(fields[key], dimension) if key in fields else None
        for key, dimension in (("yield", STRESS), ("safety", NUMBER), ("load", FORCE))
    )
    eccentricity = (values.value(fields["eccentricity"], LENGTH) or None) if "eccentricity" in fields else None
    column = Column(about, modulus, section, _sizes(fields, values), family, strength, safety, load, eccentricity)
    _refuse_misfits(column, fields, values)
    sizing = load is not None and len(values.symbols - values.given.values.keys()) == 1
    return PosedProblem(
        column, sizing=sizing, allowable=Allowable() if sizing else None, letters={"in_fractions": True}
    )


def _refuse_misfits(column: Column, fields: Fields, values: Values) -> None:
    if column.safety and values.given.sign(column.safety - 1) == -1:
        raise fields["safety"].error("A factor of safety is at least 1.", "Write it like 2.5.")
    if column.family or (column.eccentricity and not column.strength):
        fields.need("load", "200 kN")
    if column.family and (column.eccentricity or values.symbols):
        raise fields["section"].error(
            "A profile is chosen for a centric load, in numbers.", "Name one profile, as in HEA 200."
        )
    if column.section and column.section.materials:
        raise fields["section"].error("A column has one modulus.", "Give `E` once, at the top.")
    if column.section and section_properties(column.section).ixy and (column.eccentricity or not column.held_alike):
        node = fields.get("about") or fields["eccentricity"]
        raise node.error(
            "x and y are not principal axes of this section.", "Give `Ix`, `Iy` and `A` for its principal axes."
        )
