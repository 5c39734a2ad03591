/** Times and counts as an officer reads them. A span is the gap between two instants. */

const two = (number: number): string => `${number}`.padStart(2, "0");

/** Formats a time of day as "14:06", in this device's zone. */
export function clockTime(at: number): string {
  const date = new Date(at);
  return `${two(date.getHours())}:${two(date.getMinutes())}`;
}

export const dayAndTime = (at: number): string =>
  `${new Date(at).toLocaleDateString(undefined, { month: "short", day: "numeric" })}, ${clockTime(at)}`;

/** Formats a length of time as "4:31" or "1:04:31". */
export function duration(ms: number): string {
  const seconds = Math.floor(Math.max(ms, 0) / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(seconds % 60)}`;
}

/** Formats a length of time as "5 s", "6 min", "3 h" or "2 days". */
export function roughly(ms: number): string {
  const seconds = Math.floor(Math.max(ms, 0) / 1000);
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 7200) return `${Math.floor(seconds / 60)} min`;
  return seconds < 172_800
    ? `${Math.floor(seconds / 3600)} h`
    : `${Math.floor(seconds / 86_400)} days`;
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;
