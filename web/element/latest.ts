/**
 * Runs `job` for one input at a time. Of the inputs that arrive meanwhile, only the last is run, so a
 * burst costs two jobs. The promise resolves when none is left. `job` must not reject.
 */
export function latest<Input>(job: (input: Input) => Promise<void>): (input: Input) => Promise<void> {
  let waiting: [Input] | undefined;
  let running: Promise<void> | undefined;
  const drain = async (): Promise<void> => {
    while (waiting) {
      const [input] = waiting;
      waiting = undefined;
      await job(input);
    }
    running = undefined;
  };
  return (input) => {
    waiting = [input];
    running ??= Promise.resolve().then(drain);
    return running;
  };
}
