// Keeps the site for use offline. The build puts the two constants in front of this file.
declare const PRECACHED: string[];
declare const BUILD: string;

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

// Two copies of the site on one host have different scopes, and leave each other's caches alone.
const { scope } = worker.registration;
const family = `linsets ${scope} `;
const precached = new Set(PRECACHED.map((path) => new URL(path, scope).href));

worker.addEventListener("install", (event) => {
  const requests = [...precached].map((url) => new Request(url, { cache: "no-cache" }));
  event.waitUntil(caches.open(family + BUILD).then((cache) => cache.addAll(requests)));
});

// A new build waits for the old one's tabs to close, which may still load parts on demand.
worker.addEventListener("activate", (event) => {
  const isOld = (name: string): boolean => name.startsWith(family) && name !== family + BUILD;
  const cleared = caches
    .keys()
    .then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))));
  event.waitUntil(cleared.then(() => worker.clients.claim()));
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const url = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  if (request.method === "GET" && (precached.has(url) || url.startsWith(`${scope}study/`))) {
    event.respondWith(answer(event, url));
  }
});

/** An asset's name changes with its content, so the cache serves it. Pages come from the network if they can. */
async function answer(event: WorkerEvent, url: string): Promise<Response> {
  const cache = await caches.open(family + BUILD);
  const kept = await cache.match(url, { ignoreVary: true });
  if (kept && url.startsWith(`${scope}assets/`)) return kept;
  try {
    const response = await fetch(event.request);
    if (response.status === 200 && !precached.has(url)) event.waitUntil(cache.put(url, response.clone()));
    return kept && response.status >= 500 ? kept : response;
  } catch {
    // A browser refuses a redirected response for a page, and some hosts redirect index.html.
    return kept ? new Response(kept.body, kept) : Response.error();
  }
}

export {};
