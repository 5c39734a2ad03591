// Keeps every file of one build, so that the app starts and every screen opens with no network.
// It never touches the API. A newer build waits until a page asks for it: see `updates.ts`.

import { type PrecacheEntry, precacheAndRoute } from "workbox-precaching";

declare const FILES: PrecacheEntry[];

// TypeScript cannot load the types of a page and of a worker into one program.
declare const self: {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void>; matchAll(query: object): Promise<unknown[]> };
  addEventListener(
    type: "activate" | "message",
    listener: (event: { data?: unknown; waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
};

precacheAndRoute(FILES, { ignoreURLParametersMatching: [/.*/] });

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(takeOverIfAlone());
});

/** Another tab may have an incident open, and still needs the files of its own build. */
async function takeOverIfAlone(): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  if (tabs.length <= 1) await self.skipWaiting();
}
