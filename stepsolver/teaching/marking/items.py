"""What a name in a student's answers refers to."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.analysis.deflection.kinematics import Displacements, displacements
from stepsolver.analysis.deflection.targets import Target, every_target
from stepsolver.analysis.labels import name_of
from stepsolver.analysis.statics.constraints import Constraints
from stepsolver.analysis.statics.intervals import DIMENSIONS
from stepsolver.analysis.statics.state import State
from stepsolver.errors import ProblemError
from stepsolver.model.geometry import Interval, Point, S, X
from stepsolver.model.style import from_subscript
from stepsolver.model.units import DEFLECTION, LENGTH, ROTATION, Dimension
from stepsolver.reading.document import Node, nearest
from stepsolver.reading.expression import normalised, spelt_out
from stepsolver.steps.formula import Number
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Answer, Derivation
from stepsolver.steps.step import Phrase
from stepsolver.teaching.solving import Solved

Measure = Callable[[Derivation], Exact]
_USUAL_NAMES = {
    "Ix": "I Ixx Iz INA",
    "Iy": "Iyy",
    "centroid.x": "xbar xG",
    "centroid.y": "ybar yG",
    "W.top": "Ztop Wt Zt",
    "W.bottom": "W Wx Z Zbottom Wbot Zbot Wb Zb",
    "sigma.top": "sigmat",
    "sigma.bottom": "sigmabot sigmab",
    "sigma.hoop": "sigma1 sigmahoop sigmatheta",
    "sigma.long": "sigma2 sigmalong sigmaa",
}


@dataclass(frozen=True)
class Place:
    """Where on a structure: at `distance` along the interval, or all along it if that is None."""

    quantity: str  # N, Q, M, or w and theta in the notation's sign
    interval: Interval
    distance: Exact | None = None
    extreme: int = 0  # 1 for a maximum, -1 for a minimum
    wants_x: bool = False  # the place of the extreme, not its value


@dataclass(frozen=True)
class Item:
    """One reading of a name. Times `factor`, its value is that of the handout's `symbol`, or that at its `place`."""

    measure: Measure
    dimension: Dimension | None
    sense: str | None = None
    symbol: sp.Symbol | None = None
    place: Place | None = None
    factor: Exact = ONE
    printed: bool = False  # named as in the handout, so a bare number may be in the handout's unit
    remark: Phrase | None = None
    backwards: Interval | None = None  # it is a function of the distance from this interval's end


def _printed(key: str, sign: int, derivation: Derivation) -> Exact:
    return derivation.answers[key].value * sign


def _fixed(value: Exact, _: Derivation) -> Exact:
    return value


def _displaced(target: Target, sign: int, derivation: Derivation) -> Exact:
    return _moved(derivation).of(target) * sign


@lru_cache(maxsize=8)
def _moved(derivation: Derivation) -> Displacements:
    state = state_of(derivation)
    assert state is not None
    return displacements(state, Constraints(state.structure))


def state_of(derivation: Derivation) -> State | None:
    return derivation.outcome if isinstance(derivation.outcome, State) else None


def function_at(derivation: Derivation, quantity: str, interval: Interval) -> Exact:
    state = state_of(derivation)
    assert state is not None
    if quantity in DIMENSIONS:
        return exact(getattr(state.forces[interval], quantity))
    across = interval.tangent.cross(_moved(derivation).shape[interval]) * derivation.problem.names.notation.up
    return derivative(across, S) if quantity == "theta" else across


def squeezed(name: str) -> str:
    """V_A, V_{A}, VA and V A are one name."""
    name = spelt_out(normalised(name)).replace("__bar", "bar").replace("__star", "*")
    name = re.sub("var(?=phi|epsilon|theta)", "", name)
    return re.sub(r"[\s_{}\\,$^]", "", from_subscript(name))


