"""Calls the native core: a JSON request in, and a JSON answer out."""

import ctypes
import json
import math
import threading
from collections.abc import Iterable, Mapping
from os import PathLike, fspath
from pathlib import Path
from typing import Any


class LinsetsError(Exception):
    """A failure with a message for the user. `kind` says whose fault it is."""

    def __init__(self, message: str, kind: str = "internal") -> None:
        super().__init__(message)
        self.kind = kind


class InputError(LinsetsError, ValueError):
    """The data cannot be read."""


class UsageError(LinsetsError, ValueError):
    """An option is wrong."""


class LinsetsWarning(UserWarning):
    """A note on how the data was read, or on something that the user may want to change."""


_Answer = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_size_t)
_Flag = ctypes.POINTER(ctypes.c_int)
_library = ctypes.CDLL(str(Path(__file__).with_name("liblinsets_c.so")))
_library.linsets_call.argtypes = [
    ctypes.c_char_p,
    ctypes.c_size_t,
    ctypes.c_char_p,
    ctypes.c_size_t,
    _Flag,
    _Answer,
]
_library.linsets_call.restype = None
_library.linsets_stop.argtypes = [_Flag]
_library.linsets_stop.restype = None


def plain(value: Any) -> Any:
    """A value as JSON can hold it. NaN and infinity become text, which the core refuses by name."""
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, PathLike):
        return fspath(value)
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if hasattr(value, "tolist"):  # NumPy's arrays and numbers, and pandas' series.
        return plain(value.tolist())
    if isinstance(value, set | frozenset):  # Their order differs from run to run, and the figure must not.
        return sorted(map(plain, value), key=str)
    return [plain(item) for item in value] if isinstance(value, Iterable) else str(value)


def call(op: str, request: Mapping[str, Any], data: bytes = b"") -> Any:
    """Runs an operation on a thread of its own, without the GIL, so that Ctrl-C can stop it."""
    text = json.dumps({**request, "op": op, "spelling": "python"}).encode()
    stop = ctypes.c_int(0)
    answers: list[bytes] = []
    done = threading.Event()

    def run() -> None:
        receive = _Answer(lambda start, size: answers.append(ctypes.string_at(start, size)))
        try:
            _library.linsets_call(text, len(text), data, len(data), ctypes.byref(stop), receive)
        finally:
            done.set()

    threading.Thread(target=run, name="linsets", daemon=True).start()
    try:
        # Some platforms deliver no signal during a wait without a timeout.
        while not done.wait(0.1):
            pass
    finally:
        _library.linsets_stop(ctypes.byref(stop))

    if not answers:
        raise MemoryError("There is not enough memory for the result.")
    answer = json.loads(answers[0])
    if "error" not in answer:
        return answer["result"]
    kind, message = answer["error"]["kind"], answer["error"]["message"]
    if kind == "memory":
        raise MemoryError(message)
    raise {"input": InputError, "usage": UsageError}.get(kind, LinsetsError)(message, kind)
