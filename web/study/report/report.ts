import type { Files } from "../bundle/files";
import { Markup, markup } from "../markup";
import type { Analysis, Rating } from "./analysis";
import { toParticipantsCsv, toTrialsCsv } from "./csv";
import { accuracyPlot, ratingPlot, timePlot } from "./plots";
import style from "./report.css?raw";
import { participantTables, ratingTables, taskSection } from "./tables";
import { headcount, simulationNotice } from "./wording";

export function reportFiles(analysis: Analysis): Files {
  const page = markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${analysis.simulated && "Simulated: "}${titleOf(analysis)}</title>
<style>${new Markup(style)}</style>
<main>${reportBody(analysis)}</main>
</html>
`;
  return {
    "report.html": page.text,
    "trials.csv": toTrialsCsv(analysis),
    "participants.csv": toParticipantsCsv(analysis),
  };
}

export function reportBody(analysis: Analysis): Markup {
  const { tasks, ratings, alpha } = analysis;
  const rating = (title: string, measure: Rating): Markup =>
    markup`<section><h3>${title}</h3>${ratingPlot(analysis, measure, title)}${ratingTables(analysis, measure)}</section>`;
  return markup`<article class="report">
<h1>${titleOf(analysis)}</h1>
${analysis.simulated && markup`<p class="notice">${simulationNotice(analysis)}</p>`}
<p>${headcount(analysis)}${analysis.synthetic && " The diagrams showed synthetic data."}</p>
${analysis.notes.map((note) => markup`<p class="notice">${note}</p>`)}
<h2>Accuracy</h2>
${accuracyPlot(analysis)}
<p class="small">The share of right answers. A star marks a task in which the styles differ at α = ${alpha}.</p>
<h2>Time</h2>
${timePlot(analysis)}
<p class="small">Median and quartiles, right and wrong answers alike. Whiskers reach up to 1.5 box heights; an arrow counts the times above the axis.</p>
<h2>Tests by task</h2>
${Object.entries(tasks).map(([task, measures]) => taskSection(analysis, task, measures))}
${
  ratings.confidence.n > 0 &&
  markup`<h2>Ratings</h2><div class="two">${rating("Confidence", ratings.confidence)}${rating("Would use again", ratings.useAgain)}</div>`
}
<h2>Participants</h2>
<p>${headcount(analysis)}</p>
${participantTables(analysis)}
<h2>Methods</h2>
${methods(analysis)}
</article>`;
}

function titleOf({ title }: Analysis): string {
  return title ? `Results of “${title}”` : "Study results";
}

function methods({ alpha, repetitions }: Analysis): Markup {
  const accuracy =
    repetitions === 1
      ? "Cochran's Q, then McNemar's asymptotic test without continuity correction."
      : `With ${repetitions} repetitions it is each participant's count of right answers, tested as time is.`;
  return markup`<ul>
<li>Each task is tested by itself at α = ${alpha}, and pairs only after a significant overall test. Only the ratings' pairs are corrected for multiple tests.</li>
<li><strong>Accuracy.</strong> An answer is right if it has every right option and no other. ${accuracy}</li>
<li><strong>Time.</strong> Shapiro-Wilk for each style, for information. Friedman's test with mean ranks and tie correction, as Iman and Davenport's F. Then Wilcoxon's two-sided signed-rank test: exact for up to 50 pairs without ties or zeros; otherwise asymptotic, zeros dropped, with tie correction and without continuity correction. Repetitions are averaged. A participant who has no uninterrupted time in some style is left out of that task's times.</li>
<li><strong>Ratings.</strong> Kruskal-Wallis with tie correction. Then the two-sided asymptotic Mann-Whitney U test with tie and continuity correction, and Bonferroni's. AUC is the chance that the pair's first style is rated higher, a tie counting half. Spearman's ρ relates a style's rating to the participant's summed right answers and summed time in that style.</li>
</ul>`;
}