class Catalogue:
    def __init__(self, solved: Solved) -> None:
        self.solved, self.derivation, self.problem = solved, solved.derivation, solved.derivation.problem
        self.rec, self.state = Recorder(self.problem), state_of(solved.derivation)
        notation = self.rec.notation
        self.letters = {
            "V": "Q",
            "T": "Q",
            "F": "Q",
            "S": "Q",
            "Q": "Q",
            "M": "M",
            "N": "N",
            "theta": "theta",
            "phi": "theta",
        }
        self.letters |= {"w": "w", "v": "w", "y": "w", "delta": "w"}
        roles = {
            notation.shear: "Q",
            notation.moment: "M",
            notation.normal: "N",
            notation.deflection: "w",
            notation.slope: "theta",
        }
        self.letters |= {squeezed(letter): quantity for letter, quantity in roles.items()}
        self.shown: list[str] = []  # the names to suggest
        self.by_name: dict[str, list[Item]] = {}
        self._enter_answers()
        self._enter_symbols()
        if self.state:
            self._enter_structure(self.state)
        self._enter_usual_names()

    def _enter(self, name: str, items: list[Item], suggest: bool = True) -> None:
        if squeezed(name) not in self.by_name:
            self.by_name[squeezed(name)] = items
            self.shown += [name] if suggest and "__" not in name else []

    def _enter_answers(self) -> None:
        answers = self.derivation.answers
        for key, answer in answers.items():
            self._enter(key, [self._answer(key, answer)])
        for typed, key in self.problem.aliases.items():
            self._enter(typed, self.by_name[squeezed(key)])
        for key, answer in answers.items():
            (item,) = self.by_name[squeezed(key)]
            shown = replace(
                item,
                measure=partial(_printed, key, answer.sign),
                sense=answer.sense,
                factor=item.factor * answer.sign,
                printed=True,
            )
            if isinstance(answer.label, sp.Symbol):
                self._enter(answer.label.name, [shown])
            elif answer.label and answer.label.key == "label.extreme":
                self._enter(
                    f"{answer.label.facts['name']}{'min' if answer.label.facts['word'] == 'min' else 'max'}", [shown]
                )
            if key.endswith((".Rx", ".Ry", ".Rm")):
                point, axis = key[:-3], key[-1]
                patterns = {
                    "x": ("H{}", "R{}x", "{}x", "Rx{}"),
                    "y": ("V{}", "R{}", "R{}y", "{}y", "Ry{}"),
                    "m": ("M{}",),
                }[axis]
                taken = f"{point}.R" in answers and isinstance(answers[f"{point}.R"].label, sp.Symbol)
                for pattern in patterns:
                    if (answer.label or axis != "m") and not (pattern == "R{}" and taken):
                        self._enter(pattern.format(point), [replace(item, printed=True)], suggest=False)

    def _answer(self, key: str, answer: Answer) -> Item:
        tail = key.rpartition(".")[2]
        sense = {
            "Rx": "right",
            "ux": "right",
            "Ry": "up",
            "uy": "up",
            "Fy": "up",
            "Rm": "ccw",
            "rz": "ccw",
            "couple": "ccw",
        }.get(tail)
        kinds = {"qy": "up", "uy": "up", "N": "tension", "sigma": "tension", "M": "sagging"}
        sense = sense or next((kinds[part] for part in key.split(".")[::-1] if part in kinds and tail != "x"), None)
        symbol = answer.label if isinstance(answer.label, sp.Symbol) else None
        item = Item(lambda d: d.answers[key].value, answer.dimension, sense, symbol, factor=exact(answer.sign))
        if (twin := re.fullmatch(r"(.+\.N)\.(start|end)|(.+)\.R", key)) and not symbol:
            label = self.derivation.answers.get(twin[1] or f"{twin[3]}.Ry")
            item = replace(item, symbol=label.label) if label and isinstance(label.label, sp.Symbol) else item
        for interval in self.state.structure.beams if self.state else ():
            if key[:-2] == f"{interval.end.name}-{interval.start.name}":
                return replace(item, backwards=interval)
        return replace(item, place=self._place_of(key)) if self.state and not item.symbol else item

    def _place_of(self, key: str) -> Place | None:
        assert self.state is not None
        for interval in self.state.structure.beams:
            if match := re.fullmatch(re.escape(interval.name) + r"\.([NQM])(\.start|\.end)?", key):
                return Place(match[1], interval, {".start": ZERO, ".end": interval.length}.get(match[2]))
        if (
            match := re.fullmatch(r"([NQM])\.(max|min)(\.x)?", key)
        ) and f"{match[1]}.{match[2]}.x" in self.derivation.answers:
            value, x = (self.derivation.answers[f"{match[1]}.{match[2]}{tail}"].value for tail in ("", ".x"))
            for interval, distance in self.at_x(x):
                if (
                    function_at(self.derivation, match[1], interval).subs({S: distance}).subs(self.rec.given.values)
                    == value
                ):
                    return Place(match[1], interval, distance, 1 if match[2] == "max" else -1, bool(match[3]))
        return None

    def _enter_symbols(self) -> None:
        """Whatever else the handout names, such as a constant of integration or a hinge force."""
        for step in self.derivation.steps:
            for line in step.equations:
                first = line.written[0]
                symbol = line.defines or (first.symbol if isinstance(first, Number) and line.formulas[1:] else None)
                if symbol is not None and symbol in step.where and symbol not in self.problem.assumptions.symbols:
                    value = step.where[symbol].subs(self.rec.given.values)
                    units = (
                        step.units.factor_to(self.problem.units, line.dimension)
                        if step.units and line.dimension
                        else ONE
                    )
                    item = Item(partial(_fixed, value * units), line.dimension, line.sense, symbol, printed=True)
                    if squeezed(symbol.name) in ("x0", "xc", "x1", "s0", "sc"):
                        self.by_name.setdefault(squeezed(symbol.name), []).append(
                            replace(item, symbol=None, place=self._peak_at(value))
                        )
                    else:
                        self._enter(symbol.name, [item])

    def _enter_usual_names(self) -> None:
        """What textbooks call things, where the handout has not taken the name."""
        answers = self.derivation.answers
        names = {key: _USUAL_NAMES[key].split() for key in _USUAL_NAMES.keys() & answers.keys()}
        for key in (key for key in answers if key.endswith(".required")):
            names[key] = [key.removesuffix(".required") + tail for tail in ("max", "min", "req", "all")]
        for key in sorted(names):
            for name in names[key]:
                self._enter(name, [replace(self.by_name[squeezed(key)][0], printed=True)], suggest=False)
        for quantity in "MQN":
            high, low = (self.by_name.get(f"{quantity}.{word}") for word in ("max", "min"))
            sizes = [items[0].measure(self.derivation) for items in (high, low) if items]
            if high and low and self.rec.given.sign(sum(sizes, ZERO)) == -1:
                signed = replace(low[0], remark=Phrase("marking.greatest_in_size"))
                size = replace(signed, measure=partial(_printed, f"{quantity}.min", -1), factor=-ONE, sense=None)
                name = squeezed(f"{name_of(self.rec, quantity)}max")
                self.by_name[name] = [*(high if sizes[0] else ()), size, signed, *(() if sizes[0] else high)]

    def _peak_at(self, x: Exact) -> Place | None:
        for interval, distance in self.at_x(x):
            if not function_at(self.derivation, "Q", interval).subs({S: distance}):
                bend = self.rec.given.sign(
                    derivative(function_at(self.derivation, "Q", interval), S).subs({S: distance})
                )
                return Place("M", interval, distance, -(bend or -1), wants_x=True)
        return None

    def _enter_structure(self, state: State) -> None:
        for key, target in every_target(state.structure).items():
            item = self._displacement(target)
            self.by_name[squeezed(key)] = [item]
            shown = replace(
                item,
                measure=partial(_displaced, target, target.sign(self.rec)),
                sense=target.sense(self.rec),
                factor=ONE,
                printed=True,
            )
            self.by_name[squeezed(target.symbol(self.rec).name)] = [shown]
        for bar in state.structure.bars:
            items = self.by_name[squeezed(f"{bar.name}.N")]
            for first, second in (bar.ends, bar.ends[::-1]):
                for letter in ("N", "F", "S", ""):
                    self._enter(f"{letter}{first.name}{second.name}", items, suggest=False)

    def _displacement(self, target: Target) -> Item:
        assert self.state is not None
        structure, place = self.state.structure, None
        if structure.level and target.component != "ux":
            interval = (
                target.member or (structure.rigid_ends(target.point) or structure.beam_ends(target.point))[0].interval
            )
            place = Place("theta" if target.component == "rz" else "w", interval, interval.distance_to(target.point))
        sense = {"ux": "right", "uy": "up", "rz": "ccw"}[target.component]
        return Item(lambda d: _moved(d).of(target), target.dimension, sense, None, place, exact(target.sign(self.rec)))

    def at_x(self, x: Exact) -> Iterator[tuple[Interval, Exact]]:
        for interval in self.state.structure.beams if self.state else ():
            if interval.tangent.x and self._inside(
                interval, distance := (x - interval.start.at.x) / interval.tangent.x
            ):
                yield interval, distance

    def _inside(self, interval: Interval, distance: Exact) -> bool:
        return all(self.rec.given.sign(gap) in (0, 1) for gap in (distance, interval.length - distance))

    def placed(self, place: Place, remark: Phrase | None = None) -> Item:
        def measure(derivation: Derivation) -> Exact:
            function = function_at(derivation, place.quantity, place.interval)
            return function if place.distance is None else function.subs({S: place.distance})

        up = self.rec.notation.up > 0
        dimension = DIMENSIONS.get(place.quantity) or (DEFLECTION if place.quantity == "w" else ROTATION)
        sense = {"w": "up" if up else "down", "theta": "ccw" if up else "cw", "Q": None, "M": "sagging"}.get(
            place.quantity, "tension"
        )
        return Item(measure, dimension, sense, None, place, printed=True, remark=remark)

    @cached_property
    def _by_lower(self) -> dict[str, list[Item]]:
        return {name.lower(): items for name, items in reversed(self.by_name.items())}

    def find(self, name: str, stretch: str = "") -> list[Item]:
        """Every reading of the name; none if it is not known."""
        name = re.sub(r" \(\d+\)$", "", name)
        if items := self.by_name.get(squeezed(name)):
            bending = self._on_structure(name, stretch) if items[0].sense == "ccw" and squeezed(name)[:1] == "M" else []
            return [*items, *(replace(item, remark=Phrase("marking.as_bending")) for item in bending)]
        return self._on_structure(name, stretch) or self._by_lower.get(squeezed(name).lower(), [])

    def _on_structure(self, name: str, stretch: str) -> list[Item]:
        """Such as M(3), Q(6-), M_B, M(x) on AB, or M_2(x)."""
        letters = "|".join(sorted(map(re.escape, self.letters), key=len, reverse=True))
        match = re.fullmatch(
            rf"({letters})('?)_?\{{?([^({{}}\s,]*?)\}}?\s*(?:\((.*?)\))?(?:[\s,;]+(?:for |on |in )?(.*))?",
            spelt_out(normalised(name)),
        )
        if match is None or self.state is None:
            return []
        quantity = "theta" if match[2] and self.letters[match[1]] == "w" else self.letters[match[1]]
        index, argument, stretch = match[3], (match[4] or "").strip(), match[5] or stretch
        points = {point.name: point for point in self.state.structure.points}
        sided = re.fullmatch(r"(.*?)[\s,_^]*\(?(-|\+|L|R|left|right)?\)?", argument or index, re.DOTALL)
        whole = argument or index
        where, side = (whole, None) if whole in points or not sided or not sided[1] else (sided[1], sided[2])
        if (argument and squeezed(argument) in ("x", "s", "x1")) or (not argument and where not in points):
            intervals = self._stretch(stretch or index) if argument or index else []
            places = [Place(quantity, interval) for interval in intervals]
            # M_CB may also be the moment at the end C of CB.
            for interval in intervals if not argument and not index.isdigit() else ():
                places.append(
                    Place(quantity, interval, ZERO if index.startswith(interval.start.name) else interval.length)
                )
            return [self.placed(place) for place in places]
        if squeezed(argument) == "x0":
            return [
                self.placed(replace(item.place, quantity=quantity, wants_x=False))
                for item in self.by_name.get("x0", [])
                if item.place
            ]
        spots = self._at_point(points[where]) if where in points else self._at_number(where)
        limited = self._stretch(stretch or index) if argument and (stretch or index) else self.state.structure.beams
        spots = [(i, d) for i, d in spots if i in limited and (side is None or (side in ("-", "L", "left")) == bool(d))]
        items = [self.placed(Place(quantity, *spot)) for spot in spots]
        if len({item.measure(self.derivation) for item in items}) < 2:
            return items
        return [
            replace(item, remark=Phrase("marking.side", interval=i, start=not d))
            for item, (i, d) in zip(items, spots, strict=True)
        ]

    def _at_point(self, point: Point) -> list[tuple[Interval, Exact]]:
        assert self.state is not None
        return [(end.interval, end.interval.distance_to(point)) for end in self.state.structure.beam_ends(point)]

    def _length(self, text: str) -> Exact | None:
        try:
            return self.solved.reading.values.value(Node(re.sub(r"^\s*[xs]_?1?\s*=", "", text), "the answers"), LENGTH)
        except ProblemError:
            return None

    def _at_number(self, text: str) -> list[tuple[Interval, Exact]]:
        """By the x of the file, and by each interval's own coordinate in the handout."""
        assert self.state is not None
        if (value := self._length(text)) is None:
            return []
        own = [(i, c.distance(value)) for i, c in self.state.coordinates.items() if c.symbol != X or c.origin]
        return list(dict.fromkeys([*self.at_x(value), *(spot for spot in own if self._inside(*spot))]))

    def _stretch(self, text: str) -> list[Interval]:
        """The intervals that `AB`, `A-B`, `2` or `0 < x < 3` stands for; all if the text is empty."""
        assert self.state is not None
        beams = self.state.structure.beams
        if bounds := re.fullmatch(r"\(?(.+?)<=?\s*[xs]_?1?\s*<=?(.+?)\)?", text.strip()):
            ends = {self._length(bounds[1]), self._length(bounds[2])}
            return [i for i in beams if ends in ({p.at.x for p in i.ends}, set(self.state.coordinates[i].bounds))]
        text = re.sub(r"[\s–-]|^interval", "", text)
        return [
            i
            for n, i in enumerate(beams, 1)
            if text in ("", str(n), i.start.name + i.end.name, i.end.name + i.start.name)
        ]

    def suggestions(self, name: str) -> list[str]:
        usual = (
            [f"{name_of(self.rec, quantity)}(x)" for quantity in "MQ"]
            if self.state and self.state.structure.beams
            else []
        )
        return nearest(name, [*self.shown, *usual], 3) or [*self.derivation.headline[:4], *usual]
