"""The routes of the page."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException, SecurityError

from stepsolver import limits
from stepsolver.render.templates import Templates
from stepsolver.web.front import POLICY, front_files
from stepsolver.web.workers import BusyError, Workers

_KINDS = {
    "html": "text/html",
    "css": "text/css",
    "js": "text/javascript",
    "json": "application/json",
    "ttf": "font/ttf",
}


def create_app(workers: Workers, templates: Templates, hosts: Collection[str] | None = None) -> Flask:
    """`hosts` are the names that the page may be reached by; checking them keeps other sites from borrowing it."""
    app = Flask(__name__, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=limits.REQUEST_BYTES, TRUSTED_HOSTS=None)
    if hosts:
        app.config["TRUSTED_HOSTS"] = list(hosts)
    files = front_files(templates)

    @app.get("/")
    @app.get("/<path:name>")
    def front(name: str = "index.html") -> Any:
        if name not in files:
            abort(404)
        response = Response(files[name], mimetype=_KINDS[name.rpartition(".")[2]])
        response.add_etag()
        return response.make_conditional(request)

    @app.post("/api/<any(draw, question, solve, check, pdf, latex, json):task>")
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
        return Response(reply["file"], mimetype="application/octet-stream")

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
        response.headers.update(
            {"Content-Security-Policy": f"{POLICY}; frame-ancestors 'none'", "X-Content-Type-Options": "nosniff"}
        )
        return response

    return app
