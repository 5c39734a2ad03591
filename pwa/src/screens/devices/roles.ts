import type { Device } from "../../generated/api.ts";

export type Role = Device["role"];

export const ROLES: Record<Role, { name: string; may: string }> = {
  member: { name: "Officer", may: "Starts and works any incident" },
  observer: { name: "Observer", may: "Watches, and cannot record" },
  admin: { name: "Administrator", may: "Also manages devices and settings" },
  guest: { name: "Mutual aid", may: "Works this incident only" },
};
