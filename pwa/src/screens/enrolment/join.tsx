/** Joining by a code: typed, scanned in the app, or carried by a link. */

import { useEffect, useState } from "preact/hooks";
import { QrScanner } from "../../qr/scanner.tsx";
import { Page } from "../../shell/page.tsx";
import { route } from "../../shell/route.ts";
import { Slot } from "../../shell/slots.tsx";
import { identity, join, link } from "../../store/index.ts";
import { Button, Field, Notice } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { installed, onIos } from "../shared/platform.ts";
import { codeIn } from "./codes.ts";
import "./join.css";

const GUEST_CODE_LENGTH = 6;

export function Join() {
  const [page, linked = ""] = route.value;
  const [code, setCode] = useState(page === "join" ? linked : "");
  const [name, setName] = useState("");
  const [agency, setAgency] = useState("");
  const [joining, setJoining] = useState(false);
  const [failure, setFailure] = useState("");
  useEffect(() => {
    if (page === "join" && linked) setCode(linked);
  }, [page, linked]);
  const guest = code.replace(/[^a-z0-9]/gi, "").length === GUEST_CODE_LENGTH;

  const submit = async (event: Event) => {
    event.preventDefault();
    if (!code.trim()) return setFailure("Type the code, or scan it.");
    if (guest && !name.trim()) return setFailure("Name this device for its unit, such as E3.");
    // Without it, a neighbour's Engine 3 would be taken for the home department's.
    if (guest && !agency.trim()) return setFailure("Name your department, to mark its units.");
    setJoining(true);
    setFailure("");
    try {
      await join({ code, name: name.trim(), agency: guest ? agency.trim() : "" });
      // Replaced, so that Back does not return to a spent code.
      const invitedTo = identity.peek()?.device.incident;
      if (invitedTo) location.replace(`#/incident/${invitedTo}`);
      else if (page === "join") location.replace("#/");
    } catch (error) {
      setFailure((error as Error).message);
    }
    setJoining(false);
  };

  return (
    <Page title="Join Fireground" back={identity.value !== null}>
      <form class="stack join" onSubmit={submit}>
        <JoinWarnings />
        <div class="inline entry">
          <label class="field">
            <span class="heading">Code</span>
            <input
              class="join-code"
              value={code}
              autocomplete="off"
              autocapitalize="characters"
              spellcheck={false}
              onInput={({ currentTarget: { value } }) =>
                setCode(codeIn(value) ?? value.slice(0, 80))
              }
            />
          </label>
          <Button onClick={() => openSheet(<Scan onCode={setCode} />)}>Scan QR code</Button>
        </div>
        <Field
          label="This device's name"
          placeholder="Your unit, such as BC1 or E3"
          maxLength={80}
          value={name}
          onInput={setName}
        />
        {guest && (
          <Field label="Your department" maxLength={80} value={agency} onInput={setAgency} />
        )}
        {failure && <Notice tone="warning">{failure}</Notice>}
        <Button tone="primary" disabled={joining}>
          {joining ? "Joining…" : "Join"}
        </Button>
        <p class="muted">
          Get a code from your department's administrator. On mutual aid, get it from Command.
          Joining needs signal once.
        </p>
      </form>
      <div class="stack join">
        <Slot name="welcome" />
      </div>
    </Page>
  );
}

/** What the officer should know before a code is spent. */
function JoinWarnings() {
  const { device, department } = identity.value ?? {};
  const { unsent } = link.value;
  if (!device) {
    return onIos && !installed ? (
      <Notice>
        Install the app first: tap Share, then Add to Home Screen. Then open it and type the code
        there. The installed app does not share Safari's access.
      </Notice>
    ) : null;
  }
  return (
    <Notice>
      {device.revoked
        ? `This device's access to ${department?.name} has ended.`
        : `This device is already ${device.name} in ${department?.name}. A new code takes the place of that.`}
      {unsent > 0 &&
        ` It keeps its ${counted(unsent, "unsent change")}, to send while it belongs to ${department?.name}.`}
    </Notice>
  );
}

function Scan({ onCode }: { onCode(code: string): void }) {
  const [problem, setProblem] = useState("");
  const read = (text: string) => {
    const code = codeIn(text);
    if (!code) return setProblem("That QR code is not one for joining.");
    onCode(code);
    closeSheet();
  };
  return (
    <Sheet title="Scan the code">
      <QrScanner onRead={read} />
      {problem && <Notice tone="warning">{problem}</Notice>}
    </Sheet>
  );
}
