import { once } from "node:events";
import { readFile } from "node:fs/promises";
import type { AddressInfo } from "node:net";
import { join, resolve, sep } from "node:path";
import { LinsetsError } from "../engine/engine";
import { writeAtomically } from "../study/collector/atomic";
import { createCollector } from "../study/collector/server";
import { Store } from "../study/collector/store";
import { keyPathOf, planOf, studyOfKey } from "./study-files";

interface ServeOptions {
  host: string;
  port: number;
  rate: number;
  maxRuns: number;
}

export async function serve(
  site: string,
  results: string,
  { host, port, rate, maxRuns }: ServeOptions,
): Promise<void> {
  // To Node, an empty host means every network.
  if (host.trim() === "") throw new LinsetsError("usage", "--host must name an address.");
  const plan = await planOf(site);
  if (!plan)
    throw new LinsetsError(
      "input",
      `${site} is not a built study. Make one with: linsets study build -o ${site}`,
    );
  if (plan.draft) console.error("note: This study is a draft: its consent text is not filled in.");
  const store = await Store.open(results, plan.study, maxRuns);

  // With the key in it, the results folder is all that the analysis needs.
  const key = await readFile(keyPathOf(site), "utf8").catch(() => "");
  if ((resolve(results) + sep).startsWith(resolve(site) + sep)) {
    console.error(
      "note: The results lie inside the site. They are not served, but do not upload that folder.",
    );
  } else if (studyOfKey(key) === plan.study) {
    await writeAtomically(join(results, "study.key.json"), key);
  }

  const server = await createCollector(site, plan, store, { rate, log: console.error });
  await once(server.listen({ host, port, backlog: 1024 }), "listening").catch((error: Error) => {
    throw new LinsetsError(
      "input",
      `The collector cannot listen: ${error.message}. Try another --port or --host.`,
    );
  });
  const { address, family, port: bound } = server.address() as AddressInfo;
  console.log(`http://${family === "IPv6" ? `[${address}]` : address}:${bound}/`);
  console.error(`Results go to ${results}. Stop with Ctrl+C.`);
}
