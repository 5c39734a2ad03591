/** What is known of the fire. Each fact is a button, whose sheet changes it in one more tap. */

import "./fire-panel.css";
import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Board } from "../../generated/board.ts";
import { hasHazardZone } from "../../sync/events/profile.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { SizeUpSheet } from "../command/size-up.tsx";
import { KeepOutSheet, OccupantsSheet, WaterSheet } from "../picture/fire.tsx";
import { AirSheet, InjurySheet } from "../picture/welfare.tsx";
import { BoardView } from "../shared/board-view.ts";
import { keepOutInWords, keptOut, occupantsInWords, waterInWords } from "../shared/picture-text.ts";

const OF_THE_BUILDING = ["height", "construction", "occupancy"];
// These say what Command is doing, which the rest of the board shows.
const OF_THE_RESPONSE = ["action", "response", "strategy", "needs"];
const TONES: Record<string, string> = {
  all_out: "good",
  secured: "good",
  trapped: "bad",
  lost: "bad",
};

interface FactProps {
  name: string;
  value: string;
  sheet: VNode;
  tone?: string | false;
  wide?: boolean;
}

function Fact({ name, value, sheet, tone, wide }: FactProps) {
  return (
    <button
      type="button"
      class={`fact ${tone || ""} ${wide ? "wide" : ""}`}
      disabled={useContext(BoardView).readOnly}
      onClick={() => openSheet(sheet)}
    >
      <small>{name}</small>{" "}
      <b>
        {tone === "bad" && "⚠ "}
        {value || "–"}
      </b>
    </button>
  );
}

/** What the building is, and what is happening in it. */
function sizeUp({ profile, size_up }: Board): [string, string] {
  const answers = (ofBuilding: boolean) =>
    profile.size_up
      .filter(({ id }) => !OF_THE_RESPONSE.includes(id))
      .filter(({ id }) => OF_THE_BUILDING.includes(id) === ofBuilding)
      .flatMap(({ id }) => size_up.find(({ field }) => field === id)?.value || [])
      .join(" · ");
  return [answers(true), answers(false)];
}

/** `ownCrews` is for a supervisor's screen, where each crew has its own button for air. */
export function FirePanel({ ownCrews }: { ownCrews?: boolean }) {
  const { board } = useContext(BoardView);
  const { occupants, water, injuries, units, profile, type } = board;
  if (!board.command.holders.length && units.length < 2 && !ownCrews) return null;
  const isFire = type.includes("fire");
  const title = isFire ? "The fire" : "The scene";
  const [building, found] = sizeUp(board);
  const barred = keptOut(board)
    .map((position) => (ownCrews ? position.name : keepOutInWords(position)))
    .join(", ");
  const [low, half] = ["low", "half"].map((level) =>
    units.filter(({ inside, air }) => inside && air === level).map(({ name }) => name),
  ) as [string[], string[]];
  const air = low.length ? `Low: ${low.join(", ")}` : half.length ? `Half: ${half.join(", ")}` : "";
  const injured = units.filter(({ key }) => injuries.some(({ unit }) => unit === key));
  const hazardous = isFire || hasHazardZone(profile, type);
  return (
    <section class="facts" aria-label={title}>
      <h2 class="heading">{title}</h2>
      {!ownCrews && (
        <Fact
          wide
          name={(found && building) || "Size-up"}
          value={found || building}
          sheet={<SizeUpSheet />}
        />
      )}
      <Fact
        name="Occupants"
        value={occupantsInWords(board)}
        tone={TONES[occupants?.value ?? ""]}
        sheet={<OccupantsSheet />}
      />
      {(hazardous || water) && (
        <Fact
          name="Water"
          value={waterInWords(board)}
          tone={TONES[water?.value ?? ""]}
          sheet={<WaterSheet />}
        />
      )}
      {!ownCrews && (hazardous || units.some(({ inside }) => inside)) && (
        <Fact name="Air" value={air} tone={low.length > 0 && "bad"} sheet={<AirSheet />} />
      )}
      <Fact
        name="Injury"
        value={injured.map(({ name }) => name).join(", ")}
        tone={injured.length > 0 && "bad"}
        sheet={<InjurySheet />}
      />
      <Fact
        wide={!ownCrews}
        name="Keep out"
        value={barred}
        tone={barred && "bad"}
        sheet={<KeepOutSheet />}
      />
    </section>
  );
}
