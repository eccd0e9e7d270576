"""The stress profiles beside a cross-section show the printed stresses."""

from itertools import pairwise

from tests.readback.arithmetic import agree
from tests.readback.diagrams import NEAR, OUTLINE, label_value, sign_marks

HEADINGS = ("Stresses", "Normal stress", "Shear stress")
TITLES = (r"$\sigma", r"$\tau")


def _profile(page, drawing, title, outline, passage):
    """Stresses are drawn to the right of their axis when positive."""
    bottom, *tops, top = outline
    printed = _stresses(page, passage, title, bottom.imag, top.imag)
    if not printed:
        yield f"the profile of {title} shows no printed stress"
        return
    greatest, widest = max(abs(value[0]) for _, value in printed), max(abs((each - top).real) for each in tops)
    scale = widest / greatest
    for height, value in printed:
        if height is not None and not _passes(tops, complex(top.real + value[0] * scale, height)):
            yield f"the profile of {title} misses {value[0]:.4g}"
    for text, anchor in drawing.labels:
        if not text.startswith(TITLES) and _passes(tops, anchor):
            shown = label_value(page, text)
            there = [value for height, value in printed if height is None or abs(height - anchor.imag) < NEAR]
            is_to_scale = abs(top.real + shown[0] * scale - anchor.real) < NEAR
            if not is_to_scale or not any(agree(shown, value) for value in there):
                yield f"the label {text} of {title} is not the printed stress"
    for centre, sign in sign_marks(drawing):
        if r"\sigma" in title and abs(centre.real - top.real) < widest and (centre - top).real * sign < 0:
            yield f"a sign in the profile of {title} is wrong"


def _profiles(page, line, drawing):
    """Each shows the stresses at one of the places worked before it."""
    outlines = [each.points for each in drawing.strokes if each.weight == OUTLINE and each.fill is None]
    titles = [text for text, _ in drawing.labels if text.startswith(TITLES)]
    if not titles:
        yield from _skew(page, drawing)
        return
    passages = [each for each in page.lines[: line.number] if each.number == each.passage and each.heading in HEADINGS]
    for title, outline in zip(titles, outlines, strict=True):
        yield from min((list(_profile(page, drawing, title, outline, each)) for each in reversed(passages)), key=len)


def _skew(page, drawing):
    """The stresses at the two corners are the printed ones."""
    shown = [label_value(page, text) for text, _ in drawing.labels if "MPa" in text]
    for value in page.results("σ_[KL]") if shown else ():
        if not any(agree(each, value) for each in shown):
            yield f"the figure of skew bending misses {value[0]:.4g}"


def _passes(outline, point):
    for start, end in pairwise(outline):
        along = min(max(((point - start) / ((end - start) or 1)).real, 0), 1)
        if abs(start + (end - start) * along - point) < NEAR:
            return True
    return False


def _stresses(page, line, title, bottom, top):
    """The stresses that this passage prints, less their unit; those of the outer fibres with their height."""

    def here(definitions):
        return [each for each in definitions if each.line.passage == line.passage]

    def bare(definition):
        tree = definition.tree
        return page.scope(line).value(tree[1] if tree[0] == "unit" else tree)

    if r"\sigma" in title:
        fibres = [(top, "σ_top"), (bottom, "σ_bottom")]
        return [(height, bare(each)) for height, name in fibres for each in here(page.values[name])]
    return [(None, bare(each)) for each in here(page.ordinates["τ"] + page.values["τ_max"])]


def faults(page):
    for line in page.lines:
        if line.kind == "figure" and line.heading in HEADINGS:
            for drawing in page.printed.drawings(int(line.text)):
                yield from _profiles(page, line, drawing)
