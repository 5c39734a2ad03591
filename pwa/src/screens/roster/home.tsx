import type { Roster } from "../../generated/wire/roster.ts";
import { Pick, Section } from "../../ui/controls.tsx";
import { agenciesOf, isHome } from "./roster.ts";

interface Props {
  roster: Roster;
  onPick: (home: string) => unknown;
}

/** Which of the roster's agencies is this department. */
export function HomeAgency({ roster, onPick }: Props) {
  const agencies = agenciesOf(roster);
  if (!agencies.length) return null;
  return (
    <Section title="Home agency">
      <Pick
        options={[...agencies, ""]}
        name={(agency) => agency || "None of these"}
        picked={(agency) => isHome(roster, agency)}
        onPick={onPick}
      />
      <p class="muted">
        Its units, and any with no agency, go on the board by call sign alone. The others carry
        their agency's name.
      </p>
    </Section>
  );
}
