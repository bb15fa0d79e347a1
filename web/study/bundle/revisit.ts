import type { BuiltStudy } from "../build";
import { pictureOf } from "../plan";
import { asJson, type Files, inFolder, type Kit, pageOf, picturesOf } from "./files";

/** The trials as a folder for reVISit's public/, where it must keep the name `folder`. It holds no answers. */
export async function revisitFolderOf(study: BuiltStudy, kit: Kit, folder: string): Promise<Files> {
  const { plan } = study;
  const { script, style, licenses } = await kit("revisit");
  const reactive = (id: string, prompt: string): object => ({
    id,
    prompt,
    type: "reactive",
    location: "belowStimulus",
  });
  const components = plan.trials.map((trial) => [
    trial.id,
    {
      type: "website",
      path: `${folder}/assets/trial.html`,
      parameters: { ...trial, picture: pictureOf(trial) },
      response: [reactive("response", "Your answer:"), { ...reactive("ms", "Milliseconds:"), hidden: true }],
    },
  ]);
  const groups = [...new Set(plan.trials.map(({ task }) => task))].map((task) => ({
    order: "latinSquare",
    components: plan.trials.filter((trial) => trial.task === task).map(({ id }) => id),
  }));
  const config = {
    $schema:
      "https://raw.githubusercontent.com/revisit-studies/study/v2.0.2/src/parser/StudyConfigSchema.json",
    studyMetadata: {
      title: plan.title,
      version: plan.study,
      authors: [],
      organizations: [],
      date: "",
      description: `Set diagram trials drawn by LinSets.zip${plan.synthetic ? " on synthetic data" : ""}.`,
    },
    uiConfig: {
      contactEmail: "",
      logoPath: "revisitAssets/revisitLogoSquare.svg",
      withProgressBar: true,
      sidebar: false,
    },
    components: {
      consent: {
        type: "markdown",
        path: `${folder}/assets/consent.md`,
        response: [],
        nextButtonText: "I agree",
      },
      ...Object.fromEntries(components),
    },
    sequence: { order: "fixed", components: ["consent", { order: "latinSquare", components: groups }] },
  };
  return {
    "config.json": asJson(config),
    ...inFolder("assets", {
      "consent.md": `${plan.texts.consent}\n`,
      "trial.html": pageOf(plan.title, "trial.css", ["trial.js"]),
      "trial.js": script,
      "trial.css": style,
      "licenses.txt": licenses,
      ...picturesOf(study, plan.trials),
    }),
  };
}
