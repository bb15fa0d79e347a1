import type { Result } from "../result";
import { type Destination, Refusal } from "./destination";

export type Delivery =
  | { state: "sending" | "saved" }
  /** It was refused or has failed several times. Unless it was refused, the tries go on. */
  | { state: "stuck"; reason: string };

const triesUntilStuck = 3;
const longestWaitMs = 30_000;

/** Sends the newest result, one request at a time, until it is stored. */
export class Outbox {
  /** Called when the finished result's delivery changes state. */
  onDelivery: (delivery: Delivery) => void = () => {};
  private waiting: Result | undefined;
  private busy = false;
  private failures = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly destination: Destination,
    private readonly firstWaitMs = 1000,
  ) {}

  /** Takes the place of any result that is still waiting, and is tried at once. */
  push(result: Result): void {
    if (!this.destination.progressive && !result.finishedAt) return;
    this.waiting = structuredClone(result);
    this.failures = 0;
    this.report(result, { state: "sending" });
    void this.flush();
  }

  private async flush(): Promise<void> {
    const result = this.waiting;
    if (this.busy || !result) return;
    clearTimeout(this.retry);
    this.busy = true;
    try {
      await this.destination.send(result);
      this.report(result, { state: "saved" });
    } catch (error) {
      this.failures += 1;
      const refused = error instanceof Refusal;
      const reason = error instanceof Error ? error.message : "The server did not answer.";
      if (refused || this.failures >= triesUntilStuck) this.report(result, { state: "stuck", reason });
      // The jitter keeps a room full of participants from retrying in step.
      const wait =
        Math.min(longestWaitMs, this.firstWaitMs * 2 ** (this.failures - 1)) * (0.5 + Math.random());
      if (!refused) this.retry = setTimeout(() => this.flush(), wait);
      if (this.waiting === result) return;
    } finally {
      this.busy = false;
    }
    if (this.waiting === result) this.waiting = undefined;
    await this.flush();
  }

  private report(result: Result, delivery: Delivery): void {
    if (result.finishedAt) this.onDelivery(delivery);
  }
}
