"""The drawn diagrams of N, Q and M, and the bar forces, show what the page prints."""

import re

import numpy as np

from tests.readback.arithmetic import ZERO, agree, leeway, sign_of
from tests.readback.grammar import read_latex
from tests.readback.places import bar_forces

OUTLINE, AXIS, COMPRESSED, STRETCHED = 0.9, 1.2, 2.2, 0.7  # the weights of the pens
NEAR, VISIBLE = 0.3, 5  # points on the paper


def label_value(page, text):
    """Nothing for a label that is a name, or is not a single formula."""
    if text.count("$") != 2 or not text.startswith("$") or text.strip("$") in page.structure.points:
        return None
    formula = read_latex(text.split("$")[1], frozenset(page.symbols))
    return page.scope(page.statement).given({"x": ZERO, "s": ZERO}).value(formula.last)


def _spelt_out(drawing):
    """A long ordinate has a name such as M_I, and a legend gives its value."""
    entries = [re.fullmatch(r"\$(\w_\{\\mathrm\{\w+\}\}) = (.*)\$", text) for text in drawing.texts]
    legend = {f"${entry[1]}$": f"${entry[2]}$" for entry in entries if entry}
    return drawing._replace(labels=[(legend.get(text, text), anchor) for text, anchor in drawing.labels])


def on_paper(page, members):
    """Where each point is drawn, from the extent of the lines that are the members."""
    points = {name: place[0] for name, place in page.structure.points.items()}
    drawn = np.array([point for stroke in members for point in stroke.points])
    given = np.array(list(points.values()))
    scale = (np.ptp(drawn.real) + np.ptp(drawn.imag)) / (np.ptp(given.real) + np.ptp(given.imag))
    shift = complex(drawn.real.min(), drawn.imag.min()) - scale * complex(given.real.min(), given.imag.min())
    true = [(points[own.start], points[own.end]) for own in page.running()]
    lines = [stroke.points for stroke in members if len(stroke.points) == 2]
    # A member that is moved along itself changes the extent, so each member is tried as the measure too.
    fits = [(scale, shift)]
    for start, end in true:
        ratios = ((line[0], (line[1] - line[0]) / (end - start)) for line in lines)
        fits += [
            (ratio.real, first - ratio.real * start) for first, ratio in ratios if abs(ratio.imag) < 1e-6 < ratio.real
        ]
    scale, shift = max(
        fits, key=lambda fit: sum(_is_on_a_line([fit[1] + fit[0] * each for each in ends], lines) for ends in true)
    )
    return {name: shift + scale * place for name, place in points.items()}


def _is_on_a_line(ends, lines):
    way = (ends[1] - ends[0]) / abs(ends[1] - ends[0])
    return any(all(abs(((point - ends[0]) / way).imag) < NEAR for point in line) for line in lines)


def _is_bar(stroke):
    return len(stroke.points) == 2 and (stroke.weight in (COMPRESSED, STRETCHED) or stroke.dashed)


def sign_marks(drawing):
    """A ring of radius 4.2 with one stroke through its centre, or two."""
    for place, ring in enumerate(drawing.strokes):
        centre = np.mean(ring.points[:-1])
        if ring.fill == "white" and all(abs(abs(point - centre) - 4.2) < 0.01 for point in ring.points):
            following = drawing.strokes[place + 1 : place + 3]
            strokes = [each for each in following if abs(np.mean(each.points) - centre) < 0.01]
            yield centre, 1 if len(strokes) == 2 else -1


def _as_drawn(ends, members, axes):
    """A member that is drawn apart from a joint is shorter or moved, but keeps its line and its turn on that line."""
    start, way = ends[0], (ends[1] - ends[0]) / abs(ends[1] - ends[0])

    def in_line(pieces):
        on_it = (piece for piece in pieces if all(abs(((point - start) / way).imag) < NEAR for point in piece))
        return sorted(on_it, key=lambda piece: (sum(piece) / way).real)

    drawn = in_line(axes)
    if len(drawn) != len(in_line(members)):
        return ends
    return tuple(sorted(drawn[in_line(members).index(ends)], key=lambda point: (point / way).real))


