/** What is wrong with this device. Each can be put away until it changes. */

import { signal } from "@preact/signals";
import { troubles } from "../store/index.ts";
import { Button } from "../ui/controls.tsx";

const read = signal<string[]>([]);

export function Troubles() {
  const unread = troubles.value.filter(({ title }) => !read.value.includes(title));
  return (
    <div role="alert">
      {unread.map(({ id, title, advice }) => (
        <div key={id} class="strip warning">
          <p class="grow">
            <strong>{title}</strong> {advice}
          </p>
          <Button
            onClick={() => {
              read.value = [...read.value, title];
            }}
          >
            OK
          </Button>
        </div>
      ))}
    </div>
  );
}
