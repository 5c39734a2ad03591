/** The administrator's list of the department's devices. */

import { useEffect, useState } from "preact/hooks";
import type { Code, Device, Retention } from "../../generated/api.ts";
import { Page } from "../../shell/page.tsx";
import { navigate } from "../../shell/route.ts";
import { api, identity, now, settings } from "../../store/index.ts";
import { Button, Field, Notice, Pick, Row, Section } from "../../ui/controls.tsx";
import { dayAndTime, roughly } from "../../ui/format.ts";
import { closeSheet, openSheet, Sheet, sheet } from "../../ui/sheet.tsx";
import { showFailure, toast } from "../../ui/toast.tsx";
import { RolePicker, ShownCode } from "./code.tsx";
import { ROLES } from "./roles.ts";

export function Devices() {
  const [devices, setDevices] = useState<Device[] | null>(null);
  const [failure, setFailure] = useState("");
  const load = async () => {
    try {
      setDevices(await api<Device[]>("GET", "/devices"));
      setFailure("");
    } catch (error) {
      setFailure((error as Error).message);
    }
  };
  // Whatever a sheet was for, the list may have changed behind it.
  const covered = sheet.value !== null;
  useEffect(() => void (covered || load()), [covered]);

  const sorted = devices?.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const current = sorted?.filter((device) => !device.revoked);
  return (
    <Page title="Devices">
      <Button tone="primary" onClick={() => openSheet(<Enrol />)}>
        Add a device
      </Button>
      <Button onClick={() => navigate("audit")}>Audit log</Button>
      {failure && <Notice tone="warning">{failure}</Notice>}
      {failure && <Button onClick={load}>Try again</Button>}
      {!devices && !failure && <Notice>Asking the server…</Notice>}
      <List title="The department's" devices={current?.filter((device) => !device.incident)} />
      <List
        title="Invited to one incident"
        devices={current?.filter((device) => device.incident)}
      />
      <List title="Revoked" devices={sorted?.filter((device) => device.revoked)} />
      <RetentionPicker />
    </Page>
  );
}

function RetentionPicker() {
  const days = (settings.value.retention as Retention | undefined)?.days ?? null;
  const name = (one: number | null) => (one ? `${one} day${one > 1 ? "s" : ""}` : "For ever");
  const save = (one: number | null) =>
    api("PUT", "/settings/retention", { v: 1, days: one }).then(
      () => toast(`Ended incidents are kept: ${name(one)}`),
      showFailure,
    );
  return (
    <Section title="How long devices keep an ended incident">
      <Pick
        options={[...new Set([7, 30, 90, 365, null, days])]}
        name={name}
        picked={(one) => one === days}
        onPick={save}
      />
      <p class="muted">
        A device drops one only if the server has every entry. The server keeps it.
      </p>
    </Section>
  );
}

function List({ title, devices }: { title: string; devices?: Device[] }) {
  if (!devices?.length) return null;
  return (
    <Section title={title}>
      {devices.map((device) => (
        <Row
          key={device.id}
          title={device.name}
          note={[device.lost && "Lost", ROLES[device.role].name, device.agency, seen(device)]
            .filter(Boolean)
            .join(" · ")}
          onClick={device.lost ? undefined : () => openSheet(<Manage device={device} />)}
        />
      ))}
    </Section>
  );
}

function seen({ id, last_seen_at }: Device): string {
  if (id === identity.value?.device.id) return "This device";
  return last_seen_at === null ? "Never seen" : `Seen ${roughly(now.peek() - last_seen_at)} ago`;
}

function Enrol() {
  const [name, setName] = useState("");
  const [code, setCode] = useState<Code | null>(null);
  return (
    <Sheet title="Add a device">
      {code ? (
        <ShownCode code={code} />
      ) : (
        <>
          <Field
            label="Its name"
            placeholder="Its unit, such as BC1 or E3"
            maxLength={80}
            value={name}
            onInput={setName}
          />
          <Section title="Its role">
            <RolePicker
              roles={["member", "observer", "admin"]}
              request={{ name }}
              onCode={setCode}
            />
          </Section>
        </>
      )}
    </Sheet>
  );
}

function Manage({ device }: { device: Device }) {
  const [name, setName] = useState(device.name);
  const [revoking, setRevoking] = useState<"plainly" | "as lost" | null>(null);
  const change = (method: string, done: string, body?: object, path = "") =>
    api(method, `/devices/${device.id}${path}`, body).then(() => {
      closeSheet();
      toast(done);
    }, showFailure);
  const rename = (event: Event) => {
    event.preventDefault();
    void change("PATCH", `Renamed to ${name.trim()}`, { name });
  };
  return (
    <Sheet title={device.name}>
      <p>
        {ROLES[device.role].name} since {dayAndTime(device.enrolled_at)}. {seen(device)}.
      </p>
      {!device.revoked && (
        <form class="inline entry" onSubmit={rename}>
          <Field label="Name" maxLength={80} value={name} onInput={setName} />
          <Button disabled={!name.trim()}>Rename</Button>
        </form>
      )}
      {revoking === "plainly" && (
        <>
          <Notice tone="warning">
            {device.name} stops syncing at once, even at a fire, and needs a new code to come back.
            It keeps the incidents that it already holds.
          </Notice>
          <Button onClick={() => change("DELETE", `${device.name} is revoked`)}>
            Revoke {device.name}
          </Button>
        </>
      )}
      {revoking === "as lost" && (
        <>
          <Notice tone="warning">
            {device.name} stops syncing at once, even at a fire. When its app next reaches the
            server, it erases the roster and every entry that the server holds. This cannot be
            undone.
          </Notice>
          <Button
            onClick={() => change("POST", `${device.name} is revoked as lost`, undefined, "/lost")}
          >
            Revoke and erase {device.name}
          </Button>
        </>
      )}
      {!revoking && !device.revoked && (
        <Button onClick={() => setRevoking("plainly")}>Revoke access…</Button>
      )}
      {/* Cancel takes the place of the last button, so a double tap erases nothing. */}
      <Button onClick={() => setRevoking(revoking ? null : "as lost")}>
        {revoking ? "Cancel" : "Report lost…"}
      </Button>
    </Sheet>
  );
}
