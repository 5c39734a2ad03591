/** A device follows its own unit, so that a phone opens on "my division" without being told. */

import { useEffect, useRef } from "preact/hooks";
import { COMMAND } from "../../generated/board.ts";
import { board, myUnit, session } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { isTablet } from "../../ui/viewport.ts";
import { findUnit } from "../shared/unit-text.ts";

export function useFollowMyUnit(): void {
  const { units, command } = board();
  const mine = findUnit(units, myUnit());
  const commands = command.holders.some(({ key }) => key === mine?.key);
  const place = commands ? COMMAND : (mine?.position ?? null);
  const before = useRef(place);
  useEffect(() => {
    const { station } = session();
    // A station chosen by hand is kept, a tablet stays at the command post, and a supervisor who
    // steps out still answers for the crews left inside.
    const answersFor = units.some((unit) => unit.inside && unit.position === station.value);
    const moves = station.value === before.current && !isTablet.value && (commands || !answersFor);
    const follows =
      station.value === null || (moves && (place !== null || before.current === COMMAND));
    if (canWrite.value && follows && (commands || !isTablet.value)) station.value = place;
    before.current = place;
  }, [place]);
}
