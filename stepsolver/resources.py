"""Where templates/ and problem_bank/ are: beside the package in a checkout, inside it in a wheel."""

from pathlib import Path


def shipped(folder: str) -> Path:
    package = Path(__file__).resolve().parent
    return package / folder if (package / folder).is_dir() else package.parent / folder
