"""The parts of the manual that are made from the subjects' declarations. `make docs` writes them."""

from __future__ import annotations

import json
import re
import sys
from pathlib import Path

from stepsolver import schema
from stepsolver.problems.keys import SHEET_KEYS, common_keys
from stepsolver.subjects import subjects


def json_schema() -> str:
    """The JSON Schema of a problem or a sheet, one key to a line."""
    keys = common_keys()
    for subject in subjects():
        keys |= {key: each for key, each in subject.keys.items() if key not in keys}
        keys |= {key: _merged(keys[key], each) for key, each in subject.keys.items()}
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "stepsolver problem or sheet"}
    lines = [f" {json.dumps(key)}: {json.dumps(each)}" for key, each in (keys | SHEET_KEYS).items()]
    return json.dumps(head | schema.mapping({})).replace("{}", "{\n" + ",\n".join(lines) + "\n}") + "\n"


def _merged(first: schema.Schema, second: schema.Schema) -> schema.Schema:
    """Two subjects may use one key in two ways."""
    if first == second:
        return first
    return schema.either(first, second)


def table_of_methods() -> str:
    """Every subject's methods, as a Markdown table."""
    methods = (method for subject in subjects() for method in subject.methods)
    rows = [f"| `{method.name}` | {method.finds} | {method.applies_to} |" for method in methods]
    return "\n".join(["| Method | Finds | Applies to |", "|---|---|---|", *rows]) + "\n"


def pages(docs: Path) -> dict[Path, str]:
    """What the files in the manual's folder should hold."""
    methods = docs / "methods.md"
    text = re.sub(r"\| Method \|.*\n(\|.*\n)*", lambda _: table_of_methods(), methods.read_text("utf-8"), count=1)
    return {docs / "problem.schema.json": json_schema(), methods: text}


if __name__ == "__main__":
    for path, content in pages(Path(sys.argv[1])).items():
        path.write_text(content, "utf-8", newline="\n")
