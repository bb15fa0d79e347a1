import { expect, test, triangle } from "../support/page";

/** The vertices of a seeded random graph, as sets of their edges. No solver soon proves its fewest rows. */
function hardSets() {
  let state = 1;
  const chance = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const sets = Array.from({ length: 110 }, (_, at) => [`S${at}`, []]);
  sets.forEach(([first, edges], at) => {
    for (const [second, others] of sets.slice(at + 1).filter(() => chance() < 0.25))
      for (const members of [edges, others]) members.push(`${first}-${second}`);
  });
  return {
    name: "hard.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(Object.fromEntries(sets))),
  };
}

async function startLongSolve(app, page) {
  await app.choose("Packed");
  await app.choose("Advanced");
  await page.getByLabel("Solver").selectOption("exact");
  await app.fill("Time limit", "1000");
  await page.locator("input[type=file]").setInputFiles(hardSets());
  await expect(app.blocks("S0").first()).toBeAttached();
}

test("a long solve shows progress, leaves the page usable, and stops on its best", async ({ app, page }) => {
  await startLongSolve(app, page);
  await expect(page.getByText(/Searching, \d+\.\d s/)).toBeVisible();
  await expect(app.result).toContainText(/\d+ rows not proved, bound \d+/);
  await app.find("S1");
  await app.button("Stop").click();
  await app.settled();
  const { blocks } = await app.layout();
  await expect(app.blocks()).toHaveCount(blocks.count);
  await app.stored();
  await page.reload();
  await expect(page.getByText("Stopped: this is the best found.")).toBeVisible();
  await expect(app.blocks()).toHaveCount(blocks.count);
});

test("a solver that dies in a solve is replaced, and nothing is lost", async ({ app, page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.argumentList?.[0]?.value === "layout") window.solver = this;
      post.call(this, message, ...rest);
    };
  });
  await page.reload();
  await startLongSolve(app, page);
  const first = await page.evaluateHandle(() => window.solver);
  await first.evaluate((worker) => worker.terminate());
  await page.waitForFunction((dead) => window.solver !== dead, first);
  await app.button("Stop").click();
  await app.settled();
  await expect(app.alert).toBeEmpty();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("hard.json");
  await expect(app.blocks("S0").first()).toBeAttached();
});

test("workers that end while idle are replaced", async ({ app, page }) => {
  await app.openText("triangle.json", triangle);
  expect(page.workers()).not.toEqual([]);
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(() => close())));
  await app.choose("Linear");
  await expect(app.result).toContainText("4 rows");
  await expect(app.alert).toBeEmpty();
});
