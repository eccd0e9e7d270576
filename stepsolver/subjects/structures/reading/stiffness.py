"""Reading EI, EA and GA, whole or from their factors, for the structure and for single members."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.problem import Given
from stepsolver.model.stiffness import A, E, I
from stepsolver.model.units import AREA, FORCE, INERTIA, RIGIDITY, STRESS, Units
from stepsolver.reading import formulas
from stepsolver.reading.document import Node
from stepsolver.reading.expression import symbol
from stepsolver.reading.units import units_like
from stepsolver.reading.values import Values, product_values
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.reading import family_in, read_section
from stepsolver.subjects.structures.model import Rigidity, Structure

DIMENSIONS = {"EI": RIGIDITY, "E": STRESS, "I": INERTIA, "EA": FORCE, "A": AREA, "GA": FORCE}
_E, _I, _A = map(exact, (E, I, A))


def _without_the_rigid(fields: Mapping[str, Node]) -> tuple[set[str], dict[str, Node]]:
    """Which of EI and EA say `rigid`, and the other keys."""
    rigid = {
        key for key in ("EI", "EA") if key in fields and fields[key].is_text and fields[key].text.lower() == "rigid"
    }
    return rigid, {key: node for key, node in fields.items() if key not in rigid}


def with_rigid_beams(structure: Structure) -> Structure:
    """A rigid beam borrows the EI of one that bends, so that it never sets the reference stiffness."""
    bending = next(
        (structure.rigidity[beam].bending for beam in structure.beams if beam not in structure.rigid_beams), ONE
    )
    borrowed = {
        beam: replace(structure.rigidity[beam], bending=bending.subs({S: ZERO}) or ONE)
        for beam in structure.rigid_beams
    }
    return replace(structure, rigidity={**structure.rigidity, **borrowed})


class Stiffness:
    """The stiffness keys at the top of the file. A member's own keys override them, and may refer to them."""

    def __init__(self, fields: Mapping[str, Node], values: Values) -> None:
        self.values = values
        self.defined: dict[sp.Symbol, Exact] = {}
        self.rigid, fields = _without_the_rigid(fields)
        self.common, self.typed_in = self._read(fields), self._units(fields)
        self.section = None
        if "section" in fields and not family_in(fields["section"]):
            self.section = read_section(fields["section"], values, [X])
        plain = {key: value for key, value in self.common.items() if not self._mentions(value, key)}
        if self.section and "I" not in plain:
            plain["I"] = section_properties(self.section).ix
        self.defined = product_values(plain)
        self.givens = [
            Given(self._named(key), self.common[key], DIMENSIONS[key], self.typed_in[key])
            for key in self.common
            if key in plain
        ]
        # A stiffness that only `values` or `vary` sets is put in with them, and must still be stated.
        for key in (key for key in ("EI", "EA") if not self.common.keys() & {key, key[1]}):
            value = self._named(key).subs(values.bound)
            if not value.symbols:
                self.givens.append(Given(self._named(key), value, DIMENSIONS[key]))

    @staticmethod
    def _named(key: str) -> Exact:
        return exact(sp.Mul(*map(symbol, key)))

    @staticmethod
    def _mentions(value: Exact, key: str) -> bool:
        return not value.symbols.isdisjoint(map(symbol, key))

    def _units(self, fields: Mapping[str, Node]) -> dict[str, Units | None]:
        """Those that each datum was typed in."""
        typed = {key: self.values.measured(fields[key], DIMENSIONS[key], [X])[1] for key in DIMENSIONS if key in fields}
        return {key: units_like(unit, self.values.units) for key, unit in typed.items()}

    def _read(self, fields: Mapping[str, Node]) -> dict[str, Exact]:
        for product, factor in (("EI", "I"), ("EA", "A")):
            if product in fields and factor in fields:
                raise fields[factor].error(f"Both {product} and {factor} are given.", "Keep one of the two.")
        found = {}
        for key in (key for key in DIMENSIONS if key in fields):
            node = fields[key]
            if key == "E":
                found[key] = self.values.modulus(node)
            else:
                found[key] = self.values.positive(node, DIMENSIONS[key], [X])
            if key == "I":
                self.values.warn_if_implausible(
                    node, found[key], INERTIA, Fraction(1, 10**16), Fraction(50), "8000 cm^4"
                )
            if key == "A":
                self.values.warn_if_implausible(node, found[key], AREA, Fraction(1, 10**8), Fraction(20), "25 cm^2")
        return {key: found[key].subs(self.defined) for key in DIMENSIONS if key in found}

    def of_member(self, fields: Mapping[str, Node], run: list[Interval], node: Node) -> dict[Interval, Rigidity]:
        """The stiffnesses of each interval in a member's `run`, from its own keys and the file's."""
        rigid, fields = _without_the_rigid(fields)
        rigid |= {key for key in self.rigid if fields.keys().isdisjoint((key, key[1], "section"))}
        own = self._read(fields)
        self.values.note_places(fields)
        section = self.section
        if "section" in fields:
            section = read_section(fields["section"], self.values, [X])
        data = dict(self.common)
        if "section" in fields or "I" in own:
            data = {key: value for key, value in data.items() if key not in ("EI", "I")}
        if "A" in own:
            data.pop("EA", None)
        data |= own
        data = {key: value for key, value in data.items() if key not in rigid}
        if run[0].bar and "section" in fields and "A" not in own:
            data.pop("A", None)
        elif run[0].bar and "section" not in fields and "A" in data:
            section = None  # the file's section is the beams'
        if section and section.reference:
            data["E"] = section.reference.modulus
        modulus = data.get("E", _E)
        if section:
            shape = section_properties(section)
            inertia, area = shape.ix, shape.area
        else:
            inertia, area = _I.subs(self.defined), _A
        bending = (data.get("EI") or modulus * data.get("I", inertia)).subs(self.values.bound)
        axial = _axial_stiffness(data, area, run[0].bar)
        if axial:
            axial = axial.subs(self.values.bound)
        if "EA" in rigid:
            axial = None
        if "EI" in rigid:
            bending = ONE
            data = {
                key: value for key, value in data.items() if key not in ("I", "GA") and (key != "E" or axial or section)
            }
        rigidity = Rigidity(bending, axial, data.get("GA"), section, data.get("E"), rigid=frozenset(rigid))
        units = self.typed_in | self._units(fields)
        typed = {key: Given(self._named(key), value, DIMENSIONS[key], units.get(key)) for key, value in data.items()}
        rigidity = replace(rigidity, data=typed)
        if run[0].bar and not section and "A" in data:
            rigidity = replace(rigidity, area=data["A"].subs(self.values.bound))
        if section:
            self._warn_of_two_sizes(data, {"A": area, "I": inertia}, fields.get("section", node))
        self.values.symbols |= {s for value in (bending, axial) if value for s in value.symbols} - {X}
        return {interval: self._along(rigidity, interval, node) for interval in run}

    def _warn_of_two_sizes(self, data: Mapping[str, Exact], of_section: Mapping[str, Exact], node: Node) -> None:
        for key, size in of_section.items():
            if key in data and data[key] != size:
                place = self.values.places.get(key, node.place)
                self.values.warnings.append(
                    f"{place}: `{key}` is not that of the `section`. The stiffness takes `{key}`, and the stresses "
                    "the section. Keep one of the two, or give each member its own."
                )

    def _along(self, rigidity: Rigidity, interval: Interval, node: Node) -> Rigidity:
        """The stiffnesses as functions of the interval's own s, by putting in x = x(s)."""

        def local(value: Exact | None) -> Exact | None:
            if value is None or X not in value.symbols:
                return value
            if not interval.tangent.x:
                raise node.error(
                    f"x does not change along the vertical member {interval.name}.", "Give it its own stiffness."
                )
            value = value.subs({X: interval.position().x})
            self._require_positive(value, interval, node)
            return value

        return replace(
            rigidity, bending=local(rigidity.bending) or _E, axial=local(rigidity.axial), shear=local(rigidity.shear)
        )

    def _require_positive(self, value: Exact, interval: Interval, node: Node) -> None:
        """What the symbols must do for the ends to be stiff is assumed, and stated on the page."""
        values = self.values
        cause, mend = f"The stiffness is not above zero all along {interval.name}.", "Check its expression."
        for factor in formulas.factors(value):
            if S not in factor.symbols:
                continue
            ends = [factor.subs({S: place}) for place in (ZERO, interval.length)]
            signs = [values.given.sign(end) for end in ends]
            if None in signs and any(signs):
                condition = ends[signs.index(None)] * next(filter(None, signs))
                values.conditions.append(Exact(condition.above.without_monomial()[1]))
                values.assume(condition, node, cause, mend)
        if not formulas.is_positive(value, S, ZERO, interval.length, values.assumptions()):
            if values.given.free:
                mend += " If that depends on the symbols, add `assume`."
            raise node.error(cause, mend)


