"""In the first figure, the arrows of the loads point as the statement says, and the dimensions are its lengths."""

from itertools import pairwise, takewhile

from tests.readback.arithmetic import ZERO, agree, leeway
from tests.readback.diagrams import NEAR, label_value, on_paper

FORCE, COUPLE, LINE_LOADS = 1.15, 0.9, (0.5, 0.6)  # the weights of the pens


def _arrows(drawing):
    """Each shaft that is followed by a head, with the head's tip and heading."""
    for shaft, head in pairwise(drawing.strokes):
        if head.fill == "black" and len(head.points) == 4:
            tip, left, right, _ = head.points
            heading = tip - (left + right) / 2
            yield shaft, tip, heading / abs(heading)


def _shows_force(page, drawing, load, point):
    size = page.value(page.statement, load.sizes[0])
    for shaft, tip, heading in _arrows(drawing):
        ends = shaft.points[0], tip, (shaft.points[0] + tip) / 2
        is_there = shaft.weight == FORCE and min(abs(end - point) for end in ends) < 8
        if is_there and abs(heading - load.direction) < 0.01:
            texts = [text for text, anchor in drawing.labels if min(abs(anchor - end) for end in ends) < NEAR]
            if any((shown := label_value(page, text)) is not None and agree(shown, size) for text in texts):
                return True
    return False


def _shows_couple(drawing, load, point):
    for shaft, tip, heading in _arrows(drawing):
        radii = [abs(each - point) for each in shaft.points]
        is_round_it = shaft.weight == COUPLE and max(radii) - min(radii) < 2.5 and len(radii) > 2
        if is_round_it and (heading / (tip - point)).imag * load.direction > 0:
            return True
    return False


def _shows_line_load(page, drawing, load, start, end):
    scope = page.scope(page.statement)
    first, last = (page.structure.points[name] for name in load.points)
    scope = scope.given({"x": ((first + last) / 2).real, "s": abs(last - first) / 2 + ZERO})
    sizes = [scope.value(size.last)[0] for size in load.sizes]
    way = load.direction * (1 if max(sizes, key=abs) > 0 else -1)
    for shaft, tip, heading in _arrows(drawing):
        along = ((tip - start) / (end - start)).real
        if shaft.weight in LINE_LOADS and -0.5 < along < 1.5 and abs(heading - way) < 0.01:
            return True
    return False


def _members(page, drawing):
    """They are drawn first, with heavy pens."""
    heavy = list(takewhile(lambda stroke: len(stroke.points) == 2 and stroke.weight >= 1, drawing.strokes))
    return heavy[: len(page.structure.spans())] or heavy


def _dimensions(page, drawing, paper):
    """Each is as long on the paper as it says."""
    first, second = list(paper)[:2]
    scale = abs(paper[second] - paper[first]) / abs(page.structure.points[second] - page.structure.points[first])[0]
    for text, start, end in drawing.dimensions:
        shown = label_value(page, text)
        if shown is not None and abs(shown[0] * scale - abs(end - start)) > NEAR + scale * leeway(shown):
            yield f"the dimension {text} of the sketch is {abs(end - start) / scale:.4g}"


def faults(page):
    if not page.structure.loads:
        return
    (drawing,) = page.printed.drawings(0)[:1]
    paper = on_paper(page, _members(page, drawing))
    yield from _dimensions(page, drawing, paper)
    for load in page.structure.loads:
        points = [paper[name] for name in load.points]
        if load.kind == "force":
            is_shown = _shows_force(page, drawing, load, *points)
        elif load.kind == "moment":
            is_shown = _shows_couple(drawing, load, *points)
        else:
            is_shown = _shows_line_load(page, drawing, load, *points)
        if not is_shown:
            yield f"the sketch does not show the {load.kind} ${load.sizes[0].source}$ at {' to '.join(load.points)}"
