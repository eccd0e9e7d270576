"""The values that positive symbols may take under linear conditions: a cone, described by its edges."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction

import sympy as sp

from stepsolver.algebra.exact import Exact

Form = dict[sp.Symbol | None, Fraction]  # a number for each symbol; None stands for the number 1


def linear_terms(value: Exact) -> Form | None:
    """None unless the value is linear in its symbols, with rational coefficients."""
    if value.below or not all(expr.is_Symbol for expr in value.above.generators.exprs):
        return None
    form: Form = {}
    for coefficient, powers in value.above.terms():
        if list(powers.values()) not in ([], [1]):
            return None
        form[next(iter(powers), None)] = Fraction(int(coefficient.numerator), int(coefficient.denominator))
    return form


def height(face: Form, edge: Form) -> Fraction:
    """The linear form `face` at `edge`: positive where the edge meets that condition."""
    return sum((coefficient * edge.get(key, 0) for key, coefficient in face.items()), Fraction(0))


def edges_of(symbols: Iterable[sp.Symbol], conditions: Iterable[Form]) -> list[Form]:
    """By the double description method. Each point that meets the conditions is a positive mix of the edges."""
    edges: list[Form] = [{key: Fraction(1)} for key in (None, *symbols)]
    faces = list(edges)
    for face in conditions:
        edges = _cut(edges, faces, face)
        faces.append(face)
    return edges


def _cut(edges: list[Form], faces: list[Form], cut: Form) -> list[Form]:
    """The edges on the positive side of `cut`, and a new one wherever two neighbours lie on opposite sides."""
    heights = [height(cut, edge) for edge in edges]
    touched = [{number for number, face in enumerate(faces) if not height(face, edge)} for edge in edges]
    kept = [edge for edge, above in zip(edges, heights, strict=True) if above >= 0]
    for first, above, first_faces in zip(edges, heights, touched, strict=True):
        for second, under, second_faces in zip(edges, heights, touched, strict=True):
            if above > 0 > under and sum(first_faces & second_faces <= each for each in touched) == 2:
                mixed = {key: above * second.get(key, 0) - under * first.get(key, 0) for key in first | second}
                scale = mixed.get(None) or max(mixed.values())
                kept.append({key: part / scale for key, part in mixed.items()})
    return kept
