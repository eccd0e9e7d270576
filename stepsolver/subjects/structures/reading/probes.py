"""Reading the probes and the seam of a structure, and the family that its profile is chosen from."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.reading.document import Fields, Node
from stepsolver.reading.layout import Layout
from stepsolver.subjects.sections import PROBE_KEYS
from stepsolver.subjects.sections.geometry import is_tapered
from stepsolver.subjects.sections.model import Section
from stepsolver.subjects.sections.problem_file import probe_entries, read_probe, read_seam, refuse_without_a_profile
from stepsolver.subjects.sections.reading import family_in
from stepsolver.subjects.structures.model import Structure


def probe_fields(fields: Fields) -> list[tuple[Node, Fields]]:
    return [(name, node.fields(*PROBE_KEYS, "at")) for name, node in probe_entries(fields)]


def with_probes(structure: Structure, fields: Fields, layout: Layout) -> Structure:
    if "section" in fields and (family := family_in(fields["section"])):
        refuse_without_a_profile(fields, needs=("allowable", "limit"))
        sized = any(each.section or each.data.keys() & {"I", "EI"} for each in structure.rigidity.values())
        if sized or not structure.beams:
            raise fields["section"].error(
                "One profile is chosen for all beams, by their bending.",
                "Remove `I`, `EI` and other sections, or name one profile.",
            )
        if "limit" in fields:
            fields.need("E", "210 GPa")
        return replace(structure, family=family)
    probes = []
    for name, own in probe_fields(fields):
        point = layout.point(own.need("at", "2"))
        ends = structure.beam_ends(point)
        if len(ends) > 2 or any(end.interval.tangent.cross(ends[0].interval.tangent) for end in ends):
            raise own["at"].error(
                f"Several members meet at {point.name}.", "Put the probe on one of them, beside the joint."
            )
        section = _only([structure.rigidity[end.interval].section for end in ends], own["at"], f"at {point.name}")
        probes.append((point, read_probe(name, own, section, layout.values)))
    seam = None
    if "seam" in fields:
        section = _only([structure.rigidity[beam].section for beam in structure.beams], fields["seam"], "in all beams")
        seam = read_seam(fields, section, layout.values)
    return replace(structure, probes=tuple(probes), seam=seam)


def _only(sections: list[Section | None], node: Node, where: str) -> Section:
    if len(set(sections)) != 1 or sections[0] is None or is_tapered(sections[0]):
        raise node.error(f"This needs one `section` {where}, which does not taper.", "Give the beam such a section.")
    return sections[0]
