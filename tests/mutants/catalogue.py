"""The faults of faults.yaml, and where each goes."""

from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]
FAULTS = yaml.safe_load((Path(__file__).parent / "faults.yaml").read_text("utf-8"))


def places(fault, root=ROOT):
    """The file of each occurrence of the right text."""
    files = [*root.glob("stepsolver/**/*.py"), *root.glob("templates/**/*.yaml")]
    return [path for path in files for _ in range(path.read_text("utf-8").count(fault["right"]))]
