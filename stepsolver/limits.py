"""Limits on input and on time. docs/limits.md states them for users."""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from stepsolver.errors import StepsolverError

FILE_BYTES = 1_000_000
NESTING = 20
ALIASES = 100
ENTRIES = 50_000
EXPRESSION_CHARACTERS = 500
EXPRESSION_DEPTH = 30
EXPRESSION_TERMS = 300
EXPONENT = 30
DIGITS = 60
POINTS = 400
MEMBERS = 800
LOADS = 800
SYMBOLS = 40
VARIANTS = 5000
PIXELS = 50_000_000
SOLVING_SECONDS = 40
INTEGRAL_SECONDS = 4
REQUEST_BYTES = 200_000
REQUEST_SECONDS = 20
WORKER_BYTES = 1536 * 2**20


@contextmanager
def time_limit(seconds: float, error: StepsolverError) -> Iterator[None]:
    """Raise `error` if the block runs too long. Signals would serve only the main thread, and not Windows."""

    if sys.platform == "emscripten":  # a browser has no threads; the page ends a worker that overruns
        yield
        return

    # Not an Exception, so that SymPy's own handlers let it through; a class of its own, so that limits nest.
    class Expired(BaseException):
        pass

    thread = ctypes.c_ulong(threading.get_ident())
    done, lock = threading.Event(), threading.Lock()

    def watch() -> None:
        # Again and again, since Python drops an exception that arrives in a finaliser.
        wait = seconds
        while not done.wait(wait):
            wait = 0.5
            with lock:
                if not done.is_set():
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, ctypes.py_object(Expired))

    try:
        try:
            threading.Thread(target=watch, daemon=True).start()
            yield
        finally:
            with lock:
                done.set()
    except Expired:
        done.set()
        raise error from None
