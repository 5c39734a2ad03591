import { useState } from "preact/hooks";
import { Page } from "../../shell/page.tsx";
import { identity, link } from "../../store/index.ts";
import { Notice, Pick, Row } from "../../ui/controls.tsx";
import { Benchmarks } from "./benchmarks.tsx";
import { Choose, Unofficial } from "./choose.tsx";
import { Intervals } from "./intervals.tsx";
import { isEdited, shown } from "./saving.ts";
import { Words } from "./words.tsx";

const TABS = { Choose, Words, Intervals, Benchmarks };
type TabName = keyof typeof TABS;

export function ProfilePage() {
  const [tab, setTab] = useState<TabName>("Choose");
  const profile = shown.value;
  const Tab = TABS[tab];
  if (identity.value?.device.role !== "admin") {
    return (
      <Page title="SOP profile">
        <Notice>This department uses {profile.title}. Only an administrator can change it.</Notice>
      </Page>
    );
  }
  return (
    <Page title="SOP profile">
      <Row
        title={`In use: ${profile.title}${isEdited(profile) ? ", with your changes" : ""}`}
        note="Changes apply to new incidents. An open incident keeps its own copy."
      />
      <Unofficial of={profile} />
      {link.value.offlineSince !== null && (
        <Notice tone="warning">No signal. The profile can be changed only with signal.</Notice>
      )}
      <Pick
        options={Object.keys(TABS) as TabName[]}
        picked={(name) => name === tab}
        onPick={setTab}
      />
      <Tab />
    </Page>
  );
}
