import type { Plan } from "../plan";
import { uuid } from "../uuid";
import { asJson, type Files, inFolder, zipped } from "./files";

/** A .jzip for JATOS to import. Its ids are fresh, since JATOS overwrites a study that has the same. */
export function jzipOf(plan: Plan, site: Files): Uint8Array {
  const id = uuid();
  const dirName = `linsets${id.replaceAll("-", "")}`;
  // JATOS refuses a title that looks like HTML or is longer than 255 characters.
  const title = plan.title.replace(/[<>]/g, "").slice(0, 255) || "Study";
  const allowedWorkerTypes = ["Jatos", "PersonalSingle", "PersonalMultiple", "GeneralSingle"];
  const data = {
    uuid: id,
    title,
    dirName,
    componentList: [{ uuid: uuid(), title, htmlFilePath: "index.html", reloadable: true, active: true }],
    batchList: [{ uuid: uuid(), title: "Default", active: true, allowedWorkerTypes }],
  };
  return zipped({ [`${dirName}.jas`]: asJson({ version: "3", data }), ...inFolder(dirName, site) });
}
