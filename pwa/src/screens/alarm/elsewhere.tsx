/**
 * A Mayday or an evacuation on an incident that is not on screen. It takes the whole screen until
 * it is answered, and is then a strip for as long as it lasts. It never changes the incident by
 * itself, since the officer may be commanding another.
 */

import "./elsewhere.css";
import { computed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { navigate, route } from "../../shell/route.ts";
import { duringTouch } from "../../shell/touch.ts";
import { crewsInside, title } from "../../sync/board/readings.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Button, Row, Section } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { whereIs } from "../shared/position-text.ts";
import { crewSize } from "../shared/unit-text.ts";
import { calling, type Emergency, emergencies, isDrill, quiet } from "./emergencies.ts";
import { canSound } from "./sound.ts";

/** It goes by the address, so that nothing shows while the incident is being opened. */
function isElsewhere({ session }: Emergency): boolean {
  const [page, id] = route.value;
  return page !== "incident" || !session.logs.value.some((log) => log.id === id);
}

const unanswered = duringTouch.follow(computed(() => calling.value.filter(isElsewhere)));
const lasting = duringTouch.follow(computed(() => emergencies.value.filter(isElsewhere)));

function headline(emergency: Emergency): string {
  const { mayday, session } = emergency;
  const { words } = session.board.value.profile;
  const what = mayday
    ? `${words.mayday.toUpperCase()} · ${mayday.unit ? unitLabel(mayday.unit) : "caller unknown"}`
    : words.evacuate.toUpperCase();
  return isDrill(emergency) ? `DRILL: ${what}` : what;
}

const goTo = ({ session }: Emergency) => navigate("incident", session.id);

export function Elsewhere() {
  const [first] = unanswered.value;
  const [ongoing, ...others] = lasting.value;
  if (first) {
    const together = unanswered.value.filter(({ session }) => session === first.session);
    return <Takeover key={first.call} first={first} all={together} />;
  }
  if (!ongoing) return null;
  return (
    <aside
      class={`strip elsewhere ${isDrill(ongoing) ? "warning" : "life"}`}
      aria-label="Another incident"
    >
      <p class="grow">
        <strong>{headline(ongoing)}</strong> at {title(ongoing.session.board.value)}
        {others.length > 0 && `, and ${others.length} more`}
      </p>
      <Button onClick={() => goTo(ongoing)}>Go there</Button>
    </aside>
  );
}

function Takeover({ first, all }: { first: Emergency; all: Emergency[] }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    dialog.current?.focus(); // not a button, which a key meant for a field would press
  }, []);
  const board = first.session.board.value;
  const inside = crewsInside(board);
  const stay = () => quiet(all.map(({ call }) => call));
  return (
    <dialog
      ref={dialog}
      class={`takeover fresh ${board.drill ? "drill" : ""}`}
      role="alertdialog"
      aria-label={`${headline(first)} at ${title(board)}`}
      tabIndex={-1}
      onClose={stay}
    >
      <header>
        {all.map((emergency) => (
          <h1 key={emergency.call}>{headline(emergency)}</h1>
        ))}
        <p>
          <strong>{title(board)}</strong>, {clockTime(first.at)}.{" "}
          {board.drill && "This is a drill. "}
          {first.mayday?.state === "acknowledged" && "Command has it. "}
          {!canSound.value && "This device cannot sound an alarm until you tap it."}
        </p>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="scroller" tabIndex={0}>
        <Section title="Still inside">
          {inside.map((unit) => (
            <Row key={unit.key} title={`${unit.name} · ${crewSize(unit)}`}>
              {whereIs(board, unit)}
            </Row>
          ))}
          {!inside.length && <p>The board shows nobody inside.</p>}
        </Section>
      </div>
      <footer class="stack">
        <div class="stack start">
          <Button tone="primary" onClick={() => goTo(first)}>
            Go to this incident
          </Button>
        </div>
        <Button onClick={stay}>Silence and stay here</Button>
      </footer>
    </dialog>
  );
}
