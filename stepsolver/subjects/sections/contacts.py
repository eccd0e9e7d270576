"""Where the parts of a section touch along a straight edge, for sample values of its symbols."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from stepsolver.algebra.samples import Sample
from stepsolver.subjects.sections.model import Part, Polygon, Section
from stepsolver.subjects.sections.outline import outline

Edge = tuple[complex, complex]
_NEAR = 1e-7


def _edges(part: Part, sample: Sample) -> list[Edge]:
    corners = [complex(*corner) for corner in outline(part, sample)] if isinstance(part, Polygon) else []
    return list(pairwise([*corners, *corners[:1]]))


def _along(edge: Edge, other: Edge) -> list[float]:
    """The ends of the `other` as shares of the edge, in order; none if it lies on another line."""
    shares = [(end - edge[0]) / (edge[1] - edge[0]) for end in other]
    return sorted(share.real for share in shares) if all(abs(share.imag) < _NEAR for share in shares) else []


def contacts(first: Part, second: Part, sample: Sample) -> Iterator[Edge]:
    for edge, other in product(_edges(first, sample), _edges(second, sample)):
        if edge[0] != edge[1] and (shares := _along(edge, other)):
            low, high = max(shares[0], 0), min(shares[1], 1)
            if high - low > _NEAR:
                yield edge[0] + low * (edge[1] - edge[0]), edge[0] + high * (edge[1] - edge[0])


def seams(section: Section, held: str, sample: Sample) -> Sequence[Edge]:
    """Between the parts called `held` and the rest. Edges that continue each other are one."""
    solid, found = [part for part in section.parts if not part.hole], list[Edge]()
    for first, second in product(solid, solid):
        for edge in contacts(first, second, sample) if first.name == held != second.name else ():
            for other in list(found):
                if (shares := _along(edge, other)) and shares[0] < 1 + _NEAR and shares[1] > -_NEAR:
                    found.remove(other)
                    start, way = edge[0], edge[1] - edge[0]
                    edge = start + min(shares[0], 0) * way, start + max(shares[1], 1) * way
            found.append(edge)
    return found
