/** The size-up by taps, which writes the radio report. */

import type { Action } from "../../generated/actions.ts";
import type { Board, Profile, SizeUpField } from "../../generated/board.ts";
import { act, board, myUnit } from "../../shell/current.ts";
import { mentions } from "../../sync/board/phase.ts";
import { radioName } from "../../sync/board/readings.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { meaningsIn } from "../../sync/text/older-profiles.ts";
import { Field, Notice, Pick, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { appliesToIncident } from "../shared/position-text.ts";

const fieldsOf = (board: Board): SizeUpField[] =>
  board.profile.size_up.filter((field) => appliesToIncident(field, board));

const answerTo = (board: Board, { id }: SizeUpField): string =>
  board.size_up.find(({ field }) => field === id)?.value ?? "";

export function conditions(board: Board): string[] {
  return fieldsOf(board).flatMap((field) => {
    const answer = answerTo(board, field);
    // "We have a Working fire" is read "a working fire"; "RIT" and "Side A" keep their capitals.
    const plain =
      !field.say.startsWith("{}") &&
      field.choices.includes(answer) &&
      /^[A-Z][^A-Z]*$/.test(answer);
    return answer ? field.say.replace("{}", () => (plain ? answer.toLowerCase() : answer)) : [];
  });
}

export function radioReport(board: Board, speaker: string): string {
  const [first] = board.command.history;
  const unit = first ? first.holders.map(unitLabel).join(" and ") : speaker;
  const holder = board.command.holders.map(unitLabel).join(" and ");
  return [
    `${unit} is on scene.`,
    ...conditions(board),
    holder && `${holder} has ${radioName(board)}.`,
  ]
    .join(" ")
    .trim();
}

const strikesSecondAlarm = (profile: Profile, field: SizeUpField, value: string): boolean =>
  mentions(value, meaningsIn(profile, field.meanings), "second_alarm");

function answer(field: SizeUpField, value: string): Promise<boolean> {
  const strategy =
    field.id === "strategy" && /^(offensive|defensive)/i.exec(value)?.[1]?.toLowerCase();
  const also: Action[] = strategy
    ? [{ do: "strategy", value: strategy as "offensive" | "defensive" }]
    : [];
  if (strikesSecondAlarm(board().profile, field, value) && board().alarm < 2)
    also.push({ do: "alarm", level: 2 });
  return act(...also, { do: "size_up", field: field.id, value });
}

export function SizeUpSheet() {
  const shown = board();
  return (
    <Sheet title="Size-up">
      {fieldsOf(shown).map((field) => {
        const given = answerTo(shown, field);
        return field.choices.length ? (
          <Section key={field.id} title={field.name}>
            <Pick
              options={field.choices}
              name={(one) => one.charAt(0).toUpperCase() + one.slice(1)}
              picked={(one) => one === given}
              onPick={(one) => answer(field, one === given ? "" : one)}
            />
          </Section>
        ) : (
          <Field
            key={field.id}
            label={field.name}
            value={given}
            onChange={(value) => answer(field, value)}
          />
        );
      })}
      <div class="pinned">
        <Section title="Read this out">
          <Notice tone="say">{radioReport(shown, myUnit())}</Notice>
        </Section>
      </div>
    </Sheet>
  );
}
