import type { Notice, SyncRequest, SyncResponse } from "../generated/protocol.ts";

/** Carries requests to one server. It throws `Refused` if that server says no, else `LinkError`. */
export interface Requests {
  sync(incident: string, request: SyncRequest, signal: AbortSignal): Promise<SyncResponse>;
  /** Calls any other route of the API. */
  call(method: string, path: string, body: unknown, signal: AbortSignal): Promise<unknown>;
}

/** Requests, and the live stream. */
export interface Transport extends Requests {
  /**
   * Passes each notice to `hear`, and settles when the stream ends. Given `pulse`, it asks the
   * server for a sign of life every few seconds. An old server sends none.
   */
  listen(
    incidents: string[],
    hear: (notice: Notice) => void,
    signal: AbortSignal,
    pulse?: () => void,
  ): Promise<void>;
  /** The same server over a separate set of connections, if there is one. */
  spare?(): Requests;
}
