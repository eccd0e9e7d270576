"""The bank's pages, and problems that show both outcomes of each verdict."""

from functools import cache

import stepsolver
from tests.readback import adapter

BEAM = {"points": {"A": 0, "B": 4, "C": 5}, "supports": {"A": "pin", "B": "roller"}}
LOADED = BEAM | {"loads": [{"distributed": 5, "from": "A", "to": "C"}, {"force": 3, "at": "C"}]}
SMALL_UNITS = {"force": "N", "length": "mm"}
SECTION = {
    "type": "section",
    "units": SMALL_UNITS,
    "section": {"shape": "T", "b": 100, "h": 120, "tf": 20, "tw": 20},
    "forces": {"M": "6 kNm", "Q": "20 kN", "N": "40 kN"},
}
VESSEL = {"type": "vessel", "units": SMALL_UNITS, "shape": "cylinder", "diameter": 1000, "pressure": 2}
BOILER = VESSEL | {"thickness": 20, "design": {"strength": 385, "safety": 5}}
RIVETS = {"diameter": 20, "shear": 100, "bearing": 300, "planes": 2, "pitch": 60}
JOIST = BEAM | {
    "loads": [{"force": "P", "at": "C"}],
    "E": "10 GPa",
    "section": {"shape": "rectangle", "b": "100 mm", "h": "200 mm"},
    "allowable": {"sigma": "10 MPa"},
}

# Each with words that its page must hold.
VERDICTS = {
    "so the section is adequate": SECTION | {"allowable": {"sigma": 160, "tau": 100}},
    "so the section is not adequate": SECTION | {"allowable": {"sigma": 160, "tau": 5}},
    "stays within its limit": LOADED | {"supports": {"A": "pin", "C": "roller"}, "EI": 4000, "limit": "L/250"},
    "exceeds its limit": LOADED | {"EI": 400, "limit": "L/250"},
    "(not satisfied)": LOADED | {"EI": 400, "limit": "5 mm"},
    "This one is, so": VESSEL | {"thickness": 60},
    "this one is thicker": VESSEL | {"thickness": 80},
    "thick enough": BOILER,
    "too thin": BOILER | {"thickness": 10},
    "The greater value governs": VESSEL | {"design": BOILER["design"], "pressure": 0.5},
    "the weld is adequate": BOILER | {"weld": {"cover": 10, "allowable": 100}},
    "the weld is not adequate": BOILER | {"weld": {"cover": 10, "allowable": 50}},
    "is within that": BOILER | {"rivets": RIVETS},
    "is too wide": BOILER | {"rivets": RIVETS | {"pitch": 90}},
    "its stress is within": BOILER | {"rivets": RIVETS | {"rows": 2, "pitch": 100}},
    "its stress exceeds": BOILER | {"rivets": RIVETS | {"pitch": 40}},
    "Shear governs": BOILER | {"rivets": RIVETS | {"planes": 1}},
    "Bearing governs": BOILER | {"rivets": RIVETS | {"bearing": 120}},
    "stiffness governs": JOIST | {"limit": "L/500"},
    "strength governs": JOIST | {"limit": "L/20"},
}


@cache
def page_of(name):
    return adapter.printed(stepsolver.solve(name))
