import { type JsPsychPlugin, ParameterType, type TrialType } from "jspsych";
import { showTrial, type TrialView } from "./view";

const info = {
  name: "linsets-trial",
  version: "1.0.0",
  parameters: {
    /** The address of the diagram. jsPsych's preload plugin finds it by its type. */
    picture: { type: ParameterType.IMAGE, default: undefined },
    question: { type: ParameterType.STRING, default: undefined },
    options: { type: ParameterType.STRING, array: true, default: undefined },
    multiple: { type: ParameterType.BOOL, default: true },
    /** Makes it a practice trial, which only this answer ends. */
    answer: { type: ParameterType.STRING, array: true, default: [] },
    hint: { type: ParameterType.STRING, default: "" },
    explanation: { type: ParameterType.STRING, default: "" },
    /** Replaces the button's and the other fixed words. */
    words: { type: ParameterType.OBJECT, default: {} },
  },
  data: {
    response: { type: ParameterType.STRING, array: true },
    ms: { type: ParameterType.FLOAT },
    awayMs: { type: ParameterType.INT },
    resizes: { type: ParameterType.INT },
    pictureWidth: { type: ParameterType.INT },
    attempts: { type: ParameterType.INT },
    /** The browser was automated. */
    simulated: { type: ParameterType.BOOL },
  },
} as const;

/** One question about one diagram, as a jsPsych 8 plugin. `on_load` runs when the clock starts. */
export default class LinsetsTrialPlugin implements JsPsychPlugin<typeof info> {
  static info = info;

  async trial(display: HTMLElement, trial: TrialType<typeof info>, onLoad?: () => void): Promise<object> {
    return { ...(await showTrial(display, trial as TrialView, onLoad)), simulated: navigator.webdriver };
  }
}
