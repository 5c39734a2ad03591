/** Keeps a fault in one part of a screen from taking the rest, and the Mayday button, with it. */

import type { ComponentChildren } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Button, Notice } from "./controls.tsx";
import { Sheet } from "./sheet.tsx";

export function Boundary({
  floating,
  children,
}: {
  floating?: boolean;
  children: ComponentChildren;
}) {
  const [failed, retry] = useErrorBoundary((error) => reportError(error));
  if (!failed) return <>{children}</>;
  const apology = (
    <div class="stack">
      <Notice tone="warning">
        This could not be shown. Nothing recorded is lost. Use the radio.
      </Notice>
      <Button onClick={retry}>Try again</Button>
    </div>
  );
  return floating ? <Sheet title="Something went wrong">{apology}</Sheet> : apology;
}
