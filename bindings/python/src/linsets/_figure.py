from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from ._core import UsageError
from ._svg import to_svg


@dataclass(repr=False)
class Figure:
    """A finished diagram. It shows itself in a notebook."""

    #: The order of the columns, the rows, and what is proved of both.
    layout: dict[str, Any]
    #: The geometry, in pixels at 96 to the inch. Its "marks" are all that is drawn.
    scene: dict[str, Any]
    #: How the data was read, and what was chosen.
    notes: list[str]

    @property
    def svg(self) -> str:
        return to_svg(self.scene)

    def save(self, path: str | PathLike[str], dpi: float = 300) -> None:
        """Writes SVG, PDF or PNG, as the path ends. `dpi` is the resolution of a PNG."""
        ending = Path(path).suffix.lower()
        if ending not in (".svg", ".pdf", ".png"):
            raise UsageError(f"{path} must end in .svg, .pdf or .png.", "usage")
        if not 0 < dpi < float("inf"):
            raise UsageError(f"dpi must be a positive number, not {dpi}.", "usage")
        if ending == ".svg":
            Path(path).write_text(self.svg, "utf-8")
            return
        from ._matplotlib import save

        save(self.scene, Path(path), dpi)

    def draw(self, ax: Any) -> None:
        """Paints into a matplotlib axis, scaled to fit. `plot(data, ax=ax)` also lays out for its size."""
        from ._matplotlib import paint

        paint(self.scene, ax)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<linsets.Figure: {self.scene['title'] or 'a diagram'}>"
