"""`require`: conditions on a variant's numbers and answers."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from stepsolver.problems.solving import Solved
from stepsolver.reading.document import Fields, Node
from stepsolver.reading.expression import symbol

_KEY = re.compile(
    r"(?<![\w.])(?:[A-Za-z]\w*-[A-Za-z]\w*\.(?:N|Q|M|rz|qy)\b(?:\.start|\.end)?|[A-Za-z]\w*(?:\.[A-Za-z]+)+|degree|area|Ixy|Ix|Iy)(?!\w)"
)
_SIGNS: Mapping[str, tuple[int, ...]] = {
    "<": (-1,),
    "<=": (-1, 0),
    ">": (1,),
    ">=": (0, 1),
    "=": (0,),
    "==": (0,),
    "!=": (-1, 1),
}


def conditions(fields: Fields) -> list[Node]:
    if "require" not in fields:
        return []
    return fields["require"].items


def keys_in(fields: Fields) -> tuple[str, ...]:
    """The keys of the answers that the conditions name."""
    return tuple(dict.fromkeys(key for node in conditions(fields) for key in _KEY.findall(node.text)))


def unmet(solved: Solved) -> str | None:
    """The first condition that does not hold."""
    values, problem = solved.reading.values, solved.reading.problem
    stand_ins = {key: f"answer_{number}" for number, key in enumerate(keys_in(solved.reading.fields))}
    values.bound = values.bound | {
        symbol(name): solved.derivation.answers[problem.aliases.get(key) or solved.derivation.keys[key]].value
        for key, name in stand_ins.items()
    }
    for node in conditions(solved.reading.fields):
        for difference, relation in values.comparisons(
            replace(node, content=_KEY.sub(lambda match: stand_ins[match[0]], node.text))
        ):
            sign = problem.assumptions.sign(difference)
            if sign is None:
                raise node.error(
                    f"'{node.text}' is not settled by the numbers of a variant.",
                    "Give its symbols `values`, or `vary` them.",
                )
            if sign not in _SIGNS[relation]:
                return node.text
    return None
