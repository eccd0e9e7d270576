"""Reading a cross-section, from parts or as a named shape."""

from __future__ import annotations

from collections.abc import Collection
from fractions import Fraction
from itertools import combinations

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact, exact, total
from stepsolver.algebra.roots import sign_along
from stepsolver.model.geometry import RIGHT, UP, Vector, X, Y
from stepsolver.model.units import FORCE, LENGTH, MOMENT
from stepsolver.reading import formulas
from stepsolver.reading.directions import read_direction
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.request import Posed, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.sections import FORCE_KEYS, PART_KEYS, PARTS, SHAPE_KEYS, SHAPES
from stepsolver.subjects.sections.geometry import edges, levels
from stepsolver.subjects.sections.model import Circle, LoadedSection, Part, Polygon, Profile, Section
from stepsolver.subjects.sections.outline import crosses_itself, outline, shared_area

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
_MOST_PARTS = 40


def read(request: Request) -> Posed:
    fields, values = request.fields, request.values
    section = read_section(fields.need("section", "{shape: rectangle, b: 100, h: 200}"), values)
    given = fields["forces"].fields(*FORCE_KEYS, synonyms={"V": "Q"}) if "forces" in fields else {}
    moment, shear, normal = (
        values.value(given[key], dimension) if key in given else None
        for key, dimension in (("M", MOMENT), ("Q", FORCE), ("N", FORCE))
    )
    modulus = values.modulus(fields["E"]) if "E" in fields else None
    return Posed(LoadedSection(section, moment, shear, normal, modulus))


def read_section(node: Node, values: Values, variables: Collection[sp.Symbol] = ()) -> Section:
    """`variables` holds x on a member, where the sizes may taper."""
    items = node.items
    if len(items) == 1 and any(key.text.lower() == "shape" for key, _ in items[0].pairs):
        return Section(tuple(_Reader(values, variables).shape(items[0])))
    if not 0 < len(items) <= _MOST_PARTS:
        raise node.error(
            f"A section has from 1 to {_MOST_PARTS} parts; that is the limit.", "Merge parts into polygons."
        )
    parts = [_Reader(values, variables).part(item) for item in items]
    _refuse_overlaps(parts, items, values)
    sizes = {symbol for part in parts for level in (*levels(part), *levels(part, RIGHT)) for symbol in level.symbols}
    return Section(tuple(parts), presumed=bool(parts[1:]) and len(sizes - values.given.values.keys()) > 1)


