"""Run against the installed package, with Debian's pandas, matplotlib and UpSetPlot."""

import os
import random
import signal
import subprocess
import threading
import time
from pathlib import Path
from xml.etree import ElementTree

import linsets
import matplotlib.image
import matplotlib.pyplot
import numpy
import pandas
import pytest
import upsetplot

pytestmark = pytest.mark.filterwarnings("ignore::linsets.LinsetsWarning")

SETS = {"A": ["p", "q", "r"], "B": ["q", "r", "s"]}
EXPECTED = {("A",): 1, ("A", "B"): 2, ("B",): 1}
FLAGS = pandas.DataFrame({"gene": ["p", "q", "r", "s"], "A": [1, 1, 1, 0], "B": [0, 1, 1, 1]})
CORPUS = os.environ.get("LINSETS_CORPUS")


def intersections(data, **options):
    incidence = linsets.read(data, **options)["incidence"]
    names = [entry["name"] for entry in incidence["sets"]]
    return {
        tuple(sorted(names[place] for place in column["sets"])): column["size"]
        for column in incidence["columns"]
        if column["sets"]
    }


@pytest.mark.parametrize(
    "data",
    [
        SETS,
        {name: set(members) for name, members in SETS.items()},
        {"A": numpy.array([1, 2, 3]), "B": pandas.Series(["2", "3", "4", None])},
        FLAGS,
        FLAGS.set_index("gene").astype(bool),
        FLAGS[["A", "B"]],
        pandas.DataFrame({"set": list("AAABBB"), "element": list("pqrqrs")}),
        pandas.DataFrame({"film": list("pqrs"), "genres": [["A"], ["A", "B"], ["A", "B"], ["B"]]}),
        upsetplot.from_contents(SETS),
        upsetplot.from_memberships([["A"], ["A", "B"], ["B"]], data=[1, 2, 1]),
        upsetplot.from_memberships([["A"], ["A", "B"], ["A", "B"], ["B"]], data=[7.5, 3.0, 2.0, 9.0]),
        "A: p, q, r\nB: q, r, s\n",
    ],
)
def test_every_form_of_data_gives_the_same_intersections(data):
    assert intersections(data) == EXPECTED


def test_paths_are_read_as_lists_or_as_a_workbook(tmp_path):
    for name, members in SETS.items():
        (tmp_path / f"{name}.txt").write_text("\n".join(members))
    FLAGS.to_excel(tmp_path / "flags.xlsx", index=False)
    assert intersections([tmp_path / "A.txt", str(tmp_path / "B.txt")]) == EXPECTED
    assert intersections(tmp_path / "flags.xlsx") == EXPECTED
    assert linsets.read(tmp_path / "flags.xlsx")["sets"] == SETS
    assert intersections(linsets.read(SETS)) == EXPECTED


def test_an_east_asian_encoding_is_converted():
    text = "遺伝子: 東京, 大阪\nタンパク質: 東京\n".encode("cp932")
    assert linsets.read(text, encoding="shift_jis")["sets"] == {
        "遺伝子": ["東京", "大阪"],
        "タンパク質": ["東京"],
    }


def test_ids_in_a_padded_frame_stay_whole_numbers():
    frame = pandas.DataFrame({"up": [7157, 672, 5290], "down": [672, 1956, None]})
    assert linsets.read(frame, shape="columns")["sets"]["down"] == ["672", "1956"]


def test_failures_are_exceptions_in_pythons_spelling(tmp_path):
    with pytest.raises(linsets.UsageError, match="^max_per_row must be a whole number"):
        linsets.plot(SETS, max_per_row=0)
    with pytest.raises(ValueError, match="^time_limit must be"):
        linsets.plot(SETS, time_limit=float("nan"))
    with pytest.raises(linsets.UsageError, match='no option "sort_by".*column_order'):
        linsets.plot(SETS, sort_by="size")
    with pytest.raises(linsets.InputError, match="quote"):
        linsets.read('a,b\n1,"2\n')
    with pytest.raises(FileNotFoundError):
        linsets.read(tmp_path / "missing.csv")
    with pytest.raises(linsets.UsageError, match="must end in"):
        linsets.plot(SETS).save(tmp_path / "figure.doc")


def test_the_readers_notes_are_warnings_at_the_callers_line():
    with pytest.warns(linsets.LinsetsWarning, match="repeat|once|twice") as caught:
        linsets.plot({"A": ["p", "p"], "B": ["q"]})
    assert {warning.filename for warning in caught} == {__file__}


def test_a_figure_shows_itself_and_keeps_names_as_text():
    name = "<b>$x^2$ & \x01"
    figure = linsets.plot({name: ["p"], "B": ["p", "q"]}, color={"B": "#112233"}, highlight="B")
    blocks = {node.get("data-set"): node.get("fill") for node in ElementTree.fromstring(figure._repr_svg_())}
    assert blocks["B"] == "#112233"
    assert any(key.startswith("<b>$x^2$ &") for key in blocks if key)


