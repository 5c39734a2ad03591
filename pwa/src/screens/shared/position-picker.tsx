/** Choosing a position: one that is open, or a new one. */

import { COMMAND } from "../../generated/board.ts";
import { actAndClose, board } from "../../shell/current.ts";
import { Button, Pick, Section, TextEntry } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { allPositions, likelyPositions } from "./position-names.ts";

// Where crews work comes first.
const LATER = ["rit", "staging", "rehab", "branch", "section", "staff"];

interface Props {
  onPick: (name: string) => unknown;
  /** The keys of positions to leave out. */
  except?: string[];
  /** With this, it also offers likely positions that are not open yet. */
  onOther?: () => unknown;
}

export function PlacePicker({ onPick, except = [], onOther }: Props) {
  const open = board().positions.filter(({ closed }) => !closed);
  const places = [
    ...open.toSorted((one, other) => LATER.indexOf(one.type) - LATER.indexOf(other.type)),
    { key: COMMAND, name: "Command" },
  ];
  const names = places.filter(({ key }) => !except.includes(key)).map(({ name }) => name);
  return (
    <div class="keypad places">
      <Pick options={names} onPick={onPick}>
        {onOther &&
          [...likelyPositions(board()), ""].map((name) => (
            <Button key={name} tone="quiet" onClick={() => (name ? onPick(name) : onOther())}>
              {name || "Other"}
            </Button>
          ))}
      </Pick>
    </div>
  );
}

export function NewPosition({ onPick }: Pick<Props, "onPick">) {
  return (
    <>
      {allPositions(board()).map(([title, names]) => (
        <Section key={title} title={title}>
          <Pick options={names} onPick={onPick} />
        </Section>
      ))}
      <TextEntry
        label="Another name"
        placeholder="Division 4 A, Vent Task Force"
        action="Open"
        maxLength={80}
        onSubmit={onPick}
      />
    </>
  );
}

/** Opens a new position. If a unit is given, it is sent there. */
export function AddPositionSheet({ unit }: { unit?: string }) {
  return (
    <Sheet title={unit ? `Send ${unit} to` : "Open a position"}>
      <NewPosition
        onPick={(name) =>
          actAndClose(unit ? { do: "assign", unit, to: name } : { do: "open", position: name })
        }
      />
    </Sheet>
  );
}
