"""Draws the paper's kinds of plot from the experiment's runs: plots.py RUNS.json OUT.svg"""

import json
import sys
from typing import Any

import matplotlib

matplotlib.use("svg")
matplotlib.rcParams.update({"font.size": 9, "axes.spines.top": False, "axes.spines.right": False})
from matplotlib import pyplot

Run = dict[str, Any]

with open(sys.argv[1], encoding="utf-8") as file:
    runs: list[Run] = json.load(file)
variants = list(dict.fromkeys(run["variant"] for run in runs))


def select(variant: str, solver: str = "exact", platform: str = "wasm") -> list[Run]:
    return [r for r in runs if (r["variant"], r["solver"], r["platform"]) == (variant, solver, platform)]


def scatter(axes: Any, points: list[tuple[float, float]], label: str) -> None:
    axes.scatter(*zip(*points, strict=False), s=5, alpha=0.6, linewidths=0, label=label, rasterized=True)


figure, ((order, pack, ratio), (blocks, rows, key)) = pyplot.subplots(
    2, 3, figsize=(13, 7.5), layout="constrained"
)
for platform in ("wasm", "native"):
    scatter(order, [(r["columns"], r["orderMs"]) for r in select("packed", platform=platform)], platform)
for variant in variants:
    pairs = list(zip(select(variant), select(variant, "heuristic"), strict=False))
    scatter(pack, [(exact["sets"], exact["packMs"]) for exact, _ in pairs], variant)
    scatter(blocks, [(exact["sets"], quick["blocks"] / exact["blocks"]) for exact, quick in pairs], variant)
    scatter(rows, [(exact["sets"], exact["rows"] / quick["rows"]) for exact, quick in pairs], variant)
ratio.boxplot(
    [[r["rows"] / r["sets"] for r in select(v)] for v in variants], vert=False, flierprops={"markersize": 2}
)
ratio.set_yticklabels(variants)
ratio.invert_yaxis()

order.set(title="A. Time to the proved order", xlabel="columns", ylabel="ms", yscale="log")
order.legend(markerscale=3, frameon=False)
pack.set(title="A. Time for ties and rows, in wasm", xlabel="sets", ylabel="ms", yscale="log")
blocks.set(title="B. Blocks, heuristic ÷ exact", xlabel="sets")
rows.set(title="B. Rows, exact ÷ heuristic", xlabel="sets")
ratio.set(title="C. Compression ratio, exact", xlabel="rows ÷ sets", xlim=(0, None))
key.legend(*pack.get_legend_handles_labels(), loc="center", markerscale=3, frameon=False)
key.axis("off")
figure.savefig(sys.argv[2], dpi=150, metadata={"Date": None})
