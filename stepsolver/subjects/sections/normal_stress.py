"""The normal stress anywhere in a section, from N and from moments about one axis or two."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import sympy as sp

from stepsolver.algebra.exact import ONE, PI, ZERO, Exact, applied, exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Vector, X, Y
from stepsolver.model.units import ANGLE, STRESS, Dimension
from stepsolver.steps.formula import Formula, Known, add, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.sections import stresses
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import Loading, Probe
from stepsolver.subjects.sections.pictures import SectionView, StressedCorner
from stepsolver.subjects.sections.properties import Shape, topics
from stepsolver.working import labels
from stepsolver.working.labels import name_of
from stepsolver.working.lines import found, lettered, rule_of

_GRADIENT = Dimension(1, -3)


class NormalStress:
    """σ = N/A + a·(x - x_C) + b·(y - y_C), in the working units. About principal axes a = M_y/I_y and b = -M_x/I_x."""

    def __init__(self, rec: Recorder, section: SectionInUnits, loading: Loading) -> None:
        self.rec, self.section, self.shape = section.own(rec), section, section.shape
        self.loading = section.converted(loading)
        moment, normal, sideways = map(section.units.number, self.loading)
        self._moment = lettered(name_of(rec, "M", *"x" * bool(loading.sideways)), moment)
        self._normal, self._sideways = lettered(name_of(rec, "N"), normal), lettered(name_of(rec, "M", "y"), sideways)
        self._skew = bool(self.shape.properties.ixy) and bool(loading.moment or loading.sideways)

    @property
    def varies_across(self) -> bool:
        return self._skew or bool(self.loading.sideways)

    def _both(self, first: Formula, second: Formula) -> Formula:
        """M_x times the first, and M_y times the second."""
        pairs = ((self._moment, first), (self._sideways, second))
        return add(times(moment, factor) for moment, factor in pairs if moment.value)

    @cached_property
    def _slopes(self) -> tuple[Known, ...]:
        """a and b where I_xy is not zero. They follow from ∫σ·x dA = M_y and ∫σ·y dA = -M_x."""
        rec, shape = self.rec, self.shape
        across = self._both(shape.product_of_area, shape.inertia) / shape.determinant
        up = -(self._both(shape.sideways_inertia, shape.product_of_area) / shape.determinant)
        lines = [
            found(rec, rec.names("k", axis), each, _GRADIENT) for axis, each in zip("xy", (across, up), strict=True)
        ]
        rec.resting_on(*topics("Ixy")).step("stress", Phrase("stress.gradient"), lines)
        return tuple(Known(line.defines, line.result) for line in lines if line.defines)

    def at(self, place: Vector) -> Formula:
        shape, loading = self.shape, self.loading
        x, y = (shape.from_centroid(lettered(shape.axis(axis), place[axis]), axis) for axis in (0, 1))
        terms = [self._normal / shape.area] if loading.normal else []
        if self._skew:
            return add([*terms, times(self._slopes[0], x), times(self._slopes[1], y)])
        if loading.moment and (y.value or not terms):
            terms.append(-(times(self._moment, y) / shape.inertia))
        if loading.sideways:
            terms.append(times(self._sideways, x) / shape.sideways_inertia)
        return add(terms)

    @cached_property
    def gradient(self) -> Vector:
        centroid = self.shape.properties.centroid
        steps = (Vector(ONE, ZERO), Vector(ZERO, ONE))
        return Vector(*(self.at(centroid.plus(step)).value - self.at(centroid).value for step in steps))

    @property
    def _plane(self) -> Exact:
        """σ(x, y), from its value at the centroid and its gradient."""
        centroid = self.shape.properties.centroid
        return self.at(centroid).value + self.gradient.dot(Vector(exact(X), exact(Y)).minus(centroid))

    def outermost(self, of: Shape) -> tuple[Vector, Vector]:
        """The places of the greatest and the least stress in a part of the section, or in all of it."""
        places, given = stresses.corners(of, self.gradient), self.shape.given
        heights = [self.gradient.dot(place) for place in places]
        highest, lowest = given.greatest(heights), given.greatest([-height for height in heights])
        if highest is None or lowest is None:
            cause = "Which corner has the greatest stress depends on the symbols."
            raise UnsolvableError(cause, "Give `values`.", about="forces")
        return places[heights.index(highest)], places[heights.index(-lowest)]

    def record_neutral_axis(self) -> Vector:
        """tan β = -a/b: along that direction σ does not change. Returns the direction."""
        rec, shape, gradient = self.rec, self.shape, self.gradient
        beta = rec.names("beta")
        if not (gradient.x and gradient.y):
            along, angle = (Vector(ZERO, ONE), exact(90)) if gradient.x else (Vector(ONE, ZERO), ZERO)
            phrase = Phrase("stress.square_axis", upright=bool(gradient.x)).claiming(
                Assertion(gradient.dot(along), ZERO)
            )
            rec.step("stress", phrase, [equation(labels.named(beta).standing_for(angle), angle, dimension=ANGLE)])
        else:
            tangent = times(self._sideways, shape.inertia) / times(self._moment, shape.sideways_inertia)
            if self._skew:
                tangent = -(self._slopes[0] / self._slopes[1])
            along, angle = Vector(ONE, tangent.value), applied(sp.atan, tangent.value) * 180 / PI
            label = Phrase("section.tangent", name=beta).standing_for(-gradient.x / gradient.y)
            lines = [
                equation(label, rule_of(tangent), tangent, tangent.value),
                equation(labels.named(beta).standing_for(angle), angle, dimension=ANGLE, link="then"),
            ]
            general = self.at(Vector(exact(X), exact(Y)))
            rec.step(
                "stress",
                Phrase("stress.two_axes", symmetric=any(shape.symmetric)),
                [equation(Phrase("stress.field"), rule_of(general).claiming(Assertion(general.value, self._plane)))],
            )
            rec.step("stress", Phrase("stress.neutral_line", shifted=bool(self.loading.normal)), lines)
        rec.answer("neutral.angle", Answer(angle, ANGLE, beta), headline=True)
        return along

    def record_extremes(self, probes: Sequence[Probe]) -> tuple[Exact, ...]:
        """The neutral axis, and σ at the two corners furthest from it. Returns those, in the problem's units."""
        rec, units, lines, marked = self.rec, self.section.units, [], []
        places, along = self.outermost(self.shape), self.record_neutral_axis()
        at_probes = {Vector(each.x, each.y): each.name for each in probes if each.x is not None}
        free = iter(name for name in "KLPRSTUVWXYZEF" if name not in {each.name for each in probes})
        for word, number, place in zip(("max", "min"), (1, 2), places, strict=True):
            corner = rec.names(at_probes.get(place) or next(free))
            lead = stresses.corner_named(corner, place)
            line = found(rec, rec.names("sigma", word), self.at(place), STRESS, units, sense="tension", lead=lead)
            answer = Answer(line.result, STRESS, line.defines, "tension")
            self.section.file_result(rec, f"sigma.{word}", answer)
            self.section.file_result(rec, f"sigma.{number}", answer, headline=False)
            lines.append(line)
            marked.append(StressedCorner(corner, place, line.result))
        rec.step("stress", Phrase("stress.furthest"), lines)
        whole = self.shape.properties
        view = SectionView(self.shape.section, whole.centroid, dimensions=False, corners=marked, neutral=along)
        rec.figure(Figure([view], Phrase("stress.inclined_caption")))
        return tuple(units.back(line.result, STRESS) for line in lines)
