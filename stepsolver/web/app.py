"""The routes of the page."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from flask import Flask, Response, abort, jsonify, request, send_file
from werkzeug.exceptions import HTTPException, SecurityError

from stepsolver import limits
from stepsolver.model.style import NOTATIONS
from stepsolver.reading import bank
from stepsolver.render.math_font import font_path
from stepsolver.render.templates import Templates
from stepsolver.web.workers import BusyError, Workers

_DOWNLOADS = {"pdf": ("application/pdf", "solution.pdf"), "latex": ("application/zip", "solution-latex.zip")}
_POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'"


def create_app(workers: Workers, templates: Templates, hosts: Collection[str] | None = None) -> Flask:
    """`hosts` are the names that the page may be reached by; checking them keeps other sites from borrowing it."""
    app = Flask(__name__)
    app.config.update(MAX_CONTENT_LENGTH=limits.REQUEST_BYTES, TRUSTED_HOSTS=None)
    if hosts:
        app.config["TRUSTED_HOSTS"] = list(hosts)
    problems = {name: path for name, path in bank.entries().items() if path.parent.name != "sheets"}

    @app.get("/")
    def page() -> str:
        listed = [
            {"name": name, "subject": path.parent.name, "title": bank.title_of(path)} for name, path in problems.items()
        ]
        return templates.layout("html/app.html", bank=listed, notations=list(NOTATIONS))

    @app.get("/handout.css")
    def handout_style() -> Response:
        return Response(templates.layout("html/style.css"), mimetype="text/css")

    @app.get("/math.ttf")
    def math_font() -> Response:
        return send_file(font_path(), "font/ttf", max_age=86400)

    @app.get("/api/bank/<name>")
    def bank_problem(name: str) -> Response:
        if name not in problems:
            abort(404)
        return jsonify(text=bank.starter_text(problems[name]))

    @app.post("/api/<any(draw, solve, check, pdf, latex):task>")
    def run(task: str) -> Any:
        try:
            body = request.get_json()
        except RecursionError:
            abort(400)
        if not isinstance(body, dict):
            abort(400)
        reply = workers.run(task, body)
        if "file" not in reply:
            if "error" in reply and task != "draw":
                return jsonify(reply), 422
            return jsonify(reply), 200
        kind, name = _DOWNLOADS[task]
        return Response(reply["file"], mimetype=kind, headers={"Content-Disposition": f"attachment; filename={name}"})

    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> Any:
        cause, mend = f"{error.name}.", ""
        if isinstance(error, SecurityError):
            cause = "The page is not served under this host name."
            mend = "Behind a proxy, start it with `stepsolver serve --allow-host NAME`."
        if error.code == 413:
            cause = f"The request is past the limit of {limits.REQUEST_BYTES:,} bytes."
        return jsonify(error={"cause": cause, "mend": mend}), error.code

    @app.errorhandler(BusyError)
    def busy(error: BusyError) -> Any:
        return jsonify(error={"cause": error.cause, "mend": error.mend}), 503

    @app.after_request
    def guarded(response: Response) -> Response:
        response.headers.update({"Content-Security-Policy": _POLICY, "X-Content-Type-Options": "nosniff"})
        return response

    return app
