/** Says how old the board is. It says "Synced" only when the server has confirmed it. */

import type { LinkStatus } from "../store/index.ts";
import { now } from "../store/index.ts";
import { counted, roughly } from "../ui/format.ts";

const changes = ({ unsent }: LinkStatus): string => counted(unsent, "change");

export function noSignal({ offlineSince }: LinkStatus, at: number): string {
  return offlineSince === null ? "No signal" : `No signal for ${roughly(at - offlineSince)}`;
}

export function unsentAdvice(status: LinkStatus): string {
  const saved = `${changes(status)} ${status.unsent === 1 ? "is" : "are"} saved on this device. `;
  return `${status.unsent ? saved : ""}Give anything urgent by radio.`;
}

export function LinkState({ status }: { status: LinkStatus }) {
  const { state, unsent, syncedAt } = status;
  const waiting = unsent ? ` · ${unsent} unsent` : "";
  if (state === "revoked") return <span class="link down">⚠ Access ended{waiting}</span>;
  if (state === "offline") {
    return (
      <span class="link down">
        ⚠ {noSignal(status, now.value)}
        {waiting}
      </span>
    );
  }
  if (unsent) return <span class="link">Sending {changes(status)}</span>;
  if (syncedAt === null) return <span class="link">Connecting</span>;
  const word = status.onScene ? "On scene only ·" : "Synced";
  return (
    <span class="link">
      ✓ {word} {roughly(now.value - syncedAt)} ago
    </span>
  );
}
