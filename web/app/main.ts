import { createStore, get, setMany } from "idb-keyval";
import { render } from "lit";
import { embedded, isStandalone } from "./keep/standalone";
import "../element/index";
import { browserEngine } from "../engine/browser-engine";
import { followLink, start } from "./start";
import { Intake } from "./state/intake";
import { Session } from "./state/session";
import { page } from "./views/page";
import { listenToWindow } from "./views/window";

const session = new Session(browserEngine());
const intake = new Intake(session);
const app = { session, intake };
render(page(app), document.body);
listenToWindow(app);

/** A link's fragment is used once. Left in the address, a reload would put it back over later changes. */
function takeFragment(): string {
  const { hash, href } = location;
  if (hash) history.replaceState(null, "", href.replace(/#.*/, ""));
  return hash;
}

const database = createStore("linsets", "work");
start(session, intake, {
  store: { get: async (key) => get(key, database), setMany: async (entries) => setMany(entries, database) },
  path: location.pathname,
  fragment: takeFragment(),
  embedded,
  narrow: innerWidth < 680,
});
addEventListener("hashchange", () => followLink(session, takeFragment()));

// The rest of the site is fetched for offline use only after the first diagram is on screen.
const keepOffline = (): void => void navigator.serviceWorker?.register("service-worker.js").catch(() => {});
if (!isStandalone) addEventListener("linsets-draw", () => setTimeout(keepOffline, 500), { once: true });
