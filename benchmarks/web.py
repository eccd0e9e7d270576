"""The web page, on loopback."""

import json
import urllib.request
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import count

from benchmarks.measuring import Figure, cold_solve, ratio
from stepsolver.reading import bank
from tests.support.server import serving

_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def measure() -> Iterator[Figure]:
    text, sizes = bank.find("five-intervals").read_text("utf-8"), count(41)
    with serving() as address:

        def ask(task: str = "draw") -> bool:
            # A new couple each time, as when someone types.
            body = json.dumps({"text": text.replace("moment: 40", f"moment: {next(sizes)}")}).encode()
            request = urllib.request.Request(f"{address}api/{task}", body, {"Content-Type": "application/json"})
            try:
                with _DIRECT.open(request) as reply:
                    return "error" not in json.load(reply)
            except OSError:
                return False

        with ThreadPoolExecutor(30) as clients:
            answered = list(clients.map(ask, ["draw", "solve"] * 45))
        yield Figure("errors, with 30 clients at once", answered.count(False), 0, detail=f"{len(answered)} requests")
        yield ratio("redraw, to a cold solve", ask, cold_solve, 0.25)
