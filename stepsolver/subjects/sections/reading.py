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
from stepsolver.reading.request import PosedProblem, Request
from stepsolver.reading.values import Values
from stepsolver.subjects.sections import FORCE_KEYS, PART_KEYS, PARTS, SHAPE_KEYS, SHAPES
from stepsolver.subjects.sections.geometry import edges, levels, section_properties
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
_FORCES = {"M": MOMENT, "Q": FORCE, "N": FORCE}
_MOST_PARTS = 40


def read(request: Request) -> PosedProblem:
    """A section by itself, with its forces and modulus."""
    fields, values = request.fields, request.values
    section = read_section(fields.need("section", "{shape: rectangle, b: 100, h: 200}"), values)
    forces = {}
    if "forces" in fields:
        given = fields["forces"].fields(*FORCE_KEYS, synonyms={"V": "Q"})
        forces = {key: values.value(given[key], dimension) for key, dimension in _FORCES.items() if key in given}
    modulus = values.modulus(fields["E"]) if "E" in fields else None
    loaded = LoadedSection(section, forces.get("M"), forces.get("Q"), forces.get("N"), modulus)
    return PosedProblem(loaded, letters={"prime": "'" * any(section_properties(section).centroid)})


def read_section(node: Node, values: Values, variables: Collection[sp.Symbol] = ()) -> Section:
    """`variables` holds x on a member, where the sizes may taper."""
    items = node.items
    if len(items) == 1 and any(key.text.lower() == "shape" for key, _ in items[0].pairs):
        return Section(tuple(_NamedShape(_Reader(values, variables), items[0]).parts()))
    if not 0 < len(items) <= _MOST_PARTS:
        raise node.error(
            f"A section has from 1 to {_MOST_PARTS} parts; that is the limit.", "Merge parts into polygons."
        )
    parts = [_Reader(values, variables).part(item) for item in items]
    _refuse_overlaps(parts, items, values)
    sizes = {symbol for part in parts for level in (*levels(part), *levels(part, RIGHT)) for symbol in level.symbols}
    return Section(tuple(parts), presumed=len(parts) > 1 and len(sizes - values.given.values.keys()) > 1)


def _rectangle(width: Exact, height: Exact, centre: Vector, hole: bool = False) -> Polygon:
    corners = (centre.plus(Vector(width * i / 2, height * j / 2)) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return Polygon("rectangle", tuple(corners), hole)


def _triangle(width: Exact, height: Exact, centroid: Vector, hole: bool = False) -> Polygon:
    corners = (Vector(-width / 2, -height / 3), Vector(width / 2, -height / 3), Vector(ZERO, height * 2 / 3))
    return Polygon("triangle", tuple(centroid.plus(corner) for corner in corners), hole)


class _Reader:
    def __init__(self, values: Values, variables: Collection[sp.Symbol]) -> None:
        self.values, self.variables = values, variables

    def length(self, node: Node) -> Exact:
        size = self.values.positive(node, LENGTH, self.variables)
        if self.variables:
            self.values.warn_if_implausible(node, size, LENGTH, Fraction(1, 10**5), Fraction(20), "200 mm")
        return size

    def _pair(self, node: Node, what: str) -> list[Node]:
        if not node.is_list or len(node.items) != 2:
            raise node.error(f"Two values belong here: {what}.", "Write them in brackets, decimals with a point.")
        return node.items

    def _place(self, node: Node) -> Vector:
        return Vector(*(self.values.value(item, LENGTH, self.variables) for item in self._pair(node, "[x, y]")))

    def part(self, node: Node) -> Part:
        """One entry of a list of parts."""
        fields = node.fields(
            *PART_KEYS, synonyms={"semicircle": "half_circle", "rect": "rectangle", "direction": "facing"}
        )
        kinds = [kind for kind in PARTS if kind in fields]
        if len(kinds) != 1:
            raise node.error(
                f"A part has exactly one of the keys {', '.join(PARTS)}.", "Write each part as its own entry."
            )
        kind, size = kinds[0], fields[kinds[0]]
        extra_keys = {"half_circle": ["facing"], "width": ["from", "to", "height"]}.get(kind, [])
        fields.only(f"a {kind}", kind, "at", "hole", *extra_keys)
        at = self._place(fields["at"]) if "at" in fields else Vector(ZERO, ZERO)
        hole = "hole" in fields and fields["hole"].flag()
        if kind == "circle":
            return Circle(at, self.length(size), None, hole)
        if kind == "half_circle":
            bulge = self._bulge(fields)
            return Circle(at, self.length(size), bulge, hole)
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
        polygon = Polygon(kind, corners, hole)
        twice_area = total(start.cross(end) for start, end in edges(polygon)) if corners else ZERO
        sample = self.values.assumptions().sample | {X: 0.0}
        if not twice_area or len(node.items) > 200 or crosses_itself(outline(polygon, sample)):
            cause = "The outline encloses no area, crosses itself, or is past the limit of 200 corners."
            raise node.error(cause, "List the corners in their order around the part.")
        if twice_area.at(sample) > 0:
            return polygon
        return Polygon(kind, corners[::-1], hole)

    def _profile(self, fields: Fields, at: Vector, hole: bool) -> Profile:
        bottom = self.values.value(fields["from"], LENGTH) if "from" in fields else ZERO
        if "height" in fields:
            top = bottom + self.length(fields["height"])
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


class _NamedShape:
    """A shape such as an I or a tube, the lower left corner of its bounding box at the origin."""

    def __init__(self, reader: _Reader, node: Node) -> None:
        self.reader, self.node = reader, node
        self.fields = node.fields(*SHAPE_KEYS, synonyms=_SIZE_SYNONYMS)
        self.kind = self.fields.need("shape", "rectangle").choice("shape", SHAPES, _SHAPE_SYNONYMS)
        self.fields.only(f"the shape {self.kind}", "shape", *SHAPES[self.kind])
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


def _refuse_overlaps(parts: list[Part], nodes: list[Node], values: Values) -> None:
    """Parts must not overlap, and holes must lie in the material. Free symbols are tried at several values."""
    given = values.assumptions()
    trials, mend = [given.sample], ""
    if given.free:
        trials += [point for point, _ in zip(given.trials(), range(12), strict=False)]
        mend = " If that depends on the symbols, add `assume`."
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
        if sum(part.sign * area for area, part in zip(areas, parts, strict=True)) < 1e-12 * max(areas):
            raise nodes[0].error("The holes leave no material.", "Make them smaller." + mend)
