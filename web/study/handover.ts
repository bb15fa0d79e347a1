import type { Incidence } from "../api/dataset";

/** The data that was on screen when the user left the app for the study page. */
export interface HandedData {
  name: string;
  incidence: Incidence;
}

const key = "linsets-study-handover";
const version = 1;

/** Leaves data for the study page in this tab. False if the browser has no room for it. */
export function handOver(name: string, incidence: Incidence): boolean {
  try {
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, JSON.stringify({ version, name, incidence }));
    return true;
  } catch {
    return false;
  }
}

export function handedData(): HandedData | undefined {
  try {
    const stored = JSON.parse(sessionStorage.getItem(key) ?? "{}");
    return stored.version === version ? { name: stored.name, incidence: stored.incidence } : undefined;
  } catch {
    return undefined;
  }
}
