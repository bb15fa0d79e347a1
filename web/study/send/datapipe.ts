import { fileNameOf } from "../result";
import { type Destination, patienceMs, postJson, Refusal } from "./destination";

/**
 * DataPipe passes a file on to the researcher's storage once and never overwrites it, so it gets only the
 * finished result. Errors once began with OSF_, and a DataPipe of one's own may still answer so.
 */
export function dataPipeAt(url: string, experimentID: string): Destination {
  const api = `${url.replace(/\/+$/, "")}/api`;
  return {
    progressive: false,
    async send(result) {
      // Its metadata option takes only a list of trials, so the result goes as a list of one.
      const body = { experimentID, filename: fileNameOf(result), data: JSON.stringify([result]) };
      const response = await postJson(`${api}/data/`, body, patienceMs.result);
      // With 202 the storage is out of reach, and DataPipe keeps the file until it can deliver it.
      if (response.status === 201 || response.status === 202) return;
      const error = String((await response.json().catch(() => ({})))?.error ?? response.status);
      // The name holds the run's random id, so a file of that name is an earlier try whose reply got lost.
      if (/^(OSF_)?FILE_EXISTS$/.test(error)) return;
      // Any other 400 needs the researcher. After a failure of the metadata, each try would also leave a copy.
      const lasting = response.status === 400 && !/^(OSF_)?UPLOAD_(ERROR|EXCEPTION)$/.test(error);
      throw new (lasting ? Refusal : Error)(`DataPipe answered ${error}.`);
    },
    async number() {
      const response = await postJson(`${api}/condition/`, { experimentID }, patienceMs.number);
      if (!response.ok) throw new Refusal("DataPipe assigns no conditions for this experiment.");
      return Number((await response.json()).condition) + 1;
    },
  };
}
