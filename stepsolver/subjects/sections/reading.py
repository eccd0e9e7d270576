"""Reading a cross-section, from parts or as a named shape."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from fractions import Fraction

import sympy as sp

from stepsolver.algebra.exact import ONE, PI, ZERO, Exact, applied, exact, total
from stepsolver.algebra.roots import sign_along
from stepsolver.model.geometry import RIGHT, UP, Vector, X, Y
from stepsolver.model.units import ANGLE, LENGTH, NUMBER
from stepsolver.reading import formulas
from stepsolver.reading.directions import read_direction
from stepsolver.reading.document import Fields, Node, nearest
from stepsolver.reading.values import Values
from stepsolver.subjects.sections import (
    OF_ANY_PART,
    PART_KEYS,
    PARTS,
    PLACING_KEYS,
    PROFILE_KEYS,
    SHAPE_KEYS,
    SHAPES,
    rolled,
)
from stepsolver.subjects.sections.geometry import edges, levels
from stepsolver.subjects.sections.materials import with_materials
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Profile, Section
from stepsolver.subjects.sections.outline import crosses_itself, outline
from stepsolver.subjects.sections.overlaps import refuse_overlaps
from stepsolver.subjects.sections.placing import Placing

_SHAPE_SYNONYMS = {
    "rect": "rectangle",
    "pipe": "tube",
    "ring": "tube",
    "tee": "T",
    "C": "channel",
    "U": "channel",
    "L": "angle",
}
_SIZE_SYNONYMS = {"width": "b", "height": "h", "depth": "h", "diameter": "d", "outer": "d", "d_outer": "d", "do": "d"}
_SIZE_SYNONYMS |= {"thickness": "t", "flange": "tf", "web": "tw", "inner": "d_inner", "di": "d_inner"}
_PART_SYNONYMS = {"semicircle": "half_circle", "rect": "rectangle", "direction": "facing", "quadrant": "quarter_circle"}
_MOST_PARTS = 40


def read_section(node: Node, values: Values, variables: Collection[sp.Symbol] | None = None) -> Section:
    """`variables` is given on a member, and holds x where the sizes may taper."""
    if not 0 < len(node.items) <= _MOST_PARTS:
        raise node.error(
            f"A section has from 1 to {_MOST_PARTS} parts; that is the limit.", "Merge parts into polygons."
        )
    entries = [_Reader(values, variables).entry(item) for item in node.items]
    parts = [part for _, own in entries for part in own]
    if len(entries) > 1 or all(part.hole for part in parts):
        refuse_overlaps(parts, [fields.node for fields, own in entries for _ in own], values)
    sizes = {symbol for part in parts for level in (*levels(part), *levels(part, RIGHT)) for symbol in level.symbols}
    presumed = len(entries) > 1 and len(sizes - values.given.values.keys()) > 1
    return replace(with_materials(entries, values), presumed=presumed)


def family_in(node: Node) -> str:
    """Such as IPE, if the section names a family of profiles to choose from."""
    if len(node.items) == 1 and node.items[0].is_mapping and len(pairs := node.items[0].pairs) == 1:
        key, name = pairs[0]
        if key.text.lower() == "profile" and rolled.folded(name.text) in rolled.FAMILIES:
            return rolled.folded(name.text)
    return ""


def _rolled(node: Node, values: Values) -> Part:
    name, table = rolled.folded(node.text), rolled.entries()
    if name in rolled.FAMILIES:
        example = rolled.by_mass(name)[5].name
        cause = "A profile is chosen from its family only where it is the whole section of the whole structure."
        raise node.error(cause, f"Name one, such as {example}.")
    if name not in table:
        mend = f"The families are {', '.join(rolled.FAMILIES)} and L, as in IPE 300, W14x43 or L 100x100x10."
        if near := _nearest_profiles(name):
            mend = f"The nearest are {', '.join(near)}."
        raise node.error(f"'{node.text}' is no known profile.", mend)
    return table[name].part(values.units)


def _nearest_profiles(name: str) -> list[str]:
    """By size within the family; or else by spelling."""
    table = rolled.entries()

    def sizes(text: str) -> list[float]:
        return [float(each) for each in re.findall(r"\d{1,9}(?:\.\d+)?", text)]

    def distance(other: str) -> list[float]:
        return [abs(first - second) for first, second in zip(sizes(name), sizes(other), strict=False)]

    kin = [other for other, entry in table.items() if entry.family == re.split(r"\d", name)[0]]
    return [table[other].name for other in sorted(kin, key=distance)[:3] or nearest(name, table, 3)]


def _rectangle(width: Exact, height: Exact, centre: Vector, hole: bool = False) -> Polygon:
    corners = (centre.plus(Vector(width * i / 2, height * j / 2)) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return Polygon("rectangle", tuple(corners), hole=hole)


def _triangle(width: Exact, height: Exact, centroid: Vector, hole: bool = False) -> Polygon:
    corners = (Vector(-width / 2, -height / 3), Vector(width / 2, -height / 3), Vector(ZERO, height * 2 / 3))
    return Polygon("triangle", tuple(centroid.plus(corner) for corner in corners), hole=hole)


class _Reader:
    def __init__(self, values: Values, variables: Collection[sp.Symbol] | None) -> None:
        self.values, self.variables, self.on_a_member = values, variables or (), variables is not None

    def length(self, node: Node) -> Exact:
        size = self.values.positive(node, LENGTH, self.variables)
        if self.on_a_member:
            self.values.warn_if_implausible(node, size, LENGTH, Fraction(1, 10**5), Fraction(20), "200 mm")
        return size

    def _pair(self, node: Node, what: str) -> list[Node]:
        if not node.is_list or len(node.items) != 2:
            raise node.error(f"Two values belong here: {what}.", "Write them in brackets, decimals with a point.")
        return node.items

    def _place(self, node: Node) -> Vector:
        return Vector(*(self.values.value(item, LENGTH, self.variables) for item in self._pair(node, "[x, y]")))

    def entry(self, node: Node) -> tuple[Fields, list[Part]]:
        """One entry of a list of parts. A named shape gives several."""
        keys = {key.text.lower() for key, _ in node.pairs}
        if "shape" in keys:
            fields = node.fields(*SHAPE_KEYS, *PLACING_KEYS, synonyms=_SIZE_SYNONYMS)
            return fields, self._placed(_NamedShape(self, fields).parts(), fields)
        if "profile" in keys:
            fields = node.fields(*PROFILE_KEYS, *PLACING_KEYS)
            return fields, self._placed([_rolled(fields.need("profile", "IPE 300"), self.values)], fields)
        fields = node.fields(*PART_KEYS, synonyms=_PART_SYNONYMS)
        return fields, [self._part(fields)]

    def _placed(self, parts: list[Part], fields: Fields) -> list[Part]:
        if "hole" in fields and fields["hole"].flag():
            if any(part.hole for part in parts):
                raise fields["hole"].error("A hollow shape cannot be a hole.", "Give its walls as holes one by one.")
            parts = [replace(part, hole=True) for part in parts]
        if fields.keys().isdisjoint(("at", "turn", "mirror")):
            return parts
        origin, heading = Vector(ZERO, ZERO), RIGHT
        if "at" in fields:
            origin = self._place(fields["at"])
        if "turn" in fields:
            turn = self.values.value(fields["turn"], ANGLE)
            if turn.symbols:
                raise fields["turn"].error("A part is turned by a number of degrees.", "Write `turn: 90`.")
            heading = Vector(*(applied(function, turn * PI / 180) for function in (sp.cos, sp.sin)))
        return list(map(Placing(origin, heading, "mirror" in fields and fields["mirror"].flag()).part, parts))

    def _quadrant(self, fields: Fields) -> Vector:
        if "facing" not in fields:
            return Vector(ONE, ONE)
        signs = [self.values.value(item, NUMBER) for item in self._pair(fields["facing"], "[±1, ±1]")]
        if any(sign.rational not in (1, -1) for sign in signs):
            raise fields["facing"].error("A quarter circle faces one quadrant.", "Write it like [1, -1].")
        return Vector(*signs)

    def _part(self, fields: Fields) -> Part:
        node = fields.node
        kinds = [kind for kind in PARTS if kind in fields]
        if len(kinds) != 1:
            raise node.error(
                f"A part has exactly one of the keys {', '.join(PARTS)}, shape and profile.",
                "Write each part as its own entry.",
            )
        kind, size = kinds[0], fields[kinds[0]]
        extra_keys = {"half_circle": ["facing"], "quarter_circle": ["facing"], "width": ["from", "to", "height"]}.get(
            kind, []
        )
        fields.only(f"a {kind}", kind, *OF_ANY_PART, *extra_keys)
        at = self._place(fields["at"]) if "at" in fields else Vector(ZERO, ZERO)
        hole = "hole" in fields and fields["hole"].flag()
        if kind == "circle":
            return Circle(at, self.length(size), hole=hole)
        if kind == "half_circle":
            bulge = self._bulge(fields)
            return Circle(at, self.length(size), bulge, hole=hole)
        if kind == "quarter_circle":
            return Circle(at, 2 * self.length(size), self._quadrant(fields), hole=hole)
        if kind == "width":
            return self._profile(fields, at, hole)
        if kind == "rectangle":
            return _rectangle(*self._width_and_height(size), at, hole)
        if kind == "triangle" and size.items[0].is_text:
            return _triangle(*self._width_and_height(size), at, hole)
        return self._polygon(size, at, hole)

    def _width_and_height(self, node: Node) -> tuple[Exact, Exact]:
        width, height = self._pair(node, "[width, height]")
        return self.length(width), self.length(height)

    def _bulge(self, fields: Fields) -> Vector:
        if "facing" not in fields:
            return UP
        bulge = read_direction(fields["facing"], self.values)[0]
        if bulge.x and bulge.y:
            raise fields["facing"].error("A half circle faces up, down, left or right.", "Use one of those words.")
        return bulge

    def _polygon(self, node: Node, at: Vector, hole: bool) -> Polygon:
        corners = tuple(dict.fromkeys(at.plus(self._place(item)) for item in node.items[:200]))
        kind = "triangle" if len(corners) == 3 else "polygon"
        polygon = Polygon(kind, corners, hole=hole)
        twice_area = total(start.cross(end) for start, end in edges(polygon)) if corners else ZERO
        sample = self.values.assumptions().sample | {X: 0.0}
        if not twice_area or len(node.items) > 200 or crosses_itself(outline(polygon, sample)):
            cause = "The outline encloses no area, crosses itself, or is past the limit of 200 corners."
            raise node.error(cause, "List the corners in their order around the part.")
        if twice_area.at(sample) > 0:
            return polygon
        return Polygon(kind, corners[::-1], hole=hole)

    def _profile(self, fields: Fields, at: Vector, hole: bool) -> Profile:
        bottom = self.values.value(fields["from"], LENGTH) if "from" in fields else ZERO
        if "height" in fields:
            top = bottom + self.length(fields["height"])
        else:
            top = self.values.value(fields.need("to", "h"), LENGTH)
        self.values.assume(top - bottom, fields.node, "The part ends below its start.", "Exchange `from` and `to`.")
        width = self.values.value(fields["width"], LENGTH, [Y])
        profile = Profile(width.subs({Y: exact(Y) - at.y}), bottom + at.y, top + at.y, at.x, hole=hole)
        along = (profile.width, Y, profile.bottom, profile.top, self.values.assumptions())
        if formulas.has_kinks(profile.width, Y):
            raise fields["width"].error("The width has a kink.", "Give each smooth piece as a part, without abs.")
        if not formulas.is_real_and_finite(*along) or sign_along(*along) != 1:
            raise fields["width"].error(
                "The width is not positive over the whole height.", "Check it, and `from` and `to`."
            )
        return profile


class _NamedShape:
    """A shape such as an I or a tube, the lower left corner of its bounding box at the origin."""

    def __init__(self, reader: _Reader, fields: Fields) -> None:
        self.reader, self.node, self.fields = reader, fields.node, fields
        self.kind = self.fields.need("shape", "rectangle").choice("shape", SHAPES, _SHAPE_SYNONYMS)
        self.fields.only(f"the shape {self.kind}", "shape", *SHAPES[self.kind], *PLACING_KEYS)
        if "t" in self.fields and ("d_inner" in self.fields or {"tf", "tw"} <= self.fields.keys()):
            reader.values.warn(self.fields["t"], "`t` is not used, since the other sizes fix the walls.")

    def _size(self, key: str) -> Exact:
        """`t` stands in for the thickness of the flange or the web."""
        if key in ("tf", "tw") and key not in self.fields and "t" in self.fields:
            key = "t"
        return self.reader.length(self.fields.need(key, "10"))

    def _clear(self, size: Exact) -> Exact:
        """What the walls leave of a size, which must be positive."""
        if size.symbols.isdisjoint(self.reader.variables):
            cause = f"The walls of the {self.kind} are thicker than it is wide or high."
            self.reader.values.assume(size, self.node, cause, "Check the sizes.")
        return size

    def parts(self) -> list[Part]:
        if self.kind in ("circle", "tube"):
            return self._round()
        b, h = self._size("b"), self._size("h")
        middle = Vector(b / 2, h / 2)
        if self.kind == "rectangle":
            return [_rectangle(b, h, middle)]
        if self.kind == "triangle":
            return [_triangle(b, h, Vector(b / 2, h / 3))]
        tf, tw = self._size("tf"), self._size("tw")
        if self.kind == "box":
            hollow = _rectangle(self._clear(b - 2 * tw), self._clear(h - 2 * tf), middle, hole=True)
            return [_rectangle(b, h, middle), hollow]
        return self._flanged(b, h, tf, tw)

    def _round(self) -> list[Part]:
        outer = self._size("d")
        centre = Vector(outer / 2, outer / 2)
        if self.kind == "circle":
            return [Circle(centre, outer)]
        inner = self._bore(outer)
        self._clear(outer - inner)
        return [Circle(centre, outer), Circle(centre, inner, hole=True)]

    def _bore(self, outer: Exact) -> Exact:
        if "d_inner" in self.fields:
            return self._size("d_inner")
        return self._clear(outer - 2 * self._size("t"))

    def _flanged(self, b: Exact, h: Exact, tf: Exact, tw: Exact) -> list[Part]:
        """An I, a T, a channel or an angle, from the bottom up."""
        self._clear(b - tw)
        bottom, top = (_rectangle(b, tf, Vector(b / 2, y)) for y in (tf / 2, h - tf / 2))

        def web(x: Exact, low: Exact, high: Exact) -> Polygon:
            return _rectangle(tw, self._clear(high - low), Vector(x, (low + high) / 2))

        if self.kind == "I":
            return [bottom, web(b / 2, tf, h - tf), top]
        if self.kind == "T":
            return [web(b / 2, ZERO, h - tf), top]
        if self.kind == "channel":
            return [bottom, web(tw / 2, tf, h - tf), top]
        return [bottom, web(tw / 2, tf, h)]
