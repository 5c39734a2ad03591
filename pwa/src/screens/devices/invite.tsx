import { useState } from "preact/hooks";
import type { Code } from "../../generated/api.ts";
import { session } from "../../shell/current.ts";
import { identity } from "../../store/index.ts";
import { Sheet } from "../../ui/sheet.tsx";
import { RolePicker, ShownCode } from "./code.tsx";

/** Lets someone from outside the department into this one incident. */
export function Invite() {
  const [code, setCode] = useState<Code | null>(null);
  const admin = identity.value?.device.role === "admin";
  return (
    <Sheet title="Invite to this incident">
      {code ? (
        <ShownCode code={code} />
      ) : (
        <>
          <RolePicker
            roles={admin ? ["guest", "observer"] : ["guest"]}
            request={{ incident: session().id }}
            onCode={setCode}
          />
          <p class="muted">
            Your department's own devices need no invitation: the incident is on their list.
          </p>
        </>
      )}
    </Sheet>
  );
}
