// Keeps every file of one build, so that the app starts and every screen opens with no network.
// It never touches the API. A newer build waits until a page asks for it: see `updates.ts`.

import { addPlugins, type PrecacheEntry, precacheAndRoute } from "workbox-precaching";
import { withAllowedAddresses } from "../link/allowed-addresses.ts";
import { showPushMessages } from "./notifications.ts";

declare const FILES: PrecacheEntry[];

// TypeScript cannot load the types of a page and of a worker into one program.
interface Lifecycle {
  data?: unknown;
  waitUntil(work: Promise<unknown>): void;
  addRoutes?(rule: object): Promise<void>;
}
declare const self: {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void>; matchAll(query: object): Promise<unknown[]> };
  addEventListener(type: "install" | "activate" | "message", on: (event: Lifecycle) => void): void;
};

addPlugins([
  {
    handlerWillRespond: async ({ request, response }) =>
      request.mode === "navigate" ? withAllowedAddresses(response) : response,
  },
]);
precacheAndRoute(FILES, { ignoreURLParametersMatching: [/.*/] });
showPushMessages();

// Where the browser allows it, a sync does not wait for this worker to wake and wave it through.
self.addEventListener("install", (event) => {
  event.addRoutes?.({ condition: { urlPattern: "/api/*" }, source: "network" }).catch(() => {});
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(takeOverIfAlone());
});

/** Another tab may have an incident open, and still needs the files of its own build. */
async function takeOverIfAlone(): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  if (tabs.length <= 1) await self.skipWaiting();
}
