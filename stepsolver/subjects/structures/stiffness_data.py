"""The stiffnesses in the statement, as they were typed, and the line that turns E and I into a number."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval
from stepsolver.model.problem import Given
from stepsolver.model.stiffness import EA, EI
from stepsolver.model.units import AREA, FORCE, INERTIA, RIGIDITY, STRESS
from stepsolver.steps.formula import Formula, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import worked
from stepsolver.subjects.structures.model import Rigidity, Structure
from stepsolver.working.statement import as_typed

_FACTORS = {"EI": ("bending", INERTIA, RIGIDITY), "EA": ("axial", AREA, FORCE)}
_LARGEST_MULTIPLE = 20
_CONVERSIONS = ("statement.converted", "statement.product")


def _members_by_value(structure: Structure, key: str) -> dict[Exact, tuple[Given, list[Interval]]]:
    members = structure.beams if key in ("EI", "I", "GA") else structure.intervals
    if key in ("E", "EA", "A") and structure.bars:
        members = tuple(each for each in members if each not in structure.rigid_beams)
    groups: dict[Exact, tuple[Given, list[Interval]]] = {}
    for interval in members:
        given = structure.rigidity[interval].data.get(key)
        if given is None and key in _FACTORS and key not in structure.rigidity[interval].rigid:
            given = _left_as_a_symbol(structure.rigidity[interval], key)
        if given is not None:
            groups.setdefault(given.value, (given, []))[1].append(interval)
    return groups


def _left_as_a_symbol(rigidity: Rigidity, key: str) -> Given | None:
    attribute, _, dimension = _FACTORS[key]
    symbol = {"EI": EI, "EA": EA}[key]
    return Given(symbol, symbol, dimension) if getattr(rigidity, attribute) == symbol else None


def stiffnesses_by_member(rec: Recorder, structure: Structure) -> Iterator[tuple[Phrase, list[Exact]]]:
    """A sentence for each of EI, I and the like that the data at the top of the file do not settle, with its values."""
    listed = {given.symbol: given.value for given in rec.problem.givens}
    for key in ("EI", "E", "I", "EA", "A", "GA"):
        groups = _members_by_value(structure, key)
        if not groups:
            continue
        symbol = next(iter(groups.values()))[0].symbol
        if len(groups) == 1 and next(iter(groups)) in (symbol, listed.get(symbol)):
            continue
        least = None
        if not (any(value.symbols for value in groups) or structure.rigid_beams == structure.beams != ()):
            least = min(groups, key=float)
        parts = [_on_members(rec, given, members, least, len(groups) > 1) for given, members in groups.values()]
        yield Phrase("statement.stiffness", name=key, parts=parts), list(groups)


def constant_stiffness(structure: Structure) -> Phrase | None:
    """Names EI, or the EA of a truss, where the file leaves it as one symbol for all members."""
    if (
        structure.beams
        and not structure.rigid_beams
        and all(structure.rigidity[beam].bending == EI for beam in structure.beams)
    ):
        return Phrase("statement.constant", truss=False)
    if not structure.beams and all(structure.rigidity[bar].axial == EA for bar in structure.bars):
        return Phrase("statement.constant", truss=True)
    return None


def _on_members(rec: Recorder, given: Given, members: Sequence[Interval], least: Exact | None, named: bool) -> Phrase:
    """Such as 2I = 160·10⁶ mm⁴ on AB. The least of several numbers is the reference."""
    multiple = None
    if least is not None:
        ratio = given.value / least
        if ratio.rational is not None and (ratio.rational * 100).denominator == 1 and float(ratio) <= _LARGEST_MULTIPLE:
            multiple = num(given.symbol * ratio)
    value = as_typed(given, rec.problem.units)
    everywhere = not named and len(members) == len(rec.problem.model.intervals)
    return Phrase("statement.on", multiple=multiple, value=value, members=() if everywhere else members)


def record_stiffness(rec: Recorder, structure: Structure, name: str = "EI") -> None:
    """EI = E·I in the problem's units, or EA. Call it just before a number is first put in for the stiffness.

    It prints nothing if the stiffness is in symbols, was given whole in those units, or has been printed already.
    """
    attribute, _, dimension = _FACTORS[name]
    members = structure.elastic_bars or structure.intervals
    if name == "EI":
        members = tuple(beam for beam in structure.beams if beam not in structure.rigid_beams)
    stiffnesses = {getattr(structure.rigidity[member], attribute): structure.rigidity[member] for member in members}
    stiffnesses.pop(None, None)
    if not stiffnesses or any(value.symbols for value in stiffnesses) or _is_printed(rec, name):
        return
    least = min(stiffnesses, key=float)
    if found := _conversion(rec, name, stiffnesses[least].data, least):
        phrase, working = found
        label = Phrase("statement.rigidity", name=name).standing_for(least)
        rec.step("conversion", phrase, [worked(label, working, dimension=dimension)])


def record_valued_stiffness(rec: Recorder) -> None:
    """EI or EA, where E and I or A are symbols with `values`."""
    data = {str(given.symbol): given for given in rec.problem.givens}
    for name, product in (("EI", EI), ("EA", EA)):
        value = product.subs(rec.given.values)
        if not value.symbols and (found := _conversion(rec, name, data, value)):
            label = Phrase("statement.rigidity", name=name).standing_for(value)
            rec.step("conversion", found[0], [worked(label, found[1], dimension=_FACTORS[name][2])])


def _is_printed(rec: Recorder, name: str) -> bool:
    phrases = (step.phrase for step in rec.steps if step.phrase and step.purpose.is_printed_with(rec.purpose))
    return any(phrase.key in _CONVERSIONS and phrase.facts["name"] == name for phrase in phrases)


def _conversion(rec: Recorder, name: str, data: Mapping[str, Given], value: Exact) -> tuple[Phrase, Formula] | None:
    units, (_, of_size, dimension) = rec.problem.units, _FACTORS[name]
    if name in data:
        typed_in = data[name].units
        if typed_in is None or (factor := typed_in.factor_to(units, dimension)) == 1:
            return None
        return Phrase("statement.converted", name=name), num(value / factor) * factor
    if "E" not in data:
        return None
    # In customary units the product is taken in kips and inches, as the data are given.
    worked_in = units.small if units.customary else units
    modulus = data["E"].value * units.factor_to(worked_in, STRESS)
    size = value / data["E"].value * units.factor_to(worked_in, of_size)
    forces = worked_in.factor_to(units, FORCE)  # 1000 lb to the kip
    lengths = units.factor_to(worked_in, dimension) * forces  # 144 in² to the ft²
    facts = {
        "modulus": Quantity(modulus, STRESS._replace(kind=""), worked_in),
        "size": Quantity(size, of_size, worked_in),
    }
    return Phrase("statement.product", name=name, converted=forces != lengths, **facts), times(
        modulus, size, forces
    ) / lengths
