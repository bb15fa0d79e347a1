import axe from "axe-core";
import { expect } from "./page";

export async function expectNoFinding(page) {
  await page.mouse.move(0, 0);
  const { violations } = await page.evaluate(
    `${axe.source}; axe.run({ preload: false, resultTypes: ["violations"] })`,
  );
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
}
