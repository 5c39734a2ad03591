// The API over HTTP. Whatever is not plainly the server's own answer is a failed link: a captive
// portal's 200 confirms nothing, and its 401 revokes nothing.

import type { Problem } from "../generated/api.ts";
import type { Notice, SyncRequest, SyncResponse } from "../generated/protocol.ts";
import { unpacked } from "../sync/exchange.ts";
import { LinkError, Refused, WRONG_ANSWER } from "./errors.ts";
import type { Requests, Transport } from "./transport.ts";

const WORTH_COMPRESSING = 1_024;
const PULSE = ":pulse";

export class Http implements Transport {
  readonly #origin: string;
  readonly #token: () => string;
  readonly #credentials: RequestCredentials;

  constructor(
    origin: string,
    token: () => string,
    credentials: RequestCredentials = "same-origin",
  ) {
    this.#origin = origin;
    this.#token = token;
    this.#credentials = credentials;
  }

  /** A browser keeps requests without cookies on connections of their own. The token still goes. */
  spare(): Requests {
    return new Http(this.#origin, this.#token, "omit");
  }

  async sync(incident: string, request: SyncRequest, signal: AbortSignal): Promise<SyncResponse> {
    const path = `/incidents/${encodeURIComponent(incident)}/sync`;
    const answer = (await this.call("POST", path, { ...request, packing: 1 }, signal)) as
      | SyncResponse
      | undefined;
    if (typeof answer?.digest !== "string" || typeof answer.now !== "number") {
      throw new LinkError(WRONG_ANSWER);
    }
    return unpacked(answer);
  }

  async call(method: string, path: string, body: unknown, signal: AbortSignal): Promise<unknown> {
    const response = await this.send(method, path, body, signal);
    if (response.status === 204) return undefined;
    return parse(await overLink(response.text()));
  }

  async listen(
    incidents: string[],
    hear: (notice: Notice) => void,
    signal: AbortSignal,
    pulse?: () => void,
  ): Promise<void> {
    const query = new URLSearchParams(incidents.map((id) => ["incident", id]));
    if (pulse) query.set("pulse", "true");
    const { body, headers } = await this.send("GET", `/stream?${query}`, undefined, signal);
    if (!body || !headers.get("content-type")?.startsWith("text/event-stream")) {
      throw new LinkError(WRONG_ANSWER);
    }
    const reader = body.pipeThrough(new TextDecoderStream()).getReader();
    let partial = "";
    for (;;) {
      const { done, value } = await overLink(reader.read());
      if (done) return;
      const lines = (partial + value).split("\n");
      partial = lines.pop() ?? "";
      for (const line of lines) {
        if (line.startsWith("data:")) hear(parse(line.slice("data:".length)) as Notice);
        else if (line === PULSE) pulse?.();
      }
    }
  }

  /**
   * Returns a successful response, unread. A `Blob` is sent as it is, and any other body as JSON.
   */
  async send(method: string, path: string, body: unknown, signal?: AbortSignal): Promise<Response> {
    const headers = new Headers();
    const token = this.#token();
    if (token) headers.set("authorization", `Bearer ${token}`);
    const response = await overLink(
      fetch(`${this.#origin}/api/v1${path}`, {
        method,
        headers,
        body: body === undefined || body instanceof Blob ? body : await encode(body, headers),
        signal,
        cache: "no-store", // the browser's cache would also queue tabs that ask for one address
        credentials: this.#credentials,
        redirect: "error",
        referrerPolicy: "no-referrer",
      }),
    );
    if (response.ok) return response;
    const problem = (await response.json().catch(() => null)) as Problem | null;
    if (problem?.status_code === response.status && typeof problem.detail === "string") {
      throw new Refused(response.status, problem.detail);
    }
    throw response.status >= 500 ? new LinkError() : new LinkError(WRONG_ANSWER);
  }
}

async function encode(body: unknown, headers: Headers): Promise<BodyInit> {
  // Half an emoji anywhere would make the server refuse the whole body.
  const text = JSON.stringify(body, (_, value) =>
    typeof value === "string" ? value.toWellFormed() : value,
  );
  headers.set("content-type", "application/json");
  if (text.length < WORTH_COMPRESSING || typeof CompressionStream === "undefined") return text;
  headers.set("content-encoding", "gzip");
  const packed = new Response(text).body?.pipeThrough(new CompressionStream("gzip"));
  return new Response(packed).arrayBuffer();
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new LinkError(WRONG_ANSWER);
  }
}

export function overLink<T>(work: Promise<T>): Promise<T> {
  return work.catch(() => Promise.reject(new LinkError()));
}
