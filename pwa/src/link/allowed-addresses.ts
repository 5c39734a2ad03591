// The on-scene addresses that a page has asked its service worker to let it call.

const CACHE = "fireground.v1.on-scene";
const KEY = "/on-scene.json";
const PRIVATE_HOST =
  /^https:\/\/((10\.\d+|127\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+|[a-z0-9-]+\.local|localhost)(:\d+)?$/;

/** Whether it is an https address on a private network. One on the internet is never allowed. */
export const isPrivateAddress = (value: unknown): value is string =>
  typeof value === "string" && PRIVATE_HOST.test(value);

export async function readAllowedAddresses(): Promise<string[]> {
  try {
    const kept = await caches.match(KEY, { cacheName: CACHE });
    return kept ? ((await kept.json()) as unknown[]).filter(isPrivateAddress) : [];
  } catch {
    return []; // the app must start whatever became of them
  }
}

export async function writeAllowedAddresses(addresses: string[]): Promise<void> {
  if (!addresses.length) await caches.delete(CACHE);
  else await (await caches.open(CACHE)).put(KEY, new Response(JSON.stringify(addresses)));
}

export async function withAllowedAddresses(page: Response): Promise<Response> {
  const [addresses, policy] = [
    await readAllowedAddresses(),
    page.headers.get("content-security-policy"),
  ];
  if (!addresses.length || !policy) return page;
  const headers = new Headers(page.headers);
  const widened = policy.replace("connect-src 'self'", (own) => [own, ...addresses].join(" "));
  headers.set("content-security-policy", widened);
  return new Response(page.body, { status: page.status, headers });
}
