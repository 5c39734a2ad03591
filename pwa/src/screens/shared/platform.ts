/** What kind of device this is, where the browser's own answers cannot be trusted. */

/** An iPad says that it is a Mac, but no Mac has a touch screen. */
export const onIos = /iPhone|iPad|Mac/.test(navigator.userAgent) && navigator.maxTouchPoints > 1;

export const installed = matchMedia("(display-mode: standalone)").matches;

/** False if the version is not told. */
export function iosIsAtLeast(major: number, minor: number): boolean {
  const { userAgent } = navigator;
  const [, first = 0, second = 0] =
    /Version\/(\d+)\.(\d+)/.exec(userAgent) ?? / OS (\d+)_(\d+)/.exec(userAgent) ?? [];
  return (Number(first) - major || Number(second) - minor) >= 0;
}
