"""Worker processes under a time and a memory limit. One that overruns is ended and replaced; the rest go on."""

from __future__ import annotations

import multiprocessing
import os
import queue
import signal
import sys
from collections.abc import Mapping
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from stepsolver import limits
from stepsolver.errors import StepsolverError

_WARM_UP = {"text": "{length: 2, supports: {0: fixed}, loads: [{force: P, at: 2}]}"}
_STARTING_SECONDS = 120


class BusyError(StepsolverError):
    """No worker came free in time."""


def _failure(cause: str, mend: str) -> dict[str, Any]:
    return {"error": {"cause": cause, "mend": mend, "line": None}}


def _limit_memory() -> None:
    if sys.platform == "linux":
        import resource

        soft, hard = limits.WORKER_BYTES, resource.getrlimit(resource.RLIMIT_AS)[1]
        if hard >= 0:  # a negative limit is none
            soft = min(soft, hard)
        resource.setrlimit(resource.RLIMIT_AS, (soft, hard))


def _serve(connection: Connection, templates: Path | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # each of its threads would reserve memory
    _limit_memory()
    from stepsolver.web.tasks import Tasks

    tasks = Tasks(templates)
    tasks.run("draw", _WARM_UP)
    try:
        connection.send("ready")
        while True:
            connection.send(tasks.run(*connection.recv()))
    except (EOFError, OSError, MemoryError):
        return  # the server has gone, or will replace this worker


class _Worker:
    def __init__(self, templates: Path | None) -> None:
        # Forking a server that has threads is not safe.
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs, templates), daemon=True)
        self.process.start()
        theirs.close()
        self.ready = False

    def ask(self, name: str, request: Mapping[str, Any], seconds: float) -> dict[str, Any] | None:
        """None if it ran out of time."""
        if not self.ready and self.connection.poll(_STARTING_SECONDS):
            self.ready = bool(self.connection.recv())
        self.connection.send((name, request))
        if not self.connection.poll(seconds):
            return None
        return dict(self.connection.recv())

    def end(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


class Workers:
    def __init__(
        self, templates: Path | None = None, count: int | None = None, seconds: float = limits.REQUEST_SECONDS
    ) -> None:
        self.templates, self.seconds = templates, seconds
        self._idle: queue.Queue[_Worker] = queue.Queue()
        for _ in range(count or min(6, max(3, os.cpu_count() or 1))):
            self._idle.put(_Worker(templates))

    def run(self, name: str, request: Mapping[str, Any]) -> dict[str, Any]:
        """The reply of the next free worker, or a failure if it overran."""
        try:
            worker = self._idle.get(timeout=_STARTING_SECONDS)
        except queue.Empty:
            raise BusyError("The server is busy.", "Try again in a moment.") from None
        reply, limit = None, f"{self.seconds:g} seconds"
        try:
            reply = worker.ask(name, request, self.seconds)
        except (EOFError, OSError):
            if not worker.ready:
                return _failure("A worker could not start.", "The server's console shows why.")
            limit = f"{limits.WORKER_BYTES // 2**20} MB of memory"
        finally:
            if reply is None:
                worker.end()
                worker = _Worker(self.templates)
            self._idle.put(worker)
        return reply or _failure(
            f"This problem is past the page's limit of {limit}.",
            "Put in numbers for some symbols, or use the command line.",
        )

    def close(self) -> None:
        while not self._idle.empty():
            self._idle.get().end()
