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

/** The value for a key, which is made and kept if it is missing. */
export function within<K, V>(map: Map<K, V>, key: K, make: (key: K) => V): V {
  const found = map.get(key);
  if (found !== undefined) return found;
  const made = make(key);
  map.set(key, made);
  return made;
}

/** How many items pass, in a list where those that pass come first. */
export function bisect<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function insort<T>(items: T[], item: T, compare: (one: T, other: T) => number): void {
  if (!items.length || compare(last(items), item) <= 0) items.push(item);
  else {
    const index = bisect(items, (one) => compare(one, item) <= 0);
    items.splice(index, 0, item);
  }
}
