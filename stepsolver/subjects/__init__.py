"""One folder a subject. Its `__init__` declares it; the rest is imported when a problem needs it."""

from importlib import import_module

from stepsolver.declarations import Subject

FOLDERS = [
    "structures",
    "sections",
    "vessels",
    "bars",
    "shafts",
    "columns",
    "joints",
    "stress",
    "inverse",
]


def subjects() -> list[Subject]:
    """A file with no `type` belongs to the first."""
    return [import_module(f"{__name__}.{folder}").SUBJECT for folder in FOLDERS]
