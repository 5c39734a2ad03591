/** How far an unacknowledged Mayday has got. Only an acknowledgement means that Command knows. */

import type { ComponentChildren } from "preact";
import type { Mayday } from "../../generated/board.ts";
import { act, board, session } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { isQuieted, quiet } from "../alarm/emergencies.ts";
import { isCommand } from "../shared/maydays.ts";

function reach(mayday: Mayday): string {
  if (mayday.delivered) return "It is on Command's device, not yet acknowledged.";
  return session().confirmed(mayday.changed.event)
    ? "It is sent, but Command has not acknowledged."
    : "It has not reached Command.";
}

export function MaydayStatus({
  mayday,
  children,
}: {
  mayday: Mayday;
  children: ComponentChildren;
}) {
  const command = isCommand();
  const calls = board()
    .maydays.filter(({ state }) => state === "unacknowledged")
    .map(({ call }) => call);
  const word = board().profile.words.mayday;
  return (
    <div class="strip warning fresh" key={mayday.key}>
      <p class="grow">
        <strong>
          {command
            ? `${word}, recorded by ${mayday.stamp.by}. Answer it on the radio.`
            : `${reach(mayday)} Say it on the radio.`}
        </strong>
      </p>
      {children}
      <div class={`inline remedies ${isTablet.value ? "" : "fill"}`}>
        {canWrite.value && (
          <Button onClick={() => act({ do: "acknowledge_mayday", label: mayday.key })}>
            {command ? "Acknowledge" : "Command answered"}
          </Button>
        )}
        {!calls.every(isQuieted) && <Button onClick={() => quiet(calls)}>Silence here</Button>}
      </div>
    </div>
  );
}
