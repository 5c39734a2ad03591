/**
 * Command's device records that it has shown a Mayday, so the sender can be told without guessing.
 * It is an entry like any other, and travels by any way that they do.
 */

import { useEffect } from "preact/hooks";
import type { Mayday } from "../../generated/board.ts";
import { atCommand, board, session } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { showFailure } from "../../ui/toast.tsx";

const RECEIPT = "Mayday shown on Command's device";

const receipted = ({ key }: Mayday): boolean =>
  board().checks.some(({ checklist, item }) => checklist === key && item === RECEIPT);

/** A receipt is for the first call. It says nothing of one that was answered and reopened. */
export const hasReachedCommand = (mayday: Mayday): boolean =>
  receipted(mayday) &&
  session()
    .incident.facts.get("mayday", mayday.key)
    .writes.every(({ body }) => body.kind === "mayday_reported");

export function useReceipt(mayday: Mayday): void {
  const owed = atCommand() && canWrite.value && !receipted(mayday);
  useEffect(() => {
    if (owed)
      session().record({ do: "check", checklist: mayday.key, item: RECEIPT }).catch(showFailure);
  }, [owed, mayday.key]);
}
