import type { BuiltStudy } from "../build";
import { pictureOf } from "../plan";
import { type Files, type Kit, picturesOf } from "./files";

/** The trial as a jsPsych plugin, with this study's trials ready for a timeline. It holds no answers. */
export async function pluginFolderOf(study: BuiltStudy, kit: Kit): Promise<Files> {
  const { script, style, licenses } = await kit("plugin");
  const trials = study.plan.trials.map((trial) => {
    const { id, task, style, question, options, multiple } = trial;
    return { picture: pictureOf(trial), question, options, multiple, data: { trial: id, task, style } };
  });
  return {
    "plugin-linsets-trial.js": script,
    "plugin-linsets-trial.css": style,
    "licenses.txt": licenses,
    "trials.js": `var linsetsTrials = ${JSON.stringify(trials, null, 2)};\n`,
    ...picturesOf(study, study.plan.trials),
  };
}
