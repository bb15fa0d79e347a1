"""Every statistic of a table of trials, by SciPy and statsmodels. A list of tables in, a list of results out."""

import itertools
import json
import sys
import warnings

import numpy as np
from scipy import stats
from statsmodels.stats.contingency_tables import cochrans_q, mcnemar
from statsmodels.stats.multitest import multipletests

warnings.simplefilter("ignore")


def outcome(statistic, p):
    return {"statistic": float(statistic), "p": float(p)}


def friedman(values):
    n, k = values.shape
    chi = stats.friedmanchisquare(*values.T)
    f = (n - 1) * chi.statistic / (n * (k - 1) - chi.statistic)

    def on(df):
        return outcome(f, stats.f.sf(f, df, (n - 1) * df))

    return {**on(k - 1), "chiSquared": outcome(*chi), "kendall": on(k - 1 - 2 / n)}


def wilcoxon(a, b):
    distances = np.abs(a - b)
    exact = len(a) <= 50 and distances.all() and len(set(distances)) == len(a)
    return outcome(*stats.wilcoxon(a, b, method="exact" if exact else "approx"))


def paired_counts(a, b):
    table = [[np.sum((a == i) & (b == j)) for j in (0, 1)] for i in (0, 1)]
    result = mcnemar(table, exact=False, correction=False)
    return outcome(result.statistic, result.pvalue)


def with_pairs(overall, values, test):
    pairs = itertools.combinations(values.T, 2) if overall["p"] < 0.05 else []
    return {**overall, "pairs": [test(a, b) for a, b in pairs]}


def task(right, ms):
    """Both are indexed by participant, style and repetition."""
    counts, times = right.sum(axis=2), ms.mean(axis=2)
    if right.shape[2] == 1:
        q = cochrans_q(counts)
        accuracy = with_pairs(outcome(q.statistic, q.pvalue), counts, paired_counts)
    else:
        f = friedman(counts)
        accuracy = with_pairs(outcome(f["statistic"], f["p"]), counts, wilcoxon)
    accuracy["styles"] = [{"spread": {"mean": float(share)}} for share in right.mean(axis=(0, 2))]
    time = with_pairs(friedman(times), times, wilcoxon)
    time["styles"] = [
        {
            "normality": outcome(*stats.shapiro(style)),
            "spread": {"median": np.median(style), "quartiles": list(np.percentile(style, [25, 75]))},
        }
        for style in times.T
    ]
    return {"accuracy": accuracy, "time": time}


def rating(values, right, ms):
    def compare(a, b):
        u, p = stats.mannwhitneyu(a, b, method="asymptotic")
        auc = np.mean([(x > y) + (x == y) / 2 for x in a for y in b])
        return {**outcome(u, p), "auc": auc}

    found = with_pairs(outcome(*stats.kruskal(*values.T)), values, compare)
    if found["pairs"]:
        adjusted = multipletests([pair["p"] for pair in found["pairs"]], method="bonferroni")[1]
        for pair, p in zip(found["pairs"], adjusted, strict=False):
            pair["adjustedP"] = p
    found["styles"] = [
        {"withAccuracy": outcome(*stats.spearmanr(given, a)), "withTime": outcome(*stats.spearmanr(given, t))}
        for given, a, t in zip(values.T, right.sum(axis=(0, 3)).T, ms.sum(axis=(0, 3)).T, strict=False)
    ]
    return found


def study(data):
    right, ms = np.array(data["right"], float), np.array(data["ms"], float)
    return {
        "tasks": {f"T{at + 1}": task(right[at], ms[at]) for at in range(len(right))},
        "ratings": {
            name: rating(np.array(data[name], float), right, ms) for name in ("confidence", "useAgain")
        },
    }


text = json.dumps([study(data) for data in json.load(sys.stdin)])
print(text.replace("NaN", "null").replace("-Infinity", "null").replace("Infinity", "null"))
