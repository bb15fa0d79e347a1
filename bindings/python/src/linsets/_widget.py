"""<linsets-diagram> as a notebook widget."""

from pathlib import Path

from ._core import LinsetsError

try:
    import anywidget
    import traitlets
except ImportError as error:
    raise ImportError("The widget needs anywidget: pip install 'linsets[widget]'") from error


def _script() -> str:
    element = Path(__file__).with_name("element.js")
    if not element.exists():
        raise LinsetsError(
            "This copy of linsets was built from a bare clone, without the widget. "
            "Install its wheel or source package, or run `npm run build` in the checkout first."
        )
    view = element.with_name("widget.js").read_text("utf-8")
    return f"if (!customElements.get('linsets-diagram')) {{\n{element.read_text('utf-8')}\n}}\n{view}"


class Widget(anywidget.AnyWidget):
    """Use `observe(handler, "selection")` to hear of each click."""

    _esm = _script()
    dataset = traitlets.Dict().tag(sync=True)
    options = traitlets.Dict().tag(sync=True)
    #: The names of the selected elements.
    selection = traitlets.List(traitlets.Unicode()).tag(sync=True)
    #: The selected set, or the sets of the selected column.
    selected_sets = traitlets.List(traitlets.Unicode()).tag(sync=True)