class Diagram:
    """Places are measured on each interval: along it as a fraction, and to its left in points."""

    def __init__(self, page, drawing, letter, paper):
        self.page, self.drawing, self.letter = page, drawing, letter
        true = {own.member: (paper[own.start], paper[own.end]) for own in page.running()}
        axes = [stroke.points for stroke in drawing.strokes if stroke.weight == AXIS]
        self.ends = {member: _as_drawn(ends, true.values(), axes) for member, ends in true.items()}

    def measured(self, member, point):
        start, end = self.ends[member]
        local = (point - start) / (end - start)
        return local.real, local.imag * abs(end - start)

    def outline(self, member):
        start, end = self.ends[member]
        for stroke in self.drawing.strokes:
            if stroke.weight == OUTLINE and abs(stroke.points[0] - start) + abs(stroke.points[-1] - end) < NEAR:
                tops = stroke.points[1:-1]
                return [self.measured(member, top) for top in [*tops[:: 1 + len(tops) // 6], tops[-1]]]
        return []

    def values_at(self, point, scale):
        """For each interval beside the point: the ordinate, the heights of the point and the outline, the doubt."""
        for member in self.ends:
            along, across = self.measured(member, point)
            if -1e-3 < along < 1 + 1e-3:
                value = self.page.ordinate(self.letter, member, along)
                room = NEAR + abs(scale) * leeway(value)
                yield value, across, value[0] * scale, room

    def _is_level(self):
        return all(abs((end - start).imag) < NEAR for start, end in self.ends.values())

    def faults(self, side, bar_labels):
        outlines = {member: self.outline(member) for member in self.ends}
        if not all(outlines.values()):
            yield f"the diagram of {self.letter} leaves an interval out"
            return
        pairs = [
            (self.page.ordinate(self.letter, member, along), height)
            for member, outline in outlines.items()
            for along, height in outline
        ]
        greatest, height = max(pairs, key=lambda pair: abs(pair[1]))
        scale = height / greatest[0] if abs(height) > NEAR else side * 1e-9
        if scale * side < 0 and not (self.letter == self.page.letters["N"] and not self._is_level()):
            yield f"{self.letter} is drawn on the wrong side"
        slack = NEAR + abs(scale) * leeway(greatest)
        if any("enlarged" in text for text in self.drawing.texts):
            slack += VISIBLE
        for value, height in pairs:
            room = abs(scale) * leeway(value)
            is_flipped = value[0] * scale * height < 0 and abs(height) > NEAR and sign_of(value)
            if is_flipped or abs(value[0] * scale - height) > slack + room:
                yield f"the outline of {self.letter} is not the printed function"
        for text, anchor in self.drawing.labels:
            shown = label_value(self.page, text)
            if shown is not None and anchor not in bar_labels:
                found = self.values_at(anchor, scale)
                if not any(abs(at - top) < room + slack and agree(value, shown) for value, at, top, room in found):
                    yield f"the ordinate {text} of {self.letter} is not the printed function's"
        for centre, sign in sign_marks(self.drawing):
            found = self.values_at(centre, scale)
            if not any(value[0] * sign > 0 and 0 < at / top < 1 + slack / abs(top) for value, at, top, _ in found):
                yield f"a sign in the diagram of {self.letter} is wrong"


def _bars(page, drawing, paper, bar_labels):
    for bar, force in bar_forces(page).items():
        start, end = (paper[name] for name in page.structure.ends_of(bar))
        strokes = [each for each in filter(_is_bar, drawing.strokes) if abs(sum(each.points) - start - end) < NEAR]
        strokes = [each for each in strokes if min(abs(point - start) for point in each.points) < NEAR]
        drawn = [0 if each.dashed else {COMPRESSED: -1, STRETCHED: 1}[each.weight] for each in strokes]
        if np.sign(force[0]) not in drawn:
            yield f"the bar {bar} is drawn with the wrong pen"
        spots = [start + (end - start) * fraction for fraction in (0.3, 0.5)]
        labels = [each for each in drawing.labels if min(abs(each[1] - spot) for spot in spots) < NEAR]
        bar_labels += [anchor for _, anchor in labels]
        shown = [value for text, _ in labels if (value := label_value(page, text)) is not None]
        if shown and not any(agree(value, force) for value in shown):
            yield f"the bar {bar} is labelled {labels[0][0]}"


def _internal_forces(page, drawing, letter, caption):
    members = [each for each in drawing.strokes if each.weight == AXIS or _is_bar(each)]
    paper, bar_labels = on_paper(page, members), []
    if letter == page.letters["N"]:
        yield from _bars(page, drawing, paper, bar_labels)
    if page.intervals:
        # A positive M stretches the right-hand side.
        side = -1 if letter == page.letters["M"] and caption.find("on the side in tension") else 1
        yield from Diagram(page, drawing, letter, paper).faults(side, bar_labels)


def _title(page, drawing):
    if page.intervals and not any(stroke.weight == AXIS for stroke in drawing.strokes):
        return None  # the sketch above the diagrams
    titles = [text.split("$")[1] for text in drawing.texts if text.startswith("$")]
    return titles[-1] if titles and titles[-1] in page.letters.values() else None


def _needed(page):
    """A diagram that is zero throughout may be left out."""
    needed = {page.letters["N"]} if any(force[0] for force in bar_forces(page).values()) else set()
    for letter in set(page.letters.values()) & set(page.functions):
        if any(abs(page.ordinate(letter, member, 0.37)[0]) > 1e-9 for member in page.intervals):
            needed.add(letter)
    return needed


def faults(page):
    for line in page.lines:
        if line.kind == "figure" and line.heading in ("Diagrams", "Diagram of the bar forces"):
            drawings = page.printed.drawings(int(line.text))
            titled = [(_title(page, drawing), drawing) for drawing in drawings if _title(page, drawing)]
            for letter in _needed(page) - {letter for letter, _ in titled}:
                yield f"no diagram of {letter} was found"
            for letter, drawing in titled:
                yield from _internal_forces(page, _spelt_out(drawing), letter, page.lines[line.number + 1])
