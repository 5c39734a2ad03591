import { board } from "../../shell/current.ts";
import { Checklist } from "../work/checklist.tsx";

/** Command's list for as long as an evacuation stands. Each evacuation starts it afresh. */
export function EvacuationChecklist() {
  const { evacuated_at, terminated } = board();
  if (evacuated_at === null || terminated) return null;
  return <Checklist id="evacuation" copy={`evacuation-${evacuated_at}`} />;
}
