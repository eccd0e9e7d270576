"""Profiles, placed shapes and composite sections, against sectionproperties."""

import random

import pytest
import shapely
from sectionproperties.analysis import Section
from sectionproperties.pre import CompoundGeometry, Geometry, Material
from sectionproperties.pre.library import i_section
from shapely import affinity

import stepsolver
from stepsolver.subjects.sections import rolled
from tests.support.pages import solve

SECTION = {"type": "section", "units": {"force": "N", "length": "mm"}}
N, MX, MY = 2e4, 3e6, -1e6


def meshed(geometries):
    whole = CompoundGeometry(geometries) if len(geometries) > 1 else geometries[0]
    section = Section(whole.create_mesh(mesh_sizes=[0], coarse=True))
    section.calculate_geometric_properties()
    return section


def placed_parts(chance):
    """A plate, with a turned angle on it and a quarter circle under it."""
    width, b, h, t, radius = 10 * chance.randint(16, 24), *(10 * chance.randint(3, 7) for _ in "bh"), 8, 30
    turn, mirror = chance.choice([0, 90, 180, 270]), chance.random() < 0.5
    angle = shapely.box(0, 0, b, t) | shapely.box(0, 0, t, h)
    angle = affinity.rotate(affinity.scale(angle, -1 if mirror else 1, origin=(0, 0)), turn, origin=(0, 0))
    at, way = [chance.randint(-9, 9), round(20 - angle.bounds[1])], chance.choice([1, -1])
    quarter = shapely.Point(0, 0).buffer(radius, 48) & shapely.box(0, 0, way * 99, -99)
    parts = [
        {"rectangle": [width, 20], "at": [0, 10]},
        {"shape": "angle", "b": b, "h": h, "t": t, "at": at, "turn": turn, "mirror": mirror},
        {"quarter_circle": radius, "at": [0, 0], "facing": [way, -1]},
    ]
    shapes = [shapely.box(-width / 2, 0, width / 2, 20), affinity.translate(angle, *at), quarter]
    return parts, shapely.union_all(shapes, grid_size=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_placed_shapes_under_two_moments(seed):
    parts, outline = placed_parts(random.Random(seed))
    asked = ["Ix.origin", "Iy.origin", "J", "radius.x", "radius.y"]
    found = stepsolver.solve(SECTION | {"section": parts, "forces": {"N": N, "M": MX, "My": MY}, "find": asked}).answers
    peer = meshed([Geometry(outline)])
    stresses = peer.calculate_stress(n=N, mxx=-MX, myy=-MY).get_stress()[0]["sig_zz"]
    values = [
        peer.get_area(),
        *peer.get_c(),
        *peer.get_ic(),
        *peer.get_ig()[:2],
        sum(peer.get_ic()[:2]),
        *peer.get_rc(),
    ]
    keys = ["area", "centroid.x", "centroid.y", "Ix", "Iy", "Ixy", *asked, "sigma.max", "sigma.min"]
    expected = [*values, stresses.max(), stresses.min()]
    assert [float(found[key]) for key in keys] == pytest.approx(expected, rel=2e-3, abs=5e-3)


@pytest.mark.parametrize("seed", range(4))
def test_layers_of_several_materials(seed):
    chance, parts, layers, top = random.Random(seed), [], [], 0
    for name, modulus in zip("abc", chance.sample([10e3, 30e3, 70e3, 200e3], 3), strict=True):
        width, height = 20 * chance.randint(2, 6), 10 * chance.randint(1, 8)
        parts.append({"name": name, "rectangle": [width, height], "at": [0, top + height / 2], "E": modulus})
        material = Material(name, modulus, 0.3, 1, 1, "w")
        layers.append(Geometry(shapely.box(-width / 2, top, width / 2, top + height), material))
        top += height
    found = stepsolver.solve(SECTION | {"section": parts, "forces": {"M": MX}, "find": ["EI"]}).answers
    peer = meshed(layers)
    expected = {"centroid.y": peer.get_c()[1], "EI": peer.get_eic()[0]}
    for group in peer.calculate_stress(mxx=-MX).material_groups:
        stresses = group.stress_result.sig_zz[sorted({node for each in group.elements for node in each.node_ids})]
        expected |= {
            f"{group.material.name}.sigma.max": stresses.max(),
            f"{group.material.name}.sigma.min": stresses.min(),
        }
    assert {key: float(found[key]) for key in expected} == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("IPE 300", (300, 150, 10.7, 7.1, 15)),
        ("HEA 200", (190, 200, 10, 6.5, 18)),
        ("HEB 400", (400, 300, 24, 13.5, 27)),
    ],
)
def test_a_profile_has_the_properties_of_its_outline(name, sizes):
    found = stepsolver.solve(SECTION | {"section": {"profile": name}}).answers
    peer = meshed([i_section(*sizes, n_r=24)])
    expected = [peer.get_area(), *peer.get_ic()[:2]]
    assert [float(found[key]) for key in ("area", "Ix", "Iy")] == pytest.approx(expected, rel=1e-3)


def test_every_profile_weighs_what_its_steel_does():
    for entry in rolled.entries().values():
        square_metres = float(entry["A"]) * (0.0254 if entry.units.customary else 0.001) ** 2
        assert float(entry.mass) == pytest.approx(7850 * square_metres, rel=0.07), entry.name


@pytest.mark.parametrize(("family", "moment"), [("IPE", 75), ("HEB", 310), ("W", 140), ("W", 900)])
def test_no_lighter_profile_serves(family, moment):
    text = f"{{type: section, section: {{profile: {family}}}, forces: {{M: {moment}}}, allowable: 160 MPa}}"
    metres = {True: 0.0254, False: 0.001}
    serving = [
        float(entry.mass)
        for entry in rolled.by_mass(family)
        if float(2 * entry["Ix"] / entry["h"]) * metres[entry.units.customary] ** 3 >= moment / 160e3
    ]
    assert float(solve(text).answers["profile.mass"]) == pytest.approx(min(serving))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"section": {"profile": "IPE 305"}}, "IPE 300"),
        ({"section": {"profile": "IPE"}}, "nothing to choose"),
        ({"section": {"profile": "IPE"}, "forces": {"M": "9000 kNm"}, "allowable": 160}, "heaviest"),
        ({"section": {"shape": "tube", "d": 80, "t": 5}, "probes": {"K": {"x": 40, "y": 40}}}, "outside the material"),
        ({"section": {"shape": "circle", "d": 80}, "probes": {"K": {"y": 81}}}, "outside the material"),
        ({"section": {"shape": "circle", "d": 80}, "seam": {"holds": "cap"}}, "No part is called"),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(stepsolver.ProblemError, match=words):
        stepsolver.solve(SECTION | keys)


def test_names_of_parts_and_probes_stay_text(tmp_path):
    name = r"a_\input{x}%<b>&"
    parts = [
        {"name": name, "rectangle": [50, 20], "at": [0, 10], "E": 200e3},
        {"name": "oak", "rectangle": [50, 80], "at": [0, 60], "E": 10e3},
    ]
    problem = {"section": parts, "forces": {"M": MX, "Q": 900}, "probes": {"$#^": {"y": 50}}, "seam": {"holds": name}}
    solution = stepsolver.solve(SECTION | problem)
    assert r"\input" not in solution.save(tmp_path / "a.tex").read_text()
    assert "<b>" not in solution.save(tmp_path / "a.html").read_text()
    assert solution.save(tmp_path / "a.pdf").stat().st_size
