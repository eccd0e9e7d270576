"""Answer keys as people write them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from stepsolver.reading.document import Node
from stepsolver.reading.layout import Layout

_AT_POINT = {name.lower(): name for name in ("Rx", "Ry", "Rm", "R", "ux", "uy", "rz", "Fy", "couple", "M", "Q", "N")}
_ON_INTERVAL = {name.lower(): name for name in ("N", "Q", "M", "rz", "qy")}


@dataclass(frozen=True)
class Key:
    """`places` are the names or positions at its head: one for a point, two for an interval, none otherwise."""

    node: Node
    places: tuple[Node, ...] = ()
    tail: str = ""

    def resolved(self, layout: Layout | None) -> str:
        if layout is None or not self.places:
            return self.node.text
        return "-".join(layout.point(place).name for place in self.places) + self.tail


def read_key(node: Node, layout: Layout | None) -> Key:
    text = node.text
    if layout is None or "." not in text:
        return Key(node)
    head, _, last = text.rpartition(".")
    end = last.lower() in ("start", "end")
    if end:
        head, _, quantity = head.rpartition(".")
    else:
        quantity = last
    place = replace(node, content=head)
    glued = any(head[:cut] in layout.named and head[cut:] in layout.named for cut in range(1, len(head)))
    spanning = head not in layout.named and (glued or re.search(r".[-–—−]", head))
    if spanning and quantity.lower() in _ON_INTERVAL:
        key = Key(node, layout.ends(place), f".{_ON_INTERVAL[quantity.lower()]}" + (f".{last.lower()}" if end else ""))
    elif not end and quantity.lower() in _AT_POINT:
        key = Key(node, (place,), f".{_AT_POINT[quantity.lower()]}")
    else:
        return Key(node)
    if all(place.text in layout.named or layout.is_position(place.text) for place in key.places):
        return key
    # A point that gets its letter later, or none at all: the answers will tell.
    return Key(replace(node, content="-".join(place.text for place in key.places) + key.tail))
