import { computed, type ReadonlySignal } from "@preact/signals";

/** Like `computed`, but it notifies only when the result's content changes. The result is JSON. */
export function computedByValue<T>(compute: () => T): ReadonlySignal<T> {
  const text = computed(() => JSON.stringify(compute()));
  return computed(() => JSON.parse(text.value) as T);
}
