/** Command itself: who holds it, from where, and what it has not delegated. */

import { useState } from "preact/hooks";
import { act, actAndClose, board } from "../../shell/current.ts";
import { detail, radioName } from "../../sync/board/readings.ts";
import { unitLabel } from "../../sync/text/names.ts";
import {
  Button,
  Choices,
  Notice,
  Pick,
  Row,
  Section,
  TextEntry,
  toggled,
} from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { AppointSheet } from "../positions/sheet.tsx";
import { SIDES } from "../shared/position-names.ts";
import { heldByCommand, missionOf } from "../shared/position-text.ts";
import { Checklist } from "../work/checklist.tsx";
import { DetailField, DetailsSheet, setDetail } from "./details.tsx";
import { SizeUpSheet } from "./size-up.tsx";
import { StrategyAndMode } from "./strategy.tsx";
import { TerminateSheet } from "./terminate.tsx";
import { TransferSheet } from "./transfer.tsx";

const POSTS = ["Stationary", "Mobile", "Formal"];
const PLACES = SIDES.map((side) => `Side ${side}`);

export function CommandSheet() {
  const shown = board();
  const { holders, history } = shown.command;
  const companies = shown.units.filter((unit) => !unit.part_of).length;
  const type =
    holders.length > 1
      ? "Unified"
      : detail(shown, "command_type") || (companies > 1 ? "Formal" : "Informal");
  const set = (field: string) => (value: string) => act(setDetail(field, value));
  const mobile = detail(shown, "mobile_to");
  return (
    <Sheet title={radioName(shown)}>
      <p>{missionOf(shown.profile, { key: "command", type: "command" })}</p>
      <Choices>
        <Button onClick={() => openSheet(<TransferSheet />)}>
          {holders.length ? "Transfer or pass" : "Establish command"}
        </Button>
        <Button onClick={() => openSheet(<SizeUpSheet />)}>Size-up</Button>
        <Button onClick={() => openSheet(<DetailsSheet />)}>Name and address</Button>
        <Button onClick={() => openSheet(<TerminateSheet />)}>Terminate</Button>
      </Choices>
      <Section title="Command post">
        <Pick
          options={POSTS}
          picked={(kind) => kind === detail(shown, "post_kind")}
          onPick={set("post_kind")}
        />
        <div class="keypad">
          <Pick
            options={PLACES}
            picked={(place) => place === detail(shown, "post_location")}
            onPick={set("post_location")}
          />
        </div>
        <DetailField field="post_location" />
      </Section>
      <Section title="Going mobile">
        {mobile ? (
          <>
            <Notice tone="say">{`${radioName(shown)} is going mobile to ${mobile}.`}</Notice>
            <Button onClick={() => set("mobile_to")("")}>Back at the command post</Button>
          </>
        ) : (
          <>
            <div class="keypad">
              <Pick
                options={["a 360", ...PLACES]}
                name={(to) => `To ${to}`}
                onPick={set("mobile_to")}
              />
            </div>
            <TextEntry label="Somewhere else" action="Go" onSubmit={set("mobile_to")} />
          </>
        )}
      </Section>
      <StrategyAndMode />
      <Section title="Type of command">
        <Pick
          options={["Informal", "Formal", "Unified"]}
          picked={(one) => one === type}
          onPick={(one) =>
            one === "Unified" ? openSheet(<UnifySheet />) : set("command_type")(one)
          }
        />
      </Section>
      <Section title="Command does these until they are filled">
        {heldByCommand(shown).map(({ id, name, mission }) => (
          <Row
            key={id}
            title={name}
            note={mission}
            onClick={() => openSheet(<AppointSheet position={name} />)}
          />
        ))}
      </Section>
      <Checklist id="command" />
      {history.length > 0 && (
        <Section title="Who has had command">
          {history.map(({ holders, stamp }) => (
            <p key={stamp.event}>
              <b>{clockTime(stamp.at)}</b> {holders.map(unitLabel).join(" and ")}
            </p>
          ))}
        </Section>
      )}
    </Sheet>
  );
}

function UnifySheet() {
  const [chosen, setChosen] = useState(board().command.holders.map(unitLabel));
  const present = board().units.filter(({ status }) => status !== "released");
  return (
    <Sheet title="Unified command">
      <p>Choose each agency's commander. One with no agency in brackets is of this department.</p>
      <Pick
        options={[...new Set([...present.map(({ name }) => name), ...chosen])]}
        picked={(name) => chosen.includes(name)}
        onPick={(name) => setChosen(toggled(chosen, name))}
      />
      <TextEntry
        label="Another commander, and their agency"
        placeholder="Sgt 12 (Police)"
        action="Add"
        maxLength={80}
        onSubmit={(name) => setChosen([...chosen, name])}
      />
      <Button
        tone="primary"
        disabled={chosen.length < 2}
        onClick={() => actAndClose({ do: "unify_command", units: chosen })}
      >
        Establish unified command
      </Button>
    </Sheet>
  );
}
