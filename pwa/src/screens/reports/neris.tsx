/** What the NERIS draft still lacks. An answer goes in the log, so it is given only once. */

import { useEffect, useState } from "preact/hooks";
import type { NerisDepartment, NerisDraft, NerisGap } from "../../generated/wire/reports.ts";
import { act, board, session } from "../../shell/current.ts";
import { api, canWrite, identity, settings } from "../../store/index.ts";
import { detail } from "../../sync/board/readings.ts";
import { detailName } from "../../sync/subjects/incident.ts";
import { Button, Notice, Pick, Row, Section, TextEntry } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { Download, incidentPath } from "./download.tsx";

const PRESENCES = ["PRESENT", "NOT_PRESENT", "NOT_APPLICABLE"];
const MODULES = [
  "smoke_alarm",
  "fire_alarm",
  "other_alarm",
  "fire_suppression",
  "cooking_fire_suppression",
];
const CALL_TIMES = ["call_arrival", "call_answered", "call_create"];

const supply = (field: string, value: string) => act({ do: "detail", field, value });

/** Turns "FIRE||STRUCTURE_FIRE" into "Fire, structure fire". */
const inWords = (code: string): string =>
  code.slice(0, 1) + code.slice(1).toLowerCase().replaceAll("_", " ").replaceAll("||", ", ");

export function NerisSheet() {
  const [draft, setDraft] = useState<NerisDraft | null>(null);
  const [failure, setFailure] = useState("");
  const { state, unsent } = session().link.value;
  const department = settings.value.neris as NerisDepartment | undefined;
  useEffect(() => {
    let current = true;
    api<NerisDraft>("GET", incidentPath("neris.json")).then(
      (fresh) => {
        if (!current) return;
        setDraft(fresh);
        setFailure("");
      },
      (error: Error) => current && setFailure(error.message),
    );
    return () => {
      current = false;
    };
  }, [
    board()
      .details.map(({ value }) => value)
      .join(),
    unsent,
    state === "offline",
    department?.neris_id,
  ]);
  const gaps = [...new Map(draft?.missing.map((gap) => [gap.name, gap])).values()];
  const given = ["neris_type", ...CALL_TIMES, ...MODULES].filter((field) => detail(board(), field));
  const admin = identity.value?.device.role === "admin";
  return (
    <Sheet title="NERIS draft">
      {failure && <Notice tone="warning">{failure}</Notice>}
      {draft && (
        <Notice>
          {draft.drill && "This is a drill: do not submit it. "}
          {gaps.length
            ? `Still missing: ${gaps.map(({ name }) => name).join(", ")}.`
            : "No required field is missing."}
        </Notice>
      )}
      <Download path="neris.json">Download the draft</Download>
      {canWrite.value && gaps.map((gap) => <Answer key={gap.name} gap={gap} />)}
      {admin && (
        <TextEntry
          label="Department's NERIS ID"
          action="Save"
          placeholder={department?.neris_id ?? "FD and eight digits"}
          onSubmit={saveDepartment}
        />
      )}
      {canWrite.value && given.length > 0 && (
        <Section title="Given">
          {given.map((field) => (
            <Row
              key={field}
              title={detailName(field)}
              note={
                CALL_TIMES.includes(field)
                  ? detail(board(), field).replace("T", " ")
                  : inWords(detail(board(), field))
              }
            >
              <Button label={`Clear ${detailName(field)}`} onClick={() => supply(field, "")}>
                Clear
              </Button>
            </Row>
          ))}
        </Section>
      )}
    </Sheet>
  );
}

async function saveDepartment(typed: string): Promise<boolean> {
  const body: NerisDepartment = { neris_id: typed.toUpperCase() };
  try {
    if (!/^FD\d{8}$/.test(body.neris_id)) throw new Error("A NERIS ID is FD and eight digits.");
    await api("PUT", "/neris/department", body);
    return true;
  } catch (error) {
    showFailure(error);
    return false;
  }
}

function Answer({ gap: { detail: field, name } }: { gap: NerisGap }) {
  if (field === null) return null;
  if (field === "neris_type") return <IncidentType name={name} />;
  if (CALL_TIMES.includes(field)) return <CallTime field={field} name={name} />;
  if (!MODULES.includes(field))
    return <TextEntry label={name} action="Save" onSubmit={(text) => supply(field, text)} />;
  return (
    <Section title={name}>
      <Pick options={PRESENCES} name={inWords} onPick={(presence) => supply(field, presence)} />
    </Section>
  );
}

function IncidentType({ name }: { name: string }) {
  const [types, setTypes] = useState<string[]>([]);
  useEffect(() => void api<string[]>("GET", "/neris/types").then(setTypes, showFailure), []);
  return (
    <label class="field">
      <span class="heading">{name}</span>
      <select onChange={({ currentTarget }) => supply("neris_type", currentTarget.value)}>
        <option value="">Choose one</option>
        {types.map((type) => (
          <option key={type} value={type}>
            {inWords(type)}
          </option>
        ))}
      </select>
    </label>
  );
}

function CallTime({ field, name }: { field: string; name: string }) {
  const [typed, setTyped] = useState("");
  // The server reads a time with no offset in the incident's zone.
  const save = () => supply(field, detail(board(), "zone") ? typed : new Date(typed).toISOString());
  return (
    <div class="inline entry">
      <label class="field">
        <span class="heading">{name}</span>
        <input
          type="datetime-local"
          step={1}
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </label>
      <Button label={`Save ${name}`} disabled={!typed} onClick={save}>
        Save
      </Button>
    </div>
  );
}
