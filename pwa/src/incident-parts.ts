/** What only an enrolled device needs. It loads once, after the first screen. */

import { recordDeliveries } from "./screens/orders/deliveries.ts";

export { Elsewhere } from "./screens/alarm/elsewhere.tsx";
export { IncidentScreen } from "./screens/board/screen.tsx";

recordDeliveries();
