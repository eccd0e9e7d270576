"""What the statement says of a section: its forces, materials, probes and seam, and what is to be found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import RIGHT
from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.model.units import FORCE, LENGTH, MOMENT, STRESS, Dimension, Units
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections.geometry import levels, section_properties
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import LoadedSection, Probe, Rolled, Seam, Section
from stepsolver.subjects.sections.pictures import SectionForce, SectionView
from stepsolver.subjects.stress.answers import OF_AN_ELEMENT
from stepsolver.working.labels import name_of, point_label
from stepsolver.working.statement import limit_tasks, record_statement
from stepsolver.working.tasks import limit_facts
from stepsolver.working.working_units import everyday_units

_TASKS = {"area": "area", "centroid": "centroid", "Ix": "Ix", "Iy": "Iy", "Ixy": "Ixy", "W": "moduli", "S": "S"}
_TASKS |= dict.fromkeys(("I1", "I2", "angle"), "principal") | {"efficiency": "efficiency"}
_OF_AN_ELEMENT = {
    kind.quantity: Phrase(f"asked.{kind.words or kind.quantity.replace('.', '_')}") for kind in OF_AN_ELEMENT
}
_OF_AN_ELEMENT["principal"] = Phrase("asked.principal_stresses")
_OF_AN_ELEMENT["tau.max"] = Phrase("asked.tau_at_a_point", extreme="max")
_IN_ITS_OWN_WORDS = ("origin", "J", "radius", "EI", "neutral", "seam", "function")


def torque_name(rec: Recorder) -> sp.Symbol:
    return rec.names("T", *"t" * any(symbol.name == "T" for symbol in rec.given.symbols))


def forces_of(rec: Recorder, loaded: LoadedSection) -> list[tuple[sp.Symbol, Exact, Dimension]]:
    """Each that is given, with its symbol."""
    given = [
        (name_of(rec, "M", *"x" * (loaded.sideways is not None)), loaded.moment, MOMENT),
        (name_of(rec, "M", "y"), loaded.sideways, MOMENT),
        (name_of(rec, "Q", *"y" * (loaded.sideways_shear is not None)), loaded.shear, FORCE),
        (name_of(rec, "N"), loaded.normal, FORCE),
        (name_of(rec, "Q", "x"), loaded.sideways_shear, FORCE),
        (torque_name(rec), loaded.torque, MOMENT),
    ]
    return [(name, value, dimension) for name, value, dimension in given if value is not None]


def _in_everyday_units(force: Exact, dimension: Dimension, units: Units) -> Quantity:
    everyday = everyday_units(force, dimension, units)
    return Quantity(force * units.factor_to(everyday, dimension), dimension, everyday)


def _size(length: Exact, units: Units) -> Quantity:
    if length.symbols:
        return Quantity(length, LENGTH, units)
    return Quantity(length * units.factor_to(units.small, LENGTH), LENGTH, units.small)


def in_words(section: Section, units: Units) -> Phrase | None:
    """A circle, a tube or a rectangle, by its sizes. None for a section that needs a figure."""
    kinds, first = [part.kind for part in section.parts], section.parts[0]
    sizes = [
        max(each, key=_roughly) - min(each, key=_roughly)
        for part in section.parts
        for each in (levels(part, RIGHT), levels(part))
        if each
    ]
    concentric = len({getattr(part, "centre", None) for part in section.parts}) == 1
    if kinds == ["circle"] or (kinds == ["circle"] * 2 and concentric and section.parts[1].hole):
        return Phrase("section.round", diameters=[_size(size, units) for size in sizes[::2]])
    if kinds == ["rectangle"] and not first.hole:
        return Phrase("section.oblong", sides=[_size(size, units) for size in sizes])
    return None


def _roughly(size: Exact) -> float:
    return float(size.at(dict.fromkeys(size.symbols, 1.0)))


def facts_of(section: Section, seam: Seam | None, units: Units) -> Iterator[Phrase]:
    """What the sketch of a section does not show."""
    profiles = {part.designation: part for part in section.parts if isinstance(part, Rolled)}
    if profiles:
        yield Phrase("section.rolled", names=list(profiles), alone=len(section.parts) == 1)
    for material in section.materials:
        limits = (getattr(material.allowable, kind, None) for kind in ("tension", "compression"))
        tension, compression = (limit and Quantity(limit, STRESS, units) for limit in limits)
        modulus = Quantity(material.modulus, STRESS, units)
        yield Phrase(
            "composite.material",
            name=material.name,
            modulus=modulus,
            tension=tension,
            compression=compression,
            alike=tension == compression,
        )
    if seam:
        capacity = seam.capacity and _in_everyday_units(seam.capacity, FORCE, units)
        yield Phrase(
            "seam.statement", name=seam.holds, capacity=capacity, spacing=seam.spacing and _size(seam.spacing, units)
        )


def place_of(probe: Probe, section: Section, problem: Problem, point: object = None) -> Phrase:
    """Where a probe lies; on a beam, in the section at that `point`."""
    from_bottom = not min(level.at(problem.assumptions.sample) for part in section.parts for level in levels(part))
    x = None if probe.x is None else _size(probe.x, problem.units)
    return Phrase(
        "probe.place", name=probe.name, x=x, y=_size(probe.y, problem.units), from_bottom=from_bottom, point=point
    )


def further_tasks(problem: Problem, probes: Sequence[Probe], seam: Seam | None, shear: bool) -> list[Phrase]:
    """What is asked at the probes, of the seam, and by keys that have their own words."""
    tasks = []
    for name, _, quantity in (str(key).partition(".") for key in problem.asked):
        if name in {probe.name for probe in probes}:
            tasks.append((quantity, name))
    by_quantity = {quantity: [name for own, name in tasks if own == quantity] for quantity, _ in tasks}
    if by_quantity.get("principal.1", 1) == by_quantity.get("principal.2"):
        by_quantity = {
            "principal" if key == "principal.1" else key: names
            for key, names in by_quantity.items()
            if key != "principal.2"
        }
    phrases = [
        Phrase("probe.task", quantity=quantity, names=list(map(point_label, names)), thing=_OF_AN_ELEMENT.get(quantity))
        for quantity, names in by_quantity.items()
    ]
    keys = [key for key in problem.asked if set(key.quantity.split(".")) & set(_IN_ITS_OWN_WORDS)]
    if not problem.asked and probes and probes[0].critical:
        phrases.append(Phrase("combined.task"))
    elif not problem.asked and probes:
        phrases.append(
            Phrase("probe.task", quantity="", names=[point_label(probe.name) for probe in probes], thing=None)
        )
    if not problem.asked and seam:
        wanted = {"flow": shear, "spacing": shear and seam.capacity, "force": shear and seam.spacing}
        wanted["Q"] = not shear and seam.capacity and seam.spacing
        keys = [Key(f"seam.{name}") for name in wanted if wanted[name]] or [Key("seam.S")]
    return phrases + [Phrase(f"asked.{key.quantity.replace('.', '_')}") for key in keys]


def is_asked(problem: Problem, loaded: LoadedSection, kind: str) -> bool:
    """Whether the extreme "normal" stresses, or the "shear" stress over the height, belong on the page."""
    if loaded.family:
        return False
    letters = ("sigma", "strain", "neutral") if kind == "normal" else ("tau",)
    own = [key for key in problem.find if key.quantity.startswith(letters) and not key.quantity.endswith("function")]
    special = loaded.probes or loaded.seam or any(key.quantity.endswith("function") for key in problem.find)
    if loaded.is_combined and loaded.probes:
        return bool(own)
    return bool(own or problem.allowable or not special or (loaded.section.materials and kind == "normal"))


def _tasks(rec: Recorder, loaded: LoadedSection) -> list[Phrase]:
    """What `find` names and the stresses; with neither, the usual properties."""
    problem, loaded_at_all = rec.problem, bool(forces_of(rec, loaded))
    further = further_tasks(problem, loaded.probes, loaded.seam, loaded.shear is not None)
    plain = (key for key in problem.asked if not key.quantity.endswith(_IN_ITS_OWN_WORDS))
    wanted = [_TASKS.get(key.quantity.partition(".")[0]) for key in plain]
    bent = loaded.is_bent_or_pulled and is_asked(problem, loaded, "normal")
    designed = problem.allowable and rec.given.free and not any("sigma" in key.quantity for key in problem.asked)
    if designed:
        bent = False
    elif bent and loaded.section.materials:
        wanted.append("each")
    elif bent:
        wanted.append("normal")
    if bent and loaded.sideways and Key("neutral.angle") not in problem.asked:
        wanted.append("neutral axis")
    if loaded.is_combined and is_asked(problem, loaded, "shear") and not designed:
        further.insert(0, Phrase("asked.tau", extreme="max"))
    elif loaded.shear is not None and is_asked(problem, loaded, "shear") and not designed:
        wanted.append("shear")
    if loaded.is_combined and loaded.probes and loaded.is_bent_or_pulled and not (problem.asked or problem.allowable):
        further.append(Phrase("combined.principal"))
    elif designed and not problem.asked:
        further = [] if loaded.is_combined else further
    if bent and loaded.modulus and not (loaded.section.materials or loaded.sideways):
        wanted.append("strains")
    if not (loaded_at_all or wanted or further):
        wanted = ["centroid", "inertia", "principal" if section_properties(loaded.section).ixy else None, "moduli"]
    names = [*(Phrase("section.wanted", what=what) for what in dict.fromkeys(wanted) if what), *further]
    return [Phrase("section.task", wanted=names, loaded=loaded_at_all or bool(loaded.seam))] if names else []


def _drawn(rec: Recorder, loaded: LoadedSection) -> list[SectionForce]:
    """In their true senses, where there is more than bending in one plane."""
    if loaded.sideways is None and not loaded.is_combined:
        return []
    ways = {
        "M": ("moment", -1 + 0j),
        "My": ("moment", -1j),
        "Q": ("force", -1j),
        "Qx": ("force", 1 + 0j),
        "T": ("torque", 1 + 0j),
        "N": ("normal", 1 + 0j),
    }
    drawn = []
    for (name, value, _), key in zip(forces_of(rec, loaded), loaded.given, strict=True):
        if value and key in ways:
            sign = rec.given.sign(value) or 1
            drawn.append(
                SectionForce(
                    ways[key][0], ways[key][1] * sign, Phrase("label.size" if sign < 0 else "label.name", name=name)
                )
            )
    return drawn


def state_section(rec: Recorder, loaded: LoadedSection, section: SectionInUnits) -> None:
    """Records what is given and what is asked."""
    problem, units = rec.problem, rec.problem.units
    forces = [
        Phrase("statement.given", name=num(name), value=_in_everyday_units(value, dimension, units))
        for name, value, dimension in forces_of(rec, loaded)
    ]
    modulus = loaded.modulus and not loaded.section.materials and Quantity(loaded.modulus, STRESS, units)
    facts = []
    if forces or modulus:
        senses = {"bent": bool(loaded.moment), "pulled": bool(loaded.normal), "sideways": bool(loaded.sideways)}
        facts.append(Phrase("section.statement", forces=forces, modulus=modulus, drawn=not loaded.family, **senses))
        if loaded.is_combined and not loaded.sideways:
            facts[-1] = facts[-1].or_with_the_figure(Phrase("section.statement", forces=forces, modulus=modulus))
    if problem.asked and loaded.probes and loaded.probes[0].critical:
        facts.append(Phrase("combined.called", name=loaded.probes[0].name))
    if loaded.is_combined:
        names = {key: name for key, (name, _, _) in zip(loaded.given, forces_of(rec, loaded), strict=True)}
        vector = senses["bent"] and not senses["sideways"]
        signs = Phrase(
            "combined.senses", down=names.get("Q"), right=names.get("Qx"), torque="T" in names, vector=vector
        )
        facts.append(
            signs.or_with_the_figure(Phrase("combined.senses", down=None, right=None, torque=False, vector=vector))
        )
    if problem.worded and not (facts or problem.statement):
        facts = [Phrase("section.consider")]
    if limit := problem.allowable and problem.allowable.others.get("von_mises"):
        facts += limit_facts([("von_mises", Quantity(limit, STRESS, units))])
    tasks = [*_tasks(rec, loaded), *limit_tasks(rec, family=loaded.family)]
    if loaded.family:
        record_statement(rec, facts, tasks, [])
        return
    facts += facts_of(loaded.section, loaded.seam, units)
    facts += [place_of(probe, loaded.section, problem) for probe in loaded.probes if not probe.critical]
    probes = [probe.mapped(section.length) for probe in loaded.probes if not probe.critical]
    record_statement(
        section.rec, facts, tasks, [SectionView(section.shape.section, probes=probes, forces=_drawn(rec, loaded))]
    )
