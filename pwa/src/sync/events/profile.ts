/** Questions asked of a profile. Its types are generated. */

import type { Profile } from "../../generated/board.ts";

export const ON_REQUEST = "request"; // a timer that starts when an officer says

const USUALLY_SAFE = "other_fire vehicle_accident ems mass_casualty water_rescue other".split(" ");

/** Where the profile does not say, every type has one but a few that are well known. */
export const hasHazardZone = (profile: Profile, type: string): boolean =>
  profile.incident_types.find(({ id }) => id === type)?.hazard_zone ?? !USUALLY_SAFE.includes(type);
