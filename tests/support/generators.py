"""Seeded random problems, as the mappings that a problem file holds."""

import random
from itertools import pairwise
from string import ascii_uppercase as LETTERS

import stepsolver
from stepsolver.problems.reading import read
from stepsolver.reading.source import open_file
from stepsolver.subjects.structures.handout import examine


def indeterminacy_of(problem):
    return examine(read(open_file(problem)).problem.model)


def stable(make, seed, wanted=lambda indeterminacy: True, **options):
    """The first problem from this seed that is stable and `wanted`."""
    chance = random.Random(seed)
    while True:
        problem = make(chance, **options)
        try:
            indeterminacy = indeterminacy_of(problem)
            if wanted(indeterminacy) and not _bar_passes_a_point(indeterminacy.structure):
                return problem
        except stepsolver.ProblemError:
            continue


def _bar_passes_a_point(structure):
    """The peer would join the bar to it."""
    offsets = ((point.at.minus(bar.start.at), bar) for bar in structure.bars for point in structure.points)
    return any(not gap.cross(bar.tangent) and 0 < float(gap.dot(bar.tangent) / bar.length) < 1 for gap, bar in offsets)


def determinate(indeterminacy):
    return not indeterminacy.stability.degree


def redundant(indeterminacy):
    return 0 < indeterminacy.bending_degree <= 4


def _loads(chance, names, spans, hinges, directions):
    loads = []
    for _ in range(chance.randint(1, 4)):
        kind, size = chance.choice(["force", "moment", "uniform", "linear"]), chance.randint(2, 30)
        point, (start, end) = chance.choice(names), chance.choice(spans)
        if kind == "force":
            loads.append({"force": size, "at": point, "direction": chance.choice(directions)})
        elif kind == "moment" and point not in hinges:
            loads.append({"moment": size, "at": point, "direction": chance.choice(["cw", "ccw"])})
        else:
            sizes = size if kind == "uniform" else [chance.choice([0, size]), chance.randint(1, 30)]
            loads.append({"distributed": sizes, "from": start, "to": end})
    return loads


def beam(chance, extras=False):
    """`extras` adds springs, settlements and steps in EI."""
    count = chance.randint(3, 6)
    names, places = list(LETTERS[:count]), sorted(chance.sample(range(1, 25), count - 1))
    supports = {}
    for name in chance.sample(names, chance.randint(1, min(4, count))):
        supports[name] = {"type": chance.choice(["roller", "roller", "pin", "fixed", "guided"])}
        if extras and chance.random() < 0.2:
            supports[name]["settlement"] = 0.01
        elif extras and supports[name]["type"] == "roller" and chance.random() < 0.3:
            supports[name] = {"type": "spring", "k": 900}
    if not any(support["type"] in ("pin", "fixed", "guided") for support in supports.values()):
        supports[next(iter(supports))] = {"type": "pin"}
    free = [name for name in names[1:-1] if supports.get(name, {}).get("type") not in ("fixed", "guided")]
    hinges = [name for name in free if chance.random() < 0.25]
    spans = [(first, second) for place, first in enumerate(names) for second in names[place + 1 :]]
    members = [{"span": f"{a}-{b}", "EI": chance.choice([4000, 8000]) if extras else 4000} for a, b in pairwise(names)]
    return {
        "points": dict(zip(names, [0, *(place / 2 for place in places)], strict=True)),
        "members": members,
        "supports": supports,
        "hinges": hinges,
        "loads": _loads(chance, names, spans, hinges, ["down", "down", "up", -60, 225]),
    }


PLAIN_STEPS = [(3, 0), (4, 0), (0, 3), (0, 4), (0, -3), (4, 3), (3, -4), (-3, 0), (2, 2)]
UNLIKE_STEPS = [(x, y / 2) for x in (-2, 0, 1, 2, 3, 5) for y in (-8, -6, -3, 0, 2, 5, 6, 9) if x or y]


def frame(chance, loops=False, steps=PLAIN_STEPS):
    points, spans = {"A": (0, 0)}, []
    for name in LETTERS[1 : chance.randint(3, 6)]:
        parent = chance.choice(list(points)[-2:])
        points[name] = tuple(a + b for a, b in zip(points[parent], chance.choice(steps), strict=True))
        spans.append((parent, name) if chance.random() < 0.8 else (name, parent))
    names = list(points)
    members = [{"span": f"{a}-{b}", "EI": chance.choice([4000, 8000])} for a, b in spans]
    if loops:
        a, b = chance.sample(names, 2)
        members.append(
            {"span": f"{a}-{b}", "EA": 50000, "type": "bar"}
            if chance.random() < 0.5
            else {"span": f"{a}-{b}", "EI": 4000}
        )
    supports = {
        name: {"type": chance.choice(["pin", "roller", "fixed"])} for name in chance.sample(names, chance.randint(1, 3))
    }
    inner = [
        name
        for name in names
        if sum(name in span for span in spans) > 1 and supports.get(name, {}).get("type") != "fixed"
    ]
    hinges = [name for name in inner if chance.random() < 0.25]
    loads = _loads(chance, names, spans, hinges, ["down", "right", "left", [3, -4]])
    for load in (load for load in loads if "distributed" in load):
        load["direction"] = chance.choice(["down", "right", "normal", "tangent"])
    return {
        "points": {name: list(at) for name, at in points.items()},
        "members": members,
        "supports": supports,
        "hinges": hinges,
        "loads": loads,
    }


def sloped_frame(chance):
    """Nearly every member has its own irrational length."""
    problem = frame(chance, loops=chance.random() < 0.3, steps=UNLIKE_STEPS)
    names = list(problem["points"])
    problem["loads"].append({"force": 12.5, "at": chance.choice(names), "direction": chance.choice([225, -60, 200])})
    return problem | {"find": [f"{chance.choice(names)}.{chance.choice(['ux', 'uy'])}"]}


def truss(chance, extra_bars=0):
    """Built up by triangles, each new joint on two bars."""
    points, bars = {"A": (0, 0), "B": (4, 0)}, [("A", "B")]
    for name in LETTERS[2 : chance.randint(4, 7)]:
        points[name] = (chance.choice([0, 4, 8, 12]), chance.choice([0, 3, 6]))
        bars += [(other, name) for other in chance.sample(list(points)[:-1][-3:], 2)]
    names = list(points)
    bars += [tuple(chance.sample(names, 2)) for _ in range(extra_bars)]
    first, second = chance.sample(names, 2)
    return {
        "type": "truss",
        "points": {name: list(at) for name, at in points.items()},
        "members": [f"{a}-{b}" for a, b in bars],
        "EA": 50000,
        "supports": {first: {"type": "pin"}, second: {"type": "roller"}},
        "loads": [
            {"force": chance.randint(2, 30), "at": name, "direction": chance.choice(["down", "right"])}
            for name in chance.sample(names, 2)
        ],
    }
