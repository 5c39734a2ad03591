import { board } from "../../shell/current.ts";
import { Button, Row } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { AddPositionSheet } from "../shared/position-picker.tsx";
import { missionOf } from "../shared/position-text.ts";
import { PositionSheet } from "./sheet.tsx";

/** Every position, closed ones too, with its mission. */
export function PositionsSheet() {
  const { positions, profile } = board();
  return (
    <Sheet title="Positions">
      <Button onClick={() => openSheet(<AddPositionSheet />)}>Open a position</Button>
      <div class="stack">
        {positions.map((position) => (
          <Row
            key={position.key}
            title={`${position.name}${position.closed ? " (closed)" : ""}`}
            note={missionOf(profile, position)}
            onClick={() => openSheet(<PositionSheet positionKey={position.key} />)}
          />
        ))}
      </div>
    </Sheet>
  );
}
