const rounded = new Intl.NumberFormat("en", {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
  useGrouping: "min2",
} as Intl.NumberFormatOptions);

/** Three digits, or all that stand before the point. */
export function shortNumber(value: number | null | undefined): string {
  if (value === null || value === undefined) return "";
  return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(1) : rounded.format(value);
}

/** A chance from its logarithm, which holds it even where a number cannot: "0.032", "4.1e-412". */
export function chanceText(log10: number | null | undefined): string {
  if (log10 === null || log10 === undefined) return "";
  if (log10 >= -3) return String(Number((10 ** log10).toPrecision(2)));
  const exponent = Math.floor(log10);
  const digits = (10 ** (log10 - exponent)).toFixed(1);
  return digits === "10.0" ? `1.0e${exponent + 1}` : `${digits}e${exponent}`;
}
