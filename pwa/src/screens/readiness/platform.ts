import { signal } from "@preact/signals";

/** An iPad says that it is a Mac, but no Mac has a touch screen. */
export const onIos = /iPhone|iPad|Mac/.test(navigator.userAgent) && navigator.maxTouchPoints > 1;

export const installed = matchMedia("(display-mode: standalone)").matches;

/** Shows the browser's own install dialog, where it has one and is willing. */
export const install = signal<(() => void) | null>(null);

// It fires once, soon after the page loads, so this file must not be loaded on demand.
addEventListener("beforeinstallprompt", (event) => {
  event.preventDefault(); // or the browser's banner could cover the board
  install.value = () => {
    install.value = null;
    (event as Event & { prompt(): void }).prompt();
  };
});
