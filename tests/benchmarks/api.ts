// What the scripts that meet a real server share. Each is given its URL and a token, and prints JSON.

import { Http } from "../../pwa/src/link/http.ts";

export const [url, adminToken, ...given] = process.argv.slice(2);
export const forever = new AbortController().signal;

export async function invite(name: string): Promise<string> {
  const office = new Http(url, () => adminToken);
  return (await office.call("POST", "/codes", { role: "member", name }, forever)).code;
}

/** Returns the new device's token. */
export async function enrol(name: string): Promise<string> {
  const stranger = new Http(url, () => "");
  return (await stranger.call("POST", "/join", { code: await invite(name) }, forever)).token;
}

export const percentile = (values: number[], share: number): number =>
  values.toSorted((one, other) => one - other)[Math.ceil(values.length * share) - 1];

export function report(figures: object): void {
  process.stdout.write(JSON.stringify(figures), () => process.exit());
}
