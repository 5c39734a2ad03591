import { actAndClose } from "../../shell/current.ts";

export const callPar = (insideOnly = false): Promise<boolean> =>
  actAndClose({ do: "call_par", inside_only: insideOnly });
