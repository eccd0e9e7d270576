"""The keys of every problem, and those of a sheet."""

from __future__ import annotations

from stepsolver import schema
from stepsolver.schema import TEXT, VALUE, Schema
from stepsolver.subjects import subjects

SYNONYMS = {"methods": "method", "assumptions": "assume"}
_LETTERS = "shear moment normal deflection slope load first_moment vertical_reaction horizontal_reaction"
_STYLE = {
    "notation": schema.choice(("european", "american", "british", "aerospace")),
    "digits": schema.WHOLE,
    "decimal": schema.choice(("point", "comma")),
    "paper": schema.choice(("a4", "letter")),
    "detail": schema.choice(("asked", "full", "brief")),
    "integrals": schema.choice(("diagrams", "antiderivatives")),
    "deflection_positive": schema.choice(("down", "up")),
    "moment_side": schema.choice(("tension", "compression")),
    **dict.fromkeys(_LETTERS.split(), TEXT),
}
_UNITS = {
    "force": schema.choice(("N", "daN", "kN", "MN", "lb", "kip", "kgf")),
    "length": schema.choice(("mm", "cm", "dm", "m", "in", "ft")),
}
_STEPS = schema.mapping(dict.fromkeys(("from", "to", "step"), VALUE), required=["from", "to"])
_METHOD = schema.one_or_more(
    schema.choice(method.name for subject in subjects() for method in subject.methods),
    "The method, or several to show in turn",
)
_IMAGE = schema.either(TEXT, schema.mapping({"file": TEXT, "width": VALUE}), description="A PNG or JPEG file")
_PROSE = schema.value("Paragraphs, with mathematics between dollar signs")
PART = {
    "text": _PROSE,
    "find": schema.one_or_more(TEXT, "Answer keys"),
    "marks": VALUE,
    "answer": _PROSE,
    "image": _IMAGE,
}
TASK = {
    "file": TEXT,
    "bank": TEXT,
    "problem": {"$ref": "#"},
    "title": VALUE,
    "parts": schema.list_of(schema.either(TEXT, schema.mapping(PART))),
    **PART,
    "space": VALUE,
    "method": _METHOD,
}
SHEET_KEYS = {
    "course": schema.value("At the head of every page"),
    "date": schema.value("Under the title"),
    "instructions": schema.value("On the question paper"),
    "problems": schema.list_of(schema.either(TEXT, schema.mapping(TASK))),
    "space": schema.value("Room to work, in cm"),
    "duplex": schema.FLAG,
    "variants": schema.WHOLE,
    "seed": VALUE,
    "logo": _IMAGE,
    "follow_through": schema.value("The share of its marks that an answer keeps when it follows from a slip"),
}


def common_keys() -> dict[str, Schema]:
    """The schema of each key that a problem of any type may have."""
    types = [word for subject in subjects() for word in (*subject.types, *subject.type_synonyms)]
    return {
        "type": schema.choice([*types, "sheet"]),
        "version": {"const": 1},
        "title": schema.value("Printed as typed"),
        "statement": schema.value("Stands in for the task; {P} gives the value of P"),
        "units": schema.mapping(_UNITS, "Of plain numbers and of all answers"),
        "style": schema.mapping(_STYLE),
        "find": schema.one_or_more(TEXT, "Answer keys"),
        "method": _METHOD,
        "assume": schema.one_or_more(TEXT, "Inequalities between symbols"),
        "values": schema.by_name(VALUE, "Put in after solving in symbols"),
        "vary": schema.by_name(schema.either(schema.list_of(VALUE), _STEPS), "Values for variants"),
        "require": schema.one_or_more(TEXT, "Conditions that a variant must meet"),
        "expect": schema.by_name(VALUE, "Answers that the author expects"),
        "tolerance": schema.value("Relative, for expect"),
    }
