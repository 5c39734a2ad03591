import assert from "node:assert/strict";
import { test } from "node:test";
import { Handover } from "../../../pwa/src/screens/handover/handover.ts";
import { join } from "../../../pwa/src/screens/joined-boards/joins.ts";
import { readFile, writeFile } from "../../../pwa/src/sync/sharing/incident-file.ts";
import { arrive, type Handset, unitsOf, World } from "../store/world.ts";

const exchangeOn = (handset: Handset, root = null) =>
  new Handover(
    { identity: handset.store.account.identity.value, open: (id) => handset.open(id) },
    root,
  );
const shown = (exchange: Handover) => readFile(writeFile(exchange.showing()));

/** Shows and scans in turn, as the screens ask. Returns how many events each showing had. */
async function swap(one: Handover, other: Handover): Promise<number[]> {
  const sizes = [];
  for (let [from, to] = [one, other]; sizes.length < 9; [from, to] = [to, from]) {
    const file = shown(from);
    sizes.push(file.logs.flatMap(({ lines }) => lines).length);
    const { lacking, owing } = await to.take(file, "a QR code");
    if (!lacking && !owing) break;
  }
  return sizes;
}

async function cutOff() {
  const fire = await new World().fire();
  fire.tablet.link.state = fire.phone.link.state = "cut";
  return {
    ...fire,
    sides: [exchangeOn(fire.tablet, fire.command), exchangeOn(fire.phone, fire.division)] as const,
  };
}

async function notes(session, count: number) {
  for (let n = 0; n < count; n++) await session.record({ do: "note", text: `${n}` });
}

test("two showings are enough for a hand-over, and neither repeats what the server gave both", async () => {
  const { command, division, sides } = await cutOff();
  await notes(command, 30);
  await notes(division, 70);
  assert.deepEqual(await swap(...sides), [30, 70]);
  assert.equal(command.log.digest, division.log.digest);
});

test("a long backlog takes a third showing, of only what is still lacking", async () => {
  const { command, division, sides } = await cutOff();
  await notes(command, 80);
  assert.deepEqual(await swap(...sides), [50, 0, 30]);
  assert.equal(command.log.digest, division.log.digest);
});

test("an old Mayday is in the first showing, however much came after it", async () => {
  const { command, division, sides } = await cutOff();
  await division.record({ do: "mayday" });
  await notes(division, 80);
  await sides[0].take(shown(sides[1]), "a QR code");
  assert.equal(command.board.value.maydays.length, 1);
});

test("one id with two contents is not mistaken for agreement", async () => {
  const { command, division, sides } = await cutOff();
  const [{ line }] = await command.record(arrive("E1"));
  await division.receive(
    [line.replaceAll("1", (digit, at) => (at > line.indexOf("unit") ? "2" : digit))],
    "a file",
  );
  await swap(...sides);
  assert.deepEqual(
    [unitsOf(command), unitsOf(division)],
    [
      ["E1", "E2"],
      ["E1", "E2"],
    ],
  );
});

test("a joined board reaches a device that has seen neither log, once its officer agrees", async () => {
  const { world, tablet, command } = await cutOff();
  const runner = await world.device("Runner");
  runner.link.state = "cut";
  const twin = await tablet.open(await tablet.store.startIncident({ type: "structure_fire" }));
  await twin.record(arrive("E2"));
  await command.record(arrive("E1"));
  await join((id) => tablet.open(id), command.id, twin.id);
  await world.pass();
  const [from, to] = [exchangeOn(tablet, command), exchangeOn(runner)];
  assert.equal((await to.needsConsent(shown(from))).joins.length, 2);
  await swap(from, to);
  assert.deepEqual(unitsOf(await runner.open(twin.id)), ["E1", "E2"]);
});

test("a join that a file slips in is put to the officer, and left out if they decline", async () => {
  const { world, tablet, phone, command, division, sides } = await cutOff();
  const secret = await tablet.store.startIncident({ type: "structure_fire" });
  await division.record(arrive("E1"));
  await join((id) => phone.open(id), division.id, secret);
  await world.pass();
  const file = sides[1].whole();
  assert.deepEqual(
    (await sides[0].needsConsent(file)).others.map(({ id }) => id),
    [secret],
  );
  await sides[0].take(file, "a file", { agreed: false });
  await world.pass();
  assert.deepEqual(unitsOf(command), ["E1"]);
  for (const { log } of [command, await tablet.open(secret)]) {
    assert.ok(!log.events.some(({ body }) => body.kind === "joined"));
  }
});

test("a guest's device does not take another incident", async () => {
  const { world, sides } = await cutOff();
  const guest = await world.device("Guest", { role: "guest", incident: "elsewhere" });
  await assert.rejects(exchangeOn(guest).needsConsent(sides[0].whole()), /another incident/);
});
