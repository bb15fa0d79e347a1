/** Gives a test that lets each address through `perMinute` times a minute. */
export function rateLimit(perMinute: number, now = Date.now): (address: string) => boolean {
  const counts = new Map<string, number>();
  let since = now();
  return (address) => {
    if (now() - since >= 60_000) {
      counts.clear();
      since = now();
    }
    const count = (counts.get(address) ?? 0) + 1;
    counts.set(address, count);
    return count <= perMinute;
  };
}
