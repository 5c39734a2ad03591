import type { Position } from "../../generated/board.ts";
import { act } from "../../shell/current.ts";
import { Button } from "../../ui/controls.tsx";
import "./zone-guess.css";

/** Asks whether a position is inside, where the board has only guessed. One tap answers. */
export function ZoneGuess({ position: { name, guessed, closed } }: { position: Position }) {
  if (!guessed || closed) return null;
  return (
    <div class="zone-guess">
      {["Inside", "Outside"].map((zone) => (
        <Button
          key={zone}
          label={`${name} is ${zone.toLowerCase()}`}
          onClick={() => act({ do: "open", position: name, inside: zone === "Inside" })}
        >
          {zone}
        </Button>
      ))}
    </div>
  );
}
