import { expect, test } from "vitest";
import { orderOf } from "../../../web/app/table/order";
import { windowOf } from "../../../web/app/table/table";

const sorted = (cells, descending = false) => [...orderOf(cells, descending)].map((row) => cells[row]);

test("numbers sort by value, words naturally, and blanks last either way", () => {
  expect(sorted(["1e3", "", "-2", "0.25", "NA", "0.5"])).toEqual(["-2", "0.25", "0.5", "1e3", "", "NA"]);
  expect(sorted(["g10", "", "Z", "g9", "É"], true)).toEqual(["Z", "g10", "g9", "É", ""]);
});

test("scrolling reaches every one of twenty million rows", () => {
  const at = (scrollTop) => windowOf(20_000_000, 28, { scrollTop, clientHeight: 280 });
  const { height, count, scrollTopOf } = at(0);
  expect(height).toBeLessThan(17_000_000);
  expect([at(0).first, at(height - 280).first + count]).toEqual([0, 20_000_000]);
  expect(at(1).first).toBeLessThanOrEqual(count);
  expect(12_345_678 - at(scrollTopOf(12_345_678)).first).toBe(4);
});
