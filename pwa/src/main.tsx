import "./ui/theme.css";
import "./ui/kit.css";
import "./shell/shell.css";
import { render } from "preact";
import { App } from "./app.tsx";
import { watchOverIncidents } from "./screens/alarm/watch.ts";
import { followTheme } from "./shell/theme.tsx";
import { startStore } from "./store/index.ts";

// Not awaited at the top level: lazy screens import from this chunk, and would wait on it.
startStore().then(() => {
  followTheme();
  watchOverIncidents();
  render(<App />, document.getElementById("app") as HTMLElement);
});
