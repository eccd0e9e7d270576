"""Reading a shaft, or two that a pair of gears joins."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Point, X
from stepsolver.model.problem import Allowable
from stepsolver.model.units import INERTIA, LENGTH, MOMENT, NUMBER, RIGIDITY, ROTATION, STRESS
from stepsolver.reading.allowables import read_allowable
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.layout import Layout
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.subjects.rods.model import Action, Assembly, Load, Member, Rate, Rod
from stepsolver.subjects.rods.reading import RodReader, entries, needs_stiffness, resultant
from stepsolver.subjects.sections.geometry import is_tapered
from stepsolver.subjects.sections.reading import read_section
from stepsolver.subjects.sections.twisted import Round, read_twisted
from stepsolver.subjects.shafts import LOAD, LOADS, MEMBER, PROPERTIES
from stepsolver.subjects.shafts.power import RADIANS, WATTS, angular, per_power, read_rate

TWIST = Action(True, "T", MOMENT, ("T", "Rt"), ("varphi", "twist"), ("varphi", "twist"), ROTATION, ("G", "J"), INERTIA)
_SYNONYMS = {"moment": "torque", "couple": "torque", "T": "torque"}


def read(request: Request) -> PosedProblem:
    fields, values = request.fields, request.values
    members = entries(fields, "members", MEMBER, {}) or [Fields(fields.node, {})]
    loads, meshing = entries(fields, "loads", LOAD, _SYNONYMS), "teeth" if "teeth" in fields else "gears"
    reader = RodReader(request, TWIST, members, loads, _shafts(request, members, meshing))
    elastic = needs_stiffness(reader, ("twist", "U"))
    for entry in members:
        reader.members.append(_member(reader, entry, elastic))
    gears = {
        reader.layout.point(name): values.positive(size, NUMBER if meshing == "teeth" else LENGTH)
        for name, size in fields.pairs(meshing)
    }
    speed = read_rate(fields["speed"], values, tuple(RADIANS)) if "speed" in fields else None
    for entry in loads:
        _load(reader, entry, speed, gears)
    if speed and values.given.sign(speed.size) == -1:
        raise fields["speed"].error("A speed is a size.", "Make it positive, and turn the signs of the powers.")
    if speed and not any(load.power for load in reader.loads):
        values.warn(fields["speed"], "`speed` is not used, since no load is given as a power.")
    rods = reader.rods()
    if not any(rod.supports for rod in rods):
        _refuse_unbalanced(request, rods, gears)
    assembly = Assembly(
        TWIST, rods, tuple(reader.members), gears, meshing == "teeth", speed, line_loads=tuple(reader.line_loads)
    )
    own = [member.allowable for member in reader.members if member.allowable]
    allowable = Allowable(unknown=next(filter(None, (each.unknown for each in own)), None)) if own else None
    return PosedProblem(
        assembly, reader.keys, reader.layout, sizing=True, allowable=allowable, letters={"in_fractions": True}
    )


def _shafts(request: Request, members: list[Fields], meshing: str) -> list[list[str]]:
    """The names of the points that the members join to each gear."""
    fields = request.fields
    if meshing not in fields:
        return []
    if "gears" in fields and "teeth" in fields:
        raise fields["teeth"].error("Both the radii and the teeth are given.", "Keep one of the two.")
    points = fields.pairs("points")
    apart = [(name, replace(x, content=str(number))) for number, (name, x) in enumerate(points)]  # to read the spans by
    layout = Layout(
        Fields(fields.node, {"points": replace(fields.need("points", "{A: 0}"), content=apart)}), request.values
    )
    names = [name.text for name, _ in points]
    spans = [{end.text for end in layout.ends(entry.need("span", "A-B"))} for entry in members]
    shafts = [{name.text} for name, _ in fields.pairs(meshing)]
    for shaft in shafts * len(spans):
        shaft.update(*(span for span in spans if span & shaft))
    if len(shafts) != 2 or shafts[0] & shafts[1] or min(map(len, shafts)) < 2:
        raise fields[meshing].error(
            "A pair of gears joins two shafts, at one point of each.",
            "With the members A-B and C-D, write {B: 100, C: 50}.",
        )
    if loose := set(names) - shafts[0] - shafts[1]:
        raise fields["points"].error(
            f"No member ends at {min(loose)}, so its shaft is not known.", "Split a member there."
        )
    return [sorted(shaft) for shaft in shafts]


def _refuse_unbalanced(request: Request, rods: tuple[Rod, ...], gears: dict[Point, Exact]) -> None:
    sizes = list(gears.values())
    rest = resultant(rods[0]) - (resultant(rods[1]) * sizes[0] / sizes[1] if gears else 0)
    if rest:
        left = rest if rest.symbols else f"{float(rest):.4g} {request.values.units.name(MOMENT)}"
        raise request.fields.get("loads", request.fields.node).error(
            f"The shaft has no support, and its torques leave {left} over.",
            "Add a support, or a torque that balances them. Power that is taken off is negative.",
        )


def _member(reader: RodReader, entry: Fields, elastic: bool) -> Member:
    """What it does not give, it takes from the top of the file."""
    values, top, (start, end) = reader.values, reader.request.fields, reader.span(entry)
    inherited = [
        key for key in PROPERTIES if key in top and not (key in ("J", "section") and entry.keys() & {"J", "section"})
    ]
    given: dict[str, Node] = {key: top[key] for key in inherited if key != "GJ" or "G" not in entry} | dict(entry)
    if "J" in given and "section" in given:
        raise given["J"].error("Both J and the section are given.", "Keep one of the two.")
    if elastic and "GJ" not in given:
        for key in ("G",) if "section" in given else ("G", "J"):
            given.setdefault(key, replace(entry.node, content=key, is_mapping=False))
    member = Member(reader.name(entry), start, end, allowable=read_allowable(entry, values, ("tau", "find")))
    if "section" in given:
        member = replace(member, section=read_section(given["section"], values, [X]))
        if is_tapered(member.section) and any(part.kind != "circle" for part in member.section.parts):
            raise given["section"].error("Only a round shaft may taper.", "Give it steps.")
        shape = read_twisted(member.section, given["section"], values)
        if isinstance(shape, Round):
            reader.require_positive(shape.outer - shape.inner, start, end, given["section"])
    if "J" in given:
        member = replace(member, size=values.positive(given["J"], INERTIA, [X]))
    if "GJ" in given:
        member = replace(member, stiffness=values.positive(given["GJ"], RIGIDITY, [X]))
    elif "G" in given:
        modulus = values.positive(given["G"], STRESS) if given["G"].text == "G" else values.modulus(given["G"])
        member = replace(member, modulus=modulus)
    for key, size in (("J", member.size), ("GJ", member.stiffness)):
        if size:
            reader.require_positive(size, start, end, given[key])
    return member


def _load(reader: RodReader, entry: Fields, speed: Rate | None, gears: dict[Point, Exact]) -> None:
    values, kinds = reader.values, [kind for kind in LOADS if kind in entry]
    if len(kinds) != 1:
        raise entry.node.error(
            f"A load has exactly one of the keys {', '.join(LOADS)}.", "Write each load as its own entry."
        )
    (kind,) = kinds
    entry.only(f"a load of the kind {kind}", kind, *(("from", "to", "member") if kind == "distributed" else ("at",)))
    if kind == "distributed":
        reader.add_line_load(entry, 1)
        return
    point = reader.layout.point(entry.need("at", "B"))
    if kind == "torque":
        reader.loads.append(Load(point, values.value(entry[kind], MOMENT)))
        return
    if speed is None:
        raise entry[kind].error("A power gives a torque only at a known speed.", "Add `speed: 1500 rpm`.")
    power, omega = read_rate(entry[kind], values, tuple(WATTS)), angular(speed)
    if point not in reader.lines[0]:
        first, second = gears.values()
        omega *= -first / second
    reader.loads.append(Load(point, power.size * per_power(power, values.units) / omega, power))
