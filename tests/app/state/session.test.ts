import { expect, test } from "vitest";
import { aboutSet, toggled } from "../../../web/app/state/question";
import { withLook, withVisibility } from "../../../web/app/state/work";
import { offerOf, openSession } from "../../support/session";

const shown = (session) => session.layout.sets.map(({ name }) => name);

test("looks, the view, pinning, undo and redo never solve", async () => {
  const { session, ops, settled } = await openSession();
  session.set({ style: "packed" });
  await settled();
  ops.length = 0;
  session.change((work) => withLook(work, { set: "A", color: "#123456", label: "Alpha" }));
  session.set({ palette: "grey", title: "Four sets" });
  session.pin(true);
  for (let step = 0; step < 4; step++) session.undo();
  expect(session.layout.automatic).toBe(true);
  session.redo();
  expect(session.layout.style).toBe("packed");
  await settled();
  expect(ops).toEqual([]);
});

test("under a greatest height, a colour or a label still does not solve", async () => {
  const { session, ops, settled } = await openSession();
  session.set({ maxHeight: 500 });
  await settled();
  expect(session.solution.fit.fits).toBe(true);
  ops.length = 0;
  session.change((work) => withLook(work, { set: "A", color: "#123456", label: "Alpha" }));
  await settled();
  expect(ops).toEqual([]);
});

test("a drag is one step, a choice that changes nothing is none, and a new step ends redo", async () => {
  const { session } = await openSession();
  session.set({ style: "auto", circular: false });
  for (const color of ["#111111", "#222222"])
    session.change((work) => withLook(work, { set: "A", color }), "drag");
  expect(session.history.past).toHaveLength(1);
  session.undo();
  session.set({ mirror: true });
  expect(session.history.future).toEqual([]);
});

test("an impossible wish is explained and taken back", async () => {
  const { session, settled } = await openSession();
  const { work, layout } = session;
  session.set({ keepTogether: ["A", "B", "C"] });
  await settled();
  expect(session.notice.kind).toBe("error");
  expect(session.history).toMatchObject({ past: [], present: work, future: [] });
  expect(session.solution.layout).toBe(layout);
});

test("hiding a set that is kept together is no error", async () => {
  const { session, settled } = await openSession();
  session.set({ keepTogether: ["A"], hide: ["A"] });
  await settled();
  expect([session.notice, shown(session)]).toEqual([undefined, ["B", "C", "D"]]);
});

test("showing or hiding one set leaves the others as a filter had them", async () => {
  const { session, settled } = await openSession();
  session.set({ top: 2 });
  for (const [name, visible, expected] of [
    ["D", true, ["A", "B", "D"]],
    ["A", false, ["B", "D"]],
  ]) {
    await settled();
    session.change((work) => withVisibility(work, name, visible, shown(session)));
    await settled();
    expect(shown(session)).toEqual(expected);
  }
});

test("counts are of the whole data, and only the last question is answered", async () => {
  const { session, settled } = await openSession();
  session.set({ hide: ["B"], minColumnSize: 2 });
  session.ask(aboutSet("D"));
  session.ask(toggled(aboutSet("A"), "C", "notIn"));
  await settled();
  const { answer, table } = session.inquiry.finding;
  expect([answer.in.count, answer.only.count, answer.onlyAmongShown.count]).toEqual([3, 2, 3]);
  expect([0, 1, 2].map((row) => table.cell(row, 0)).sort()).toEqual(["a1", "a2", "ab"]);
});

test("new data keeps the look and drops what named the old sets", async () => {
  const { session, intake } = await openSession();
  session.set({ style: "packed", hide: ["A"], keepTogether: ["B"], title: "Old" });
  session.ask(aboutSet("B"));
  await intake.open(offerOf("next.json", { X: ["x"] }));
  expect(session.work.options).toEqual({ style: "packed" });
  expect(session.work.question).toBeUndefined();
});

test("of two files opened at once the later wins, and one with nothing to draw replaces nothing", async () => {
  const { session, intake } = await openSession();
  await Promise.all([
    intake.open(offerOf("first.json", { X: ["x"] })),
    intake.open(offerOf("second.json", { Y: ["y"] })),
  ]);
  await intake.open(offerOf("empty.json", { Z: [] }));
  expect(session.notice.lines[0]).toContain("empty.json");
  expect([...session.history.past, session.work].map(({ source }) => source.name)).toEqual([
    "sets.json",
    "second.json",
  ]);
});

test("an order pinned under a filter holds when more sets are shown", async () => {
  const { session, settled } = await openSession();
  session.set({ hide: ["C", "D"] });
  await settled();
  session.pin(true);
  const { pinnedOrder } = session.work.options;
  session.set({ hide: undefined });
  await settled();
  const order = session.layout.columns.flatMap(({ sources }) => sources);
  expect([session.notice, shown(session)]).toEqual([undefined, ["A", "B", "C", "D"]]);
  expect(order.filter((source) => pinnedOrder.includes(source))).toEqual(pinnedOrder);
});
