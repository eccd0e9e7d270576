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
    "quarter_circle": schema.value("Radius"),
    "triangle": schema.list_of(schema.POSITION),
    "polygon": schema.list_of(schema.list_of(VALUE)),
    "width": schema.value("An expression in y"),
}
OF_ANY_PART = {
    "at": schema.list_of(VALUE),
    "hole": schema.FLAG,
    "name": schema.TEXT,
    "E": schema.value("Its own modulus, in a composite section"),
    "allowable": schema.ALLOWABLE,
}
PLACING_KEYS = OF_ANY_PART | {"turn": schema.value("Degrees, counter-clockwise"), "mirror": schema.FLAG}
PROFILE_KEYS = {"profile": schema.described(schema.TEXT, "Such as IPE 300 or W14x43; or a family, such as IPE")}
PART_KEYS = (
    PARTS
    | OF_ANY_PART
    | {
        "facing": schema.either(schema.choice(("up", "down", "left", "right")), schema.list_of(VALUE)),
        "from": VALUE,
        "to": VALUE,
        "height": VALUE,
    }
)
FORCE_KEYS = dict.fromkeys(("M", "Q", "N", "My", "Qx", "T"), VALUE)
SECTION = schema.one_or_more(
    schema.either(
        schema.mapping(SHAPE_KEYS | PLACING_KEYS, required=["shape"]),
        schema.mapping(PROFILE_KEYS | PLACING_KEYS, required=["profile"]),
        schema.mapping(PART_KEYS),
    )
)
PROBE_KEYS = dict.fromkeys(("x", "y"), VALUE)
SEAM_KEYS = {"holds": schema.TEXT, "capacity": schema.value("Of one row of fasteners"), "spacing": VALUE}
SEAM = schema.mapping(SEAM_KEYS, "Fasteners that hold a named part on", required=["holds"])

SUBJECT = Subject(
    types=("section",),
    type_synonyms={"cross-section": "section"},
    purpose="a cross-section: its properties and stresses",
    keys={
        "section": SECTION,
        "forces": schema.mapping(FORCE_KEYS, "On a section"),
        "E": schema.value("Modulus of elasticity"),
        "allowable": schema.limits("sigma", "tension", "compression", "tau", "von_mises"),
        "probes": schema.by_name(
            schema.mapping(PROBE_KEYS, required=["y"]), "Levels or points at which to find stresses"
        ),
        "seam": SEAM,
    },
    read=Lazy(__name__, "problem_file:read"),
    solve=Lazy(__name__, "handout:solve_section"),
    answers=Lazy(__name__, "answers:ANSWERS"),
    examiner=Lazy(__name__, "slips:SectionExaminer"),
)
