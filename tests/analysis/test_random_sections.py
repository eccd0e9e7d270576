"""Seeded random sections, against thin strips cut from Shapely's outline of them."""

import random

import numpy as np
import pytest
import shapely

import stepsolver

MOMENT, SHEAR = 3e6, 4e4


def section(chance, symmetric):
    parts, shapes, top = [], [], 0
    for _ in range(chance.randint(1, 3)):
        width, height, x = (
            10 * chance.randint(3, 12),
            10 * chance.randint(2, 8),
            0 if symmetric else chance.randint(-9, 9),
        )
        parts.append({"rectangle": [width, height], "at": [x, top + height / 2]})
        shapes.append(shapely.box(x - width / 2, top, x + width / 2, top + height))
        if chance.random() < 0.4:
            parts.append({"circle": 12, "at": [x, top + height / 2], "hole": True})
            shapes[-1] -= shapely.Point(x, top + height / 2).buffer(6, 128)
        top += height
    if chance.random() < 0.5:
        corners = [[x - width / 2, top], [x + width / 2, top], [x if symmetric else x + 7, top + 25]]
        parts.append({"polygon": corners})
        shapes.append(shapely.Polygon(corners))
    return parts, shapely.union_all(shapes)


@pytest.mark.parametrize("seed", range(16))
def test_properties_and_stresses(seed):
    parts, outline = section(random.Random(seed), symmetric=seed % 2)
    problem = {"type": "section", "units": {"force": "N", "length": "mm"}, "section": parts}
    found = stepsolver.solve(problem | {"forces": {"M": MOMENT, "Q": SHEAR}}).answers
    left, bottom, right, top = outline.bounds
    edges = np.arange(bottom, top + 0.01, 0.05)
    strips = shapely.intersection(outline, shapely.box(left, edges[:-1], right, edges[1:]))
    areas, centre = shapely.area(strips), outline.centroid
    xs, ys = (shapely.get_coordinates(shapely.centroid(strips)) - [centre.x, centre.y]).T
    inertia, first_moments = areas @ ys**2, -np.cumsum(areas * ys)
    expected = {"area": outline.area, "centroid.x": centre.x, "centroid.y": centre.y, "Ix": inertia}
    expected |= {"W.top": inertia / (top - centre.y), "S.max": first_moments.max()}
    if seed % 2:
        expected["sigma.bottom"] = MOMENT * (centre.y - bottom) / inertia
        expected["tau.max"] = (SHEAR * first_moments / (inertia * areas / 0.05)).max()
    assert {key: float(found[key]) for key in expected} == pytest.approx(expected, rel=3e-3, abs=1e-6)
    assert float(found["Ixy"]) == pytest.approx(areas @ (xs * ys), abs=1e-4 * inertia)
