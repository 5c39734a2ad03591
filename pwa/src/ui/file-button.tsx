import { useRef } from "preact/hooks";
import { Button, Notice } from "./controls.tsx";
import { openSheet, Sheet } from "./sheet.tsx";

interface Props {
  label: string;
  primary?: boolean;
  /** If it rejects, each line of the reason is shown. */
  onFile: (file: File) => Promise<unknown>;
}

/** A button that picks a file. */
export function FileButton({ label, primary, onFile }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const take = async (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (!file) return;
    await onFile(file).catch((error: Error) =>
      openSheet(
        <Sheet title={`Could not use ${file.name}`}>
          {[...new Set(error.message.split("\n"))].map((mistake) => (
            <Notice key={mistake} tone="warning">
              {mistake.replace(/^line/, "Line")}
            </Notice>
          ))}
        </Sheet>,
      ),
    );
    input.value = ""; // so that the same file, once mended, can be picked again
  };
  return (
    <>
      <Button tone={primary && "primary"} onClick={() => picker.current?.click()}>
        {label}
      </Button>
      <input type="file" hidden ref={picker} onChange={(event) => take(event.currentTarget)} />
    </>
  );
}
