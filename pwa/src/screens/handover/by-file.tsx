/** An incident as a file: to share, to save, and to open. */

import "./handover.css";
import { canWrite, now, type Session } from "../../store/index.ts";
import {
  BadFile,
  FILE_BYTES,
  readFile,
  TOO_LARGE,
  writeFile,
} from "../../sync/sharing/incident-file.ts";
import { slug } from "../../sync/text/names.ts";
import { Button, Choices } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { ConsentQuestion, NextSteps, Received, useReceiving } from "./receiving.tsx";

// Phones share only a few kinds of file, and plain text is one.
const asFile = (content: BlobPart, name: string) =>
  new File([content], `${name}.fireground.txt`, { type: "text/plain" });

export function ByFile({ root }: { root: Session | null }) {
  const receiving = useReceiving(root, "file");
  const file = () => {
    const whole = receiving.handover.whole();
    const day = new Date(root?.board.peek().started_at ?? now.peek()).toLocaleDateString("sv");
    return asFile(writeFile(whole), `${day}-${slug(whole.source.title).slice(0, 60)}`);
  };
  const share = () =>
    navigator.share({ files: [file()] }).catch((error: Error) => {
      if (error.name !== "AbortError") showFailure("It could not be shared. Save it instead.");
    });
  const open = (input: HTMLInputElement) => {
    const chosen = input.files?.[0];
    input.value = ""; // or the same file could not be chosen again
    if (!chosen) return;
    void receiving.offer(async () => {
      if (chosen.size > FILE_BYTES) throw new BadFile(TOO_LARGE);
      return readFile(new Uint8Array(await chosen.arrayBuffer()));
    });
  };
  return (
    <Sheet title="Incident file">
      <ConsentQuestion receiving={receiving} />
      <Received receiving={receiving} />
      {receiving.outcome && <NextSteps receiving={receiving} />}
      {!receiving.question && (
        <>
          <Choices>
            {root && navigator.canShare?.({ files: [asFile("", "incident")] }) && (
              <Button onClick={share}>Share</Button>
            )}
            {root && <Button onClick={() => save(file())}>Save</Button>}
            {canWrite.value && (
              <label class="button chooser">
                Open a file
                <input type="file" class="unseen" onChange={(event) => open(event.currentTarget)} />
              </label>
            )}
          </Choices>
          <p class="muted">
            A file holds the whole log, and anyone who has it can read it. Opening one adds only
            what this device lacks.
          </p>
        </>
      )}
    </Sheet>
  );
}

function save(file: File): void {
  const link = document.createElement("a");
  link.download = file.name;
  link.href = URL.createObjectURL(file);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
