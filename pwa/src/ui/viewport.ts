import { signal } from "@preact/signals";

function matches(query: string) {
  const media = matchMedia(query);
  const matched = signal(media.matches);
  media.addEventListener("change", () => {
    matched.value = media.matches;
  });
  return matched;
}

/** True on a tablet. It is false on a phone, even one on its side. */
export const isTablet = matches("(min-width: 700px) and (min-height: 500px)");

export const prefersDark = matches("(prefers-color-scheme: dark)");
