/** The menus and slots that screens fill, through their `feature.tsx`. */

import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { Button, Choices, Section } from "../ui/controls.tsx";
import type { Feature, MenuItem, SlotName } from "./feature.ts";

/** The app provides its list of features, so that the shell need not import any screen. */
export const Features = createContext<Feature[]>([]);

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
  const fillers = useContext(Features).flatMap((feature) => feature.slots?.[name] ?? []);
  return (
    <>
      {fillers.map((Filler) => (
        <Filler key={Filler} />
      ))}
    </>
  );
}

export function Menu({ name, first = [] }: { name: "home" | "more"; first?: MenuItem[] }) {
  const features = useContext(Features);
  const items = [...first, ...features.flatMap((feature) => feature[name] ?? [])].filter(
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
