// The page inside a reVISit "website" component. reVISit's own clock includes loading, so ours is an answer.
import { showTrial, type TrialView } from "./view";
import "./revisit.css";

/** The component's `parameters`. */
export interface RevisitTrial extends TrialView {
  study: string;
  recorded: string;
  unloaded: string;
}

const prefix = "@REVISIT_COMMS/";
const iframeId = new URLSearchParams(location.search).get("id");
let started = false;

function post(tag: string, message: unknown): void {
  parent.postMessage({ error: false, type: prefix + tag, iframeId, message }, location.origin);
}

addEventListener("message", async ({ data, source }) => {
  if (started || source !== parent || data?.iframeId !== iframeId || data.type !== `${prefix}STUDY_DATA`)
    return;
  started = true;
  const trial: RevisitTrial = data.message;
  try {
    const { response, ms, awayMs } = await showTrial(document.body, trial);
    post("ANSWERS", { response, ms, awayMs, simulated: navigator.webdriver });
    document.body.textContent = trial.recorded;
  } catch {
    document.body.textContent = trial.unloaded;
  }
});
post("WINDOW_READY", {});
