import type { Feature } from "../../shell/feature.ts";
import { navigate } from "../../shell/route.ts";
import { identity } from "../../store/index.ts";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";

const screens = () => import("./screens.ts");
const Devices = lazy(async () => (await screens()).Devices);
const AuditLog = lazy(async () => (await screens()).AuditLog);
const Invite = lazy(async () => (await screens()).Invite);
const Present = lazy(async () => (await screens()).Present);

const is = (...roles: string[]) => roles.includes(identity.value?.device.role ?? "");

export default {
  pages: { devices: Devices, audit: AuditLog },
  home: [
    {
      label: "Devices",
      group: "Department",
      show: () => is("admin"),
      open: () => navigate("devices"),
    },
  ],
  more: [
    {
      label: "Invite",
      group: "Share",
      show: () => is("admin", "member"),
      open: () => openSheet(<Invite />),
    },
    { label: "Who is synced", group: "Share", open: () => openSheet(<Present />) },
  ],
} satisfies Feature;
