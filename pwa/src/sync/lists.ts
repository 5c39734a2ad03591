/** What Python has built in. */

/** For keys, which are ASCII, so that both languages sort them alike. */
export const compareText = (one: string, other: string): number =>
  one < other ? -1 : one > other ? 1 : 0;

export const least = (numbers: number[]): number | null =>
  numbers.length ? numbers.reduce((one, other) => Math.min(one, other)) : null;

export const most = (numbers: number[]): number | null =>
  numbers.length ? numbers.reduce((one, other) => Math.max(one, other)) : null;

export const sum = (numbers: number[]): number => numbers.reduce((one, other) => one + other, 0);

/** Those that pass, or all of them if none does. */
export function favouring<T>(items: T[], passes: (item: T) => boolean): T[] {
  const passed = items.filter(passes);
  return passed.length ? passed : items;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export const byKey = <T extends { key: string }>(items: T[]): Map<string, T> =>
  new Map(items.map((item) => [item.key, item]));

/** The first of a list that is known to have one. */
export const first = <T>(items: T[]): T => items[0] as T;

export const last = <T>(items: T[]): T => items[items.length - 1] as T;
