"""The web page on a free loopback port: from `serve`, or as a site on a plain static server."""

import os
import re
import shutil
import subprocess
import sys
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
PYODIDE = Path(os.environ.get("PYODIDE") or Path(sys.prefix, "pyodide"))  # `make test` puts it there


@contextmanager
def serving(*words):
    command = [sys.executable, "-m", "stepsolver", "serve", "--port", "0", "--no-browser", *words]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://\S+", process.stdout.readline())[0]
        finally:
            process.terminate()


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def hosting(folder, *words):
    """Writes the self-contained site into a subfolder, as a lecturer's own pages would have it."""
    command = [sys.executable, "-m", "stepsolver", "site", folder / "course", "--pyodide", PYODIDE, *words]
    subprocess.run(command, check=True, capture_output=True)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/course/"
        finally:
            server.shutdown()
