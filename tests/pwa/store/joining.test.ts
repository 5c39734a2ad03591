import assert from "node:assert/strict";
import { test } from "node:test";
import { join, separate } from "../../../pwa/src/screens/joined-boards/joins.ts";
import { likeness } from "../../../pwa/src/screens/joined-boards/likeness.ts";
import { arrive, type Handset, unitsOf, World } from "./world.ts";

const opener = (handset: Handset) => (id: string) => handset.open(id);
const start = async (handset: Handset) =>
  handset.open(await handset.store.startIncident({ type: "structure_fire" }));
const placeOf = (session, unit: string) =>
  session.board.value.units.find(({ name }) => name === unit)?.position;

async function twoBoards(seed = 1) {
  const world = new World(seed);
  const [front, rear] = [await world.device("Front"), await world.device("Rear")];
  const a = await start(front);
  await a.record(arrive("E1"));
  await world.pass(60_000);
  const c = await start(rear);
  await c.record(arrive("E2"));
  await world.pass(20_000);
  return { world, front, rear, a, c };
}

test("both sides joining at once make one board and one entry in the list, which a restart keeps", async () => {
  const { world, front, rear, a, c } = await twoBoards();
  front.link.state = rear.link.state = "cut";
  await join(opener(front), a.id, c.id);
  await join(opener(rear), c.id, a.id);
  front.link.state = rear.link.state = "up";
  await world.pass(30_000);
  assert.deepEqual(a.board.value, c.board.value);
  assert.equal(a.link.value.state, "synced");
  rear.link.state = "cut";
  await rear.restart();
  assert.deepEqual(
    rear.store.incidents.value.map(({ id }) => id),
    [a.id],
  );
  assert.deepEqual(unitsOf(await rear.open(c.id)), ["E1", "E2"]);
});

test("an entry from a device that has not heard of the join reaches the joined board", async () => {
  const { world, front, rear, a, c } = await twoBoards();
  rear.link.state = "cut";
  await join(opener(front), a.id, c.id);
  await c.record(arrive("L1"));
  rear.link.state = "up";
  await world.pass(30_000);
  assert.deepEqual(unitsOf(a), ["E1", "E2", "L1"]);
});

test("the board is not called synced while either log has something unsent", async () => {
  const { world, front, a, c } = await twoBoards();
  await join(opener(front), a.id, c.id);
  await world.pass(5_000);
  front.link.state = "cut";
  const [event] = await a.record({ do: "contact", unit: "E2" });
  await world.pass(5_000);
  assert.deepEqual(
    [a.link.value.state, a.link.value.unsent, a.confirmed(event.id)],
    ["offline", 1, false],
  );
});

test("after a mistaken join each board has its own command and strategy, and every Mayday", async () => {
  const { world, front, a, c } = await twoBoards();
  for (const [side, unit, value] of [
    [a, "E1", "offensive"],
    [c, "E2", "defensive"],
  ] as const) {
    await side.record({ do: "assume_command", unit });
    await side.record({ do: "strategy", value });
  }
  await join(opener(front), a.id, c.id);
  await world.pass(5_000);
  for (const { choices } of c.board.value.conflicts) {
    await c.record({
      do: "settle",
      event: choices.find(({ stamp }) => stamp.by === "Front").stamp.event,
    });
  }
  await a.record({ do: "mayday" });
  await world.pass(5_000);
  assert.deepEqual([a.board.value.conflicts, c.board.value.strategy], [[], "offensive"]);
  await separate(opener(front), a, c.id);
  await world.pass(5_000);
  const gist = ({ board: { value } }) => [
    value.command.holders[0].name,
    value.strategy,
    value.maydays.length,
  ];
  assert.deepEqual(
    [gist(a), gist(c)],
    [
      ["E1", "offensive", 1],
      ["E2", "defensive", 1],
    ],
  );
  assert.equal(front.store.incidents.value.length, 2);
});

