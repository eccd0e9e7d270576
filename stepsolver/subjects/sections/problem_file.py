"""Reading a section's problem: its forces, its probes and its seam."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from stepsolver.algebra.exact import ONE, ZERO, exact
from stepsolver.model.geometry import Vector
from stepsolver.model.problem import Allowable
from stepsolver.model.units import FORCE, LENGTH, MOMENT
from stepsolver.reading.document import Fields, Node, suggestion
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.sections import FORCE_KEYS, PROBE_KEYS, SEAM_KEYS, rolled
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.model import LoadedSection, Probe, Profile, Seam, Section
from stepsolver.subjects.sections.overlaps import is_in_the_material
from stepsolver.subjects.sections.reading import family_in, read_section
from stepsolver.subjects.sections.twisted import Plates, Round, read_twisted
from stepsolver.working.terms import size_of

_FORCES = {"M": MOMENT, "Q": FORCE, "N": FORCE, "My": MOMENT, "Qx": FORCE, "T": MOMENT}
_MOST_PROBES = 12


def read(request: Request) -> PosedProblem:
    """A section by itself, with its forces and modulus."""
    fields, values = request.fields, request.values
    node = fields.need("section", "{shape: rectangle, b: 100, h: 200}")
    if family := family_in(node):
        refuse_without_a_profile(fields, needs=("allowable",))
        section = Section((rolled.by_mass(family)[0].part(values.units),))
    else:
        section = read_section(node, values)
    forces = {}
    if "forces" in fields:
        given = fields["forces"].fields(*FORCE_KEYS, synonyms={"V": "Q", "Mx": "M", "Qy": "Q", "Vy": "Q", "Vx": "Qx"})
        forces = {key: values.value(given[key], dimension) for key, dimension in _FORCES.items() if key in given}
    modulus = values.modulus(fields["E"]) if "E" in fields else None
    if section.reference:
        if modulus:
            raise fields["E"].error("The parts have their own moduli.", "Remove this `E`.")
        modulus = section.reference.modulus
    probes = tuple(
        read_probe(name, node.fields_or("y", PROBE_KEYS, {}), section, values) for name, node in probe_entries(fields)
    )
    seam = read_seam(fields, section, values)
    loaded = LoadedSection(
        section, forces.get("M"), forces.get("Q"), forces.get("N"), modulus, forces.get("My"), probes, seam, family
    )
    loaded = replace(loaded, sideways_shear=forces.get("Qx"), torque=forces.get("T"))
    if loaded.is_combined:
        loaded = _combined(loaded, fields, values)
    letters = {"prime": "'" * (any(section_properties(section).centroid) and not family)}
    if "C" in {probe.name for probe in probes}:
        letters["centroid"] = "G"
    return PosedProblem(loaded, letters=letters, allowable=limits_of_materials([section]))


def _combined(loaded: LoadedSection, fields: Fields, values: Values) -> LoadedSection:
    """A round shaft with no probe gets one where the normal stress is greatest."""
    section, whole = loaded.section, section_properties(loaded.section)
    if loaded.family or loaded.seam or section.materials:
        mend = "Leave out `Qx` and `T`, or take one section of one material."
        raise fields["forces"].error(
            "Only M, My, N and Q may act on a family of profiles, a seam or a composite section.", mend
        )
    shape = read_twisted(section, fields["section"], values) if loaded.torque is not None else None
    if (loaded.shear or loaded.sideways_shear) and (
        whole.ixy or any(isinstance(part, Profile) for part in section.parts)
    ):
        raise fields["forces"].error(
            "The shear stress of this section is not found in two directions.",
            "Take a symmetrical one of straight or round parts.",
        )
    for _, node in probe_entries(fields):
        if isinstance(shape, Plates):
            raise node.error(
                "Under a torque the stress changes across each plate of an open section.",
                "Leave the probes out, and read tau.max.",
            )
        node.fields_or("y", PROBE_KEYS, {}).need("x", "0")
    if loaded.probes or not (
        loaded.is_bent_or_pulled or isinstance(shape, Round) or loaded.shear or loaded.sideways_shear
    ):
        return loaded
    if not isinstance(shape, Round):
        raise fields["forces"].error(
            "Where these forces stress the section most is open.", "Add `probes: {K: {x: 0, y: 50}}`."
        )
    if not loaded.is_bent_or_pulled:
        return loaded
    given, way = values.assumptions(), Vector(loaded.sideways or ZERO, -(loaded.moment or ZERO))
    if not (way.x or way.y):
        way = Vector(loaded.shear or ZERO, loaded.sideways_shear or ZERO).times(
            exact(-(given.sign(loaded.torque or ZERO) or 1))
        )
    elif given.sign(loaded.normal or ZERO) == -1:
        way = way.times(-ONE)
    way = way if way.x or way.y else Vector(ZERO, ONE)
    size = given.square_root(way.dot(way)) if way.x and way.y else size_of(way.x + way.y, given)
    place = whole.centroid.plus(way.times(shape.outer / 2 / size))
    return replace(loaded, probes=(Probe("K", place.y, place.x, critical=True),))


def refuse_without_a_profile(fields: Fields, needs: Iterable[str]) -> None:
    """For a file that names a family of profiles. One of `needs` must say what the profile has to do."""
    if fields.keys().isdisjoint(needs):
        cause = "There is nothing to choose the profile by."
        raise fields["section"].error(cause, "Add `allowable`, or name one profile, as in IPE 300.")
    for key in fields.keys() & {"probes", "seam"}:
        raise fields[key].error("The profile is still to be chosen.", "Name one profile, as in IPE 300.")


def limits_of_materials(sections: Iterable[Section]) -> Allowable | None:
    """An empty limit, if some material has its own: it tells the page that strength is asked."""
    limits = [material.allowable for section in sections for material in section.materials if material.allowable]
    if not limits:
        return None
    return Allowable(unknown=next((limit.unknown for limit in limits if limit.unknown), None))


def probe_entries(fields: Fields) -> list[tuple[Node, Node]]:
    entries = fields.pairs("probes")
    if len(entries) > _MOST_PROBES:
        raise fields["probes"].error(f"There are more than {_MOST_PROBES} probes; that is the limit.", "Take fewer.")
    return entries


def read_probe(name: Node, fields: Fields, section: Section, values: Values) -> Probe:
    if not 0 < len(name.text) <= 40 or "." in name.text or name.text.lower() in ("max", "min", "top", "bottom", "seam"):
        raise name.error(f"'{name.text[:40]}' cannot name a probe.", "Use a letter, such as K.")
    x = values.value(fields["x"], LENGTH) if "x" in fields else None
    probe = Probe(name.text, values.value(fields.need("y", "50"), LENGTH), x)
    if not is_in_the_material(probe, section, values.assumptions()):
        mend = "Measure it in the axes that the parts are placed in; a named shape starts at its lower left corner."
        raise fields.node.error(f"The probe {probe.name} lies outside the material.", mend)
    return probe


def read_seam(fields: Fields, section: Section, values: Values) -> Seam | None:
    if "seam" not in fields:
        return None
    own = fields["seam"].fields(*SEAM_KEYS, synonyms={"pitch": "spacing", "part": "holds"})
    held, names = own.need("holds", "cap"), dict.fromkeys(part.name for part in section.parts)
    if held.text not in names:
        known = [name for name in names if name]
        mend = suggestion(held.text, known) if known else f"Add `name: {held.text}` to the part that is held on."
        raise held.error(f"No part is called '{held.text}'.", mend)
    if len(names) == 1:
        raise held.error(
            "Every part has that name, so there is nothing to hold it to.", "Name only the part that is held on."
        )
    capacity, spacing = (
        values.positive(own[key], unit) if key in own else None
        for key, unit in (("capacity", FORCE), ("spacing", LENGTH))
    )
    return Seam(held.text, capacity, spacing)
