/** How far an unacknowledged Mayday has got. Only an acknowledgement means that Command knows. */

import type { ComponentChildren } from "preact";
import { COMMAND, type Mayday } from "../../generated/board.ts";
import { act, atCommand, board, session } from "../../shell/current.ts";
import { canWrite, identity, now } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { hushed } from "../alarm/watch.ts";

// A Mayday goes first in any sync, so a device that has synced since the server took it has it.
const confirmedAt = new Map<string, number>();

function reach({ stamp }: Mayday): string {
  if (!session().confirmed(stamp.event)) return "It has not reached Command: no signal yet.";
  const since =
    confirmedAt.get(stamp.event) ?? Math.max(session().link.peek().syncedAt ?? 0, now.peek());
  confirmedAt.set(stamp.event, since);
  const commands = session().devices.value.filter(
    ({ station, device }) => station === COMMAND && device !== identity.value?.device.id,
  );
  return commands.some(({ synced_at }) => synced_at > since)
    ? "It is on Command's device, not yet acknowledged."
    : "It is sent. Command has not acknowledged.";
}

export function MaydayStatus({
  mayday,
  children,
}: {
  mayday: Mayday;
  children: ComponentChildren;
}) {
  const command = atCommand() || (isTablet.value && session().station.value === null);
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
      <div class={`inline remedies ${isTablet.value ? "" : "fill"}`}>
        {canWrite.value && (
          <Button onClick={() => act({ do: "acknowledge_mayday", label: mayday.key })}>
            {command ? "Acknowledge" : "Command answered"}
          </Button>
        )}
        {!hushed.value && (
          <Button
            onClick={() => {
              hushed.value = true;
            }}
          >
            Silence here
          </Button>
        )}
        {children}
      </div>
    </div>
  );
}
