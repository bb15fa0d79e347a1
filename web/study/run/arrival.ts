import { type Plan, prolificLink } from "../plan";
import { emptyResult, type Result } from "../result";
import { collectorAt } from "../send/collector";
import { dataPipeAt } from "../send/datapipe";
import type { Destination } from "../send/destination";
import { type Jatos, jatosAt } from "../send/jatos";
import { uuid } from "../uuid";

/** The participant and the destination of the result, as the link and the plan give them. */
export interface Arrival {
  /** Differs between people who share a browser but not a link. */
  storageKey: string;
  fresh: Result;
  /** Missing when the participant is to get a file. */
  destination?: Destination;
  completionLink?: string;
  /** Another run may follow in this browser. Online, that would invite people to take part twice. */
  restartable: boolean;
}

export async function arrive(plan: Plan, jatos: Jatos | undefined): Promise<Arrival> {
  if (jatos) await new Promise<void>((resolve) => jatos.onLoad(resolve));
  const link = new URLSearchParams(jatos ? jatos.urlQueryParameters : location.search);
  const given = (name: string): string => link.get(name)?.trim().slice(0, 100) ?? "";

  const fresh = emptyResult(plan, uuid(), navigator.webdriver || link.has("simulated"));
  if (given("participant")) fresh.participant = given("participant");
  if (/^0*[1-9]\d{0,8}$/.test(given("participant"))) fresh.number = Number(fresh.participant);
  if (given("PROLIFIC_PID")) {
    fresh.prolific = {
      participant: given("PROLIFIC_PID"),
      study: given("STUDY_ID"),
      session: given("SESSION_ID"),
    };
  }
  const who = [plan.study, given("participant"), given("PROLIFIC_PID"), jatos?.studyResultId ?? ""];
  return {
    storageKey: `linsets-study ${JSON.stringify(who)}`,
    fresh,
    restartable: link.has("lab") || plan.draft || (plan.results.to === "download" && !plan.prolific),
    destination: destinationOf(plan, jatos),
    completionLink: prolificLink(plan, "completionCode"),
  };
}

function destinationOf({ results, study }: Plan, jatos: Jatos | undefined): Destination | undefined {
  if (results.to === "collector") return collectorAt(location.href);
  if (results.to === "datapipe") return dataPipeAt(results.url, results.experimentId);
  return jatos && jatosAt(jatos, study);
}