def _rectangle(width: Exact, height: Exact, centre: Vector, hole: bool = False) -> Polygon:
    corners = (centre.plus(Vector(width * i / 2, height * j / 2)) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return Polygon("rectangle", tuple(corners), hole)


def _triangle(width: Exact, height: Exact, centroid: Vector, hole: bool = False) -> Polygon:
    corners = (Vector(-width / 2, -height / 3), Vector(width / 2, -height / 3), Vector(ZERO, height * 2 / 3))
    return Polygon("triangle", tuple(centroid.plus(corner) for corner in corners), hole)


class _Reader:
    def __init__(self, values: Values, variables: Collection[sp.Symbol]) -> None:
        self.values, self.variables = values, variables

    def _size(self, node: Node) -> Exact:
        size = self.values.positive(node, LENGTH, self.variables)
        if self.variables:
            self.values.doubt(node, size, LENGTH, Fraction(1, 10**5), Fraction(20), "200 mm")
        return size

    def _pair(self, node: Node, what: str) -> list[Node]:
        if not node.is_list or len(node.items) != 2:
            raise node.error(f"Two values belong here: {what}.", "Write them in brackets, decimals with a point.")
        return node.items

    def _place(self, node: Node) -> Vector:
        return Vector(*(self.values.value(item, LENGTH, self.variables) for item in self._pair(node, "[x, y]")))

    def part(self, node: Node) -> Part:
        fields = node.fields(
            *PART_KEYS, synonyms={"semicircle": "half_circle", "rect": "rectangle", "direction": "facing"}
        )
        kinds = [kind for kind in PARTS if kind in fields]
        if len(kinds) != 1:
            raise node.error(
                f"A part has exactly one of the keys {', '.join(PARTS)}.", "Write each part as its own entry."
            )
        kind, size = kinds[0], fields[kinds[0]]
        fields.only(
            f"a {kind}",
            kind,
            "at",
            "hole",
            *{"half_circle": ["facing"], "width": ["from", "to", "height"]}.get(kind, ()),
        )
        at = self._place(fields["at"]) if "at" in fields else Vector(ZERO, ZERO)
        hole = "hole" in fields and fields["hole"].flag()
        if kind == "circle":
            return Circle(at, self._size(size), None, hole)
        if kind == "half_circle":
            bulge = read_direction(fields["facing"], self.values)[0] if "facing" in fields else UP
            if bulge.x and bulge.y:
                raise fields["facing"].error("A half circle faces up, down, left or right.", "Use one of those words.")
            return Circle(at, self._size(size), bulge, hole)
        if kind == "width":
            return self._profile(fields, at, hole)
        if kind == "rectangle" or (kind == "triangle" and size.items[0].is_text):
            width, height = map(self._size, self._pair(size, "[width, height]"))
            return (_rectangle if kind == "rectangle" else _triangle)(width, height, at, hole)
        return self._polygon(size, at, hole)

    def _polygon(self, node: Node, at: Vector, hole: bool) -> Polygon:
        corners = tuple(dict.fromkeys(at.plus(self._place(item)) for item in node.items[:200]))
        polygon = Polygon("triangle" if len(corners) == 3 else "polygon", corners, hole)
        twice = total(a.cross(b) for a, b in edges(polygon)) if corners else ZERO
        sample = self.values.assumptions().sample | {X: 0.0}
        if not twice or len(node.items) > 200 or crosses_itself(outline(polygon, sample)):
            cause = "The outline encloses no area, crosses itself, or is past the limit of 200 corners."
            raise node.error(cause, "List the corners in their order around the part.")
        return polygon if twice.at(sample) > 0 else Polygon(polygon.kind, corners[::-1], hole)

    def _profile(self, fields: Fields, at: Vector, hole: bool) -> Profile:
        bottom = self.values.value(fields["from"], LENGTH) if "from" in fields else ZERO
        if "height" in fields:
            top = bottom + self._size(fields["height"])
        else:
            top = self.values.value(fields.need("to", "h"), LENGTH)
        self.values.assume(top - bottom, fields.node, "The part ends below its start.", "Exchange `from` and `to`.")
        width = self.values.value(fields["width"], LENGTH, [Y])
        profile = Profile(width.subs({Y: exact(Y) - at.y}), bottom + at.y, top + at.y, at.x, hole)
        along = (profile.width, Y, profile.bottom, profile.top, self.values.assumptions())
        if formulas.has_kinks(profile.width, Y):
            raise fields["width"].error("The width has a kink.", "Give each smooth piece as a part, without abs.")
        if not formulas.is_real_and_finite(*along) or sign_along(*along) != 1:
            raise fields["width"].error(
                "The width is not positive over the whole height.", "Check it, and `from` and `to`."
            )
        return profile

    def shape(self, node: Node) -> list[Part]:
        """A named shape, the lower left corner of its bounding box at the origin."""
        fields = node.fields(*SHAPE_KEYS, synonyms=_SIZE_SYNONYMS)
        kind = fields.need("shape", "rectangle").choice("shape", SHAPES, _SHAPE_SYNONYMS)
        fields.only(f"the shape {kind}", "shape", *SHAPES[kind])

        def size(key: str) -> Exact:
            return self._size(
                fields["t"] if key in ("tf", "tw") and key not in fields and "t" in fields else fields.need(key, "10")
            )

        def room(value: Exact) -> Exact:
            if value.symbols.isdisjoint(self.variables):
                self.values.assume(
                    value, node, f"The walls of the {kind} are thicker than it is wide or high.", "Check the sizes."
                )
            return value

        if kind in ("circle", "tube"):
            outer = size("d")
            parts: list[Part] = [Circle(Vector(outer / 2, outer / 2), outer)]
            if kind == "tube":
                inner = size("d_inner") if "d_inner" in fields else room(outer - 2 * size("t"))
                room(outer - inner)
                parts.append(Circle(Vector(outer / 2, outer / 2), inner, hole=True))
            return parts
        b, h = size("b"), size("h")
        middle = Vector(b / 2, h / 2)
        if kind in ("rectangle", "triangle"):
            return [_rectangle(b, h, middle) if kind == "rectangle" else _triangle(b, h, Vector(b / 2, h / 3))]
        tf, tw = size("tf"), size("tw")
        if kind == "box":
            return [_rectangle(b, h, middle), _rectangle(room(b - 2 * tw), room(h - 2 * tf), middle, hole=True)]
        room(b - tw)
        low, high = ZERO if kind == "T" else tf, h if kind == "angle" else h - tf
        web = _rectangle(tw, room(high - low), Vector(b / 2 if kind in ("I", "T") else tw / 2, (low + high) / 2))
        bottom, top = (_rectangle(b, tf, Vector(b / 2, y)) for y in (tf / 2, h - tf / 2))
        return [*([] if kind == "T" else [bottom]), web, *([] if kind == "angle" else [top])]


def _refuse_overlaps(parts: list[Part], nodes: list[Node], values: Values) -> None:
    given = values.assumptions()
    symbolic = bool(given.free)
    trials = [given.sample, *([point for point, _ in zip(given.trials(), range(12), strict=False)] if symbolic else [])]
    mend = " If that depends on the symbols, add `assume`." if symbolic else ""
    for point in trials:
        sample = point | {symbol: value.at(point) for symbol, value in given.values.items()} | {X: 0.0}
        shapes = [outline(part, sample) for part in parts]
        areas = [shared_area(shape, shape) for shape in shapes]
        for first, second in combinations(range(len(parts)), 2):
            alike = parts[first].hole == parts[second].hole
            if alike and shared_area(shapes[first], shapes[second]) > 1e-4 * min(areas[first], areas[second]):
                cause = f"Part {first + 1} ({parts[first].kind}) and part {second + 1} ({parts[second].kind}) overlap."
                raise nodes[second].error(cause, "Move or shrink one; `at` is the centre of a part." + mend)
        solids = [shape for shape, part in zip(shapes, parts, strict=True) if not part.hole]
        for number, part in enumerate(parts):
            if part.hole and sum(shared_area(shapes[number], solid) for solid in solids) < 0.997 * areas[number]:
                cause = f"The hole, part {number + 1} ({part.kind}), lies outside the material, wholly or in part."
                raise nodes[number].error(cause, "Move or shrink it; `at` is the centre of a part." + mend)
        if sum(-area if part.hole else area for area, part in zip(areas, parts, strict=True)) < 1e-12 * max(areas):
            raise nodes[0].error("The holes leave no material.", "Make them smaller." + mend)
