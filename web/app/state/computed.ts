/** The result of a call to the core, kept in step with the call's inputs. */
export class Computed<Value> {
  value?: Value;
  error?: string;
  busy = false;
  private inputs: unknown[] = [];

  constructor(private readonly changed: () => void) {}

  /** Computes again if an input is not the one that it was. Without `compute` there is no value. */
  follow(inputs: unknown[], compute: (() => Promise<Value>) | undefined): void {
    const next = compute ? inputs : [];
    if (next.length === this.inputs.length && next.every((input, at) => input === this.inputs[at])) return;
    this.inputs = next;
    [this.value, this.error, this.busy] = [undefined, undefined, Boolean(compute)];
    const finish = (value?: Value, error?: string): void => {
      if (this.inputs !== next) return;
      [this.value, this.error, this.busy] = [value, error, false];
      this.changed();
    };
    compute?.().then(finish, (error) => finish(undefined, error.message));
  }
}
