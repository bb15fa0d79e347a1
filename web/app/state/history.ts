const mostSteps = 200;

/** A value with its earlier and its undone versions. It never changes: each step gives a new one. */
export interface History<Value> {
  past: Value[];
  present: Value;
  future: Value[];
  /** Steps in a row with the same gesture, such as the drag of a colour picker, are undone as one. */
  gesture?: string;
}

export function committed<Value>(
  history: History<Value> | undefined,
  present: Value,
  gesture?: string,
): History<Value> {
  if (!history) return { past: [], present, future: [] };
  const merged = gesture !== undefined && gesture === history.gesture;
  const past = merged ? history.past : [...history.past, history.present].slice(-mostSteps);
  return { past, present, future: [], gesture };
}

export function undone<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  const previous = past.at(-1);
  return previous === undefined
    ? history
    : { past: past.slice(0, -1), present: previous, future: [present, ...future] };
}

export function redone<Value>(history: History<Value>): History<Value> {
  const [next, ...future] = history.future;
  return next === undefined ? history : { past: [...history.past, history.present], present: next, future };
}
