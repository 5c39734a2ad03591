/** This device's Web Push subscription, and keeping the server's copy of it true. */

import { computed, effect, signal, untracked } from "@preact/signals";
import type { PushStatus, PushSubscription as Request } from "../../generated/wire/push.ts";
import { myUnit, openSession } from "../../shell/current.ts";
import { navigate } from "../../shell/route.ts";
import { api, canWrite, identity, link, preference } from "../../store/index.ts";

const MOST_OPENED = 20;
const NOT_SUBSCRIBED = "The browser could not subscribe. It needs the internet. Try again.";

/** Whether the officer has turned it on. */
export const pushWanted = preference("push", false);
/** The server's latest word, or why it could not be had. */
export const pushState = signal<{ status?: PushStatus; failure?: string }>({});

const opened = preference<string[]>("push-opened", []);
const online = computed(() => link.value.state === "synced" || link.value.state === "sending");
let turn: Promise<unknown> = Promise.resolve();
let confirmed = "";

export const pushPermission = (): NotificationPermission | undefined =>
  "PushManager" in globalThis ? globalThis.Notification?.permission : undefined;

/** iOS never says that a subscription has changed, so it is sent again at each launch. */
export function keepSubscribed(): void {
  navigator.serviceWorker?.addEventListener("message", ({ data }) => {
    if (data?.type === "open") navigate(...data.hash.split("/").slice(1));
  });
  effect(() => {
    const [id, before] = [openSession.value?.id, opened.peek()];
    if (id && !before.includes(id)) opened.value = [id, ...before].slice(0, MOST_OPENED);
  });
  const renewIfChanged = () => {
    if (pushWanted.value && online.value && particulars() !== confirmed) untracked(examinePush);
  };
  effect(renewIfChanged);
  document.addEventListener("visibilitychange", renewIfChanged);
}

export const examinePush = (): Promise<void> => inTurn(renew);

export async function turnPushOn(): Promise<void> {
  // Before anything is awaited: iOS asks only during a tap.
  if ((await Notification.requestPermission()) !== "granted") return examinePush();
  return inTurn(() => {
    pushState.value = {};
    pushWanted.value = true;
    return renewAndTest();
  });
}

export function turnPushOff(): Promise<void> {
  pushWanted.value = false;
  return inTurn(async () => {
    // With no signal, the server learns of it from the push service instead.
    await (await (await pushManager()).getSubscription())?.unsubscribe();
    await api("DELETE", "/push/subscription");
    return renew();
  });
}

export const sendTestPush = (): Promise<void> => inTurn(renewAndTest);

export async function allowPush(allowed: boolean): Promise<void> {
  await api("PUT", "/push/policy", { v: 1, allowed });
  await examinePush();
}

const particulars = (): string =>
  JSON.stringify([identity.value?.device.id, myUnit(), opened.value]);
const pushManager = async () => (await navigator.serviceWorker.ready).pushManager;

function inTurn(work: () => Promise<PushStatus | undefined>): Promise<void> {
  const done = turn.then(work).then(
    (status) => {
      pushState.value = { status };
    },
    ({ message }: Error) => {
      pushState.value = { failure: message };
    },
  );
  turn = done;
  return done;
}

async function renew(): Promise<PushStatus | undefined> {
  if (!canWrite.value) return undefined;
  const [sending, status] = [particulars(), await api<PushStatus>("GET", "/push")];
  if (!pushWanted.value || !status.allowed || pushPermission() !== "granted") return status;
  const subscription = await subscribe(status).catch(() => {
    throw new Error(NOT_SUBSCRIBED);
  });
  const { p256dh = "", auth = "" } = subscription.toJSON().keys ?? {};
  const key = new Uint8Array(subscription.options.applicationServerKey ?? []);
  const saved = await api<PushStatus>("PUT", "/push/subscription", {
    v: 1,
    endpoint: subscription.endpoint,
    p256dh,
    auth,
    server_key: toBase64Url(key),
    origin: location.origin,
    unit: myUnit().toWellFormed(),
    opened: opened.value,
  } satisfies Request);
  confirmed = sending;
  return saved;
}

async function renewAndTest(): Promise<PushStatus | undefined> {
  const status = await renew();
  return status?.subscribed && status.allowed ? api("POST", "/push/test") : status;
}

async function subscribe({ subscribed, server_key }: PushStatus): Promise<PushSubscription> {
  const manager = await pushManager();
  const existing = await manager.getSubscription();
  if (existing && subscribed) return existing;
  // One that the server lacks may have been ended by its service, or be for another key.
  await existing?.unsubscribe();
  return manager.subscribe({ userVisibleOnly: true, applicationServerKey: server_key });
}

const toBase64Url = (bytes: Uint8Array): string =>
  btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
