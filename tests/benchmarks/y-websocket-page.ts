// A page's end of y-websocket, as its manual sets it up and with its defaults.

import { WebsocketProvider } from "y-websocket";
import { Doc } from "yjs";

const rooms = new Map<string, Doc>();

Object.assign(globalThis, {
  /** Resolves once the room is synced. `orderSeenAt` is set when an order arrives. */
  join(url: string, room: string): Promise<unknown> {
    const doc = new Doc();
    rooms.set(room, doc);
    doc.getArray("orders").observe(() => {
      globalThis.orderSeenAt ??= Date.now();
    });
    return new Promise((synced) => new WebsocketProvider(url, room, doc).once("sync", synced));
  },
  order: (room: string) => rooms.get(room).getArray("orders").push(["Evacuate"]),
});
