"""<linsets-diagram> as a notebook widget."""

from pathlib import Path

from ._core import LinsetsError

_ELEMENT = Path(__file__).with_name("element.js")

# This comes first, since installing anywidget would not help.
if not _ELEMENT.exists():
    raise LinsetsError(
        "This copy of linsets has no widget: it was built from a git URL or an unbuilt checkout, and the "
        "widget's script takes Node and Emscripten to build. In a clone, run `npm run bindings python` and "
        "then `pip install --force-reinstall --no-deps build/packages/linsets-*.whl`. "
        "linsets.plot() works without it, and its figure shows itself in a notebook."
    )

try:
    import anywidget
    import traitlets
except ImportError as error:
    raise ImportError("The widget needs anywidget: pip install anywidget") from error


def _script() -> str:
    view = _ELEMENT.with_name("widget.js").read_text("utf-8")
    return f"if (!customElements.get('linsets-diagram')) {{\n{_ELEMENT.read_text('utf-8')}\n}}\n{view}"


class Widget(anywidget.AnyWidget):
    """Use `observe(handler, "selection")` to hear of each click."""

    _esm = _script()
    dataset = traitlets.Dict().tag(sync=True)
    options = traitlets.Dict().tag(sync=True)
    #: The names of the selected elements.
    selection = traitlets.List(traitlets.Unicode()).tag(sync=True)
    #: The selected set, or the sets of the selected column.
    selected_sets = traitlets.List(traitlets.Unicode()).tag(sync=True)
