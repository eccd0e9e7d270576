"""Answer keys as people write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from stepsolver.model.keys import AnswerKind, Key
from stepsolver.reading.document import Node
from stepsolver.reading.layout import Layout


@dataclass(frozen=True)
class TypedKey:
    """`places` are the names or positions at its head. A position gets its point's name once the layout is finished."""

    key: Key
    places: tuple[Node, ...] = ()

    def resolved(self, layout: Layout | None) -> Key:
        """The key with each place called by its point's name."""
        if layout is None or not self.places:
            return self.key
        return self.key._replace(places=tuple(layout.point(place).name for place in self.places))


def read_key(node: Node, kinds: Sequence[AnswerKind], layout: Layout | None = None) -> TypedKey:
    """The quantity may be in any letter case."""
    if layout and (found := _with_places(node, kinds, layout)):
        return found
    key = Key.of_the_whole(node.text)
    return TypedKey(key._replace(quantity=_quantity(key.quantity, kinds, 0) or key.quantity))


def _quantity(typed: str, kinds: Sequence[AnswerKind], places: int) -> str | None:
    fitting = [kind.quantity for kind in kinds if places in kind.places and kind.quantity.lower() == typed.lower()]
    if typed in fitting:
        return typed
    return next(iter(fitting), None)


def _with_places(node: Node, kinds: Sequence[AnswerKind], layout: Layout) -> TypedKey | None:
    """A key at a point, as `A.Ry`, or on a member, as `A-B.M.end`; None if it is neither."""
    head, _, last = node.text.rpartition(".")
    end = ""
    if last.lower() in ("start", "end"):
        end = last.lower()
        head, _, last = head.rpartition(".")
    if longer := next(
        (
            each
            for each in kinds
            if "." in each.quantity
            and f"{head}.{last}".lower().endswith(f".{each.quantity.lower()}")
            and max(each.places)
        ),
        None,
    ):
        head, last = f"{head}.{last}"[: -len(longer.quantity) - 1], longer.quantity
    if not head:
        return None
    place = replace(node, content=head)
    glued = any(head[:cut] in layout.named and head[cut:] in layout.named for cut in range(1, len(head)))
    spanning = head not in layout.named and (glued or re.search(r".[-–—−]", head))
    places: tuple[Node, ...]
    if spanning and (quantity := _quantity(last, kinds, 2)):
        places = layout.ends(place)
    elif not end and (quantity := _quantity(last, kinds, 1)):
        places = (place,)
    else:
        return None
    key = Key(quantity, tuple(each.text for each in places), end)
    if head not in layout.member_names and all(
        each.text in layout.named or layout.is_position(each.text) for each in places
    ):
        return TypedKey(key, places)
    return TypedKey(key)  # a point that gets its letter later, or none at all: the answers will tell
