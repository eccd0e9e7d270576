"""The names of a section's parts, and their moduli where they differ."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from stepsolver.algebra.exact import ONE
from stepsolver.reading.allowables import read_allowable
from stepsolver.reading.document import Fields
from stepsolver.reading.values import Values
from stepsolver.subjects.sections.model import Material, Part, Section
from stepsolver.subjects.sections.outline import outline, shared_area
from stepsolver.subjects.sections.overlaps import sample_at

Entry = tuple[Fields, Sequence[Part]]  # of the list in the file


def with_materials(entries: Sequence[Entry], values: Values) -> Section:
    """Parts of one name are of one material. A composite section is transformed into its softest."""
    composite = any("E" in fields for fields, _ in entries)
    parts: list[Part] = []
    materials: dict[str, Material] = {}
    for number, (fields, own) in enumerate(entries, 1):
        name = fields.text("name")
        if len(name) > 40 or "." in name:
            raise fields["name"].error("A part's name has a dot, or is past the limit of 40 characters.", "Use a word.")
        if "allowable" in fields and "E" not in fields:
            raise fields["allowable"].error(
                "Only a part with its own `E` has its own limit.", "Put it beside `section`."
            )
        if "E" in fields:
            name = name or str(number)
            material = Material(name, values.modulus(fields["E"]), ONE, read_allowable(fields, values))
            earlier = materials.setdefault(name, material)
            if earlier.modulus != material.modulus or material.allowable not in (None, earlier.allowable):
                raise fields["E"].error(
                    f"Another part called {name} is of another material.", "Give each its own name."
                )
        elif composite and name not in materials and not own[0].hole:
            raise fields.node.error("This part has no modulus, and another has one.", "Give it an `E`.")
        parts += [replace(part, name=name) for part in own]
    if not composite:
        return Section(tuple(_with_its_solids_name(part, parts, values) for part in parts))
    sample = sample_at(values.assumptions().sample, values.assumptions())
    softest = min((each.modulus for each in materials.values()), key=lambda modulus: modulus.at(sample))
    materials = {name: each._replace(ratio=each.modulus / softest) for name, each in materials.items()}
    parts = [_with_its_solids_name(part, parts, values) for part in parts]
    return Section(
        tuple(replace(part, ratio=materials[part.name].ratio) for part in parts), materials=tuple(materials.values())
    )


def _with_its_solids_name(part: Part, parts: Sequence[Part], values: Values) -> Part:
    """A hole belongs to the part that it is cut from."""
    solids = [each for each in parts if not each.hole]
    if not part.hole or not any(each.name for each in solids) or part.name in {each.name for each in solids} - {""}:
        return part
    sample = sample_at(values.assumptions().sample, values.assumptions())
    hole = outline(part, sample)

    def fit(solid: Part) -> tuple[float, float]:
        shape = outline(solid, sample)
        return round(shared_area(hole, shape) / shared_area(hole, hole), 2), shared_area(shape, shape)

    return replace(part, name=max(solids, key=fit).name)