def givens_in_use(givens: Sequence[Given], structure: Structure) -> list[Given]:
    """Without a modulus or a second moment of the file that every member overrides."""
    rigidities = structure.rigidity.values()

    def is_used(given: Given) -> bool:
        if given.symbol == _E:
            return any(rigidity.modulus == given.value for rigidity in rigidities)
        if given.symbol == _I and X not in given.value.symbols:
            return any(rigidity.bending == (rigidity.modulus or _E) * given.value for rigidity in rigidities)
        return True

    return [given for given in givens if is_used(given) or given.value.symbols]


def _axial_stiffness(data: Mapping[str, Exact], area: Exact, bar: bool) -> Exact | None:
    """EA, whole or as E·A. Where neither EA nor A is given, a bar has `area` and a beam does not stretch."""
    if data.get("EA"):
        return data["EA"]
    if "A" in data or bar:
        return data.get("E", _E) * data.get("A", area)
    return None


def with_axial_stiffness(structure: Structure, values: Values) -> Structure:
    """On a straight beam that is pulled or pushed, a section gives EA as it gives EI.

    Not where an inclined roller would turn that strain into deflection, which the beam methods cannot follow.
    """
    first = structure.intervals[0].tangent
    straight = not structure.bars and not any(interval.tangent.cross(first) for interval in structure.intervals)
    inclined = structure.level and any(restraint.component == "R" for restraint in structure.restraints)
    if not straight or inclined or not structure.has_axial_force:
        return structure
    rigidity = dict(structure.rigidity)
    for interval, own in rigidity.items():
        if (
            own.section
            and own.axial is None
            and "EA" not in own.rigid
            and (own.modulus or _E.symbols <= own.bending.symbols)
        ):
            axial = ((own.modulus or _E) * section_properties(own.section).area).subs(values.bound)
            rigidity[interval] = replace(own, axial=axial.subs({X: interval.position().x}))
    return replace(structure, rigidity=rigidity)
