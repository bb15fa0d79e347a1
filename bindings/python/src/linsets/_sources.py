"""Turns Python's values into the files that the core reads. The core decides what is a set."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from ._core import InputError, UsageError, plain

_ZIP_SIGNATURE = b"PK\x03\x04"
_LISTS = (list, tuple, set, frozenset)


@dataclass
class Source:
    name: str
    content: bytes
    sheet: str | None = None
    notes: list[str] = field(default_factory=list)


@dataclass
class Sources:
    files: list[Source]
    #: What the value's type says about how to read it. The user's options overrule these.
    options: dict[str, Any] = field(default_factory=dict)


def library_of(value: object) -> str:
    """The package that a value's class comes from, without importing any."""
    known = (base.__module__.partition(".")[0] for base in type(value).__mro__)
    return next((name for name in known if name in ("pandas", "polars")), "")


def sources_of(data: Any) -> Sources:
    if library_of(data) == "pandas":
        return _from_pandas(data)
    if library_of(data) == "polars":
        return _from_polars(data)
    if isinstance(data, bytes):
        return Sources([Source("data", data)])
    if isinstance(data, str) and "\n" in data:
        return Sources([Source("data", data.encode())])
    if isinstance(data, str | PathLike):
        return Sources(_from_path(data))
    if isinstance(data, Mapping):
        return _from_json({str(name): _present(members) for name, members in data.items()})
    if not isinstance(data, Iterable):
        raise UsageError(
            f"The data must be a dict of sets, a frame or paths, not {type(data).__name__}.", "usage"
        )
    items = list(data)
    if items and all(isinstance(item, str | PathLike) for item in items):
        return Sources([source for path in items for source in _from_path(path)])
    return _from_json(items)


def _from_json(value: object) -> Sources:
    return Sources([Source("data.json", json.dumps(plain(value)).encode())])


def _present(members: Any) -> Any:
    """A column of a frame is padded with missing values, which are no elements."""
    if library_of(members) == "pandas":
        return members.dropna()
    return members.drop_nulls() if library_of(members) == "polars" else members


def _from_path(path: Any) -> list[Source]:
    name = fspath(path)
    content = Path(name).expanduser().read_bytes()
    if not content.startswith(_ZIP_SIGNATURE):
        return [Source(name, content)]
    import pandas

    try:
        sheets = pandas.read_excel(
            Path(name).expanduser(), sheet_name=None, header=None, dtype=object, na_filter=False
        )
    except (ImportError, ValueError) as error:
        raise InputError(f"{name} cannot be opened as a workbook: {error}", "input") from error
    return [
        Source(name, cells.to_csv(index=False, header=False).encode(), sheet)
        for sheet, cells in sheets.items()
    ]


def _from_table(text: str, options: dict[str, Any]) -> Sources:
    return Sources([Source("data.csv", text.encode())], {"delimiter": "comma", "header": "yes", **options})


def _from_polars(frame: Any) -> Sources:
    if not hasattr(frame, "write_csv"):
        frame = frame.collect() if hasattr(frame, "collect") else frame.to_frame()
    if any(kind.is_nested() for kind in frame.dtypes):
        return _from_json(frame.to_dicts())
    return _from_table(frame.write_csv(), {})


def _from_pandas(data: Any) -> Sources:
    import pandas

    index = data.index
    options: dict[str, Any] = {}
    frame = data.to_frame(data.name or "value") if data.ndim == 1 else data
    # UpSetPlot's form: each level of the index is a set, and a series of numbers counts each combination.
    if all(index.get_level_values(level).inferred_type == "boolean" for level in range(index.nlevels)):
        options["set_column"] = list(range(1, index.nlevels + 1))
        if data.ndim == 1 and index.is_unique and pandas.api.types.is_numeric_dtype(data):
            options["weight_column"] = index.nlevels + 1
        else:
            options["shape"] = "matrix"
    if options or any(index.names) or index.inferred_type != "integer":
        frame = frame.reset_index(allow_duplicates=True)
    if any(isinstance(cell, _LISTS) for _, cells in frame.select_dtypes(object).items() for cell in cells):
        return _from_json(json.loads(frame.to_json(orient="records")))
    # A gap turns a column of whole numbers into floats, and the id 7157 must not become 7157.0.
    return _from_table(frame.to_csv(index=False, float_format="%.15g"), options)
