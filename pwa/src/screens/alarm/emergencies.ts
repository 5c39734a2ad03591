/** The Maydays and evacuations on every incident that this device watches, and which still call. */

import { computed } from "@preact/signals";
import type { Board, Mayday } from "../../generated/board.ts";
import { ECHO_MS } from "../../generated/limits.ts";
import { openSession } from "../../shell/current.ts";
import { route } from "../../shell/route.ts";
import { identity, now, preference, type Session, watched } from "../../store/index.ts";
import { crewsInside } from "../../sync/board/readings.ts";
import { MINUTE } from "../../sync/events/fields.ts";

/** An evacuation this recent sounds even if the board has nobody inside, as it may be wrong. */
const FRESH_EVACUATION_MS = 10 * MINUTE;
const CALLS_REMEMBERED = 100;

export interface Emergency {
  /** Names one call for attention. A Mayday that is reopened makes a new one. */
  call: string;
  session: Session;
  at: number;
  /** Null for an evacuation. */
  mayday: Mayday | null;
  /** This device raised it, so its officer needs no telling. */
  own: boolean;
}

const quieted = preference<string[]>("quieted-calls", []);

export const isQuieted = (call: string): boolean => quieted.value.includes(call);

/** An alarm can drown the radio, so each device can quiet its own. The next call sounds again. */
export function quiet(calls: string[]): void {
  quieted.value = [...new Set([...quieted.peek(), ...calls])].slice(-CALLS_REMEMBERED);
}

/** Whether an evacuation is still being carried out. The order itself stands until it is lifted. */
export function isEvacuating(board: Board): boolean {
  if (board.evacuated_at === null || board.terminated) return false;
  return crewsInside(board).length > 0 || now.value - board.evacuated_at < FRESH_EVACUATION_MS;
}

function emergenciesOf(session: Session): Emergency[] {
  const board = session.board.value;
  const device = identity.value?.device.id;
  const found = board.maydays
    .filter(({ state }) => state !== "cleared")
    .map(
      (mayday): Emergency => ({
        call: mayday.call,
        session,
        at: mayday.stamp.at,
        mayday,
        own: mayday.state === "acknowledged" && mayday.stamp.device === device,
      }),
    );
  return isEvacuating(board) ? [...found, evacuationOf(session, board.evacuated_at ?? 0)] : found;
}

/** Where several officers recorded one order, to have answered any of them is enough. */
function evacuationOf(session: Session, at: number): Emergency {
  const heads = session.incident.facts.get("evacuation").heads();
  const echoes = heads.filter(({ time }) => Math.abs(time - at) <= ECHO_MS);
  const callAt = (time: number) => `evacuation ${time}`;
  return {
    call: echoes.map(({ time }) => callAt(time)).find(isQuieted) ?? callAt(at),
    session,
    at,
    mayday: null,
    own: echoes.some(({ event }) => event.envelope.device === identity.value?.device.id),
  };
}

/** The open incident, and the watched ones that are no part of it. */
export const sessions = computed((): Session[] => {
  const open = openSession.value;
  const others = watched.value.filter(({ id }) => !open?.logs.value.some((log) => log.id === id));
  return open ? [open, ...others] : others;
});

/** Real ones come before drills, and then the newest first. */
export const emergencies = computed(() =>
  sessions.value
    .flatMap(emergenciesOf)
    .sort((a, b) => Number(isDrill(a)) - Number(isDrill(b)) || b.at - a.at),
);

export const isDrill = ({ session }: Emergency): boolean => session.board.value.drill;

/** The incident whose board is on screen. */
export const onScreen = computed(() => {
  const [page, id] = route.value;
  return page === "incident" && openSession.value?.id === id ? openSession.value : null;
});

/** Those that have still to get the officer's attention. A drill never interrupts a real fire. */
export const calling = computed(() => {
  const shown = onScreen.value?.board.value;
  const atRealFire = shown !== undefined && !shown.drill && !shown.terminated;
  return emergencies.value.filter(
    (one) => !one.own && !isQuieted(one.call) && !(atRealFire && isDrill(one)),
  );
});
