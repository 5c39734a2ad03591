/** The state of a link, as screens show it. Times are on the corrected clock. */
export interface LinkStatus {
  /** `sending` with nothing unsent means that the device is checking, or catching up. */
  state: "synced" | "sending" | "offline" | "revoked";
  /** The number of unsent changes as an officer counts them: one for each tap. */
  unsent: number;
  /** When the server last confirmed that it holds the same events. */
  syncedAt: number | null;
  offlineSince: number | null;
  /** Set if the main server is out of reach, and this is the on-scene server's status. */
  onScene?: true;
}
