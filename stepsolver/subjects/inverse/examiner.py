"""What is asked of an inverse problem."""

from __future__ import annotations

from stepsolver.marking.examiner import Examiner
from stepsolver.model.keys import Key
from stepsolver.steps.solution import Derivation


class InverseExaminer(Examiner):
    def to_ask(self, derivation: Derivation) -> list[Key]:
        """The load at every point and on every interval. To ask only where one acts would tell where that is."""
        if derivation.problem.asked:
            return list(derivation.problem.asked)
        answers, keys = derivation.answers, [key for key in derivation.keys.values() if key.places]
        starts = [key for key in keys if key.end == "start"]
        uniform = all(answers[key].value == answers[key._replace(end="end")].value for key in starts)
        ends = ("start",) if uniform else ("start", "end")
        loads = [key for key in keys if len(key.places) == 1 or key.end in ends]
        return [*loads, *(key for key in derivation.box if not key.places)]
