/** These load together, as each separate download adds to the first screen. */

export { AuditLog } from "./audit.tsx";
export { Devices } from "./devices.tsx";
export { Invite } from "./invite.tsx";
export { Present } from "./present.tsx";
