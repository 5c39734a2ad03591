/** What the first officer does next. Each step goes away once it is done. */

import { useContext } from "preact/hooks";
import { COMMAND } from "../../generated/board.ts";
import { act, board, myUnit, session } from "../../shell/current.ts";
import { detail } from "../../sync/board/readings.ts";
import { unitLabel } from "../../sync/names.ts";
import { Button, Choices, Pick, range, Section } from "../../ui/controls.tsx";
import { closeSheet, openSheet } from "../../ui/sheet.tsx";
import { View } from "../board/view.ts";
import { arrivalOf, firstArrivalOf } from "../units/arrival.ts";
import { findUnit, isUnit, withMyAgency } from "../units/words.ts";
import { DetailsSheet } from "./details.tsx";
import { SizeUpSheet } from "./size-up.tsx";
import { TransferSheet } from "./transfer.tsx";

const SETTLED_POSITIONS = 2;

/** This device's officer takes command, and the device becomes Command's. */
export async function takeCommand(because?: "unreachable" | "jurisdiction"): Promise<void> {
  const known = findUnit(board().units, myUnit());
  const unit = known?.name ?? withMyAgency(myUnit());
  const arrival = known ? arrivalOf(known) : firstArrivalOf(unit);
  closeSheet();
  if (await act(...arrival, { do: "assume_command", unit, because }))
    session().station.value = COMMAND;
}

export function FirstSteps({ commandOnly }: { commandOnly?: boolean }) {
  const { board, readOnly } = useContext(View);
  const { holders, passes } = board.command;
  const pass = passes.find(({ pending }) => pending);
  if (readOnly || board.terminated) return null;
  if (!holders.length || (pass && !holders.some((holder) => isUnit(holder, myUnit())))) {
    return (
      <div class="stack start">
        {pass?.unit && (
          <p>
            {unitLabel(pass.unit)} has passed command, and holds it until another unit takes it.
          </p>
        )}
        <Button tone="primary" onClick={() => takeCommand()}>
          Take command as {myUnit()}
        </Button>
        <Button onClick={() => openSheet(<TransferSheet />)}>Another unit has command</Button>
      </div>
    );
  }
  const mine = findUnit(board.units, myUnit());
  const uncounted = mine?.crew === null && mine;
  const [named, sizedUp] = [detail(board, "radio_name"), board.size_up.length > 0];
  if (commandOnly || (named && sizedUp && !uncounted) || board.positions.length > SETTLED_POSITIONS)
    return null;
  return (
    <>
      <Choices>
        {!sizedUp && <Button onClick={() => openSheet(<SizeUpSheet />)}>Size-up</Button>}
        {!named && <Button onClick={() => openSheet(<DetailsSheet />)}>Name and address</Button>}
      </Choices>
      {uncounted && (
        <Section title={`How many on ${uncounted.name}?`}>
          <Pick
            narrow
            options={range(1, 6)}
            onPick={(crew) => act({ do: "crew", unit: uncounted.name, crew })}
          />
        </Section>
      )}
    </>
  );
}
