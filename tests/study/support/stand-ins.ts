// Local stand-ins for DataPipe, JATOS, Prolific and reVISit, after their source and documentation.
import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";
import { text } from "node:stream/consumers";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** `reply(path, body)` gives [status, content], or nothing to drop the connection. */
async function listen(reply) {
  const server = createServer(async (request, response) => {
    const [path] = request.url.split("?");
    const answer = request.method === "OPTIONS" ? [204, ""] : reply(path, await text(request), request.url);
    if (!answer) return void response.destroy();
    const [status, content] = answer;
    response.writeHead(status, {
      "Access-Control-Allow-Origin": "*",
      "Access-Control-Allow-Headers": "Content-Type",
      "Content-Type": types[extname(path)] ?? "text/plain",
      Connection: "close",
    });
    response.end(content.constructor === Object ? JSON.stringify(content) : content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

export const host = (files) =>
  listen((path) => (files[path.slice(1)] ? [200, files[path.slice(1)]] : [404, ""]));

/** `saved()` is asked at each visit, to show that nobody comes before the result is stored. */
export async function prolific(saved) {
  const visits = [];
  const server = await listen((path, _body, url) => {
    if (path === "/submissions/complete") visits.push({ url, saved: saved() });
    return [200, "Submission received"];
  });
  return { ...server, visits, completion: `${server.url}/submissions/complete` };
}

/**
 * An experiment with validation and metadata turned on. Each upload takes the next of `faults`: an error's name,
 * a status, or after storing the file "queued" or "lost reply". An older DataPipe has the `prefix` OSF_.
 */
export async function dataPipe(faults = [], condition = 0, { prefix = "" } = {}) {
  const files = new Map();
  const uploads = [];
  const refuse = (error) => [400, { error, message: error }];
  const server = await listen((path, body) => {
    const { experimentID, filename, data } = JSON.parse(body);
    if (experimentID !== "known") return refuse("EXPERIMENT_NOT_FOUND");
    if (path === "/api/condition/") return [200, { message: "Success", condition: condition++ }];
    if (path !== "/api/data/") return [404, ""];
    uploads.push(filename);
    const fault = faults.shift();
    if (typeof fault === "number") return [fault, "Not JSON"];
    if (fault && fault !== "lost reply" && fault !== "queued") return refuse(fault);
    if (!filename || typeof data !== "string") return refuse("MISSING_PARAMETER");
    const parsed = JSON.parse(data);
    if (![parsed].flat().some((row) => "trial_type" in row)) return refuse("INVALID_DATA");
    if (!Array.isArray(parsed)) return refuse("METADATA_ERROR");
    if (files.has(filename)) return refuse(`${prefix}FILE_EXISTS`);
    files.set(filename, data);
    if (fault === "queued") return [202, { error: null, message: "Queued" }];
    return fault ? undefined : [201, { message: "Success" }];
  });
  return { ...server, files, uploads };
}

/** Serves an imported study's assets. Submitting overwrites, ending appends, and the first final save fails. */
export async function jatos(assets, urlQueryParameters) {
  const run = { data: "", ended: 0, failed: 0 };
  const script = `
    const post = (path, body) => fetch(path, { method: "POST", body }).then((r) => r.ok || Promise.reject("failed"));
    window.jatos = {
      onLoad(start) {
        setTimeout(() => {
          Object.assign(jatos, { studyResultId: 7, urlQueryParameters: ${JSON.stringify(urlQueryParameters)} });
          start();
        }, 200);
      },
      batchSession: {
        shared: 1,
        get() { return this.shared; },
        // Another participant's change comes first, once.
        async set(name, value) {
          if (this.shared++ === 1) throw new Error("The batch session has changed.");
          this.shared = value;
        },
      },
      submitResultData: (data) => post("submit", data),
      endStudy: (data) => post("end", data),
      endStudyAndRedirect: (url, data) => post("end", data).then(() => location.assign(url)),
    };`;
  const server = await listen((path, body) => {
    if (path === "/jatos.js") return [200, script];
    if (path === "/submit" && body.includes("finishedAt") && run.failed++ === 0) return [500, ""];
    if (path === "/submit") run.data = body;
    else if (path === "/end") Object.assign(run, { data: run.data + body, ended: run.ended + 1 });
    else return assets[path.slice(1)] ? [200, assets[path.slice(1)]] : [404, ""];
    return [200, ""];
  });
  return { ...server, run };
}

/** A page that hosts one "website" component in a low frame, and keeps what it answers in window.answers. */
export function revisitPage({ path, parameters }) {
  return `<body style="margin: 0"><iframe src="/${path}?trialid=x&id=frame-1" width="1240" height="430" style="border: 0"></iframe><script>
    addEventListener("message", ({ data, source }) => {
      if (data.iframeId !== "frame-1" || data.error !== false) return;
      const send = (iframeId, message) => source.postMessage({ error: false, type: "@REVISIT_COMMS/STUDY_DATA", iframeId, message }, "*");
      if (data.type === "@REVISIT_COMMS/ANSWERS") window.answers = data.message;
      if (data.type !== "@REVISIT_COMMS/WINDOW_READY") return;
      send("another frame", {});
      send("frame-1", ${JSON.stringify(parameters)});
    });
  </script>`;
}
