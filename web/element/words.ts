const numbers = new Intl.NumberFormat("en");
const lists = new Intl.ListFormat("en-GB");

export const numeral = (count: number): string => numbers.format(count);

/** "1 set", "1,200 sets" */
export const counted = (count: number, noun: string): string =>
  `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "A, B and C", or "A, B and 7 more" where there are more than `most`. */
export function listed(names: string[], most = 6): string {
  if (names.length <= most) return lists.format(names);
  return lists.format([...names.slice(0, most - 1), `${numeral(names.length - most + 1)} more`]);
}
