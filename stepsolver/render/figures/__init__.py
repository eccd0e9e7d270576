"""Vector figures, lettered in the typeface of the text."""

from stepsolver.render.figures.compose import draw, word_image
from stepsolver.render.figures.image import Image

__all__ = ["Image", "draw", "word_image"]
