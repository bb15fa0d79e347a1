import { fileNameOf } from "../result";
import { type Destination, patienceMs, postJson, Refusal } from "./destination";

const lasting = [
  "EXPERIMENT_NOT_FOUND",
  "DATA_COLLECTION_NOT_ACTIVE",
  "SESSION_LIMIT_REACHED",
  "INVALID_DATA",
];

/** DataPipe stores a file on OSF once and never overwrites it, so it gets only the finished result. */
export function dataPipeAt(url: string, experimentID: string): Destination {
  const api = `${url.replace(/\/+$/, "")}/api`;
  return {
    progressive: false,
    async send(result) {
      const body = { experimentID, filename: fileNameOf(result), data: JSON.stringify(result) };
      const response = await postJson(`${api}/data/`, body, patienceMs.result);
      if (response.status === 201) return;
      const { error = response.status } = await response.json().catch(() => ({}));
      // The name holds the run's random id, so a file of that name is an earlier try whose reply got lost.
      if (error === "OSF_FILE_EXISTS") return;
      throw new (lasting.includes(error) ? Refusal : Error)(`DataPipe answered ${error}.`);
    },
    async number() {
      const response = await postJson(`${api}/condition/`, { experimentID }, patienceMs.number);
      if (!response.ok) throw new Refusal("DataPipe assigns no conditions for this experiment.");
      return Number((await response.json()).condition) + 1;
    },
  };
}
