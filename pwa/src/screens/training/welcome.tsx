/** Under the join form: the sample fire, for someone who has no code. */

import { useEffect } from "preact/hooks";
import { route } from "../../shell/route.ts";
import { identity } from "../../store/index.ts";
import { Row } from "../../ui/controls.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { openSheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";

const Sample = lazy(async () => (await import("./sample.tsx")).Sample);

export function Welcome() {
  const [page, ...parts] = route.value;
  useEffect(() => {
    if (page === "demo")
      import("./demo.tsx").then((demo) => demo.joinDemo(parts)).catch(showFailure);
  }, [page]);
  return identity.value ? null : (
    <div class="join">
      <Row
        title="Watch a sample fire"
        note="A two-alarm fire on the board. It needs no code, and nothing is saved."
        onClick={() => openSheet(<Sample />)}
      />
    </div>
  );
}
