import type { BuiltStudy } from "../build";
import type { Question, Trial } from "../plan";
import { slotsOf, trialsOf, viewOf } from "../schedule";
import { type Files, type Kit, picturesOf } from "./files";

/** The trial as a jsPsych plugin, with this study's trials ready for a timeline. It holds no answers. */
export async function pluginFolderOf(study: BuiltStudy, kit: Kit): Promise<Files> {
  const { plan } = study;
  const { script, style, licenses } = await kit("plugin");
  const entries = new Map<string, object>();
  const entry = (asked: Question, shown: Trial): string => {
    const name = asked === shown ? shown.id : `${asked.id} after ${shown.id}`;
    const about = asked === shown ? { task: shown.task, style: shown.style } : {};
    entries.set(name, {
      ...viewOf(plan, asked, shown),
      data: { trial: asked.id, ...about, study: plan.study },
    });
    return name;
  };
  const orders = plan.orders.latin.map((order) =>
    slotsOf(plan, trialsOf(plan, order)).flatMap((slot) =>
      slot.kind === "pause" ? [] : [entry(slot.kind === "check" ? slot.check : slot.trial, slot.trial)],
    ),
  );
  // Experiments on version 1 may count on all the trials, by task and style.
  const standard =
    plan.version === 1
      ? `${JSON.stringify(plan.trials.map(({ id }) => id))}.map((name) => linsetsEntries[name])`
      : "linsetsTrialsFor(1 + Math.floor(Math.random() * linsetsOrders.length))";
  return {
    "plugin-linsets-trial.js": script,
    "plugin-linsets-trial.css": style,
    "licenses.txt": licenses,
    "trials.js": `var linsetsEntries = ${JSON.stringify(Object.fromEntries(entries), null, 2)};
var linsetsOrders = ${JSON.stringify(orders)};
/** The trials of participant 1, 2, ... in the order of the Latin squares. */
function linsetsTrialsFor(number) {
  return linsetsOrders[(number - 1) % linsetsOrders.length].map((name) => linsetsEntries[name]);
}
var linsetsTrials = ${standard};
`,
    ...picturesOf(study, plan.trials),
  };
}
