import type { BuiltStudy } from "../build";
import { prolificLink, say } from "../plan";
import { trialsOf } from "../schedule";
import { asJson, type Files, inFolder, type Kit, pageOf, picturesOf } from "./files";
import { asMarkdown, Components } from "./revisit-components";

/**
 * The whole study as a folder for the public/ of reVISit 2.2 or later, where it must keep the name `folder`.
 * It holds no answers but the tutorial's.
 */
export async function revisitFolderOf(study: BuiltStudy, kit: Kit, folder: string): Promise<Files> {
  const { plan } = study;
  const { script, style, licenses } = await kit("revisit");
  const components = new Components(plan, `${folder}/assets`);
  // reVISit gives each participant one row of our Latin square. Its own shuffling would mix the forms of a
  // question.
  const rows = plan.orders.latin.map((order) => ({
    order: "fixed",
    components: components.course(trialsOf(plan, order)),
  }));
  const sequence = {
    order: "fixed",
    components: [
      ...components.opening(),
      { order: "latinSquare", numSamples: 1, components: rows },
      ...components.closing(),
    ],
  };
  const { researcher, institution, contact = "" } = plan.consent;
  const link = prolificLink(plan, "completionCode");
  const onward = link ? `\n\n[${asMarkdown(say(plan, "backToProlific"))}](${link})` : "";
  const config = {
    $schema:
      "https://raw.githubusercontent.com/revisit-studies/study/v2.4.4/src/parser/StudyConfigSchema.json",
    studyMetadata: {
      title: plan.title,
      version: plan.study,
      authors: researcher ? [researcher] : [],
      organizations: institution ? [institution] : [],
      date: "",
      description: `Set diagram trials built by LinSets.zip${plan.synthetic ? " on synthetic data" : ""}.`,
    },
    uiConfig: {
      contactEmail: /[^\s<(]+@[^\s>),;]*\w/.exec(contact)?.[0] ?? "",
      logoPath: "revisitAssets/revisitLogoSquare.svg",
      withProgressBar: true,
      withSidebar: false,
      nextButtonText: say(plan, "continue"),
      studyEndMsg: asMarkdown(say(plan, "thanks")) + onward,
      urlParticipantIdParam: plan.prolific && "PROLIFIC_PID",
    },
    components: components.byName,
    sequence,
  };
  return {
    "config.json": asJson(config),
    ...inFolder("assets", {
      ...components.pages,
      "trial.html": pageOf(plan, "trial.css", ["trial.js"]),
      "trial.js": script,
      "trial.css": style,
      "licenses.txt": licenses,
      ...picturesOf(study, [...plan.tutorial, ...plan.trials]),
    }),
  };
}
