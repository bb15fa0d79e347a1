"""Effect sizes, intervals and the tests between subjects, by SciPy. Samples by style in, results out."""

import itertools
import json
import sys

import numpy as np
from scipy import stats


def interval(samples, statistic, paired):
    found = stats.bootstrap(
        samples, statistic, paired=paired, method="percentile", n_resamples=20_000, random_state=1
    ).confidence_interval
    return {"value": statistic(*samples, axis=0), "low": found.low, "high": found.high}


def rank_biserial(a, b, paired):
    if not paired:
        return 2 * stats.mannwhitneyu(b, a).statistic / (len(a) * len(b)) - 1
    n = np.count_nonzero(a - b)
    above = stats.wilcoxon(b, a, alternative="greater", method="approx").statistic
    return 2 * above / (n * (n + 1) / 2) - 1


def measure(styles, paired, ratio):
    styles = [np.array(style, float) for style in styles]
    mean = stats.gmean if ratio else np.mean

    def contrast(a, b, axis):
        first, second = mean(a, axis=axis), mean(b, axis=axis)
        return second / first if ratio else second - first

    found = {
        "estimates": [interval([style], mean, False) for style in styles],
        "effects": [
            {**interval([a, b], contrast, paired), "rankBiserial": rank_biserial(a, b, paired)}
            for a, b in itertools.combinations(styles, 2)
        ],
    }
    if paired:
        chi = stats.friedmanchisquare(*styles).statistic
        return {**found, "explained": chi / (len(styles[0]) * (len(styles) - 1))}
    h = stats.kruskal(*styles)
    test = (
        h if ratio else stats.chi2_contingency([[sum(s), len(s) - sum(s)] for s in styles], correction=False)
    )
    return {**found, "explained": h[0] / (sum(map(len, styles)) - 1), "statistic": test[0], "p": test[1]}


print(
    json.dumps(
        [
            {"accuracy": measure(s["right"], s["paired"], False), "time": measure(s["ms"], s["paired"], True)}
            for s in json.load(sys.stdin)
        ]
    )
)
