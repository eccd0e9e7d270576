"""How work on a structure is marked."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from stepsolver.algebra.calculus import derivative
from stepsolver.marking.blank import Question, question
from stepsolver.marking.claims import Claim
from stepsolver.marking.comparing import THREE_DIGITS
from stepsolver.marking.diagnosis import Diagnosis
from stepsolver.marking.examiner import Examiner, Wish
from stepsolver.marking.items import Item, squeezed
from stepsolver.marking.results import Result
from stepsolver.marking.routes import Network
from stepsolver.model.geometry import Interval, S
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.answers import REACTIONS, at_point, on_member
from stepsolver.subjects.structures.marking.catalogue import StructureCatalogue
from stepsolver.subjects.structures.marking.claims import StructureClaims
from stepsolver.subjects.structures.marking.diagnosis import StructureDiagnosis
from stepsolver.subjects.structures.marking.measures import state_of
from stepsolver.subjects.structures.marking.overlays import overlay
from stepsolver.subjects.structures.marking.routes import StructureNetwork
from stepsolver.subjects.structures.marking.slips import StructureSlips
from stepsolver.subjects.structures.methods import ELASTIC_LINE, METHODS
from stepsolver.subjects.structures.pictures import Diagram, Sketch
from stepsolver.subjects.structures.statics.cuts import Cut
from stepsolver.subjects.structures.statics.results import diagram

_DISPLACEMENT = re.compile(
    r"^(xm$|[Cc]\d+|EI.|d[ywv]/|(w|v|y|[dD]elta|theta|phi)('|\(|max|min|mid|tip|[A-Z])|uy\.m)|\.(uy|rz)\b|[Dd]efl|[Ss]lope"
)
_ON_REQUEST = re.compile(r".+\.[NQM](\.start|\.end)?|u[xy]\.m..(\.x)?")
_MOST_WISHES = 12


class StructureExaminer(Examiner):
    catalogue = StructureCatalogue
    claim_reader = StructureClaims
    network = StructureNetwork
    slips = StructureSlips
    diagnosis = StructureDiagnosis

    def questions(self, derivation: Derivation) -> list[Question]:
        """What the page boxes, and the internal forces whose diagrams it draws."""
        state, keys = state_of(derivation), list(derivation.box)
        found = [question(derivation, key, "reactions") for key in keys if key.quantity in REACTIONS]
        figures = [step.figure for step in derivation.page if step.kind == "diagram" and step.figure]
        drawn = [panel.ordinates for figure in figures for panel in figure.panels if isinstance(panel, Diagram)]
        rec = Recorder(derivation.problem)
        quantities = [quantity for quantity in "QMN" if diagram(rec, state, quantity).ordinates in drawn]
        for interval in state.structure.beams:
            for quantity in quantities:
                meaning = Phrase("blank.function", quantity=quantity, interval=interval, level=state.structure.level)
                found.append(question(derivation, on_member(interval, quantity), "functions", meaning))
            for quantity in (each for each in quantities if each != "N"):
                for point, end in zip(interval.ends, ("start", "end"), strict=True):
                    meaning = Phrase("blank.ordinate", quantity=quantity, point=point, interval=interval)
                    found.append(question(derivation, on_member(interval, quantity, end), "ordinates", meaning))
        return [*found, *(question(derivation, key, "results") for key in keys if key.quantity not in REACTIONS)]

    def wishes(self, derivation: Derivation, names: Sequence[str]) -> list[Wish]:
        """Keys that are given only on request; and an elastic line, to hold a student's constants against."""
        wishes = [Wish(name) for name in names if _ON_REQUEST.fullmatch(name) and name not in derivation.keys]
        del wishes[_MOST_WISHES:]
        problem = derivation.problem
        bent = problem.model.level and any(_DISPLACEMENT.search(squeezed(name)) for name in names)
        if bent and not any(step.kind == "integration_constant" for step in derivation.steps):
            by_integration = next(method for method in METHODS if ELASTIC_LINE in method.jobs)
            methods = tuple(method.name for method in (*problem.methods, by_integration))
            wishes.append(Wish(str(at_point(problem.model.points[0], "uy")), methods))
        return wishes

    def disagreements(self, results: Sequence[Result], diagnosis: Diagnosis) -> Iterator[Interval]:
        """Where the student's own M and Q fail Schwedler–Zhuravsky: dM/dx = Q."""
        functions: dict[tuple[str, Interval], tuple[Claim, str]] = {}
        for result in results:
            place = result.claim and result.claim.item.place
            if not (result.claim and place and place.distance is None and place.quantity in ("M", "Q")):
                continue
            functions[place.quantity, place.interval] = result.claim, result.verdict
            if ("M", place.interval) not in functions or ("Q", place.interval) not in functions:
                continue
            moment, moment_verdict = functions["M", place.interval]
            shear, shear_verdict = functions["Q", place.interval]
            if moment_verdict == shear_verdict == "correct":
                continue
            gauge = replace(diagnosis.gauge(shear.item), tolerance=4 * THREE_DIGITS)
            own_moment, own_shear = (each.item.to_handout(each.value) for each in (moment, shear))
            if not gauge.passes(derivative(own_moment, S), own_shear, gauge.no_slack):
                result.remarks.append(Phrase("marking.schwedler", interval=place.interval))
                yield place.interval

    def right_line(self, item: Item, network: Network) -> Equation | Phrase:
        place = item.place
        if place is None or place.wants_x or place.quantity not in Cut._fields:
            return super().right_line(item, network)
        formula = network.for_item(item)[0].formulas[0].put(network.truth)
        if place.distance is None:
            return Phrase("marking.function", formula=formula, start=place.interval.start)
        right = item.measure(network.derivation).subs(network.derivation.problem.assumptions.values)
        return equation(formula.put({S: place.distance}), right, dimension=item.dimension)

    def figure(self, derivation: Derivation, results: Sequence[Result], reveal: bool) -> Figure | None:
        rec, state = Recorder(derivation.problem), state_of(derivation)
        overlays = [drawn for quantity in "NQM" if (drawn := overlay(rec, state, results, quantity, reveal))]
        if not overlays:
            return None
        if not state.structure.level:
            return Figure([*overlays], Phrase("marking.caption"))
        return Figure([Sketch(state.structure, state.structure.loads), *overlays], Phrase("marking.caption"))
