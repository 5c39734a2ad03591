import { useEffect } from "preact/hooks";
import { leaveIncident } from "../../shell/current.ts";
import { Page } from "../../shell/page.tsx";
import { updateNow, updateWaiting } from "../../store/index.ts";
import { Button, Row, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { checks, examine } from "./checks.ts";
import { install, installed, onIos } from "./platform.ts";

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
  useEffect(() => void examine(), []);
  return (
    <>
      {checks().map(({ title, ready, advice, action }) => (
        <section key={title} aria-label={title}>
          <Row
            title={
              <>
                {title}: <span class={ready ? "good" : "caution"}>{ready ? "✓ Yes" : "⚠ No"}</span>
              </>
            }
            note={advice}
          >
            {action && <Button onClick={action.run}>{action.label}</Button>}
          </Row>
        </section>
      ))}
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
