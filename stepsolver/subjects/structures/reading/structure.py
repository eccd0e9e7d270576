"""Reading a beam, a frame or a truss."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from dataclasses import replace

import sympy as sp

from stepsolver import limits
from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import End, Interval, Point
from stepsolver.model.problem import Given
from stepsolver.model.units import MOMENT
from stepsolver.reading.allowables import read_limit
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.expression import symbol
from stepsolver.reading.keys import read_key
from stepsolver.reading.layout import Layout, Member
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.sections.problem_file import limits_of_materials
from stepsolver.subjects.structures import keys
from stepsolver.subjects.structures.loads import Couple, magnitude_of
from stepsolver.subjects.structures.model import Rigidity, Structure, Support
from stepsolver.subjects.structures.reading import stiffness
from stepsolver.subjects.structures.reading.loads import LoadReader, load_fields, note_positions
from stepsolver.subjects.structures.reading.probes import probe_fields, with_probes
from stepsolver.subjects.structures.reading.supports import read_support

_BARS = dict.fromkeys(("tie", "rod", "strut", "link", "truss"), "bar") | {"column": "beam", "frame": "beam"}


def _entries(fields: Fields, key: str, limit: int) -> list[Node]:
    if key not in fields:
        return []
    entries = fields[key].items if key == "loads" or fields[key].is_mapping else fields[key].words()
    if len(entries) > limit:
        raise fields[key].error(f"The structure is past the limit of {limit} {key}.", "Solve it in parts.")
    return entries


def read(request: Request) -> PosedProblem:
    """The structure that a file describes, with its answer keys and redundants named by their points."""
    fields, values = request.fields, request.values
    layout = Layout(fields, values)
    asked = request.asked_keys(layout)
    redundants = [read_key(node, request.answers, layout) for node in fields.words("redundants")]
    places = [place for typed in (*asked, *redundants) for place in typed.places]
    places += [own.need("at", "2") for _, own in probe_fields(fields)]
    structure, givens = _structure(fields, layout, request.type == "truss", places)
    structure = with_probes(structure, fields, layout)
    limit = read_limit(fields, values)
    return PosedProblem(
        structure,
        keys=[typed.resolved(layout) for typed in asked],
        layout=layout,
        letters=_letters_for_sections(structure),
        givens=givens,
        symbolic=_is_symbolic(structure, values),
        limit=limit,
        allowable=limits_of_materials(each.section for each in structure.rigidity.values() if each.section),
        redundants=[typed.resolved(layout) for typed in redundants],
    )


def _is_symbolic(structure: Structure, values: Values) -> bool:
    """Symbols in the loads or the geometry make a page in symbols; a symbol for a stiffness does not."""
    sizes = [magnitude_of(load) for load in structure.loads]
    sizes += [restraint.movement for restraint in structure.restraints]
    sizes += [part for point in structure.points for part in point.at]
    return any(size.symbols & values.symbols for size in sizes)


def _structure(fields: Fields, layout: Layout, truss: bool, places: Iterable[Node]) -> tuple[Structure, list[Given]]:
    """`places` are further positions that need a point, such as those in `find`."""
    values = layout.values
    members = [
        node.fields_or("span", keys.MEMBER, {"hinge": "hinges"}) for node in _entries(fields, "members", limits.MEMBERS)
    ]
    if truss and not members:
        fields.need("members", "[A-B, B-C, A-C]")
    spans = [Member(*_ends(member, layout), _is_bar(member, truss), member.node) for member in members]
    supports = fields.need("supports", "{A: pin, B: roller}").pairs
    joints = [node.fields_or("at", keys.HINGE, {"k": "k_rot"}) for node in _entries(fields, "hinges", limits.POINTS)]
    hinges = [joint.need("at", "C") for joint in joints if "k_rot" not in joint]
    springs = [joint for joint in joints if "k_rot" in joint]
    loads = [load_fields(node) for node in _entries(fields, "loads", limits.LOADS)]

    member_ends = [end for span in spans for end in (span.start, span.end)]
    supported = [key for key, _ in supports]
    for node in (*member_ends, *supported, *(joint.need("at", "C") for joint in joints)):
        layout.add(node)
    for kind, load in loads:
        note_positions(kind, load, layout)
    for node in places:
        layout.add(node)
    layout.finish()

    runs = layout.intervals(spans or None)
    common = stiffness.Stiffness(fields, values)
    rigidity: dict[Interval, Rigidity] = {}
    if members:
        for member, run in zip(members, runs, strict=True):
            rigidity |= common.of_member(member, run, member.node)
    else:
        rigidity = common.of_member({}, [interval for run in runs for interval in run], fields.get("EI", fields.node))
    structure = Structure(tuple(layout.points.values()), _in_order(list(rigidity), layout), (), rigidity)
    if structure.chain:
        structure = replace(structure, points=(structure.intervals[0].start, *(i.end for i in structure.intervals)))

    held, clamped = _supports(supports, layout, common.defined)
    hinged = _hinged(structure, layout, hinges, zip(members, runs, strict=False), clamped)
    structure = replace(structure, hinged=hinged, supports=tuple(held[p] for p in structure.points if p in held))
    for point, node in clamped.items():
        if not structure.rigid_ends(point):
            raise node.error(
                f"Every member turns freely at {point.name}, so no moment reaches the support.", "Use a pin there."
            )

    reader = LoadReader(structure, layout, fields, common.defined)
    for kind, load in loads:
        reader.read(kind, load)
    if reader.strains or any(restraint.movement for restraint in structure.restraints):
        values.symbols |= {symbol("E"), symbol("A")}  # a member that is kept from stretching needs an EA
    structure = replace(structure, loads=tuple(reader.loads), strains=tuple(reader.strains))
    structure = replace(
        structure, spring_joints=dict(_spring_joint(each, structure, layout, common.defined) for each in springs)
    )
    structure = stiffness.with_rigid_beams(structure)
    return stiffness.with_axial_stiffness(structure, values), stiffness.givens_in_use(common.givens, structure)


def _spring_joint(
    fields: Fields, structure: Structure, layout: Layout, defined: Mapping[sp.Symbol, Exact]
) -> tuple[End, Exact]:
    """The end that is joined to the other by the spring, and its stiffness."""
    point, node = layout.point(fields["at"]), fields["k_rot"]
    ends = structure.beam_ends(point)
    held = any(each.point is point and each.direction is None for each in structure.restraints)
    if len(ends) != 2 or structure.rigid_ends(point) != ends or held:
        cause = f"A spring joint lies between just two beams, with no hinge or clamp; {point.name} is no such point."
        raise fields["at"].error(cause, "At a support, give the support a `k_rot`.")
    if any(isinstance(load, Couple) and load.point is point for load in structure.loads):
        raise fields["at"].error(
            f"It is open on which side of the spring the couple at {point.name} acts.", "Move the couple beside it."
        )
    return ends[1], layout.values.with_stiffnesses(node, layout.values.positive(node, MOMENT), defined)


def _supports(
    entries: Iterable[tuple[Node, Node]], layout: Layout, defined: Mapping[sp.Symbol, Exact]
) -> tuple[dict[Point, Support], dict[Point, Node]]:
    """The support at each point, and the entries of those that hold against turning."""
    held: dict[Point, Support] = {}
    clamped: dict[Point, Node] = {}
    for key, node in entries:
        support = read_support(layout.point(key), node, layout.values, defined)
        if support.point in held:
            raise key.error(f"Point {support.point.name} is given a support twice.", "Keep one of the two.")
        held[support.point] = support
        if any(restraint.direction is None for restraint in support.restraints):
            clamped[support.point] = node
    return held, clamped


def _ends(member: Fields, layout: Layout) -> tuple[Node, Node]:
    if "from" in member or "to" in member:
        return member.need("from", "A"), member.need("to", "B")
    return layout.ends(member.need("span", "A-B"))


def _is_bar(member: Fields, truss: bool) -> bool:
    if "type" not in member:
        return truss
    return member["type"].choice("type of member", ("beam", "bar"), _BARS) == "bar"


def _in_order(intervals: list[Interval], layout: Layout) -> tuple[Interval, ...]:
    """A chain from its first interval to its last, however the members were listed."""
    after = {interval.start: interval for interval in intervals}
    firsts = after.keys() - {interval.end for interval in intervals}
    unbranched = len(after) == len(intervals) == len(layout.points) - 1 and len(firsts) == 1
    if unbranched and not any(interval.bar for interval in intervals):
        chain = [after.pop(firsts.pop())]
        while chain[-1].end in after:
            chain.append(after.pop(chain[-1].end))
        if not after:
            return tuple(chain)
    return tuple(intervals)


def _hinged(
    structure: Structure,
    layout: Layout,
    hinges: list[Node],
    members: Iterable[tuple[Fields, list[Interval]]],
    clamped: Container[Point],
) -> frozenset[End]:
    """The beam ends that turn freely: all those at a hinge of the structure, and those that a member releases."""
    hinged = {end for node in hinges for end in structure.beam_ends(layout.point(node))}
    for member, run in members:
        for node in member.words("hinges"):
            ends = [End(interval, point) for interval in run for point in interval.ends if point.name == node.text]
            if not ends:
                raise node.error(f"Point {node.text} is not on this member.", "Name one of the member's own points.")
            hinged.update(end for end in ends if not end.interval.bar)
    for point in {end.point for end in hinged}:
        ends = structure.beam_ends(point)
        if len(ends) == 1 and point not in clamped:
            hinged.difference_update(ends)  # a lone end turns freely without a hinge
    return frozenset(hinged)


def _letters_for_sections(structure: Structure) -> dict[str, str]:
    """x runs along the beam, and C may be one of its points."""
    taken = {point.name for point in structure.points} | {probe.name for _, probe in structure.probes}
    return {"section_axis": "z", "centroid": next((letter for letter in "CGO" if letter not in taken), "c")}
