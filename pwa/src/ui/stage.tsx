/** The part of a screen between its bars, where sheets and toasts appear. */

import { type ComponentChildren, Fragment } from "preact";
import { Boundary } from "./boundary.tsx";
import { closeSheet, sheet } from "./sheet.tsx";
import { Toasts } from "./toast.tsx";

export function Stage({ children }: { children: ComponentChildren }) {
  const open = sheet.value;
  return (
    <main class="stage">
      <div class="scroller" inert={open !== null}>
        <Boundary>{children}</Boundary>
      </div>
      {open && (
        <Fragment key={open.key}>
          <div class="backdrop" aria-hidden="true" onClick={closeSheet} />
          <Boundary floating>{open.content}</Boundary>
        </Fragment>
      )}
      <Toasts />
    </main>
  );
}
