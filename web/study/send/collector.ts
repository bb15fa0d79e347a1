import { type Destination, patienceMs, postJson, Refusal } from "./destination";

/** `linsets study serve`, at the address of the study's page. */
export function collectorAt(page: string): Destination {
  const ask = async (path: string, body: object, timeoutMs: number): Promise<Record<string, unknown>> => {
    const response = await postJson(new URL(path, page).href, body, timeoutMs);
    if (response.ok) return response.json();
    const passing = response.status >= 500 || response.status === 408 || response.status === 429;
    throw new (passing ? Error : Refusal)(`The server answered ${response.status}.`);
  };
  return {
    progressive: true,
    async send(result) {
      // A plain web server or a Wi-Fi login page may say 200 to anything.
      const { saved } = await ask("api/results", result, patienceMs.result);
      if (saved !== true) throw new Error("The server did not confirm.");
    },
    number: async (run) => Number((await ask("api/participants", { run }, patienceMs.number)).number),
  };
}
