import "./ui/theme.css";
import "./ui/kit.css";
import "./shell/shell.css";
import { render } from "preact";
import { App } from "./app.tsx";
import { watchOverIncidents } from "./screens/alarm/watch.ts";
import { keepSubscribed } from "./screens/readiness/push.ts";
import { followTheme } from "./shell/theme.tsx";
import { startStore } from "./store/index.ts";

const root = document.getElementById("app"); // `check-browser.js` removes it from an old browser

// Not awaited at the top level: lazy screens import from this chunk, and would wait on it.
if (root) {
  startStore().then(() => {
    followTheme();
    watchOverIncidents();
    keepSubscribed();
    render(<App />, root);
  });
}
