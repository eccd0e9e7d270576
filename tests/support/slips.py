"""A careless student: solves seeded problems in plain floats, with one slip. Shares no code with the diagnosis."""

import math
import random

import stepsolver


def three_digits(value):
    return float(f"{value:.3g}")


def _overhanging_beam(chance, slip):
    span, tip = chance.randint(10, 18) / 2, chance.randint(2, 5) / 2
    first, second, third = (place / 2 for place in sorted(chance.sample(range(1, int(2 * span)), 3)))
    q, peak, force, couple = (chance.randint(7, 49) for _ in range(4))
    angle = chance.choice([20, 30, 35, 55, 60, 70])
    problem = {
        "points": {"A": 0, "B": first, "C": second, "D": third, "E": span, "F": span + tip},
        "supports": {"A": "pin", "E": "roller"},
        "loads": [
            {"distributed": q, "from": "A", "to": "B"},
            {"distributed": [0, peak], "from": "C", "to": "D"},
            {"force": force, "at": "F", "direction": -angle},
            {"moment": couple, "at": "C", "direction": "cw"},
        ],
    }
    down = force * (math.cos if slip == "sine_for_cosine" else math.sin)(math.radians(angle))
    triangle = peak * (third - second) * (1 if slip == "half_of_triangle" else 0.5)
    moments = [
        q * first * (first if slip == "arm_to_end" else first / 2),
        triangle * (second + (third - second) * (1 if slip == "wrong_centroid" else 2) / 3),
        down * (span + tip),
        couple * (second if slip == "couple_times_arm" else 1),
    ]
    moments[chance.randrange(4)] *= {"left_out": 0, "turned_round": -1}.get(slip, 1)
    right = three_digits(sum(moments) / span * {"sign": -1, "unit": 1000}.get(slip, 1))
    if slip not in (None, "half_of_arm", "resultant_too_early"):
        return problem, {"V_E": right}
    left = three_digits(q * first + triangle + down - right)
    load = {"half_of_arm": f"{q}x^2", "resultant_too_early": f"{q * first}(x - {first / 2})"}.get(slip, f"{q}x^2/2")
    answers = {"V_E": right, "V_A": left, "M_AB(x)": f"{left}x - {load}"}
    return problem, answers | ({} if slip else {f"M({first})": three_digits(left * first - q * first**2 / 2)})


def _rafter(chance, slip):
    run, rise, q = chance.randint(3, 8), chance.randint(2, 5), chance.randint(3, 30)
    problem = {"points": {"A": [0, 0], "B": [run, rise]}, "supports": {"A": "pin", "B": "roller"}}
    length = run if slip else math.hypot(run, rise)
    return problem | {"loads": [{"distributed": q, "from": "A", "to": "B"}]}, {"V_B": three_digits(q * length / 2)}


def _deflection(chance, slip):
    span, q, stiffness = chance.randint(3, 9), chance.randint(3, 30), 1000 * chance.randint(5, 40)
    x = chance.randint(1, span - 1)
    problem = {"points": {"A": 0, "C": span}, "supports": {"A": "pin", "C": "roller"}, "EI": stiffness}
    rise = q * span * x**3 / 12 - q * x**4 / 24 - (0 if slip else q * span**3 * x / 24)
    return problem | {"loads": [{"distributed": q}]}, {f"w({x})": f"{three_digits(-1000 * rise / stiffness)} mm"}


def _tee(chance, slip):
    b, t, w, h = 10 * chance.randint(8, 20), chance.randint(10, 30), chance.randint(8, 20), 10 * chance.randint(9, 25)
    parts = [{"rectangle": [w, h], "at": [0, h / 2]}, {"rectangle": [b, t], "at": [0, h + t / 2]}]
    centroid = (w * h * h / 2 + b * t * (h + t / 2)) / (w * h + b * t)
    own = (h * w**3 + t * b**3 if slip == "sides_swapped" else w * h**3 + b * t**3) / 12
    moved = w * h * (h / 2 - centroid) ** 2 + b * t * (h + t / 2 - centroid) ** 2
    answers = {"y_C": three_digits(centroid), "Ix": three_digits(own + (0 if slip == "no_parallel_axis" else moved))}
    return {"type": "section", "units": {"force": "N", "length": "mm"}, "section": parts}, answers


def _vessel(chance, slip):
    diameter, wall, pressure = 100 * chance.randint(6, 20), chance.randint(8, 25), chance.randint(5, 30) / 10
    problem = {"type": "vessel", "shape": "cylinder", "units": {"force": "N", "length": "mm"}}
    problem |= {"diameter": diameter, "thickness": wall, "pressure": pressure}
    return problem, {"sigma.hoop": three_digits(pressure * diameter / (1 if slip else 2) / wall)}


_ON_BEAMS = (
    "sign unit left_out turned_round couple_times_arm arm_to_end wrong_centroid half_of_triangle half_of_arm "
    "resultant_too_early sine_for_cosine"
)
SLIPS = dict.fromkeys(_ON_BEAMS.split(), _overhanging_beam) | {
    "projection_for_length": _rafter,
    "constant_lost": _deflection,
    "no_parallel_axis": _tee,
    "sides_swapped": _tee,
    "diameter_for_radius": _vessel,
}
STUDENTS = list(dict.fromkeys(SLIPS.values()))


def is_named(slip, seed):
    """A slip too small to show in three digits counts as missed."""
    marks = stepsolver.check(*SLIPS[slip](random.Random(f"{slip}{seed}"), slip))
    return marks["first_error"] is not None and slip in marks["results"][marks["first_error"]]["slips"]


def verdicts_without_a_slip(student, seed):
    marks = stepsolver.check(*student(random.Random(seed), None))
    return [result["verdict"] for result in marks["results"].values()]
