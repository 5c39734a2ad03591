/** Looks things up in a list that only grows. */

import { append } from "../lists.ts";

/** Most lists are never searched, so it files their items only when it is first asked. */
export class Index<T> {
  private readonly items: readonly T[];
  private readonly keys: (item: T) => readonly string[];
  private filed = 0;
  private readonly byKey = new Map<string, T[]>();

  constructor(items: readonly T[], keys: (item: T) => readonly string[]) {
    this.items = items;
    this.keys = keys;
  }

  /** The items with this key, in the list's order. */
  find(key: string): readonly T[] {
    while (this.filed < this.items.length) {
      const item = this.items[this.filed++] as T;
      for (const name of this.keys(item)) append(this.byKey, name, item);
    }
    return this.byKey.get(key) ?? [];
  }
}
