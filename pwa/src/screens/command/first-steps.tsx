/** What the first officer does next. Each step goes away once it is done. */

import { useContext } from "preact/hooks";
import { act, myUnit } from "../../shell/current.ts";
import { detail } from "../../sync/board/readings.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Button, Choices, Pick, range, Section } from "../../ui/controls.tsx";
import { openSheet } from "../../ui/sheet.tsx";
import { BoardView } from "../shared/board-view.ts";
import { findUnit, isUnit } from "../shared/unit-text.ts";
import { DetailsSheet } from "./details.tsx";
import { SizeUpSheet } from "./size-up.tsx";
import { takeCommand } from "./take-command.ts";
import { TransferSheet } from "./transfer.tsx";

const SETTLED_POSITIONS = 2;

export function FirstSteps({ commandOnly }: { commandOnly?: boolean }) {
  const { board, readOnly } = useContext(BoardView);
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
