/** The administrator's log of changes to access and settings. */

import { useEffect, useState } from "preact/hooks";
import type { AuditEntry } from "../../generated/api.ts";
import { Page } from "../../shell/page.tsx";
import { api } from "../../store/index.ts";
import { Button, Notice, Row, Section } from "../../ui/controls.tsx";

const AT_ONCE = 100;
const WHEN = new Intl.DateTimeFormat(undefined, {
  dateStyle: "medium",
  timeStyle: "short",
  hourCycle: "h23",
});

export function AuditLog() {
  const [entries, setEntries] = useState<AuditEntry[]>([]);
  const [state, setState] = useState<"asking" | "more" | "all">("asking");
  const [failure, setFailure] = useState("");
  const load = async () => {
    setState("asking");
    setFailure("");
    try {
      const path = `/audit?limit=${AT_ONCE}&before=${entries.at(-1)?.id ?? ""}`;
      const older = await api<AuditEntry[]>("GET", path);
      setEntries([...entries, ...older]);
      setState(older.length < AT_ONCE ? "all" : "more");
    } catch (error) {
      setFailure((error as Error).message);
      setState("more");
    }
  };
  useEffect(() => void load(), []);
  return (
    <Page title="Audit log">
      <Section title="Changes to access and settings">
        {entries.map(({ id, at, device, device_name, text }) => (
          <Row
            key={id}
            title={text}
            note={`${device ? `${device_name} (${device})` : "Command line"} · ${WHEN.format(at)}`}
          />
        ))}
      </Section>
      {failure && <Notice tone="warning">{failure}</Notice>}
      {state === "asking" && <Notice>Asking the server…</Notice>}
      {state === "all" && !entries.length && <Notice>Nothing has changed yet.</Notice>}
      {state === "more" && <Button onClick={load}>{failure ? "Try again" : "Show older"}</Button>}
    </Page>
  );
}
