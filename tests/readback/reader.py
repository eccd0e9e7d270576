"""Reads a printed solution back and redoes it from the printed digits, as a student with a pencil would."""

import numpy as np

from tests.readback import (
    adapter,
    answers,
    chains,
    diagrams,
    plain_text,
    profiles,
    rules,
    senses,
    sentences,
    sketches,
    statement,
    tables,
    verdicts,
)
from tests.readback.handout import Handout
from tests.readback.tokens import UnreadableError

CHECKS = [chains, plain_text, answers, senses, verdicts, tables, statement, sentences, rules]
CHECKS += [diagrams, profiles, sketches]
# A page of an unforeseen form is a fault to report, not a crash.
_STUMBLES = (UnreadableError, LookupError, ValueError, TypeError, AttributeError, StopIteration, RecursionError)


def faults_of(printed, checks=CHECKS):
    """Each check yields its faults, and None for what holds."""
    with np.errstate(all="ignore"):
        try:
            page = Handout(printed)
        except _STUMBLES as error:
            return [f"the page cannot be read: {error!r}"]
        found = list(page.unreadable)
        for check in checks:
            try:
                found += filter(None, check.faults(page))
            except _STUMBLES as error:
                found.append(f"{check.__name__} stopped: {error!r}")
    return list(dict.fromkeys(found))


def faults(solution):
    """All that is false, or cannot be followed, on the solution's page."""
    return faults_of(adapter.printed(solution))
