"""Reading a bar."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import X
from stepsolver.model.problem import Allowable
from stepsolver.model.units import AREA, DEFLECTION, FORCE, LENGTH, NUMBER, TEMPERATURE, Dimension
from stepsolver.reading.allowables import read_allowable
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.subjects.bars import LOAD, LOADS, MEMBER, PROPERTIES
from stepsolver.subjects.rods.model import Action, Assembly, LineLoad, Load, Member
from stepsolver.subjects.rods.reading import RodReader, Spread, entries, needs_stiffness, resultant
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.reading import read_section

PULL = Action(False, "N", FORCE, ("R", "Rx"), ("Deltal", "elongation"), ("u", "ux"), DEFLECTION, ("E", "A"), AREA)
_MOVED = ("ux", "elongation", "strain", "strain.lateral", "diameter.change", "U")
_SYNONYMS = {"ν": "nu", "α": "alpha", "area": "A", "weight": "self_weight", "heat": "temperature"}
_WAYS = {"right": 1, "up": 1, "left": -1, "down": -1}


def read(request: Request) -> PosedProblem:
    fields, values = request.fields, request.values
    members = entries(fields, "members", MEMBER, _SYNONYMS) or [Fields(fields.node, {})]
    loads = entries(fields, "loads", LOAD, _SYNONYMS)
    reader, upright = RodReader(request, PULL, members, loads), "upright" in fields and fields["upright"].flag()
    elastic = needs_stiffness(reader, _MOVED)
    for entry in members:
        reader.members.append(_member(reader, entry, elastic, loads))
    for entry in loads:
        _load(reader, entry, upright)
    (rod,) = reader.rods()
    if not rod.supports and (rest := resultant(rod)):
        left = f"{float(rest):.4g} {values.units.force}" if not rest.symbols else rest
        raise fields.get("loads", fields.node).error(
            f"The bar has no support, and its loads leave {left} over.", "Add a support, or a load that balances them."
        )
    assembly = Assembly(PULL, (rod,), tuple(reader.members), upright=upright, line_loads=tuple(reader.line_loads))
    own = [member.allowable for member in reader.members if member.allowable]
    allowable = Allowable(unknown=next(filter(None, (each.unknown for each in own)), None)) if own else None
    return PosedProblem(
        assembly, reader.keys, reader.layout, sizing=True, allowable=allowable, letters={"in_fractions": True}
    )


def _member(reader: RodReader, entry: Fields, elastic: bool, loads: list[Fields]) -> Member:
    """What it does not give, it takes from the top of the file."""
    values, top, (start, end) = reader.values, reader.request.fields, reader.span(entry)
    inherited = [
        key for key in PROPERTIES if key in top and not (key in ("A", "section") and entry.keys() & {"A", "section"})
    ]
    given: dict[str, Node] = {key: top[key] for key in inherited if key != "EA" or "E" not in entry} | dict(entry)
    if "A" in given and "section" in given:
        raise given["A"].error("Both the area and the section are given.", "Keep one of the two.")
    if elastic and "EA" not in given:
        given.setdefault("E", replace(entry.node, content="E", is_mapping=False))
        if "section" not in given:
            given.setdefault("A", replace(entry.node, content="A", is_mapping=False))
    member = Member(reader.name(entry), start, end, allowable=read_allowable(entry, values))
    if "section" in given:
        member = replace(member, section=read_section(given["section"], values, [X]))
        if member.section.materials:
            raise given["section"].error(
                "The parts of a bar's section have one modulus.",
                "Give each material as a member with a `name`, on the same span.",
            )
    if "A" in given:
        member = replace(member, size=values.positive(given["A"], AREA, [X]))
    if area := area_of(member):
        reader.require_positive(area, start, end, given.get("A") or given["section"])
    if "EA" in given:
        member = replace(member, stiffness=values.positive(given["EA"], FORCE, [X]))
    elif "E" in given:
        member = replace(member, modulus=values.modulus(given["E"]))
    data = {"nu": values.poisson(given["nu"])} if "nu" in given else {}
    if expansion := given.get("alpha") or next(
        (load["alpha"] for load in loads if "alpha" in load and _is_for(load, member, reader)), None
    ):
        data["alpha"] = values.value(expansion, NUMBER)
    if "K" in given:
        data["K"] = values.value(given["K"], NUMBER)
        if values.given.sign(data["K"] - 1) == -1:
            raise given["K"].error("A stress concentration is at least 1.", "Write it like 2.4.")
    return replace(member, data=data)


def _is_for(load: Fields, member: Member, reader: RodReader) -> bool:
    """Whether a load reaches a member that is still being read."""
    if "member" in load and any(entry.text("name") == load["member"].text for entry in reader.member_entries):
        return load["member"].text == member.name
    start, end, _ = reader.stretch(load)
    return reader.covers(member, start, end)


def area_of(member: Member) -> Exact | None:
    return section_properties(member.section).area if member.section else member.size


def _way(entry: Fields, upright: bool, usual: int = 1) -> int:
    if "direction" not in entry:
        return usual
    word = entry["direction"].choice("direction", _WAYS)
    if word in ("up", "down") and not upright:
        raise entry["direction"].error(
            "A bar is loaded along its axis, which is level.", "Write left or right, or add `upright: true`."
        )
    return _WAYS[word]


def _load(reader: RodReader, entry: Fields, upright: bool) -> None:
    values, kinds = reader.values, [kind for kind in LOADS if kind in entry]
    if len(kinds) != 1:
        raise entry.node.error(
            f"A load has exactly one of the keys {', '.join(LOADS)}.", "Write each load as its own entry."
        )
    (kind,) = kinds
    stretch = ("from", "to", "member")
    entry.only(
        f"a load of the kind {kind}",
        kind,
        *{"force": ("at", "direction"), "temperature": (*stretch, "alpha"), "misfit": stretch}.get(
            kind, (*stretch, "direction")
        ),
    )
    if kind == "force":
        point = reader.layout.point(entry.need("at", "B"))
        reader.loads.append(Load(point, values.value(entry["force"], FORCE) * _way(entry, upright)))
        return
    if kind == "distributed":
        reader.add_line_load(entry, _way(entry, upright))
        return
    start, end, members = reader.stretch(entry)
    if kind == "self_weight":
        if not upright:
            entry.need("direction", "left")
        weight, areas = (
            values.positive(entry[kind], Dimension(1, -3)) * _way(entry, upright, -1),
            {member: area_of(member) for member in members},
        )
        if not all(areas.values()):
            raise entry[kind].error("The weight needs the area of each member.", "Give `A` or `section`.")
        reader.spread.append(
            Spread("load", start, end, {member: weight * area for member, area in areas.items() if area})
        )
        reader.line_loads.append(LineLoad(start, end, weight, weight=True))
    elif kind == "temperature":
        if cold := next((member for member in members if "alpha" not in member.data), None):
            raise entry[kind].error(
                f"{cold.index} is heated, but has no coefficient of expansion.", "Add `alpha: 12e-6` to it."
            )
        reader.spread.append(Spread(kind, start, end, dict.fromkeys(members, values.value(entry[kind], TEMPERATURE))))
    else:
        if len(members) != 1:
            raise entry[kind].error("A misfit belongs to one member.", "Add `member`, with its name or its span.")
        reader.spread.append(Spread(kind, start, end, {members[0]: values.value(entry[kind], LENGTH)}))
