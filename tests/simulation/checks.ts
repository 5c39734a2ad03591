// What must hold, whatever befell the devices.

import assert from "node:assert/strict";
import { readable } from "../../pwa/src/sync/exchange.ts";
import type { Device } from "./devices.ts";
import type { Server } from "./network.ts";

const MENTIONS = ["arrived", "assigned", "dispatched", "split_off"];

export function syncedMeansCommitted(device: Device, server: Server): void {
  for (const { lines, synced } of device.screens()) {
    const honest = !synced || lines.every((line) => server.committed.has(line));
    assert.ok(honest, `${device.name} says synced of an event that the server never had.`);
  }
}

/** Works out from the lines alone which units there must be. */
export function eachUnitOnce(device: Device, boards = device.boards()): void {
  for (const [index, { lines }] of device.screens().entries()) {
    const events = readable(lines.filter((line) => !line.includes('"kind":"started"')));
    const undone = new Set(
      events.flatMap(({ body }) => (body.kind === "undone" ? body.events : [])),
    );
    const shown = boards[index].units.map(({ key }) => key);
    assert.equal(new Set(shown).size, shown.length, `${device.name} shows a unit twice.`);
    for (const { id, body } of events) {
      if (undone.has(id) || !MENTIONS.includes(body.kind)) continue;
      assert.ok(shown.includes(body.unit.key), `${device.name} has lost ${body.unit.name}.`);
    }
  }
}

/** Whether every screen of these devices has all these lines, and they have no others. */
export function allHold(devices: Device[], lines: Set<string>): boolean {
  return devices.every((device) => {
    const screens = device.screens();
    const whole = ({ lines: held }) =>
      held.length === lines.size && held.every((l) => lines.has(l));
    return screens.length > 0 && screens.every(whole);
  });
}

export function sameBoards(devices: Device[]): void {
  const boards = devices.map((device) => JSON.parse(JSON.stringify(device.boards())));
  for (const [index, device] of devices.entries()) {
    eachUnitOnce(device, boards[index]);
    for (const board of boards[index]) {
      assert.deepEqual(board, boards[0][0], `${device.name} shows another board.`);
    }
  }
}
