// One stimulus, as a participant would see it.
import { stimuliFor, toPicture } from "../stimulus";
import { showTrial } from "../trial/view";
import { engine } from "./engine";
import { fromFragment } from "./stimulus-link";
import "./stimulus.css";

const main = document.querySelector("main") as HTMLElement;

async function showStimulus(): Promise<void> {
  const { task, style, data, ...options } = fromFragment(location.hash);
  const { stimuli } = await stimuliFor(engine, data, task, options);
  const stimulus = stimuli.find(({ trial }) => trial.style === style);
  if (!stimulus) return;
  const { trial, answer, scene } = stimulus;
  const picture = URL.createObjectURL(new Blob([toPicture(scene)], { type: "image/svg+xml" }));
  const { response, ms } = await showTrial(main, { ...trial, picture });
  const verdict =
    response.join() === answer.join() ? "Right" : `The answer is ${answer.join(", ")}. You answered`;
  say("status", `${verdict} in ${(ms / 1000).toFixed(1)} s.`);
}

function say(role: "status" | "alert", text: string): void {
  const line = Object.assign(document.createElement("p"), { textContent: text });
  line.setAttribute("role", role);
  main.append(line);
}

addEventListener("hashchange", () => location.reload());
showStimulus().catch((error: Error) => say("alert", error.message));
