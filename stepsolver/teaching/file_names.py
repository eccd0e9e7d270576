"""Names for the students' own files."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Iterator

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)", re.IGNORECASE)


def file_names(labels: Iterable[str]) -> Iterator[str]:
    """A name for each, without its ending, that stays inside its folder on every system."""
    taken = set()
    for label in labels:
        name = re.sub(r"[^\w]+", "-", label).strip("-").encode()[:120].decode(errors="ignore")
        if not name or name.casefold() in taken or _RESERVED.fullmatch(name):
            name = f"{name}-{hashlib.sha256(label.encode('utf-8', 'replace')).hexdigest()[:6]}".lstrip("-")
        taken.add(name.casefold())
        yield name
