"""What a statement asks for, worded from the answer keys and the limits."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from stepsolver.algebra.exact import Exact
from stepsolver.model.keys import Key, kind_of
from stepsolver.model.problem import Problem
from stepsolver.model.units import STRESS, Dimension
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.working.calculation import sought_symbol
from stepsolver.working.labels import point_label

Placer = Callable[[Key], Phrase | None]  # the label of a key's point or member
_PAIRS = {
    ("safety_tresca", "safety_von_mises"): "both_safeties",
    ("principal_1", "principal_2"): "principal_stresses",
    ("principal_strain_1", "principal_strain_2"): "principal_strains",
}


def things_asked(
    problem: Problem, place_of: Placer = lambda _: None, keys: Iterable[Key] | None = None
) -> list[Phrase]:
    """Each quantity once, with all the places where it is asked. Its words are those under `asked`."""
    groups: dict[tuple[str, str, str], list[Phrase]] = {}
    for key in problem.asked if keys is None else keys:
        if (kind := kind_of(key, problem.subject.answers.load())) is None or key.answers_a_limit:
            continue
        owner = key.quantity.removesuffix(kind.quantity).removesuffix(".")
        place = point_label(owner) if owner else place_of(key)
        sentence = f"asked.{kind.words or kind.quantity.replace('.', '_')}"
        groups.setdefault((sentence, key.extreme, kind.placed), []).extend(filter(None, [place]))
    for (first, second), both in _PAIRS.items():
        one, other = ((f"asked.{name}", "", "at") for name in (first, second))
        if one in groups and repr(groups[one]) == repr(groups.get(other)):
            groups = {
                (f"asked.{both}", "", "at") if key == one else key: places
                for key, places in groups.items()
                if key != other
            }
    return [
        Phrase("task.thing", thing=Phrase(sentence, extreme=extreme), places=places, word=Phrase(f"task.{word}"))
        for (sentence, extreme, word), places in groups.items()
    ]


def tasks_of(problem: Problem, things: Sequence[Phrase], least: bool = False, checks: bool = True) -> list[Phrase]:
    """Find the `things`; then the `least` or the greatest value of an unknown, or else check the limits."""
    tasks = [Phrase("task.find", things=things)] if things else []
    if unknown := sought_symbol(problem):
        tasks.append(Phrase("task.size", unknown=unknown, least=least))
    elif problem.allowable and checks:
        tasks.append(Phrase("task.check"))
    return tasks


def limit_facts(limits: Iterable[tuple[str, Exact | Quantity | None]], dimension: Dimension = STRESS) -> list[Phrase]:
    """One sentence for the limits that are given, each by its kind."""
    given = [
        (kind, limit if isinstance(limit, Quantity) else Quantity(limit, dimension)) for kind, limit in limits if limit
    ]
    stated = [
        Phrase("task.limit", kind=kind, value=limit, first=not number) for number, (kind, limit) in enumerate(given)
    ]
    return (
        [Phrase("task.limits", limits=[stated[0], *(Phrase("task.further", limit=each) for each in stated[1:])])]
        if stated
        else []
    )


def limits_of(problem: Problem) -> list[tuple[str, Exact | Quantity | None]]:
    """The limits on stresses, for `limit_facts`."""
    allowable = problem.allowable
    if allowable is None:
        return []
    normal: list[tuple[str, Exact | Quantity | None]] = [("sigma", allowable.tension)]
    if allowable.tension != allowable.compression:
        normal = [("tension", allowable.tension), ("compression", allowable.compression)]
    return [*normal, ("tau", allowable.shear), ("von_mises", allowable.others.get("von_mises"))]
