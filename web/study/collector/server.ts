import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { extname, join } from "node:path";
import { pathsOf, planPath, planScript } from "../bundle/site";
import type { Plan } from "../plan";
import type { Result } from "../result";
import { rateLimit } from "./rate";
import { type Store, StoreFull } from "./store";

export interface CollectorOptions {
  /** Requests a minute from one address. */
  rate: number;
  log: (line: string) => void;
}

interface Reply {
  status: number;
  type: string;
  body: string | Buffer;
}

/** The largest design, with every event logged, stays under half of this. */
const mostBytes = 256 * 1024;

const types: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
};

const headers = {
  "Cache-Control": "no-store",
  "Content-Security-Policy": "default-src 'self'; img-src 'self' data:",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
};

/** The researcher's own SVG may be styled inline, but runs no script even when it is opened by itself. */
const svgPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

const json = (status: number, body: object): Reply => ({
  status,
  type: "application/json",
  body: JSON.stringify(body),
});
const refusal = (status: number, error: string): Reply => json(status, { error });

/**
 * Serves a built study and takes its results. The files that the plan names are read once, here; no request
 * ever leads to the disk, so nothing else in the folder can be served.
 */
export async function createCollector(
  site: string,
  plan: Plan,
  store: Store,
  options: CollectorOptions,
): Promise<Server> {
  const pages = new Map<string, Reply>();
  for (const path of pathsOf(plan)) {
    const body =
      path === planPath
        ? planScript({ ...plan, results: { to: "collector" } })
        : await readFile(join(site, path));
    pages.set(`/${path}`, { status: 200, type: types[extname(path)] ?? "text/plain", body });
  }
  const allows = rateLimit(options.rate);

  const take = async (path: string, body: Partial<Result> | undefined): Promise<Reply> => {
    if (typeof body?.run !== "string" || !/^.{1,100}$/.test(body.run))
      return refusal(400, "Send JSON with the run's id.");
    if (path === "/api/participants") return json(200, { number: await store.numberOf(body.run) });
    if (!isResult(body)) return refusal(400, "This is not a study result of version 1 or 2.");
    if (body.study !== plan.study) return refusal(409, "This result belongs to another study.");
    if ((await store.save(body)) && body.finishedAt) {
      options.log(`A ${body.simulated ? "simulated " : ""}participant has finished.`);
    }
    return json(200, { saved: true });
  };

  const answer = async (request: IncomingMessage): Promise<Reply> => {
    if (!allows(request.socket.remoteAddress ?? ""))
      return refusal(429, "Too many requests. Try again in a minute.");
    const [path = ""] = (request.url ?? "").split("?");
    if (request.method === "GET" || request.method === "HEAD") {
      return pages.get(path === "/" ? "/index.html" : path) ?? refusal(404, "Not found.");
    }
    if (request.method !== "POST" || !["/api/participants", "/api/results"].includes(path))
      return refusal(404, "Not found.");
    // This content type needs a CORS preflight, which is never granted, so other sites cannot post results.
    if (!request.headers["content-type"]?.startsWith("application/json"))
      return refusal(415, "Send application/json.");
    const text = await bodyOf(request);
    return text === undefined ? refusal(413, `Send at most ${mostBytes} bytes.`) : take(path, parsed(text));
  };

  return createServer({ requestTimeout: 60_000, headersTimeout: 20_000 }, async (request, response) => {
    const { status, type, body } = await answer(request).catch((error: Error) => {
      const reason = error instanceof StoreFull ? "the limit on participants is reached" : error.message;
      if (request.complete) options.log(`A request was not stored: ${reason}`);
      return error instanceof StoreFull
        ? refusal(403, "The study is full.")
        : refusal(500, "It could not be stored.");
    });
    const wait = status === 429 ? { "Retry-After": "60" } : {};
    const policy = type === types[".svg"] ? { "Content-Security-Policy": svgPolicy } : {};
    response
      .writeHead(status, { ...headers, ...wait, ...policy, "Content-Type": `${type}; charset=utf-8` })
      .end(body);
  });
}

/** Undefined as soon as it is too large. The rest is then discarded as it comes, so the refusal can be read. */
function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > mostBytes) resolve(undefined);
      else chunks.push(chunk);
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", reject);
  });
}

function parsed(text: string): Partial<Result> | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

function isResult(body: Partial<Result>): body is Result {
  const { format, version, revision, trials } = body;
  return (
    format === "linsets-study-result" &&
    (version === 1 || version === 2) &&
    Number.isSafeInteger(revision) &&
    Array.isArray(trials)
  );
}
