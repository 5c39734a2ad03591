const [tablet, phone, signal, restart, hint, noSignal] = "tablet phone signal restart hint no-signal"
  .split(" ")
  .map((id) => document.getElementById(id));

const HINTS = {
  open: "These are two separate devices, and both are yours to work. Tap a unit, then a place. Then cut the phone's signal.",
  cut: "The phone cannot reach the server. Move a crew on it, and send the same crew somewhere else on the tablet. Then restore the signal.",
  restore: "The phone sends what it saved, and both show one board. Where the two disagreed, each asks which is right.",
};

let hasSignal = true;

async function act(action) {
  try {
    const scene = await (await fetch(`do/${action}`, { method: "POST" })).json();
    hasSignal = scene.signal;
    signal.textContent = hasSignal ? "Cut the phone's signal" : "Restore the phone's signal";
    noSignal.hidden = hasSignal;
    hint.textContent = hasSignal ? (HINTS[action] ?? HINTS.open) : HINTS.cut;
    if (action === "open" || action === "restart") [tablet.src, phone.src] = [scene.tablet, scene.phone];
  } catch {
    hint.textContent = "The demo has stopped. Run “fireground demo” again.";
  }
}

function fit() {
  const beside = Math.min((innerWidth - 90) / 1670, (innerHeight - 170) / 800, 1);
  const alone = (width) => Math.min((innerWidth - 46) / width, 1);
  for (const frame of [tablet, phone]) {
    const scale = innerWidth < 800 ? alone(frame.offsetWidth) : Math.max(beside, 0.4);
    frame.parentElement.style.setProperty("--scale", scale);
  }
}

// A phone cut off before it holds the app and the fire would have nothing to show.
addEventListener("message", ({ source, data }) => {
  if (source === phone.contentWindow && data === "ready") signal.disabled = false;
});
signal.addEventListener("click", () => act(hasSignal ? "cut" : "restore"));
restart.addEventListener("click", () => act("restart"));
addEventListener("resize", fit);
fit();
act("open");
