"""A user's own picture, such as a scanned sketch or a logo."""

from __future__ import annotations

import hashlib
import io
import warnings
from dataclasses import dataclass, replace
from pathlib import Path

from stepsolver import limits
from stepsolver.errors import ProblemError

_MOST_PIXELS_ACROSS = 2400
_SCREEN_DPI = 110


@dataclass(frozen=True)
class Bitmap:
    """`width` and `height` are in points on the page."""

    data: bytes
    suffix: str  # "png" or "jpg"
    width: float
    height: float
    description: str = ""

    @property
    def name(self) -> str:
        """Made from its content, so that the user's own file name never reaches TeX or an archive."""
        return f"{hashlib.sha256(self.data).hexdigest()[:12]}.{self.suffix}"

    @property
    def media_type(self) -> str:
        return {"png": "image/png", "jpg": "image/jpeg"}[self.suffix]

    def scaled(self, factor: float) -> Bitmap:
        return replace(self, width=self.width * factor, height=self.height * factor)

    def within(self, widest: float, tallest: float) -> Bitmap:
        return self.scaled(min(1, widest / self.width, tallest / self.height))


def read_bitmap(path: Path) -> Bitmap:
    """Decoded and written anew: upright, on white, and in a form that TeX, Word and browsers all take."""
    from PIL import Image, ImageOps

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(path, formats=("PNG", "JPEG", "GIF", "BMP")) as typed:
            if typed.width * typed.height > limits.PIXELS:
                raise ProblemError(f"The image is past the limit of {limits.PIXELS:,} pixels.", "Scale it down.")
            photograph = typed.format in ("JPEG", "MPO")
            dpi = max(float(typed.info.get("dpi", (0,))[0]), _SCREEN_DPI)
            upright = ImageOps.exif_transpose(typed).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise ProblemError("This is no PNG or JPEG image that can be read.", "Save it as a PNG.") from None
    width, height = (72 * pixels / dpi for pixels in upright.size)
    upright.thumbnail((_MOST_PIXELS_ACROSS, _MOST_PIXELS_ACROSS))
    flat = Image.alpha_composite(Image.new("RGBA", upright.size, "white"), upright).convert("RGB")
    buffer = io.BytesIO()
    if photograph:
        flat.save(buffer, "JPEG", quality=92)
        return Bitmap(buffer.getvalue(), "jpg", width, height, path.stem)
    flat.save(buffer, "PNG")
    return Bitmap(buffer.getvalue(), "png", width, height, path.stem)
