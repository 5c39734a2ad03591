import { COMMAND } from "../../generated/board.ts";
import { board, session } from "../../shell/current.ts";
import { noSignal } from "../../shell/link.tsx";
import { identity, now } from "../../store/index.ts";
import { Notice, Row } from "../../ui/controls.tsx";
import { roughly } from "../../ui/format.ts";
import { Sheet } from "../../ui/sheet.tsx";

const QUIET_MS = 120_000;

/** When each device last synced this incident, those that work a position first. */
export function Present() {
  const link = session().link.value;
  const stationName = (key: string) =>
    key === COMMAND ? "Command" : board().positions.find((one) => one.key === key)?.name;
  const others = session()
    .devices.value.filter(({ device }) => device !== identity.value?.device.id)
    .toSorted((a, b) => Number(!a.station) - Number(!b.station) || a.name.localeCompare(b.name));
  return (
    <Sheet title="Who is synced">
      {link.state === "offline" && (
        <Notice tone="warning">
          {noSignal(link, now.value)} on this device. The others may have synced since.
        </Notice>
      )}
      {!others.length && <Notice>No other device has synced this incident yet.</Notice>}
      {others.map(({ device, name, station, synced_at }) => {
        const age = now.value - synced_at;
        return (
          <Row key={device} title={name} note={stationName(station)}>
            {age < QUIET_MS ? (
              <span class="good">Synced {roughly(age)} ago</span>
            ) : (
              <span class="caution">⚠ Not for {roughly(age)}</span>
            )}
          </Row>
        );
      })}
      <p class="muted">A phone that syncs is no sign that its crew is well. Use the radio.</p>
    </Sheet>
  );
}
