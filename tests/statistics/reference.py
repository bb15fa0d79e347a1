"""Answers a list of questions, read as JSON, with SciPy, statsmodels, NumPy and exact fractions."""

import json
import sys
from fractions import Fraction
from math import comb, log10

import numpy as np
from scipy import stats
from scipy.cluster.hierarchy import linkage
from statsmodels.stats.multitest import multipletests


def hypergeometric(size, background, sizes):
    return float(stats.hypergeom.sf(size - 1, background, *sizes))


def exact_log10(size, background, sizes):
    """By inclusion and exclusion over the binomial moments, which shares no step with a convolution."""
    if size == 0:
        return 0
    total = 0
    for shared in range(size, min(sizes) + 1):
        ways = comb(background, shared)
        for each in sizes:
            ways *= comb(background - shared, each - shared)
        total += (-1) ** (shared - size) * comb(shared - 1, size - 1) * ways
    chance = Fraction(total)
    for each in sizes:
        chance /= comb(background, each)
    return log10(chance.numerator) - log10(chance.denominator)


def false_discovery(p):
    return multipletests(p, method="fdr_bh")[1].tolist()


def box(values):
    values = np.array(values)
    lower, median, upper = np.percentile(values, [25, 50, 75])
    reach = 1.5 * (upper - lower)
    inside = (values >= lower - reach) & (values <= upper + reach)
    return {
        "count": len(values),
        "mean": values.mean(),
        "low": min(lower, values[inside].min()),
        "lowerQuartile": lower,
        "median": median,
        "upperQuartile": upper,
        "high": max(upper, values[inside].max()),
        "outliers": np.unique(values[~inside]).tolist(),
    }


def ranks(first, second):
    found = stats.mannwhitneyu(first, second, method="asymptotic")
    return {"p": found.pvalue, "effect": found.statistic / len(first) / len(second)}


def shares(table):
    if len(table[0]) == 2:
        return stats.fisher_exact(table)[1]
    return stats.chi2_contingency(table, correction=False)[1]


def merge_heights(members):
    return linkage(np.array(members, dtype=bool), "average", "jaccard")[:, 2].tolist()


if __name__ == "__main__":
    known = [hypergeometric, exact_log10, false_discovery, box, ranks, shares, merge_heights]
    by_name = {function.__name__: function for function in known}
    answers = [by_name[name](*arguments) for name, *arguments in json.load(sys.stdin)]
    json.dump(answers, sys.stdout, default=float)
