/** An evacuation that this device's officer has yet to answer. */

import { session } from "../../shell/current.ts";
import { Button } from "../../ui/controls.tsx";
import { calling, quiet } from "../alarm/emergencies.ts";

export function OrderStrip() {
  const order = calling.value.find((one) => one.session === session() && !one.mayday);
  if (!order) return null;
  return (
    <section aria-label="Order" class="strip warning fresh">
      <strong class="grow">Everyone is ordered out. Answer on the radio.</strong>
      <Button onClick={() => quiet([order.call])}>Silence here</Button>
    </section>
  );
}
