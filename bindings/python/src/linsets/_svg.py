"""Paints a scene's flat marks as SVG."""

import re
from typing import Any
from xml.etree import ElementTree

#: These have the widths that the core measures text by.
FONTS = ["Arial", "Liberation Sans", "Arimo", "Helvetica"]
#: XML 1.0 has no way to write these.
_UNWRITABLE = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def _attributes(mark: dict[str, Any]) -> dict[str, Any]:
    if mark["kind"] == "text":
        return {
            "x": mark["x"],
            "y": mark["y"],
            "transform": f"rotate({mark['angle']} {mark['x']} {mark['y']})" if mark["angle"] else None,
            "text-anchor": mark["anchor"],
            "font-size": mark["size"],
            "font-weight": "bold" if mark.get("bold") else None,
            "font-style": "italic" if mark.get("italic") else None,
            "fill": mark["color"],
        }
    return {
        "points": " ".join(f"{x},{y}" for x, y in zip(mark["x"], mark["y"], strict=True)),
        "fill": mark.get("fill", "none"),
        "stroke": mark.get("stroke"),
        "stroke-width": mark.get("strokeWidth"),
        "data-set": mark.get("set") if mark["role"] == "block" else None,
    }


def _add(parent: ElementTree.Element, tag: str, attributes: dict[str, Any], text: str | None = None) -> None:
    given = {key: str(value) for key, value in attributes.items() if value is not None}
    ElementTree.SubElement(parent, tag, given).text = text


def to_svg(scene: dict[str, Any]) -> str:
    width, height = scene["width"], scene["height"]
    unit, scale = ("mm", scene["printScale"] * 25.4 / 96) if scene["unit"] == "mm" else ("", 1)
    own = [re.sub("['\"\\\\]", "", scene["fontFamily"])] if scene["fontFamily"] else []
    families = [
        name if name in ("serif", "sans-serif", "monospace") else f"'{name}'" for name in [*own, *FONTS]
    ]
    root = ElementTree.Element(
        "svg",
        {
            "xmlns": "http://www.w3.org/2000/svg",
            "width": f"{round(width * scale, 2):g}{unit}",
            "height": f"{round(height * scale, 2):g}{unit}",
            "viewBox": f"0 0 {width} {height}",
            "role": "img",
            "direction": "ltr",
            "font-family": ", ".join([*families, "sans-serif"]),
            "text-rendering": "geometricPrecision",
        },
    )
    for tag, key in (("title", "title"), ("desc", "description")):
        if scene[key]:
            _add(root, tag, {}, scene[key])
    _add(root, "rect", {"width": width, "height": height, "fill": scene["background"]})
    for mark in scene["flatMarks"]:
        tag = "polyline" if mark["kind"] == "line" else mark["kind"]
        _add(root, tag, {"class": mark["role"], **_attributes(mark)}, mark.get("text"))
    return _UNWRITABLE.sub("\ufffd", ElementTree.tostring(root, encoding="unicode")) + "\n"
