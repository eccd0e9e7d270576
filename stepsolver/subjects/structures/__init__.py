"""Plane beams, frames and trusses, which share one model."""

from stepsolver.declarations import Lazy, Subject
from stepsolver.subjects.structures import keys
from stepsolver.subjects.structures.methods import METHODS

SUBJECT = Subject(
    types=("beam", "truss"),
    type_synonyms={"frame": "beam"},
    purpose="a beam, frame or truss: reactions, internal forces, displacements and stresses",
    keys=keys.STRUCTURE,
    key_synonyms=keys.SYNONYMS,
    read=Lazy(__name__, "reading.structure:read"),
    solve=Lazy(__name__, "handout:solve_structure"),
    answers=Lazy(__name__, "answers:ANSWERS"),
    methods=METHODS,
    examiner=Lazy(__name__, "marking.examiner:StructureExaminer"),
    applicable=Lazy(__name__, "handout:applicable_to"),
    drawing=Lazy(__name__, "reading.drawing:drawing_of"),
)