test("whatever was done on a joined board, separating leaves each crew where it was last put", async () => {
  for (let seed = 1; seed <= 8; seed++) {
    const { world, front, a, c } = await twoBoards(seed);
    const pick = <T>(some: T[]) => some[Math.floor(world.time.random() * some.length)];
    for (const side of [a, c]) await side.record(arrive("L1"));
    await join(opener(front), a.id, c.id);
    await world.pass(5_000);
    for (let tap = 0; tap < 25; tap++) {
      const [side, unit] = [pick([a, c]), pick(["E1", "E2", "L1", "R1", "R2"])];
      const to = pick(["Division 1", "Roof", "Staging"]);
      const events = await side.record({ do: pick(["assign", "assign", "appoint"]), unit, to });
      await world.pass();
      if (world.time.random() < 0.2)
        await pick([a, c]).record({ do: "undo", events: events.map(({ id }) => id) });
      await world.pass();
    }
    const before = new Map(unitsOf(a).map((unit) => [unit, placeOf(a, unit)]));
    await separate(opener(front), a, c.id);
    await world.pass(5_000);
    assert.deepEqual([...new Set([...unitsOf(a), ...unitsOf(c)])].sort(), [...before.keys()]);
    assert.ok(!unitsOf(a).includes("E2") && !unitsOf(c).includes("E1"));
    for (const side of [a, c]) {
      for (const unit of unitsOf(side))
        assert.equal(placeOf(side, unit), before.get(unit), `${seed} ${unit}`);
    }
  }
});

test("taking the middle out of a chain leaves its ends joined", async () => {
  const { world, front, a, c } = await twoBoards();
  const third = await start(front);
  await third.record(arrive("E3"));
  await join(opener(front), a.id, c.id);
  await join(opener(front), c.id, third.id);
  await world.pass(5_000);
  assert.deepEqual(unitsOf(a), ["E1", "E2", "E3"]);
  await separate(opener(front), a, c.id);
  await world.pass(5_000);
  assert.deepEqual([unitsOf(a), unitsOf(c)], [["E1", "E3"], ["E2"]]);
});

test("a guest's device asks for a joined log only while it is joined", async () => {
  const { world, front, a, c } = await twoBoards();
  const guest = await world.device("Guest", { role: "guest", incident: c.id });
  const theirs = await guest.open(c.id);
  await join(opener(front), a.id, c.id);
  await world.pass(30_000);
  assert.deepEqual(unitsOf(theirs), ["E1", "E2"]);
  await separate(opener(front), a, c.id);
  await world.pass(30_000);
  await a.record(arrive("L9"));
  await world.pass(120_000);
  assert.deepEqual(unitsOf(theirs), ["E2"]);
  assert.equal(JSON.stringify(await guest.disk.load(["city", a.id])).includes("L9"), false);
});

test("a join is suggested by place, units or time, and two addresses are two fires", async () => {
  const { a } = await twoBoards();
  const board = (minutes: number, address: string, units: string[] = []) => ({
    ...a.board.value,
    started_at: minutes * 60_000,
    details: address ? [{ field: "address", value: address }] : [],
    units: units.map((key) => ({ key, ref: { key, name: key, agency: "" }, status: "on_scene" })),
  });
  const cases = [
    [board(0, "412 N Main Street"), board(50, "main st."), true],
    [board(0, ""), board(6, "9 Elm"), true],
    [board(0, "", ["E1"]), board(40, "", ["E1"]), true],
    [board(0, "9 Elm", ["E1", "L2"]), board(5, "Oak and 3rd", ["E1", "L2"]), true],
    [board(0, "412 Main St"), board(2, "88 Main St"), false],
    [board(0, "9 Elm", ["E1"]), board(9, "9 Oak", ["E1"]), false],
    [board(0, ""), board(40, ""), false],
    [board(0, "9 Elm"), board(600, "9 Elm"), false],
  ] as const;
  assert.deepEqual(
    cases.map(([one, other]) => likeness(one, other).length > 0),
    cases.map(([, , likely]) => likely),
  );
});
