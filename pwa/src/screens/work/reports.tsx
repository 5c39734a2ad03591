/** What a supervisor tells Command: progress, a need, or a hazard. Mostly by taps. */

import { useState } from "preact/hooks";
import type { Action } from "../../generated/actions.ts";
import type { Position } from "../../generated/board.ts";
import { actAndClose, board } from "../../shell/current.ts";
import { Button, Field, Pick, Section, TextEntry, toggled } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { Sheet } from "../../ui/sheet.tsx";
import { TREND_NAMES } from "../shared/picture-text.ts";

export const phrases = (id: string): string[] =>
  board().profile.quick_picks.find((picks) => picks.id === id)?.items ?? [];

const TRENDS = ["better", "same", "worse"] as const;

/** A whole report in one tap. */
export function Conditions({ position: { name, progress } }: { position: Position }) {
  return (
    <Section title="Conditions">
      <div class="inline trends">
        {TRENDS.map((trend) => (
          <Button
            key={trend}
            onClick={() => actAndClose({ do: "progress", position: name, trend })}
          >
            {TREND_NAMES[trend]}
            {progress?.trend === trend && <small>at {clockTime(progress.stamp.at)}</small>}
          </Button>
        ))}
      </div>
    </Section>
  );
}

const PARTS = { conditions: "Conditions", actions: "Actions", needs: "Needs" };

export function ProgressSheet({ position }: { position: string }) {
  const [chosen, setChosen] = useState<Record<string, string[]>>({});
  const [typed, setTyped] = useState("");
  const [conditions = "", actions = "", needs = ""] = Object.keys(PARTS).map((part) =>
    [...(chosen[part] ?? []), part === "conditions" ? typed.trim() : ""].filter(Boolean).join(", "),
  );
  // A need stays on Command's screen until it is filled or declined.
  const requests = (chosen.needs ?? []).filter((text) => !/^(none|nothing)/i.test(text));
  const send = () =>
    actAndClose(...requests.map((text): Action => ({ do: "request", text, position })), {
      do: "progress",
      position,
      conditions,
      actions,
      needs,
    });
  return (
    <Sheet title={`${position}: progress`}>
      {Object.entries(PARTS).map(([part, title]) => (
        <Section key={part} title={title}>
          <Pick
            options={phrases(part)}
            picked={(phrase) => chosen[part]?.includes(phrase) ?? false}
            onPick={(phrase) =>
              setChosen({ ...chosen, [part]: toggled(chosen[part] ?? [], phrase) })
            }
          />
        </Section>
      ))}
      <Field label="Anything else" value={typed} onInput={setTyped} maxLength={1000} />
      <div class="pinned stack">
        <Button tone="primary" disabled={!(conditions || actions || needs)} onClick={send}>
          Send the report
        </Button>
      </div>
    </Sheet>
  );
}

export function Phrase({ picks, onPick }: { picks: string; onPick: (text: string) => unknown }) {
  return (
    <>
      <Pick options={phrases(picks)} onPick={onPick} />
      <TextEntry label="Something else" action="Record" maxLength={1000} onSubmit={onPick} />
    </>
  );
}

export function RequestSheet({ position }: { position?: string }) {
  return (
    <Sheet title={`${position ?? "Command"} needs`}>
      <Phrase picks="needs" onPick={(text) => actAndClose({ do: "request", text, position })} />
    </Sheet>
  );
}

export function HazardSheet({ where }: { where?: string }) {
  const [sudden, setSudden] = useState(true);
  return (
    <Sheet title={where ? `Hazard at ${where}` : "Hazard"}>
      <Pick
        options={[true, false]}
        name={(one) =>
          one ? `Sudden: calls for a ${board().profile.words.par}` : "Standing: one to know of"
        }
        picked={(one) => one === sudden}
        onPick={setSudden}
      />
      <Section title="What is it?">
        <Phrase
          picks="hazards"
          onPick={(text) => actAndClose({ do: "hazard", text, where, sudden })}
        />
      </Section>
    </Sheet>
  );
}
