/** A screen outside any incident. */

import type { ComponentChildren } from "preact";
import { Button } from "../ui/controls.tsx";
import { Stage } from "../ui/stage.tsx";
import { navigate } from "./route.ts";
import { Troubles } from "./troubles.tsx";

interface Props {
  title: string;
  /** False on a screen that has nowhere to go back to. */
  back?: boolean;
  wide?: boolean;
  /** What to show at the right of the top bar. */
  aside?: ComponentChildren;
  children?: ComponentChildren;
}

export function Page({ title, back = true, wide, aside, children }: Props) {
  return (
    <div class="screen">
      <header class="bar">
        {back && <Button onClick={navigate}>‹ Incidents</Button>}
        <h1 class="grow">{title}</h1>
        {aside}
      </header>
      <Troubles />
      <Stage>
        <div class={`stack content ${wide ? "wide" : ""}`}>{children}</div>
      </Stage>
    </div>
  );
}
