"""The package's functions. Each converts values, and leaves every decision to the core."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal

from . import _options
from ._core import LinsetsError, LinsetsWarning, call, plain
from ._figure import Figure
from ._sources import Sources, library_of, sources_of

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._widget import Widget


class LayoutOptions(_options.ReadOptions, _options.LayoutOptions):
    pass


class PlotOptions(
    LayoutOptions,
    _options.FilterOptions,
    _options.FigureOptions,
    _options.FitOptions,
    _options.LookOptions,
    _options.ChanceOptions,
):
    pass


class OverlapOptions(_options.ReadOptions, _options.ChanceOptions, _options.OverlapOptions, total=False):
    only: str | Iterable[str]
    hide: str | Iterable[str]
    top: int


_PLOT_TABLES = ["read", "filter", "layout", "figure", "fit", "look", "chance"]
_CODECS = {"shift_jis": "cp932", "gbk": "gb18030", "big5": "cp950", "euc-kr": "cp949", "euc-jp": "euc_jp"}
_OVERLAP_COLUMNS = ["sets", "size", "only", "jaccard", "expected", "fold", "p", "log10p", "q", "log10q"]


def _warn(notes: Iterable[str], depth: int) -> None:
    """`depth` counts the frames of this package below the user's call."""
    for note in notes:
        warnings.warn(note, LinsetsWarning, stacklevel=depth + 2)


def _call_with_files(op: str, request: Mapping[str, Any], sources: Sources) -> dict[str, Any]:
    def send(name: str) -> Any:
        files = [
            {"name": file.name, "sheet": file.sheet, "notes": file.notes, "size": len(file.content)}
            for file in sources.files
        ]
        return call(name, {**request, "files": files}, b"".join(file.content for file in sources.files))

    # The core detects the East Asian encodings, but leaves their large tables to its host.
    for file, legacy in zip(sources.files, send("encodings"), strict=True):
        if legacy:
            file.content = file.content.decode(_CODECS[legacy["encoding"]], "replace").encode()
            file.notes = legacy["notes"]
    result: dict[str, Any] = send(op)
    return result


def _with_attributes(dataset: dict[str, Any], table: Any) -> dict[str, Any]:
    if table is None:
        return dataset
    joined = _call_with_files("join", {"dataset": dataset}, sources_of(table))
    _warn(joined["notes"][len(dataset["notes"]) :], 2)
    return joined


def _prepare(
    name: str, data: Any, tables: list[str], given: Mapping[str, Any]
) -> tuple[dict[str, Any], dict[str, Any]]:
    """The dataset, and the options as the core takes them."""
    if isinstance(data, Mapping) and isinstance(data.get("incidence"), Mapping) and "elements" in data:
        dataset = {key: value for key, value in data.items() if key != "sets"}
        return dataset, call("options", {"call": name, "tables": tables, "options": plain(given)})
    sources = sources_of(data)
    options = call(
        "options", {"call": name, "tables": tables, "options": plain({**sources.options, **given})}
    )
    dataset = _call_with_files("read", {"options": options}, sources)
    _warn(dataset["notes"], 2)
    return dataset, options


def read(data: Any, **options: Unpack[_options.ReadOptions]) -> dict[str, Any]:
    """Reads set data, and gives a dict that the other functions take in place of the data.

    Its "sets" maps each set's name to its elements, and "notes" says how the data was read.
    """
    dataset, _ = _prepare("read", data, ["read"], options)
    names = [entry["name"] for entry in dataset["incidence"]["sets"]]
    sets: dict[str, list[str]] = {name: [] for name in names}
    for element, column in zip(dataset["elements"]["names"], dataset["elements"]["column"], strict=True):
        for place in dataset["incidence"]["columns"][column]["sets"]:
            sets[names[place]].append(element)
    return {"sets": sets, **dataset}


def layout(data: Any, **options: Unpack[LayoutOptions]) -> dict[str, Any]:
    """Orders the columns and packs the rows. The dict is what `linsets layout` prints."""
    dataset, chosen = _prepare("layout", data, ["read", "layout"], options)
    result: dict[str, Any] = call("layout", {"incidence": dataset["incidence"], "options": chosen})
    members = {}
    for column in result["columns"]:
        column["elements"] = []
        members.update(dict.fromkeys(column["sources"], column["elements"]))
    for element, source in zip(dataset["elements"]["names"], dataset["elements"]["column"], strict=True):
        members[source].append(element)
    return result


def plot(data: Any, *, attributes: Any = None, ax: Any = None, **options: Unpack[PlotOptions]) -> Figure:
    """Draws a dict of sets, a pandas or polars frame, UpSetPlot's indexed data, or one or more paths.

    The options are those of `linsets render`, in snake case. With `ax`, the figure is laid out for that
    matplotlib axis and drawn into it. `attributes` is a frame or a path whose rows name elements or sets.
    """
    dataset, chosen = _prepare("plot", data, _PLOT_TABLES, options)
    dataset = _with_attributes(dataset, attributes)
    if ax is not None and not {"width", "preset"} & chosen.keys():
        from ._matplotlib import size_of

        width, chosen["fillHeight"] = size_of(ax)
        chosen["width"] = f"{width / 96}in"
    result = call("plot", {"dataset": dataset, "options": chosen, "flat": True})
    if not result["fits"]:
        raise LinsetsError(result["notes"][-1], "impossible")
    _warn((note for note in result["notes"] if note != result["scene"]["choice"]), 1)
    figure = Figure(result["layout"], result["scene"], [*dataset.get("notes", []), *result["notes"]])
    if ax is not None:
        figure.draw(ax)
    return figure


def overlaps(
    data: Any, *, frame: Literal["pandas", "polars"] | None = None, **options: Unpack[OverlapOptions]
) -> Any:
    """Tests whether sets overlap more than by chance, and gives a frame with a row for each combination.

    `background` is the number, or a list, of all elements that could have been in a set. The frame is of polars
    if the data is, and else of pandas, unless `frame` says otherwise.
    """
    dataset, chosen = _prepare("overlaps", data, ["read", "filter", "chance", "overlap"], options)
    result = call("overlaps", {"dataset": dataset, "options": chosen})
    _warn(result["notes"], 1)
    columns = {name: [row[name] for row in result["overlaps"]] for name in _OVERLAP_COLUMNS}
    columns["background"] = [result["background"]] * len(result["overlaps"])
    if (frame or library_of(data)) == "polars":
        import polars

        return polars.DataFrame(columns, strict=False)
    import pandas

    return pandas.DataFrame({**columns, "sets": [tuple(sets) for sets in columns["sets"]]})


def widget(data: Any, *, attributes: Any = None, **options: Unpack[PlotOptions]) -> Widget:
    """An interactive diagram for a notebook. Its `selection` holds the elements that were last clicked."""
    from ._widget import Widget

    dataset, chosen = _prepare("widget", data, _PLOT_TABLES, options)
    return Widget(dataset=_with_attributes(dataset, attributes), options=chosen)
