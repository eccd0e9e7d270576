"""The symbols that a stiffness is written in where the file gives none."""

from stepsolver.algebra.exact import exact
from stepsolver.algebra.generators import named

E, I, A = (named(letter, positive=True) for letter in "EIA")  # noqa: E741
EI, EA = exact(E) * exact(I), exact(E) * exact(A)
