/** Gathers every feature, and shows what they offer. */

import { Button, Choices, Section } from "../ui/controls.tsx";
import type { Feature, MenuItem, SlotName } from "./feature.ts";

const modules = import.meta.glob<{ default: Feature }>("../features/*/feature.tsx", {
  eager: true,
});

// Read on use: a feature may itself import this file, for a slot.
export const features = (): Feature[] => Object.values(modules).map((module) => module.default);

const GROUPS: MenuItem["group"][] = [
  "Command",
  "Accountability",
  "The work",
  "Share",
  "Records",
  "Department",
  "This device",
];

export function Slot({ name }: { name: SlotName }) {
  const fillers = features().flatMap((feature) => feature.slots?.[name] ?? []);
  return (
    <>
      {fillers.map((Filler) => (
        <Filler key={Filler} />
      ))}
    </>
  );
}

export function Menu({ name, first = [] }: { name: "home" | "more"; first?: MenuItem[] }) {
  const items = [...first, ...features().flatMap((feature) => feature[name] ?? [])].filter(
    (item) => item.show?.() ?? true,
  );
  return (
    <>
      {GROUPS.filter((group) => items.some((item) => item.group === group)).map((group) => (
        <Section key={group} title={group}>
          <Choices>
            {items
              .filter((item) => item.group === group)
              .map((item) => (
                <Button key={item.label} onClick={item.open}>
                  {item.label}
                </Button>
              ))}
          </Choices>
        </Section>
      ))}
    </>
  );
}
