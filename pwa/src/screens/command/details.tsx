/** The incident's name, address and type, which can wait until there is time. */

import type { Action } from "../../generated/actions.ts";
import type { Board } from "../../generated/board.ts";
import { act, board } from "../../shell/current.ts";
import { detail, radioName } from "../../sync/board/readings.ts";
import { detailName } from "../../sync/subjects/incident.ts";
import { Field, Pick, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";

export const setDetail = (field: string, value: string): Action => ({ do: "detail", field, value });

export function DetailField({ field, placeholder }: { field: string; placeholder?: string }) {
  return (
    <Field
      label={detailName(field)}
      value={detail(board(), field)}
      placeholder={placeholder}
      onChange={(value) => act(setDetail(field, value))}
    />
  );
}

/** Takes the street from an address: "Main St" from "412 Main St, Belén". */
export const streetOf = (address: string): string =>
  (address.split(",")[0] ?? "").replace(/^\s*\d+[a-z]?\s+(?=\S)/i, "").trim();

const namedFor = (place: string, board: Board): string =>
  radioName({ ...board, details: [{ field: "radio_name", value: place }] });

/** Takes the place from a radio name that was typed in full: "Main St" from "Main St Command". */
function placeIn(name: string, board: Board): string {
  const [before = "", after = ""] = namedFor("\u2063", board).toLowerCase().split("\u2063");
  const start = name.toLowerCase().startsWith(before) ? before.length : 0;
  return name.slice(start, name.length - (name.toLowerCase().endsWith(after) ? after.length : 0));
}

export function DetailsSheet() {
  const shown = board();
  const { incident_types, title, unofficial } = shown.profile;
  // The radio name lasts the incident, so only the first address gives it.
  const setAddress = (address: string) =>
    act(
      ...(detail(shown, "radio_name") ? [] : [setDetail("radio_name", streetOf(address))]),
      setDetail("address", address),
    );
  const setRadioName = (typed: string) => {
    const place = placeIn(typed.trim(), shown);
    // The list of incidents shows a name or an address, and needs one of them.
    const unnamed = !detail(shown, "name") && !detail(shown, "address");
    return act(...(unnamed ? [setDetail("name", place)] : []), setDetail("radio_name", place));
  };
  return (
    <Sheet title="Incident">
      <Field label="Address" value={detail(shown, "address")} onChange={setAddress} />
      <Field
        label="Radio name"
        value={detail(shown, "radio_name") && radioName(shown)}
        placeholder={namedFor("Main Street", shown)}
        onChange={setRadioName}
      />
      <DetailField field="name" />
      <DetailField field="number" />
      <Section title="Type">
        <Pick
          options={incident_types}
          name={({ name }) => name}
          picked={({ id }) => id === shown.type}
          onPick={({ id }) => act(setDetail("type", id))}
        />
        <p class="muted">
          {shown.hazard_zone
            ? "A position counts as inside unless its name or an officer says otherwise."
            : "This type has no hazard zone. Nobody counts as inside unless an officer says so."}
        </p>
      </Section>
      <p class="muted">
        Run by {title}
        {unofficial && ", an unofficial reading"}.
      </p>
    </Sheet>
  );
}
