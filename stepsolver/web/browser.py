"""The entry of the site's worker, under Pyodide. Requests and replies cross as JSON."""

from __future__ import annotations

import base64
import json
from pathlib import Path

from stepsolver.resources import COURSE_TEMPLATES, shipped
from stepsolver.web.tasks import Tasks

_own: Path = shipped(COURSE_TEMPLATES)
_tasks = Tasks(_own if _own.is_dir() else None)


def answer(name: str, request: str) -> str:
    reply = _tasks.run(name, json.loads(request))
    if "file" in reply:
        reply["file"] = base64.b64encode(reply["file"]).decode()
    return json.dumps(reply)
