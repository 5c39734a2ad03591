// Shows a push message, and opens the app where it points when it is tapped.

interface Tab {
  focus(): Promise<unknown>;
  postMessage(message: unknown): void;
}
interface WorkerEvent {
  data: { json(): { notification: Record<string, string> } } | null;
  notification: Notification;
  waitUntil(work: Promise<unknown>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { matchAll(query: object): Promise<Tab[]>; openWindow(url: string): Promise<unknown> };
  addEventListener(type: "push" | "notificationclick", on: (event: WorkerEvent) => void): void;
};

const UNREADABLE = {
  title: "Fireground",
  body: "Open the app to see what has happened.",
  hash: "",
};

export function showPushMessages(): void {
  self.addEventListener("push", (event) => event.waitUntil(show(event)));
  self.addEventListener("notificationclick", (event) => {
    event.notification.close();
    event.waitUntil(open(event.notification.data.hash));
  });
}

/** It always shows something, even over an open app: iOS ends a subscription that does not. */
function show(event: WorkerEvent): Promise<void> {
  const { title, hash, ...words } = read(event);
  return self.registration.showNotification(title, {
    ...words,
    data: { v: 1, hash },
    icon: "/icon-192.png",
    requireInteraction: true,
    vibrate: [500, 150, 500, 150, 500],
  } as NotificationOptions);
}

function read({ data }: WorkerEvent): typeof UNREADABLE & { tag?: string } {
  try {
    const { title, body = "", tag, navigate = "" } = data?.json().notification ?? {};
    return title ? { title, body, tag, hash: new URL(navigate).hash } : UNREADABLE;
  } catch {
    return UNREADABLE;
  }
}

/** An open app is told where to go. Loading it afresh would silence it until the next tap. */
async function open(hash: string): Promise<unknown> {
  const [tab] = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  if (!tab) return self.clients.openWindow(`/${hash}`);
  if (hash) tab.postMessage({ v: 1, type: "open", hash });
  return tab.focus();
}
