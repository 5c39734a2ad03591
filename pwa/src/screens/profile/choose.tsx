/** Replacing the whole profile: with one that ships, or with a file. */

import { useEffect, useState } from "preact/hooks";
import type { ShippedProfile } from "../../generated/wire/profiles.ts";
import { api, link } from "../../store/index.ts";
import { Button, Choices, Notice, Row, Section } from "../../ui/controls.tsx";
import { FileButton } from "../../ui/file-button.tsx";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { choose, downloadProfile, shown, upload } from "./saving.ts";

export function Choose() {
  const [shipped, setShipped] = useState<ShippedProfile[]>([]);
  const online = link.value.offlineSince === null;
  useEffect(() => {
    if (online) api<ShippedProfile[]>("GET", "/profiles").then(setShipped, showFailure);
  }, [online]);
  const isOwn = shipped.every(({ name }) => name !== shown.value.name);
  return (
    <>
      <Section title="Start from one of these">
        {shipped.map((profile) => (
          <Row
            key={profile.name}
            title={profile.title}
            note={profile.unofficial ? "Unofficial reading" : "Common practice"}
            onClick={() => openSheet(<Offer profile={profile} replacesOwn={isOwn} />)}
          >
            {profile.name === shown.value.name && <span class="good">✓ In use</span>}
          </Row>
        ))}
      </Section>
      <OwnFile />
    </>
  );
}

export function Unofficial({ of }: { of: { unofficial: boolean } }) {
  return of.unofficial ? (
    <Notice>
      This is an unofficial reading of a published SOP. That department has not reviewed it. Check
      it against your own before you rely on it.
    </Notice>
  ) : null;
}

function Offer({ profile, replacesOwn }: { profile: ShippedProfile; replacesOwn: boolean }) {
  return (
    <Sheet title={profile.title}>
      <p>{profile.source}</p>
      <Unofficial of={profile} />
      {replacesOwn && (
        <>
          <Notice tone="warning">This replaces your department's own changes.</Notice>
          <Button onClick={downloadProfile}>Download yours first</Button>
        </>
      )}
      <Button
        tone="primary"
        onClick={() => choose(profile.name, profile.title).then(closeSheet, showFailure)}
      >
        Use for new incidents
      </Button>
    </Sheet>
  );
}

function OwnFile() {
  return (
    <Section title="Your own file">
      <p class="muted">
        A profile file also sets positions, checklists and the size-up. Download the one in use,
        change it in a text editor, and upload it.
      </p>
      <Choices>
        <Button onClick={downloadProfile}>Download</Button>
        <FileButton label="Upload" onFile={upload} />
      </Choices>
    </Section>
  );
}
