import { Markup, markup } from "../markup";
import type { Analysis, Rating } from "./analysis";
import { toEffectsCsv, toParticipantsCsv, toTrialsCsv } from "./csv";
import { effectPlot } from "./effect-plot";
import { methodsParagraph } from "./methods";
import { accuracyPlot, ratingPlot, timePlot } from "./plots";
import style from "./report.css?raw";
import { exclusionSection, participantTables, ratingTables, taskSection } from "./tables";
import { headcount, ratingTitle, simulationNotice } from "./wording";

export function reportFiles(analysis: Analysis): Record<string, string> {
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
    "effects.csv": toEffectsCsv(analysis),
    "methods.md": `${methodsParagraph(analysis)}\n`,
  };
}

export function reportBody(analysis: Analysis): Markup {
  const { tasks, ratings, alpha } = analysis;
  const rating = (title: string, measure: Rating): Markup =>
    markup`<section><h3>${title}</h3>${ratingPlot(analysis, measure, title)}${ratingTables(analysis, measure)}</section>`;
  const rated = Object.entries(ratings).filter(([, { n }]) => n > 0);
  const effects = effectPlot(analysis);
  return markup`<article class="report">
<h1>${titleOf(analysis)}</h1>
${analysis.simulated && markup`<p class="notice">${simulationNotice(analysis)}</p>`}
<p>${headcount(analysis)}${analysis.synthetic && " The diagrams showed synthetic data."}</p>
${analysis.notes.map((note) => markup`<p class="notice">${note}</p>`)}
<h2>Accuracy</h2>
${accuracyPlot(analysis)}
<p class="small">The share of right answers, with its 95% interval. A star marks a task in which the styles differ at α = ${alpha}.</p>
<h2>Time</h2>
${timePlot(analysis)}
<p class="small">Median and quartiles, right and wrong answers alike. Whiskers reach up to 1.5 box heights; an arrow counts the times above the axis.</p>
${
  effects &&
  markup`<h2>Effects</h2>
${effects}
<p class="small">Each pair, with its 95% bootstrap interval. A ratio above 1 means that the first-named condition took longer. A filled dot marks an interval that leaves out "no effect"; the intervals are not corrected for the number of pairs.</p>`
}
<h2>Tests by task</h2>
${Object.entries(tasks).map(([task, measures]) => taskSection(analysis, task, measures))}
${rated.length > 0 && markup`<h2>Ratings</h2><div class="two">${rated.map(([name, measure]) => rating(ratingTitle(analysis, name), measure))}</div>`}
${exclusionSection(analysis)}
<h2>Participants</h2>
<p>${headcount(analysis)}</p>
${participantTables(analysis)}
<h2>Methods</h2>
<p class="methods">${methodsParagraph(analysis)}</p>
${details(analysis)}
</article>`;
}

function titleOf({ title }: Analysis): string {
  return title ? `Results of “${title}”` : "Study results";
}

function details({ repetitions, between }: Analysis): Markup {
  const once = between
    ? "Pearson's test has no continuity correction."
    : "McNemar's test is asymptotic, without continuity correction.";
  const accuracy =
    repetitions === 1
      ? once
      : `With ${repetitions} repetitions it is each participant's count of right answers, tested as time is.`;
  const time = between
    ? "The Kruskal-Wallis and Mann-Whitney tests are computed as for the ratings."
    : "Friedman's test has mean ranks and tie correction. Wilcoxon's test is two-sided, and exact for up to 50 pairs without ties or zeros; otherwise asymptotic, zeros dropped, with tie correction and without continuity correction.";
  return markup`<ul>
<li>Only the ratings' pairs are corrected for multiple tests.</li>
<li><strong>Accuracy.</strong> An answer is right if it has every right option and no other. ${accuracy}</li>
<li><strong>Time.</strong> Shapiro-Wilk for each style is for information. ${time} Repetitions are averaged. A participant who has no uninterrupted time in some style is left out of that task's times.</li>
<li><strong>Ratings.</strong> Kruskal-Wallis has tie correction. Mann-Whitney U is two-sided and asymptotic, with tie and continuity correction. AUC is the chance that the pair's first style is rated higher, a tie counting half. Spearman's ρ relates a style's rating to the participant's summed right answers and summed time in that style.</li>
<li><strong>Effect sizes.</strong> r is the rank-biserial correlation${between ? "" : " of matched pairs"}. It is positive where the values of B are higher, in “A – B” and in “B against A”.</li>
</ul>`;
}
