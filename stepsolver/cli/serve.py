"""`stepsolver serve`."""

from __future__ import annotations

import argparse
import logging
import signal
import webbrowser
from urllib.parse import urlsplit

from waitress import create_server

from stepsolver import limits
from stepsolver.errors import ProblemError
from stepsolver.render.templates import Templates
from stepsolver.web.app import create_app
from stepsolver.web.workers import Workers

_LOCAL = ("127.0.0.1", "localhost")


def _address(host: str, port: int) -> str:
    if ":" in host:
        host = f"[{host}]"  # IPv6
    return f"http://{host}:{port}/"


def _host_name(typed: str) -> str:
    """From a name, or from a whole address."""
    return urlsplit(typed if "//" in typed else f"//{typed}").hostname or typed


def serve(arguments: argparse.Namespace) -> int:
    """Serves the page until it is interrupted."""
    if not 0 <= arguments.port <= 65535:
        raise ProblemError("A port runs from 0 to 65535.", "Try --port 8000.")
    templates = Templates(arguments.templates)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    workers = Workers(arguments.templates)
    try:
        trusted_hosts = None
        if arguments.host in _LOCAL or arguments.allow_host:
            trusted_hosts = (*_LOCAL, arguments.host, *map(_host_name, arguments.allow_host))
        app = create_app(workers, templates, trusted_hosts)
        host = "127.0.0.1" if arguments.host == "localhost" else arguments.host
        try:
            server = create_server(
                app, host=host, port=arguments.port, threads=48, max_request_body_size=10 * limits.REQUEST_BYTES
            )
        except (OSError, ValueError) as error:
            cause = f"The page cannot be served on {host}, port {arguments.port}: {getattr(error, 'strerror', error)}."
            raise ProblemError(cause, "Choose another port with --port; 0 takes any free one.") from None
        address = _address(host, getattr(server, "effective_port", arguments.port))
        print(f"stepsolver is at {address} (Ctrl-C stops it)", flush=True)
        if not arguments.no_browser:
            webbrowser.open(address)
        server.run()
    finally:
        workers.close()
    return 0
