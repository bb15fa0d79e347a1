import { type Dataset, elementsOfColumns } from "../api/dataset";
import type { Layout } from "../api/layout";

/**
 * The members of each column, one element to a line, with a 0 or 1 for each set shown. It starts with a byte
 * order mark, without which Excel misreads UTF-8.
 */
export function toMembersCsv({ columns, sets }: Layout, { elements }: Dataset): string {
  const { names, weights } = elements;
  const header = ["element", "column", ...(weights ? ["count"] : []), ...sets.map(({ name }) => cell(name))];
  const members = elementsOfColumns(elements, columns);
  const lines = columns.flatMap((column, at) => {
    const marks = sets.map(() => 0);
    for (const set of column.sets) marks[set] = 1;
    const memberships = marks.map((mark) => `,${mark}`).join("");
    return (members[at] ?? []).map(
      (element) =>
        `${cell(names[element] ?? "")},${at + 1}${weights ? `,${weights[element]}` : ""}${memberships}`,
    );
  });
  return `\ufeff${[header.join(","), ...lines].join("\r\n")}\r\n`;
}

/** A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe comes first. */
function cell(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
