"""The verdict on the readings of one statement. The kindest of them counts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, Exact, rounded
from stepsolver.errors import CheckError
from stepsolver.marking.chains import Agreement
from stepsolver.marking.claims import Claim, Claims
from stepsolver.marking.comparing import alike, spread_over
from stepsolver.marking.conventions import VALUE, Choice, Conventions
from stepsolver.marking.diagnosis import Diagnosis
from stepsolver.marking.items import squeezed
from stepsolver.marking.ledger import Ledger, OwnValue
from stepsolver.marking.repairs import Suspect, mended, suspects_in
from stepsolver.marking.results import Result
from stepsolver.marking.script.statements import Statement
from stepsolver.marking.slips import Finding, Slip
from stepsolver.model.geometry import X
from stepsolver.steps.phrases import Phrase

_MOST_DIAGNOSED = 14  # readings of one statement


@dataclass(frozen=True)
class Case:
    """A statement with its readings, the `workings` that lead to its value, and the numbers of each product in it."""

    statement: Statement
    name: str
    readings: Sequence[Claims]
    workings: Sequence[Agreement] = ()
    products: Sequence[set[float]] = ()


class Judge:
    """Remembers each result, since later ones may follow from it."""

    def __init__(self, diagnosis: Diagnosis, conventions: Conventions, ledger: Ledger) -> None:
        self.diagnosis, self.conventions, self.ledger = diagnosis, conventions, ledger
        self.derivation, self.given = diagnosis.derivation, diagnosis.given
        self.errors: list[Result] = []
        self.solved_from: dict[str, int] = {}  # the line of the last right equation in each single unknown
        # Each tells whether a value is what an earlier wrong equation gives, and that equation's name.
        self.wrong_equations: list[Callable[[Case], str | None]] = []

    def admitted(self, case: Case) -> Case:
        """With only the readings that keep to the script's conventions and have a value; the plain ones first."""
        kept = []
        for claims in case.readings:
            gauges = [self.diagnosis.gauge(claim.item) for claim in claims]
            for claim, gauge in zip(claims, gauges, strict=True):
                if not gauge.has_a_value(claim.item.measure(self.derivation)):
                    mend = "This is a fault in stepsolver. Please report it with both files."
                    raise CheckError(
                        f"The right value of {case.name} cannot be evaluated, so nothing was marked.", mend
                    )
            valued = all(gauge.has_a_value(claim.value) for claim, gauge in zip(claims, gauges, strict=True))
            if valued and self.conventions.allow(claims[0].assumes):
                kept.append(claims)
        return replace(
            case, readings=sorted(kept, key=lambda claims: (not claims[0].plain, _strangeness(claims[0].assumes)))
        )

    def right(self, case: Case) -> Result | None:
        """The result, if some reading is right. In the first pass every right reading is a witness."""
        right = (claims for claims in case.readings if all(map(self.diagnosis.is_right, claims)))
        first = next(right, None)
        if not self.conventions.settled:
            self._free_the_worded(case)
        if not first:
            return None
        if not self.conventions.settled:
            self._witness(case, [claims[0] for claims in (first, *right)])
        return Result(case.statement, case.name, "correct", first)

    def _free_the_worded(self, case: Case) -> None:
        """An unknown that is given as a size and a word, against the handout's sense, may be used either way."""
        for claim, *_ in case.readings:
            if claim.worded and claim.plain and self.given.sign(claim.reads(ONE)) == 1:
                self.conventions.free |= {each.topic for each in claim.item.assumes if each.by_word and each.option}

    def _witness(self, case: Case, right: Sequence[Claim]) -> None:
        if right[0].value and not right[0].worded:
            name = case.statement.left, right[0].item.place
            self.conventions.witness(name, [claim.assumes for claim in right], VALUE)

    def following(self, case: Case) -> Result | None:
        """If earlier values give it: as a new error would not, or by their rounding alone."""
        shifts = list(mended(case.workings))
        for claims in case.readings:
            if claims[0].item.unlikely:
                continue
            earlier = [self._sources(case, claim, shifts) for claim in claims if not self.diagnosis.is_right(claim)]
            if all(earlier):
                names = list(dict.fromkeys(name for each in earlier for name in each))
                if wrong := [name for name in names if name in self.diagnosis.wrong]:
                    return Result(
                        case.statement, case.name, "follows", claims, [Phrase("marking.follows", names=wrong)]
                    )
                return Result(case.statement, case.name, "correct", claims, [Phrase("marking.carried", names=names)])
        return None

    def _sources(self, case: Case, claim: Claim, shifts: Sequence[tuple[list[OwnValue], Exact]]) -> list[str]:
        if names := self._repeats(claim):
            return names
        for used, shift in shifts:
            if self._is_right_with(claim, shift):
                return [own.name for own in used]
        if earlier := self.diagnosis.follows_from(claim):
            return earlier
        solved = (name for gives in self.wrong_equations if (name := gives(case)))
        return list(solved)[:1] or [*self._roots(claim), *self._ordinates(case, claim)][:1]

    def _is_right_with(self, claim: Claim, shift: Exact) -> bool:
        value = claim.reads(claim.amount.typed + shift)
        ways = [1]
        if claim.worded or claim.item.size:
            ways.append(-1)
        # The result was rounded before it was shifted.
        amount = replace(
            claim.amount, typed=claim.amount.typed + shift, doubts=[*claim.amount.doubts, claim.amount.typed / 400]
        )
        moved = replace(claim, value=value, amount=amount)
        return any(self.diagnosis.is_right(moved.times(way)) for way in ways)

    def _repeats(self, claim: Claim) -> list[str]:
        """An earlier error with the same value for the same thing, such as the equation that it is solved from."""
        item, gauge = claim.item, self.diagnosis.gauge(claim.item)
        right = item.to_handout(item.measure(self.derivation))
        for result in self.errors:
            for other in result.claims:
                same = (other.item.symbol, other.item.place) == (item.symbol, item.place)
                if same and other.item.to_handout(other.item.measure(self.derivation)) == right:
                    value = item.from_handout(other.item.to_handout(other.value))
                    if gauge.passes(claim.value, value, gauge.no_slack):
                        return [result.name]
        return []

    def _roots(self, claim: Claim) -> Iterator[str]:
        """The student's wrong functions that are zero or level at this place."""
        if claim.item.role != "position":
            return
        for name, curve in self.ledger.curves:
            for function in (curve, derivative(curve, X)):
                below, above = (function.subs({X: claim.amount.typed * share / 200}) for share in (198, 202))
                ordinates = zip(*spread_over(self.given, [below, above]), strict=True)
                if all(first * second < 0 for first, second in ordinates):
                    yield name

    def _ordinates(self, case: Case, claim: Claim) -> Iterator[str]:
        """The student's wrong functions that have this value at a place which the student has found or used."""
        if not claim.item.place or claim.amount.letter:
            return
        places = [own.typed for own in self.ledger.values] + [rounded(str(x)) for each in case.products for x in each]
        for name, curve in self.ledger.curves:
            if any(alike(self.given, claim.amount.typed, curve.subs({X: place})) for place in places):
                yield name

    def suspect(self, case: Case) -> Suspect | None:
        """A helper value with whose likely meaning this line would be right."""
        for suspect in suspects_in(case.workings):
            for claims in case.readings:
                if claims[0].plain and all(self._is_right_with(claim, suspect.shift) for claim in claims):
                    return suspect
        return None

    def wrong(self, case: Case) -> Result:
        """By a known slip if one gives the value, and otherwise as the reading that comes nearest."""
        likely = [claims for claims in case.readings if not claims[0].item.unlikely] or case.readings
        faulty = [sorted(claims, key=self.diagnosis.is_right) for claims in likely]
        faulty.sort(key=lambda claims: (not claims[0].plain, self.diagnosis.distance(claims[0])))
        explained: list[tuple[list[Claim], list[Finding]]] = []
        for claims in faulty[:_MOST_DIAGNOSED]:
            if explained and not claims[0].plain:
                break
            if findings := self._findings(claims[0], case):
                explained.append((claims, findings))
        if line := self.solved_from.get(squeezed(case.statement.left).lower()):
            slip = Slip("solving", Phrase("slip.line", number=str(line)))
            signs = [each for _, findings in explained for each in findings if each.slip.kind in ("sign", "unit")]
            return Result(case.statement, case.name, "wrong", faulty[0], [], signs[:1] or [Finding(slip)])
        if not explained:
            return Result(
                case.statement, case.name, "wrong", faulty[0], where=self.diagnosis.where_to_look(faulty[0][0].item)
            )
        claims, findings = min(explained, key=lambda each: (each[1][0].rank, _strangeness(each[0][0].assumes)))
        return Result(case.statement, case.name, "wrong", claims, [], findings)

    def _findings(self, claim: Claim, case: Case) -> list[Finding]:
        findings = self.diagnosis.slips(claim, case.products)
        if claim.remark and claim.remark.key == "marking.unit_taken":
            return [each for each in findings if each.slip.kind != "unit"]
        return findings

    def note(self, result: Result) -> None:
        """Keeps what a result shows of the student's values, conventions and origins."""
        claim = result.claim
        if result.is_an_error:
            self.diagnosis.wrong.add(result.name)
            self.errors.append(result)
        if claim is None:
            return
        if claim.value and (result.verdict != "wrong" or result.findings):
            self.conventions.hold(claim.assumes)
        self.solved_from.pop(squeezed(result.statement.left).lower(), None)
        result.remarks += [remark for remark in (claim.item.remark, claim.remark) if remark]
        for each in result.claims:
            self.diagnosis.note(result.name, each, not result.is_an_error)
        if claim.origin is not None and claim.origin not in self.ledger.origins:
            self.ledger.origins.append(claim.origin)
        if result.is_an_error and X in claim.amount.typed.symbols:
            begun = dict.fromkeys(claim.amount.steps, ONE)
            self.ledger.curves.append((result.name, claim.amount.typed.subs(begun)))

    def should_have_been(self, claim: Claim) -> list[Exact]:
        """The number to type for the right value, as this claim reads numbers."""
        right, scale = claim.item.measure(self.derivation), claim.reads(ONE)
        if not scale or claim.item.is_function:
            return []
        return [right / scale]


def _strangeness(choices: Iterable[Choice]) -> int:
    """How many of the choices are not the handout's."""
    return sum(choice.option is not None for choice in choices)
