/** Questions asked of a profile. Its types are generated. */

import type { Profile } from "../../generated/board.ts";

const USUAL_HAZARD_ZONES = ["structure_fire", "hazmat", "trench", "confined_space"];

/** A profile that does not say has one at the usual types of incident. */
export const hasHazardZone = (profile: Profile, type: string): boolean =>
  profile.incident_types.find(({ id }) => id === type)?.hazard_zone ??
  USUAL_HAZARD_ZONES.includes(type);
