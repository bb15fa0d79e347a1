"""Paints a scene's flat marks with matplotlib."""

from itertools import groupby
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.text import Text

from ._svg import FONTS

#: matplotlib's own font is this much wider than the one that the core measures by.
_DEJAVU_WIDTH = 1.15
_ALIGNMENTS = {"start": "left", "middle": "center", "end": "right"}


def _points_per_pixel(ax: Any) -> float:
    """The size at which the axis shows one of the scene's pixels, which is known only when it is drawn."""
    (left, _), (right, _) = ax.transData.transform([(0, 0), (1, 0)])
    return float(abs(right - left) * 72 / ax.figure.dpi)


class _ScaledText(Text):
    size_in_pixels = 0.0

    def draw(self, renderer: Any) -> None:
        self.set_fontsize(self.size_in_pixels * _points_per_pixel(self.axes))
        super().draw(renderer)


class _ScaledShapes(PolyCollection):
    widths_in_pixels: list[float]

    def draw(self, renderer: Any) -> None:
        scale = _points_per_pixel(self.axes)
        self.set_linewidth([width * scale for width in self.widths_in_pixels])
        super().draw(renderer)


def size_of(ax: Any) -> tuple[float, float]:
    """In pixels at 96 to the inch."""
    box = ax.get_window_extent()
    return box.width * 96 / ax.figure.dpi, box.height * 96 / ax.figure.dpi


def _fonts(scene: dict[str, Any]) -> tuple[list[str], float]:
    """The families to ask for, and the factor on their size that keeps text within its place."""
    installed = {font.name for font in font_manager.fontManager.ttflist} | {"serif", "monospace"}
    found = [name for name in [scene["fontFamily"], *FONTS] if name in installed][:1]
    others = [name for name in ("Noto Sans CJK JP", "Noto Sans") if name in installed]
    return [*found, "DejaVu Sans", *others], 1 if found else 1 / _DEJAVU_WIDTH


def _shapes(marks: list[dict[str, Any]]) -> _ScaledShapes:
    shapes = _ScaledShapes(
        [list(zip(mark["x"], mark["y"], strict=True)) for mark in marks],
        closed=marks[0]["kind"] == "polygon",
        facecolors=[mark.get("fill", "none") for mark in marks],
        edgecolors=[mark.get("stroke", "none") for mark in marks],
        snap=False,
    )
    shapes.widths_in_pixels = [mark.get("strokeWidth", 0) for mark in marks]
    return shapes


def _text(mark: dict[str, Any], families: list[str], factor: float) -> _ScaledText:
    text = _ScaledText(
        mark["x"],
        mark["y"],
        mark["text"],
        color=mark["color"],
        fontfamily=families,
        fontweight="bold" if mark.get("bold") else "normal",
        fontstyle="italic" if mark.get("italic") else "normal",
        horizontalalignment=_ALIGNMENTS[mark["anchor"]],
        verticalalignment="baseline",
        rotation=-mark["angle"],
        rotation_mode="anchor",
        parse_math=False,
        usetex=False,
        clip_on=False,
        in_layout=False,
    )
    text.size_in_pixels = mark["size"] * factor
    return text


def paint(scene: dict[str, Any], ax: Any) -> None:
    width, height = scene["width"], scene["height"]
    ax.set(xlim=(0, width), ylim=(height, 0), aspect="equal", anchor="N")
    ax.set_axis_off()
    families, factor = _fonts(scene)
    page = {
        "kind": "polygon",
        "x": [0, width, width, 0],
        "y": [0, 0, height, height],
        "fill": scene["background"],
    }
    for depth, (kind, run) in enumerate(groupby([page, *scene["flatMarks"]], key=lambda mark: mark["kind"])):
        if kind != "text":
            ax.add_collection(_shapes(list(run)), autolim=False).set_zorder(depth)
            continue
        for mark in run:
            ax.add_artist(_text(mark, families, factor)).set_zorder(depth)


def save(scene: dict[str, Any], path: Path, dpi: float) -> None:
    inches = scene["printScale"] / 96
    figure = Figure(
        figsize=(scene["width"] * inches, scene["height"] * inches), facecolor=scene["background"]
    )
    paint(scene, figure.add_axes((0, 0, 1, 1)))
    # Journals ask for TrueType, and the user's settings must not crop the figure.
    with matplotlib.rc_context({"pdf.fonttype": 42, "savefig.bbox": "standard"}):
        figure.savefig(path, dpi=dpi, metadata={"Title": scene["title"]})
