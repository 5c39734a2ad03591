/** The key that lets a CAD system open and update incidents. */

import { useEffect, useState } from "preact/hooks";
import type { FeedKey, FeedStatus } from "../../generated/wire/dispatch.ts";
import { Page } from "../../shell/page.tsx";
import { api } from "../../store/index.ts";
import { Button, Choices, Notice, Row, Section } from "../../ui/controls.tsx";
import { dayAndTime } from "../../ui/format.ts";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { showFailure, toast } from "../../ui/toast.tsx";

const PATH = "/dispatch/key";

export function DispatchPage() {
  const [status, setStatus] = useState<FeedStatus | null>(null);
  const [key, setKey] = useState("");
  const [failure, setFailure] = useState("");
  const attempt = async (change?: () => Promise<string>) => {
    closeSheet();
    setFailure("");
    try {
      if (change) setKey(await change());
      setStatus(await api<FeedStatus>("GET", PATH));
    } catch (error) {
      setFailure((error as Error).message);
    }
  };
  useEffect(() => void attempt(), []);
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const make = () => attempt(async () => (await api<FeedKey>("POST", PATH, { zone })).key);
  const remove = () => attempt(() => api("DELETE", PATH).then(() => ""));
  return (
    <Page title="Dispatch feed">
      <p>
        Your CAD system can open an incident here, and keep its address, type, call times and units
        up to date. It never overrides what an officer has recorded.
      </p>
      {failure && <Notice tone="warning">{failure}</Notice>}
      {failure && !status && <Button onClick={attempt}>Try again</Button>}
      {status?.made_at === null && (
        <Button tone="primary" onClick={make}>
          Make a key
        </Button>
      )}
      {status?.made_at && (
        <>
          <Section title="Give these to whoever runs your CAD">
            <Copyable name="Address" text={`${location.origin}/api/v1/dispatch`} />
            {key && <Copyable name="Key" text={key} />}
            {key && <Notice>Copy the key now. It is not shown again.</Notice>}
            <p class="muted">
              The key was made {dayAndTime(status.made_at)}. A call that names no time zone is in{" "}
              {status.zone}.
            </p>
          </Section>
          <Choices>
            <ConfirmedButton
              action="Replace the key"
              until="until it has the new key"
              onClick={make}
            />
            <ConfirmedButton action="Turn off" until="until you make another" onClick={remove} />
          </Choices>
        </>
      )}
    </Page>
  );
}

function Copyable({ name, text }: { name: string; text: string }) {
  const copy = () =>
    navigator.clipboard.writeText(text).then(
      () => toast(`${name} copied`),
      () => showFailure("It could not be copied. Select it instead."),
    );
  return (
    <Row title={name} note={<output aria-label={name}>{text}</output>}>
      {navigator.clipboard && (
        <Button label={`Copy the ${name.toLowerCase()}`} onClick={copy}>
          Copy
        </Button>
      )}
    </Row>
  );
}

/** This cannot be undone, as the server does not keep the old key. */
function ConfirmedButton(props: { action: string; until: string; onClick: () => unknown }) {
  const ask = () =>
    openSheet(
      <Sheet title={props.action}>
        <Notice tone="warning">
          The present key stops working at once. Calls from CAD will not come in {props.until}.
        </Notice>
        <Button onClick={props.onClick}>{props.action}</Button>
      </Sheet>,
    );
  return <Button onClick={ask}>{props.action}…</Button>;
}
