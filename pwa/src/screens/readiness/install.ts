import { signal } from "@preact/signals";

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
