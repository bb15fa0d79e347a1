// The page inside a reVISit "website" component. reVISit's own clock includes loading, so ours is an answer.
import { showTrial } from "./view";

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
  try {
    const { response, ms } = await showTrial(document.body, data.message);
    post("ANSWERS", { response, ms });
    document.body.textContent = "Your answer is recorded. Please go on to the next page.";
  } catch (error) {
    document.body.textContent = `${(error as Error).message} Please reload the page.`;
  }
});
post("WINDOW_READY", {});
