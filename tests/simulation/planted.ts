// Bugs to plant in the app's code, to show that the simulation finds them.

import { Channel } from "../../pwa/src/link/channel.ts";
import { Snapshot } from "../../pwa/src/store/snapshot.ts";
import { StoredLog } from "../../pwa/src/store/stored-log.ts";
import { Peer } from "../../pwa/src/sync/exchange.ts";
import { latest } from "../../pwa/src/sync/merge/entry.ts";
import { Register } from "../../pwa/src/sync/merge/register.ts";
import { Incident } from "../../pwa/src/sync/replica/incident.ts";

function wrap(prototype: object, name: string, wrapper): void {
  const { get, value } = Object.getOwnPropertyDescriptor(prototype, name);
  function planted(...given) {
    return wrapper(this, () => (get ?? value).apply(this, given), ...given);
  }
  Object.defineProperty(prototype, name, get ? { get: planted } : { value: planted });
}

export const PLANTED = {
  "app-shows-before-storing": () =>
    wrap(StoredLog.prototype, "record", async (storedLog, _, action) =>
      storedLog.replica.record(action),
    ),
  "app-says-synced-once-sent": () => wrap(Peer.prototype, "synced", (peer) => peer.digest !== null),
  "app-never-repairs": () => wrap(Peer.prototype, "differing", () => []),
  "app-gives-up-on-a-failed-link": () =>
    wrap(Channel.prototype, "exchange", (channel, exchange) => {
      if (channel.gaveUp) return Promise.reject(new Error("It gave up."));
      return exchange().catch(() => Object.assign(channel, { gaveUp: true }));
    }),
  "app-lets-the-last-clock-win": () =>
    wrap(Register.prototype, "heads", ({ writes }) => (writes.length ? [latest(writes)] : [])),
  "app-skips-an-unsent-row": () =>
    wrap(Snapshot.prototype, "read", async (_, read) =>
      (await read()).filter(({ via }) => via !== "here"),
    ),
  "app-drops-a-disputed-unit": () =>
    wrap(Incident.prototype, "board", (_, fold) => {
      const { units, conflicts } = fold();
      const undisputed = ({ key }) => !conflicts.some(({ about }) => about === key);
      return { ...fold(), units: units.filter(undisputed) };
    }),
};
