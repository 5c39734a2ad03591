import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { session } from "../../shell/current.ts";
import { download } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";
import { showFailure } from "../../ui/toast.tsx";

export const incidentPath = (path: string): string => `/incidents/${session().id}/${path}`;

interface Props {
  /** The path to download, relative to the incident's own. */
  path: string;
  note?: string;
  children: ComponentChildren;
}

export function Download({ path, note, children }: Props) {
  const [busy, setBusy] = useState(false);
  const save = async () => {
    setBusy(true);
    await download(incidentPath(path)).catch(showFailure);
    setBusy(false);
  };
  return (
    <Button disabled={busy} onClick={save}>
      {children} {(busy || note) && <small>{busy ? "Preparing…" : note}</small>}
    </Button>
  );
}
