"""Whether the parts of a section lie clear of each other, and whether a place lies in its material."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.samples import Sample
from stepsolver.model.geometry import X
from stepsolver.reading.document import Node
from stepsolver.reading.values import Values
from stepsolver.subjects.sections.model import Part, Probe, Section
from stepsolver.subjects.sections.outline import Outline, chords, outline, shared_area


def sample_at(point: Sample, given: Assumptions) -> Sample:
    """With the numbers that the file gives its symbols."""
    return point | {symbol: value.at(point) for symbol, value in given.values.items()} | {X: 0.0}


def refuse_overlaps(parts: list[Part], nodes: list[Node], values: Values) -> None:
    """Parts must not overlap, and holes must lie in the material. Free symbols are tried at several values."""
    given = values.assumptions()
    trials, mend = [given.sample], ""
    if given.free:
        trials += [point for point, _ in zip(given.trials(), range(12), strict=False)]
        mend = " If that depends on the symbols, add `assume`."
    for point in trials:
        sample = sample_at(point, given)
        shapes = [outline(part, sample) for part in parts]
        areas = [shared_area(shape, shape) for shape in shapes]
        for first, second in combinations(range(len(parts)), 2):
            alike = parts[first].hole == parts[second].hole
            shared = alike and shared_area(shapes[first], shapes[second]) > 1e-4 * min(areas[first], areas[second])
            if shared and not _one_fills_a_hole(parts, shapes, areas, (first, second)):
                cause = f"Part {first + 1} ({parts[first].kind}) and part {second + 1} ({parts[second].kind}) overlap."
                raise nodes[second].error(cause, "Move or shrink one; `at` is the centre of a part." + mend)
        solids = [shape for shape, part in zip(shapes, parts, strict=True) if not part.hole]
        for number, part in enumerate(parts):
            if part.hole and sum(shared_area(shapes[number], solid) for solid in solids) < 0.997 * areas[number]:
                cause = f"The hole, part {number + 1} ({part.kind}), lies outside the material, wholly or in part."
                raise nodes[number].error(cause, "Move or shrink it; `at` is the centre of a part." + mend)
        if sum(part.sign * area for area, part in zip(areas, parts, strict=True)) < 1e-12 * max(areas):
            raise nodes[0].error("The holes leave no material.", "Make them smaller." + mend)


def _one_fills_a_hole(
    parts: Sequence[Part], shapes: Sequence[Outline], areas: Sequence[float], pair: Sequence[int]
) -> bool:
    """As a core does in a tube: a part of the other sign lies inside the larger of the pair, and round the smaller."""
    small, large = sorted(pair, key=lambda number: areas[number])
    between = (
        number for number, part in enumerate(parts) if part.hole != parts[small].hole and areas[number] < areas[large]
    )
    return any(shared_area(shapes[number], shapes[small]) > 0.997 * areas[small] for number in between)


def is_in_the_material(probe: Probe, section: Section, given: Assumptions) -> bool:
    """Its edge included."""
    sample = sample_at(given.sample, given)
    shapes = [(part.sign, outline(part, sample)) for part in section.parts]
    heights = [y for _, shape in shapes for _, y in shape]
    near = 3e-4 * (max(heights) - min(heights))  # a circle is a polygon here
    for y in (probe.y.at(sample) + way * near for way in (1, -1)):
        cuts = [(sign, left, right) for sign, shape in shapes for left, right in chords(shape, y)]
        if probe.x is None:
            if sum(sign * (right - left) for sign, left, right in cuts) > near * 1e-6:
                return True
            continue
        for x in (probe.x.at(sample) + way * near for way in (1, 0, -1)):
            if sum(sign for sign, left, right in cuts if left <= x <= right) > 0:
                return True
    return False
