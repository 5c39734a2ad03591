/** Times are on the corrected clock. */
export interface LinkStatus {
  /** `sending` with nothing unsent means that the device is checking, or catching up. */
  state: "synced" | "sending" | "offline" | "revoked";
  /** Changes as an officer counts them: one for each tap. */
  unsent: number;
  /** When the server last confirmed that it holds the same events. */
  syncedAt: number | null;
  offlineSince: number | null;
  /** The main server is out of reach, and all of this is the on-scene server's word. */
  onScene?: true;
}
