"""Run against the installed package, where there is polars but neither pandas nor matplotlib."""

import linsets
import polars
import pytest

pytestmark = pytest.mark.filterwarnings("ignore::linsets.LinsetsWarning")

SETS = {"A": ["p", "q", "r"], "B": ["q", "r", "s"]}
FLAGS = polars.DataFrame(
    {"gene": list("pqrs"), "A": [True, True, True, False], "B": [False, True, True, True]}
)


@pytest.mark.parametrize(
    "data",
    [
        FLAGS,
        FLAGS.lazy(),
        polars.DataFrame({"set": list("AAABBB"), "element": list("pqrqrs")}),
        polars.DataFrame({"film": list("pqrs"), "genres": [["A"], ["A", "B"], ["A", "B"], ["B"]]}),
        {"A": polars.Series(["p", "q", "r", None]), "B": polars.Series(["q", "r", "s"])},
    ],
)
def test_frames_of_any_shape_are_read(data):
    assert linsets.read(data)["sets"] == SETS


def test_overlaps_of_a_polars_frame_are_a_polars_frame():
    found = linsets.overlaps(FLAGS, background=100)
    assert found.select("sets", "size").rows() == [(["A", "B"], 2)]
