import { FiregroundError } from "../sync/errors.ts";

export const WRONG_ANSWER =
  "Something other than the server answered. This Wi-Fi may want you to sign in.";

/** The server could not be reached, or something else answered in its place. */
export class LinkError extends FiregroundError {
  constructor(message = "The server cannot be reached. Check the signal and try again.") {
    super(message);
  }
}

/** The server understood a request and said no. */
export class Refused extends FiregroundError {
  readonly status: number;

  constructor(status: number, reason: string) {
    super(reason);
    this.status = status;
  }
}

export function isRevocation(error: unknown): boolean {
  return error instanceof Refused && error.status === 401;
}
