import type { Notice, SyncRequest, SyncResponse } from "../generated/protocol.ts";

/** A way to one server. It throws `Refused` for that server's own "no", else `LinkError`. */
export interface Transport {
  sync(incident: string, request: SyncRequest, signal: AbortSignal): Promise<SyncResponse>;
  /** Any other route of the API. */
  call(method: string, path: string, body: unknown, signal: AbortSignal): Promise<unknown>;
  /** Settles when the stream ends. */
  listen(incidents: string[], hear: (notice: Notice) => void, signal: AbortSignal): Promise<void>;
}
