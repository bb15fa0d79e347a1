import { Intake } from "../../web/app/state/intake";
import { Session } from "../../web/app/state/session";
import { textFile } from "../../web/read/files";
import { engine } from "./engine";
import { triangleSets } from "./triangle";

export const offerOf = (name, sets) => ({
  name,
  input: { files: [textFile(name, JSON.stringify(sets))], options: {} },
});

/** A session on the real core. `ops` lists the calls, and `settled` waits until none is left. */
export function watchedSession() {
  const ops = [];
  let pending = 0;
  const session = new Session({
    call(op, ...rest) {
      ops.push(op);
      pending++;
      return engine.call(op, ...rest).finally(() => pending--);
    },
  });
  const settled = async () => {
    do await new Promise((resolve) => setTimeout(resolve));
    while (pending > 0);
  };
  return { session, intake: new Intake(session), ops, settled };
}

export async function openSession(sets = triangleSets) {
  const watched = watchedSession();
  await watched.intake.open(offerOf("sets.json", sets));
  await watched.settled();
  return watched;
}
