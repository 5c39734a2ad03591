import type { Notice, SyncRequest, SyncResponse } from "../generated/protocol.ts";

/** Carries requests to one server. It throws `Refused` if that server says no, else `LinkError`. */
export interface Transport {
  sync(incident: string, request: SyncRequest, signal: AbortSignal): Promise<SyncResponse>;
  /** Calls any other route of the API. */
  call(method: string, path: string, body: unknown, signal: AbortSignal): Promise<unknown>;
  /** Passes each notice of the live stream to `hear`, and settles when the stream ends. */
  listen(incidents: string[], hear: (notice: Notice) => void, signal: AbortSignal): Promise<void>;
}
