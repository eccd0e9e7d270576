"""Where templates/ and problem_bank/ are: beside the package in a checkout, inside it in a wheel."""

from pathlib import Path

COURSE_TEMPLATES = "course-templates"  # the folder that a site keeps a course's own in


def shipped(folder: str) -> Path:
    """The path of a folder that comes with stepsolver."""
    package = Path(__file__).resolve().parent
    if (package / folder).is_dir():
        return package / folder
    return package.parent / folder