def test_files_have_the_size_asked_for_and_real_text(tmp_path):
    figure = linsets.plot({"$Mammals$": ["whale", "bat"], "Flying": ["bat", "owl"]}, preset="column")
    for ending in ("svg", "pdf", "png"):
        figure.save(tmp_path / f"figure.{ending}")
    assert ElementTree.parse(tmp_path / "figure.svg").getroot().get("width") == "89mm"
    assert matplotlib.image.imread(tmp_path / "figure.png").shape[1] == pytest.approx(89 / 25.4 * 300, abs=1)
    assert "$Mammals$" in subprocess.check_output(["pdftotext", tmp_path / "figure.pdf", "-"], text=True)


@pytest.mark.parametrize("options", [{}, {"style": "packed", "palette": "grey"}, {"circular": True}])
def test_matplotlib_paints_each_block_where_the_scene_has_it(options, tmp_path):
    sets = {f"S{at}": [f"e{at}", f"e{at + 1}"] for at in range(6)}
    figure = linsets.plot(sets, width=600, **options)
    figure.save(tmp_path / "figure.png", dpi=192)
    pixels = (matplotlib.image.imread(tmp_path / "figure.png")[..., :3] * 255).round()
    for mark in (mark for mark in figure.scene["flatMarks"] if mark["role"] == "block"):
        box = pixels[
            int(2 * min(mark["y"])) : int(2 * max(mark["y"])),
            int(2 * min(mark["x"])) : int(2 * max(mark["x"])),
        ]
        assert (box == list(bytes.fromhex(mark["fill"][1:]))).all(axis=2).mean() > 0.05


def test_a_figure_is_one_panel_among_others():
    page, (left, right) = matplotlib.pyplot.subplots(1, 2, figsize=(10, 3))
    right.plot([1, 2])
    figure = linsets.plot(SETS, ax=left)
    page.canvas.draw()
    panel = left.get_window_extent()
    assert figure.scene["width"] == pytest.approx(panel.width * 96 / page.dpi, abs=1)
    assert {"A", "B"} <= {text.get_text() for text in left.texts}
    assert all(
        panel.contains(*corner) for text in left.texts for corner in text.get_window_extent().corners()
    )


def test_overlaps_are_a_frame_that_states_its_background():
    from scipy.stats import hypergeom

    sets = {"A": range(40), "B": range(30, 90)}
    for background in (2000, [str(number) for number in range(2000)]):
        (row,) = linsets.overlaps(sets, background=background).to_dict("records")
        assert (row["sets"], row["size"], row["background"]) == (("A", "B"), 10, 2000)
        assert row["p"] == pytest.approx(hypergeom.sf(9, 2000, 40, 60), rel=1e-9)


def test_a_second_frame_gives_attributes_for_a_panel():
    lengths = pandas.DataFrame({"gene": list("pqrs"), "Length": [1.5, 2.5, 4.0, 8.0]})
    assert ">Length<" in linsets.plot(SETS, attributes=lengths, track="Length").svg


def test_ctrl_c_stops_a_solve_while_other_threads_run():
    chance = random.Random(1)
    hard = linsets.read({f"S{at}": chance.sample(range(3000), 750) for at in range(120)})

    def interrupt():
        # This thread can count only if the solve does not hold the GIL.
        while not any(thread.name == "linsets" for thread in threading.enumerate()):
            time.sleep(0.01)
        for _ in range(50):
            time.sleep(0.02)
        os.kill(os.getpid(), signal.SIGINT)

    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        linsets.layout(hard, solver="exact", time_limit=1e6)
    for thread in threading.enumerate():
        if thread.name == "linsets":
            thread.join(120)
            assert not thread.is_alive()
    assert intersections(SETS) == EXPECTED


@pytest.mark.skipif(not CORPUS, reason="LINSETS_CORPUS is not set")
@pytest.mark.parametrize(
    ("name", "separator", "count"), [("movies.csv", ";", 17), ("mutations.csv", ",", 100)]
)
def test_intersection_sizes_equal_upsetplots_over_all_sets(name, separator, count):
    frame = pandas.read_csv(Path(CORPUS, "files/upsetr", name), sep=separator, encoding="latin-1")
    flags = [column for column in frame if frame[column].isin([0, 1]).all()]
    assert len(flags) == count
    indexed = upsetplot.from_indicators(frame[flags].astype(bool), data=frame[[frame.columns[0]]])
    sizes = upsetplot.UpSet(indexed, subset_size="count", sort_by="cardinality").intersections
    theirs = {
        tuple(sorted(name for name, member in zip(sizes.index.names, key, strict=True) if member)): size
        for key, size in sizes.items()
        if any(key)
    }
    for data in (frame[[frame.columns[0], *flags]], indexed, sizes):
        assert intersections(data) == theirs
