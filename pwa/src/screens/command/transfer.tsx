/** Command changing hands: established, transferred, offered, passed or taken over. */

import { useState } from "preact/hooks";
import type { Action } from "../../generated/actions.ts";
import { COMMAND, type Unit } from "../../generated/board.ts";
import { alerts } from "../../shell/alerts.ts";
import { act, actAndClose, board, myUnit, session } from "../../shell/current.ts";
import { Slot } from "../../shell/slots.tsx";
import { detail, radioName } from "../../sync/board/readings.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Button, Choices, Field, Notice, Pick, Section, TextEntry } from "../../ui/controls.tsx";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { AddPositionSheet, PlacePicker } from "../shared/position-picker.tsx";
import { UnitPicker } from "../shared/unit-picker.tsx";
import { isUnit } from "../shared/unit-text.ts";
import { Checklist } from "../work/checklist.tsx";
import { briefing } from "./briefing.ts";
import { takeCommand } from "./take-command.ts";

const SUPPORTING = ["advisor", "supervising-chief", "support"];

const chiefsFirst = (unit: Unit): number =>
  2 * Number(unit.status !== "on_scene") + Number(unit.type !== "Chief");

export function TransferSheet() {
  const { command, profile } = board();
  if (!command.holders.length) {
    return (
      <Sheet title="Who has command?">
        <UnitPicker
          rank={chiefsFirst}
          onPick={(unit) => actAndClose({ do: "assume_command", unit })}
        />
      </Sheet>
    );
  }
  const { when_unreachable, by_jurisdiction } = profile.takeover;
  const holding = command.holders.some((holder) => isUnit(holder, myUnit()));
  return (
    <Sheet title="Transfer command to">
      <UnitPicker
        except={command.holders.length > 1 ? [] : command.holders}
        rank={chiefsFirst}
        onPick={(to) => openSheet(<BriefingSheet to={to} />)}
      />
      <Choices>
        <Button onClick={() => actAndClose({ do: "pass_command" })}>
          Pass command <small>to the next unit to arrive</small>
        </Button>
        {when_unreachable && !holding && (
          <Button onClick={() => takeCommand("unreachable")}>
            Command cannot be reached <small>{myUnit()} takes it</small>
          </Button>
        )}
        {by_jurisdiction && !holding && (
          <Button onClick={() => takeCommand("jurisdiction")}>
            This is our jurisdiction <small>{myUnit()} takes it</small>
          </Button>
        )}
      </Choices>
    </Sheet>
  );
}

function Briefing() {
  return (
    <>
      {briefing(board(), alerts.value).map(([title, text]) => (
        <Section key={title} title={title}>
          <p>{text}</p>
        </Section>
      ))}
      <Checklist id="transfer" />
      <Slot name="transfer" />
    </>
  );
}

async function transfer(to: string): Promise<boolean> {
  const passed = board().command.passes.some(({ pending }) => pending);
  const done = await act(
    passed ? { do: "assume_command", unit: to } : { do: "transfer_command", to },
  );
  if (done) openSheet(<AnnouncementSheet />);
  return done;
}

function BriefingSheet({ to }: { to: string }) {
  const { profile, units } = board();
  const said = briefing(board(), alerts.value).map(([title, text]) => `${title}: ${text}`);
  const offer: Action = {
    do: "offer_command",
    to,
    briefing: [...said.join("\n")].slice(0, 4000).join(""),
  };
  const roles = profile.positions.filter(({ id }) => SUPPORTING.includes(id));
  return (
    <Sheet title={`Briefing for ${to}`}>
      {units.some(({ name, status }) => name === to && status !== "on_scene") && (
        <Notice tone="warning">{to} is not on scene.</Notice>
      )}
      <Choices>
        <Button tone="primary" onClick={() => transfer(to)}>
          Transfer now <small>agreed in person or by radio</small>
        </Button>
        <Button onClick={() => actAndClose(offer)}>
          Offer <small>to accept on their device</small>
        </Button>
        <Button onClick={() => actAndClose({ do: "pass_command", to })}>
          Pass <small>they assume it when ready</small>
        </Button>
      </Choices>
      <Briefing />
      <Section title={`Or ${to} leaves command where it is, as`}>
        <Pick
          options={roles.map(({ name }) => name)}
          onPick={(role) => actAndClose({ do: "appoint", unit: to, to: role })}
        />
      </Section>
    </Sheet>
  );
}

export function OfferSheet() {
  const { offer } = board().command;
  if (!offer) return <AnnouncementSheet />;
  const to = unitLabel(offer.to);
  const accept = async () => {
    const offeredHere = session()
      .incident.facts.find(offer.stamp.event)
      .some(({ event }) => session().arrival(event)?.via === "here");
    if ((await transfer(to)) && !offeredHere) session().station.value = COMMAND;
  };
  return (
    <Sheet title={`Command is offered to ${to}`}>
      <Choices>
        <Button tone="primary" onClick={accept}>
          Accept command
        </Button>
        <Button onClick={() => actAndClose({ do: "offer_command", to: null })}>
          Decline or withdraw
        </Button>
      </Choices>
      <Briefing />
    </Sheet>
  );
}

function AnnouncementSheet() {
  const shown = board();
  const { holders, history } = shown.command;
  const { transfer_announcement, named_announcement } = shown.profile.words;
  const [officer, setOfficer] = useState("");
  const relieved = shown.units.find(({ key }) => key === history.at(-1)?.relieved?.key);
  const blanks: Record<string, string> = {
    unit: holders.map(unitLabel).join(" and "),
    radio_name: radioName(shown),
    dispatch: shown.profile.words.dispatch,
    post: detail(shown, "post_location"),
    officer,
  };
  const announcement = ((officer && named_announcement) || transfer_announcement)
    .replace(/[^.]*\{post\}[^.]*\.?/, (sentence) => (blanks.post ? sentence : ""))
    .replace(
      /\{(unit|radio_name|dispatch|post|officer)\}/g,
      (_, blank: string) => blanks[blank] ?? "",
    );
  const name = (typed: string) => {
    setOfficer(typed.trim());
    return (
      typed.trim() && act({ do: "note", text: `${typed.trim()} is in command, as ${blanks.unit}` })
    );
  };
  return (
    <Sheet title={`${blanks.unit} has command`}>
      {named_announcement && (
        <Field label="Rank and name" placeholder="Chief Jones" value={officer} onChange={name} />
      )}
      <Section title="Read this out">
        <Notice tone="say">{announcement}</Notice>
      </Section>
      {relieved && (
        <Section title={`New assignment for ${relieved.name}`}>
          <PlacePicker
            onPick={(to) =>
              actAndClose({
                do: relieved.type === "Chief" ? "appoint" : "assign",
                unit: relieved.name,
                to,
              })
            }
            onOther={() => openSheet(<AddPositionSheet unit={relieved.name} />)}
          />
          <Button onClick={closeSheet}>Back with their crew</Button>
        </Section>
      )}
    </Sheet>
  );
}

export function PassReasonSheet({ unit }: { unit: string }) {
  return (
    <Sheet title={`Why ${unit} passed command`}>
      <TextEntry
        label="Reason"
        action="Save"
        maxLength={4000}
        onSubmit={(text) => actAndClose({ do: "explain_pass", unit, text })}
      />
    </Sheet>
  );
}
