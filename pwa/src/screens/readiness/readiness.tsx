import { useEffect } from "preact/hooks";
import { leaveIncident } from "../../shell/current.ts";
import { Page } from "../../shell/page.tsx";
import { identity, updateNow, updateWaiting } from "../../store/index.ts";
import { Button, Row, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { installed, onIos } from "../shared/platform.ts";
import { checks, examine } from "./checks.ts";
import { install } from "./install.ts";
import { allowPush, pushState } from "./push.ts";

const TITLE = "Is this device ready?";

const INSTALLING = [
  {
    title: "iPhone or iPad",
    note: "In Safari, tap Share, then Add to Home Screen. Open the app from there and join with a new code: it does not share Safari's access.",
  },
  {
    title: "Android",
    note: "In Chrome, tap the ⋮ menu, then Add to Home screen, then Install.",
  },
];

export function ReadinessPage() {
  const update = () => {
    leaveIncident();
    updateNow();
  };
  return (
    <Page title={TITLE}>
      {updateWaiting.value && (
        <Row title="An update is ready" note="It takes a moment. Close the app's other tabs first.">
          <Button onClick={update}>Update now</Button>
        </Row>
      )}
      <Readiness />
    </Page>
  );
}

export function ReadinessSheet() {
  return (
    <Sheet title={TITLE}>
      <Readiness />
    </Sheet>
  );
}

function Readiness() {
  useEffect(() => {
    // An officer leaves to change a setting, and comes back to see whether it worked.
    const look = () => void (document.hidden || examine());
    look();
    document.addEventListener("visibilitychange", look);
    return () => document.removeEventListener("visibilitychange", look);
  }, []);
  return (
    <>
      {checks().map(({ title, ready, advice, actions = [] }) => (
        <section key={title} aria-label={title}>
          <Row
            title={
              <>
                {title}: <span class={ready ? "good" : "caution"}>{ready ? "✓ Yes" : "⚠ No"}</span>
              </>
            }
            note={advice}
          >
            {actions.length > 0 && (
              <span class="stack">
                {actions.map(({ label, run }) => (
                  <Button key={label} onClick={run}>
                    {label}
                  </Button>
                ))}
              </span>
            )}
          </Row>
        </section>
      ))}
      {identity.value?.device.role === "admin" && <DepartmentSwitch />}
      {!installed && (
        <Section title="Install the app">
          {install.value && (
            <Button tone="primary" onClick={install.value}>
              Install now
            </Button>
          )}
          {(onIos ? INSTALLING : INSTALLING.toReversed()).map((steps) => (
            <Row key={steps.title} {...steps} />
          ))}
        </Section>
      )}
    </>
  );
}

function DepartmentSwitch() {
  const { status } = pushState.value;
  if (!status) return null;
  return (
    <Section title="The whole department">
      <Row
        title={`Alerts while locked are ${status.allowed ? "allowed" : "off"}`}
        note={
          status.allowed
            ? "Each officer chooses. The server then sends to Apple, Google, Mozilla or Microsoft, who cannot read them."
            : "The server sends no notifications to anyone."
        }
      >
        <Button onClick={() => allowPush(!status.allowed).catch(showFailure)}>
          {status.allowed ? "Stop for all" : "Allow"}
        </Button>
      </Row>
    </Section>
  );
}
