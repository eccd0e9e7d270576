"""Cross-sections and the stresses in them."""

from stepsolver import schema
from stepsolver.declarations import Lazy, Subject
from stepsolver.schema import VALUE

SHAPES = {
    "rectangle": ("b", "h"),
    "circle": ("d",),
    "triangle": ("b", "h"),
    "tube": ("d", "t", "d_inner"),
    "box": ("b", "h", "t", "tf", "tw"),
    "I": ("b", "h", "t", "tf", "tw"),
    "T": ("b", "h", "t", "tf", "tw"),
    "channel": ("b", "h", "t", "tf", "tw"),
    "angle": ("b", "h", "t", "tf", "tw"),
}
SHAPE_KEYS = {"shape": schema.choice(SHAPES)} | dict.fromkeys(("b", "h", "d", "t", "tf", "tw", "d_inner"), VALUE)
PARTS = {
    "rectangle": schema.list_of(VALUE, "[width, height]"),
    "circle": schema.value("Diameter"),
    "half_circle": schema.value("Diameter"),
    "triangle": schema.list_of(schema.POSITION),
    "polygon": schema.list_of(schema.list_of(VALUE)),
    "width": schema.value("An expression in y"),
}
PART_KEYS = PARTS | {
    "at": schema.list_of(VALUE),
    "hole": schema.FLAG,
    "facing": schema.choice(("up", "down", "left", "right")),
    "from": VALUE,
    "to": VALUE,
    "height": VALUE,
}
FORCE_KEYS = dict.fromkeys(("M", "Q", "N"), VALUE)
SECTION = schema.either(schema.mapping(SHAPE_KEYS, required=["shape"]), schema.one_or_more(schema.mapping(PART_KEYS)))

SUBJECT = Subject(
    types=("section",),
    type_synonyms={"cross-section": "section"},
    purpose="a cross-section: its properties and stresses",
    keys={
        "section": SECTION,
        "forces": schema.mapping(FORCE_KEYS, "On a section"),
        "E": schema.value("Modulus of elasticity"),
        "allowable": schema.ALLOWABLE,
    },
    read=Lazy(__name__, "reading:read"),
    solve=Lazy(__name__, "handout:solve_section"),
    answers=Lazy(__name__, "answers:ANSWERS"),
    examiner=Lazy(__name__, "slips:SectionExaminer"),
)
