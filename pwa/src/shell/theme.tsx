import { effect } from "@preact/signals";
import { preference } from "../store/index.ts";
import { Pick, Section } from "../ui/controls.tsx";
import { prefersDark } from "../ui/viewport.ts";

const THEMES = ["Automatic", "Day", "Night"];
const theme = preference("theme", "Automatic");

export function followTheme(): void {
  effect(() => {
    const night = theme.value === "Automatic" ? prefersDark.value : theme.value === "Night";
    document.documentElement.dataset.theme = night ? "night" : "day";
  });
}

export function ThemePicker() {
  return (
    <Section title="Theme">
      <Pick
        options={THEMES}
        picked={(name) => name === theme.value}
        onPick={(name) => {
          theme.value = name;
        }}
      />
    </Section>
  );
}
