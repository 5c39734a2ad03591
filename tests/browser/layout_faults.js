() => {
  const faults = [];
  const words = (element) => (element.ariaLabel || element.textContent).trim().slice(0, 40);
  const front = document.querySelector(":modal") ?? document;
  const shown = (selector) =>
    [...front.querySelectorAll(selector)].filter(
      (element) => element.checkVisibility() && !element.closest("[inert], .unseen"),
    );
  const targets = shown("button:not(:disabled), a, input:not([type=file]), select, textarea");
  for (const target of targets) {
    const { width, height, left, right } = target.getBoundingClientRect();
    if (Math.min(width, height) < 47.5) faults.push(`${width}x${height}: ${words(target)}`);
    if (left < -4 || right > innerWidth + 4) faults.push(`Off the side: ${words(target)}`);
  }
  for (const box of shown("body, button, p, h1, h2, .card, .scroller, .chart, .sheet > *")) {
    const spills = box.scrollWidth > box.clientWidth + 4;
    const cut = box.matches("button, body") && box.scrollHeight > box.clientHeight + 2;
    if (box.clientWidth && (spills || cut)) faults.push(`Clipped ${box.className}: ${words(box)}`);
  }
  const placed = targets
    .filter((target) => !target.closest(".target, .toast, .pinned, .new-places"))
    .map((target) => [
      target,
      target.getBoundingClientRect(),
      target.closest(".stage, .alerts, .call"),
    ]);
  for (const [index, [one, a, layer]] of placed.entries()) {
    for (const [other, b, otherLayer] of placed.slice(0, index)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      const scrolledUnder =
        layer !== otherLayer || one.closest("header") !== other.closest("header");
      if (across > 1 && down > 1 && !scrolledUnder) {
        faults.push(`Overlap: ${words(one)} / ${words(other)}`);
      }
    }
  }
  const stage = document.querySelector(".stage").clientHeight;
  if (stage < innerHeight / 4) faults.push(`The bars leave only ${stage} px`);
  return faults;
};
