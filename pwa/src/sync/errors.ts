/** Every error that the fold raises on purpose. Each message can be shown to an officer. */

export class FiregroundError extends Error {}

/** A line of text is not an event, or breaks a limit. */
export class BadEvent extends FiregroundError {}

/** An action cannot be recorded as given. Procedure never raises this: it only warns. */
export class BadAction extends FiregroundError {}
