"""The same problem in PyNiteFEA, a finite-element program that shares no code with stepsolver."""

import math
from itertools import pairwise

from Pynite import FEModel3D

RIGID = 1e6  # EA over EI, for a member that is axially rigid
WORDS = {"down": (0, -1), "up": (0, 1), "right": (1, 0), "left": (-1, 0)}


def _unit(direction, tangent=None):
    if isinstance(direction, list):
        return tuple(part / math.hypot(*direction) for part in direction)
    if direction in ("normal", "tangent"):
        return tangent if direction == "tangent" else (tangent[1], -tangent[0])
    return WORDS.get(direction) or (math.cos(math.radians(direction)), math.sin(math.radians(direction)))


def solve(problem, rigid=RIGID):
    """Reactions and displacements under stepsolver's keys, and the axial force of each member."""
    model = FEModel3D()
    points = {name: tuple(at) if isinstance(at, list) else (at, 0) for name, at in problem["points"].items()}
    for name, (x, y) in points.items():
        model.add_node(name, x, y, 0)
    model.add_material("unit", 1, 1, 0.3, 0)
    turning, spans = set(), []
    for member in problem["members"]:
        member = member if isinstance(member, dict) else {"span": member, "type": "bar", "EA": problem["EA"]}
        start, end = member["span"].split("-")
        bending = member.get("EI", 1)
        model.add_section(member["span"], member.get("EA", problem.get("EA", rigid * 4000)), bending, bending, 1)
        model.add_member(member["span"], start, end, "unit", member["span"])
        free = [member.get("type") == "bar" or point in problem.get("hinges", ()) for point in (start, end)]
        model.def_releases(member["span"], Rzi=free[0], Rzj=free[1])
        turning |= {point for point, loose in zip((start, end), free, strict=True) if not loose}
        spans.append((start, end))
    for name in points:
        support = problem["supports"].get(name, {})
        kind = support.get("type")
        held = kind in ("pin", "fixed", "guided"), kind in ("pin", "fixed", "roller")
        model.def_support(name, *held, True, True, True, kind in ("fixed", "guided") or name not in turning)
        if kind == "spring":
            model.def_support_spring(name, "DY", support["k"])
        if "settlement" in support and held[1]:
            model.def_node_disp(name, "DY", -support["settlement"])
    for load in problem["loads"]:
        _add_load(model, load, points, spans)
    model.analyze_linear(check_stability=False, sparse=False)
    found = {f"{name}.N.start": -member.axial(0) for name, member in model.members.items()}
    for name, node in model.nodes.items():
        found |= {f"{name}.ux": node.DX["Combo 1"], f"{name}.uy": node.DY["Combo 1"]}
        found |= {f"{name}.rz": node.RZ["Combo 1"]} if name in turning else {}
        if name in problem["supports"]:
            found |= {
                f"{name}.Rx": node.RxnFX["Combo 1"],
                f"{name}.Ry": node.RxnFY["Combo 1"],
                f"{name}.Rm": node.RxnMZ["Combo 1"],
            }
    return found


def _add_load(model, load, points, spans):
    if "moment" in load:
        model.add_node_load(load["at"], "MZ", load["moment"] * (1 if load["direction"] == "ccw" else -1))
        return
    if "force" in load:
        for axis, part in zip(("FX", "FY"), _unit(load["direction"]), strict=True):
            model.add_node_load(load["at"], axis, load["force"] * part)
        return
    start, end, names = load["from"], load["to"], list(points)
    length = math.dist(points[start], points[end])
    tangent = tuple((b - a) / length for a, b in zip(points[start], points[end], strict=True))
    first, last = load["distributed"] if isinstance(load["distributed"], list) else [load["distributed"]] * 2
    for span in [(start, end)] if (start, end) in spans else pairwise(names[names.index(start) : names.index(end) + 1]):
        sizes = [first + (last - first) * math.dist(points[start], points[point]) / length for point in span]
        for axis, part in zip(("FX", "FY"), _unit(load.get("direction", "down"), tangent), strict=True):
            model.add_member_dist_load("-".join(span), axis, sizes[0] * part, sizes[1] * part)


def is_displacement(key):
    return key.endswith((".ux", ".uy", ".rz"))


def disagreements(answers, reference):
    """The keys that differ by more than the peer's not quite rigid members explain."""
    wrong = []
    for key in reference.keys() & answers.keys():
        scale = max(abs(value) for other, value in reference.items() if is_displacement(other) == is_displacement(key))
        if abs(float(answers[key]) - reference[key]) > 2e-3 * scale + 1e-6:
            wrong.append(key)
    return sorted(wrong)
