/** Every screen that adds a page, a menu item or a slot. Menus list their items in this order. */

import area from "./screens/area/feature.tsx";
import devices from "./screens/devices/feature.tsx";
import dispatch from "./screens/dispatch/feature.tsx";
import enrolment from "./screens/enrolment/feature.tsx";
import handover from "./screens/handover/feature.tsx";
import joinedBoards from "./screens/joined-boards/feature.tsx";
import onScene from "./screens/on-scene/feature.tsx";
import profile from "./screens/profile/feature.tsx";
import readiness from "./screens/readiness/feature.tsx";
import reports from "./screens/reports/feature.tsx";
import review from "./screens/review/feature.tsx";
import roster from "./screens/roster/feature.tsx";
import training from "./screens/training/feature.tsx";
import type { Feature } from "./shell/feature.ts";

export const FEATURES: Feature[] = [
  area,
  devices,
  dispatch,
  handover,
  enrolment,
  onScene,
  profile,
  readiness,
  reports,
  review,
  roster,
  training,
  joinedBoards,
];
