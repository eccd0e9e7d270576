"""Reading the points, members, supports and loads of a bar or a shaft."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cmp_to_key
from itertools import combinations, pairwise
from typing import NamedTuple

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ZERO, Exact, exact, total
from stepsolver.algebra.roots import sign_along, sign_changes
from stepsolver.model.geometry import Point, X
from stepsolver.model.keys import Key
from stepsolver.reading.document import Fields, Node, suggestion
from stepsolver.reading.layout import Layout
from stepsolver.reading.request import Request
from stepsolver.subjects.rods import SUPPORT
from stepsolver.subjects.rods.model import Action, LineLoad, Load, Member, Part, Rod, Support

_MOST_POINTS = 40
_PLACES = ("at", "from", "to")


class Spread(NamedTuple):
    """What acts along a stretch, or on one member: a load per length, a rise in temperature or a misfit."""

    kind: str  # the field of `Part`
    start: Point
    end: Point
    values: Mapping[Member, Exact]


@dataclass
class RodReader:
    """Make it, read the members and the loads with its help, and then ask for the `rods`."""

    request: Request
    action: Action
    member_entries: Sequence[Fields]
    load_entries: Sequence[Fields]
    shafts: Sequence[Sequence[str]] = ()  # the names of the points of each, if there are two

    def __post_init__(self) -> None:
        fields, self.values = self.request.fields, self.request.values
        self.layout = Layout(self._placed(fields), self.values)
        if not self.shafts and any(place.y for place in self.layout.listed):
            raise fields["points"].error("The points lie on one line.", "Give each its x alone, as in {A: 0, B: 500}.")
        self.layout.member_names = {entry.text("name") for entry in self.member_entries}
        typed = self.request.asked_keys(self.layout)
        nodes = [end for entry in self.member_entries if "span" in entry for end in self.layout.ends(entry["span"])]
        nodes += [entry[key] for entry in self.load_entries for key in _PLACES if key in entry]
        for node in (
            *nodes,
            *(name for name, _ in fields.pairs("supports")),
            *(place for key in typed for place in key.places),
        ):
            if self.shafts and node.text not in self.layout.named:
                raise node.error(f"There is no point {node.text}.", "With gears, every place is a named point.")
            self.layout.add(node)
        self.layout.finish()
        self.keys: list[Key] = [key.resolved(self.layout) for key in typed]
        points = list(self.layout.points.values())
        if len(points) > _MOST_POINTS:
            raise fields.node.error(
                f"There are more than {_MOST_POINTS} points; that is the limit.", "Solve it in parts."
            )
        self.lines = [self._in_order([point for point in points if point.name in names]) for names in self.shafts] or [
            points
        ]
        self.members: list[Member] = []
        self.loads: list[Load] = []
        self.spread: list[Spread] = []
        self.line_loads: list[LineLoad] = []

    def _placed(self, fields: Fields) -> Fields:
        """A second shaft is put on a line of its own."""
        if not self.shafts:
            return fields
        pairs = [
            (name, replace(x, content=[x, replace(x, content=str(int(name.text in self.shafts[1])))]))
            for name, x in fields.pairs("points")
        ]
        return Fields(fields.node, {"points": replace(fields["points"], content=pairs)})

    def _in_order(self, points: list[Point]) -> list[Point]:
        for first, second in pairwise(points):
            if self.values.given.sign(gap := second.at.x - first.at.x) is None:
                self.values.assume(gap, self.request.fields["points"], "The points are out of order.", "Check them.")
        order = cmp_to_key(self.values.given.compare)
        return sorted(points, key=lambda point: order(point.at.x))

    def _line_of(self, point: Point) -> list[Point]:
        return next(line for line in self.lines if point in line)

    def _ordered(self, first: Node, second: Node) -> tuple[Point, Point]:
        ends = [self.layout.point(node) for node in (first, second)]
        if ends[0] is ends[1] or ends[1] not in self._line_of(ends[0]):
            raise second.error(
                "These two points bound no stretch.", "Name two different points of one member or shaft."
            )
        start, end = sorted(ends, key=self._line_of(ends[0]).index)
        return start, end

    def span(self, entry: Fields) -> tuple[Point, Point]:
        """Of a member; the whole length if it is the only one."""
        if "span" not in entry and len(self.member_entries) == 1:
            return self.lines[0][0], self.lines[0][-1]
        return self._ordered(*self.layout.ends(entry.need("span", "A-B")))

    def name(self, entry: Fields) -> str:
        name = entry.text("name")
        taken = [*(point.name for line in self.lines for point in line), *(member.name for member in self.members)]
        if "name" in entry and (not 0 < len(name) <= 40 or set(name) & set(".-–—−") or name in taken):
            raise entry["name"].error(
                f"'{name[:40]}' cannot name a member.", "Use a word of its own, with no dot or dash."
            )
        return name

    def require_positive(self, value: Exact, start: Point, end: Point, node: Node) -> None:
        """Of a size that may vary with x."""
        if X not in value.symbols:
            return
        given = self.values.assumptions()
        at_the_ends = (given.sign(value.subs({X: point.at.x})) for point in (start, end))
        if (
            any(sign in (0, -1) for sign in at_the_ends)
            or sign_along(value, X, start.at.x, end.at.x, given) == -1
            or sign_changes(value, X, start.at.x, end.at.x, given)
        ):
            raise node.error("The section falls to nothing along the member.", "Keep it above zero, at the ends too.")

    def covers(self, member: Member, start: Point, end: Point) -> bool:
        """Whether the member has some of that stretch."""
        line = self._line_of(start)
        return (
            member.start in line
            and line.index(member.start) < line.index(end)
            and line.index(start) < line.index(member.end)
        )

    def stretch(self, entry: Fields) -> tuple[Point, Point, list[Member]]:
        """Where a load acts, and on which members: by `member`, by `from` and `to`, or else everywhere."""
        members = self.members
        if "member" in entry:
            members = [member for member in members if member.name == entry["member"].text]
            if (
                not members
                and (len(entry["member"].text) < 2 or entry["member"].text[0] not in self.layout.named)
                and not set(entry["member"].text) & set("-–")
            ):
                raise entry["member"].error(
                    f"There is no member {entry['member'].text}.",
                    suggestion(entry["member"].text, filter(None, (each.name for each in self.members))),
                )
        if "from" in entry or "to" in entry:
            start, end = self._ordered(entry.need("from", "A"), entry.need("to", "B"))
        elif "member" in entry and members:
            start, end = members[0].start, members[0].end
        elif "member" in entry:
            start, end = self._ordered(*self.layout.ends(entry["member"]))
        else:
            start, end = self.lines[0][0], self.lines[0][-1]
        return start, end, [member for member in members or self.members if self.covers(member, start, end)]

    def add_line_load(self, entry: Fields, sign: int) -> None:
        """One value, its two end values, or a function of x."""
        node, (start, end, members) = entry["distributed"], self.stretch(entry)
        sizes = [self.values.value(item, self.action.per_length, [X]) * sign for item in node.items]
        if len(sizes) > 2 or (sizes[1:] and any(X in size.symbols for size in sizes)):
            raise node.error("A line load has one value, or one for each end.", "Write 10, [10, 0] or 10*x.")
        if "from" in entry and self.layout.point(entry["from"]) is end:
            sizes.reverse()
        intensity = sizes[0] + (sizes[-1] - sizes[0]) * (exact(X) - start.at.x) / (end.at.x - start.at.x)
        if any(self.covers(first, second.start, second.end) for first, second in combinations(members, 2)):
            raise node.error(
                "Members lie side by side there, so it is open which one is loaded.", "Add `member`, with its name."
            )
        self.spread.append(Spread("load", start, end, dict.fromkeys(members, intensity)))
        self.line_loads.append(LineLoad(start, end, intensity))

    def _supports(self, line: Sequence[Point]) -> Iterator[Support]:
        for name, node in self.request.fields.pairs("supports"):
            point, own = self.layout.point(name), node.fields_or("type", SUPPORT, {})
            kind = (
                own["type"].choice(
                    "support", ("fixed", "spring"), {"pin": "fixed", "wall": "fixed", "clamped": "fixed"}
                )
                if "type" in own
                else "spring"
                if "k" in own
                else "fixed"
            )
            if point not in line:
                continue
            if kind == "spring":
                own.only("a spring", "type", "k")
                yield Support(point, stiffness=self.values.positive(own.need("k", "500"), self.action.spring))
                continue
            own.only("a fixed support", "type", "gap")
            if "gap" in own and point not in (line[0], line[-1]):
                raise own["gap"].error("A gap lies beyond an end.", "Give it to the first or the last point.")
            yield Support(point, self.values.positive(own["gap"], self.action.moves_by) if "gap" in own else ZERO)

    def _joints(self, member: Member, line: list[Point]) -> list[Point]:
        """It is joined at each point that it passes, but for one where two other members meet end to end."""
        passed = line[line.index(member.start) + 1 : line.index(member.end)]
        met = {each.start for each in self.members} & {each.end for each in self.members}
        return [member.start, *(point for point in passed if point not in met), member.end]

    def _part(self, member: Member, start: Point, end: Point, line: list[Point]) -> Part:
        sums = dict.fromkeys(("load", "temperature", "misfit"), ZERO)
        for kind, first, last, values in self.spread:
            if member in values and line.index(first) < line.index(end) and line.index(start) < line.index(last):
                if line.index(first) > line.index(start) or line.index(last) < line.index(end):
                    raise self.request.fields["loads"].error(
                        f"A load ends inside {member.index}, which is not joined there.", "Let it name its `member`."
                    )
                share = (end.at.x - start.at.x) / (last.at.x - first.at.x) if kind == "misfit" else 1
                sums[kind] += values[member] * share
        whole, span = (start, end) == (member.start, member.end), start.name + end.name
        crowded = any(self.covers(other, start, end) for other in self.members if other is not member)
        index = member.name if whole and member.name else f"{member.name},{span}" if crowded else span
        return Part(member, start, end, index, **sums)

    def _rod(self, line: list[Point]) -> Rod:
        node = self.request.fields.get("members", self.request.fields.node)
        members = [member for member in self.members if member.start in line]
        for first, second in combinations(members, 2):
            if self.covers(first, second.start, second.end) and not (first.name and second.name):
                raise node.error(
                    f"Two members lie side by side at {second.start.name}-{second.end.name}.",
                    "Give each a `name`, or correct the spans.",
                )
        parts = [self._part(member, *ends, line) for member in members for ends in pairwise(self._joints(member, line))]
        chain = []
        for start, end in pairwise(line):
            own = [part for part in parts if (part.start, part.end) == (start, end)]
            if not own:
                raise node.error(f"No member joins {start.name} to {end.name}.", "Add one, or correct the spans.")
            chain.append(own[0])
        loads = tuple(load for load in self.loads if load.point in line)
        supports = tuple(sorted(self._supports(line), key=lambda support: line.index(support.point)))
        if supports and all(support.gap or support.stiffness for support in supports):
            raise self.request.fields["supports"].error(
                "Nothing holds it firmly.", "Make one support `fixed`, with no gap; two gaps add up to one."
            )
        return Rod(tuple(line), tuple(chain), tuple(part for part in parts if part not in chain), supports, loads)

    def rods(self) -> tuple[Rod, ...]:
        return tuple(map(self._rod, self.lines))


def resultant(rod: Rod) -> Exact:
    """Of all its loads."""
    spread = (integral(part.load, X, part.start.at.x, part.end.at.x) for part in rod.parts)
    return total((*(load.value for load in rod.loads), *spread))


def entries(fields: Fields, key: str, known: Iterable[str], synonyms: Mapping[str, str]) -> list[Fields]:
    """The members or the loads. A bare text among the members is its span."""
    nodes = fields[key].items if key in fields else []
    return [
        node.fields_or("span", known, synonyms) if key == "members" else node.fields(*known, synonyms=synonyms)
        for node in nodes
    ]


def needs_stiffness(reader: RodReader, moved: Iterable[str]) -> bool:
    """Whether a stiffness that is not given must stand as a symbol: for a `moved` quantity, or for compatibility."""
    fields, spans = reader.request.fields, [reader.span(entry) for entry in reader.member_entries]
    lengths = sum(line.index(end) - line.index(start) for line in reader.lines for start, end in spans if start in line)
    crowded = lengths > sum(len(line) - 1 for line in reader.lines)
    return crowded or len(fields.pairs("supports")) > 1 or any(key.quantity in moved for key in reader.keys)
