"""Seconds from a frame to a saved PDF, for linsets and for UpSetPlot: the median of five runs after a first."""

import json
import statistics
import sys
import time
import warnings
from collections.abc import Callable

import linsets
import matplotlib.pyplot
import pandas
import upsetplot

warnings.simplefilter("ignore")
frame = pandas.read_csv(sys.argv[1], sep=";", encoding="latin-1")
target = sys.argv[2]


def ours() -> None:
    linsets.plot(frame).save(target)


def theirs() -> None:
    flags = [column for column in frame if frame[column].isin([0, 1]).all()]
    upsetplot.plot(upsetplot.from_indicators(frame[flags].astype(bool)), subset_size="count")
    matplotlib.pyplot.savefig(target)
    matplotlib.pyplot.close()


def seconds(draw: Callable[[], None]) -> float:
    start = time.perf_counter()
    draw()
    return time.perf_counter() - start


runs = [(seconds(ours), seconds(theirs)) for _ in range(6)][1:]
print(json.dumps([statistics.median(times) for times in zip(*runs, strict=True)]))
