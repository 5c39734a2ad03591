/** Joining and separating. Each is recorded in both logs, as it counts only when both say so. */

import type { Session } from "../../store/types.ts";
import { FiregroundError } from "../../sync/errors.ts";
import { claims, MOST_JOINED } from "../../sync/replica/joining.ts";

type Open = (id: string) => Promise<Session>;

export async function join(open: Open, one: string, other: string): Promise<void> {
  await withBoth(open, one, other, async (ours, theirs) => {
    const parts = [...ours.logs.peek(), ...theirs.logs.peek()];
    if (new Set(parts.map(({ id }) => id)).size > MOST_JOINED) {
      throw new FiregroundError(`At most ${MOST_JOINED} boards can be joined.`);
    }
    await record(ours, theirs, true);
  });
}

/** Takes one log out of a joined board. Any that were joined only through it stay together. */
export async function separate(open: Open, board: Session, id: string): Promise<void> {
  const neighbours = board.logs
    .peek()
    .filter(({ log }) => claims(log.events).includes(id))
    .map((part) => part.id);
  const [first = "", ...rest] = neighbours;
  for (const other of rest) await join(open, first, other);
  for (const other of neighbours) {
    await withBoth(open, id, other, (ours, theirs) => record(ours, theirs, false));
  }
}

async function record(one: Session, other: Session, joined: boolean): Promise<void> {
  await other.record({ do: "join", incident: one.id, joined });
  await one.record({ do: "join", incident: other.id, joined });
}

async function withBoth(
  open: Open,
  one: string,
  other: string,
  work: (one: Session, other: Session) => Promise<void>,
): Promise<void> {
  const sessions: Session[] = [];
  try {
    for (const id of [one, other]) sessions.push(await open(id));
    await work(...(sessions as [Session, Session]));
  } finally {
    for (const session of sessions) session.close();
  }
}
