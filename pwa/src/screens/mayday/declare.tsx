/**
 * Declaring a Mayday is one gesture that a pocket will not make: press, slide left in a straight
 * line, and let go at the end of the track. A tap, or a keyboard, leads to a plain button instead.
 */

import "./mayday.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { board } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { Button, Notice } from "../../ui/controls.tsx";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { declareMayday, openMaydays } from "../shared/maydays.ts";

const SLIDE_PX = 150;
const STRAY_PX = 90;
const TAP_PX = 24;
const ASKING_MS = 10_000;

export function MaydayButton() {
  const [slid, setSlid] = useState<number | null>(null);
  const press = useRef<{ x: number; y: number; dragged: boolean; strayed: boolean } | null>(null);
  if (!canWrite.value) return null;
  const word = board().profile.words.mayday;

  const follow = ({ clientX, clientY }: PointerEvent): number => {
    const from = press.current;
    if (!from) return 0;
    from.dragged ||= Math.hypot(clientX - from.x, clientY - from.y) > TAP_PX;
    from.strayed ||= Math.abs(clientY - from.y) > STRAY_PX;
    return from.strayed ? 0 : Math.min(Math.max((from.x - clientX) / SLIDE_PX, 0), 1);
  };
  return (
    <div class="declare">
      {slid !== null && (
        <span class="track" style={{ "--slid": `${slid * 100}%` }} aria-hidden="true">
          {slid < 1 ? "◀ Slide to declare" : "Let go"}
        </span>
      )}
      <button
        type="button"
        class="button life"
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          press.current = { x: event.clientX, y: event.clientY, dragged: false, strayed: false };
          setSlid(0);
        }}
        onPointerMove={(event) => slid !== null && setSlid(follow(event))}
        onPointerUp={(event) => {
          if (follow(event) === 1) declareMayday();
          setSlid(null);
        }}
        // Without this the slide ends as a fling, and the browser swallows the next tap to stop it.
        onTouchMove={(event) => event.preventDefault()}
        onPointerCancel={() => setSlid(null)}
        onClick={({ detail }) => {
          if (detail === 0 || !press.current?.dragged) openSheet(<DeclareSheet />);
          press.current = null;
        }}
      >
        {openMaydays().length ? `Another ${word}` : word.toUpperCase()}
      </button>
    </div>
  );
}

function DeclareSheet() {
  // If this was opened by accident in a pocket, it must not still be open later.
  useEffect(() => {
    const timer = setTimeout(closeSheet, ASKING_MS);
    return () => clearTimeout(timer);
  }, []);
  const word = board().profile.words.mayday;
  return (
    <Sheet title={word}>
      <div class="stack start">
        <Button tone="life" onClick={() => declareMayday()}>
          Declare a {word}
        </Button>
      </div>
      <Notice>Say it on the radio too. It is quicker to slide the red button to the left.</Notice>
    </Sheet>
  );
}
