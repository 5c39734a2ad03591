/** What msgspec does for Python: the checks that the generated readers are made of. */

import { BadEvent } from "../errors.ts";

type Check<T> = (value: unknown, name: string) => T;

function refuse(name: string, wanted: string): never {
  throw new BadEvent(`"${name}" must be ${wanted}.`);
}

export const object: Check<Record<string, unknown>> = (value, name) =>
  typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : refuse(name, "an object");

export const present: Check<unknown> = (value, name) =>
  value === undefined ? refuse(name, "given") : value;

export const flag: Check<boolean> = (value, name) =>
  typeof value === "boolean" ? value : refuse(name, "true or false");

export const integer =
  (least: number, most: number): Check<number> =>
  (value, name) =>
    typeof value === "number" && Number.isInteger(value) && value >= least && value <= most
      ? value + 0 // minus zero is zero
      : refuse(name, `a whole number from ${least} to ${most}`);

/** Python counts characters where JavaScript counts halves of them. */
export const text =
  (least: number, most: number): Check<string> =>
  (value, name) =>
    typeof value === "string" &&
    value.length >= least &&
    (value.length <= most || [...value].length <= most)
      ? value
      : refuse(name, `text of ${least} to ${most} characters`);

export const matching =
  (pattern: RegExp): Check<string> =>
  (value, name) =>
    typeof value === "string" && pattern.test(value) ? value : refuse(name, "short and plain");

export const oneOf =
  <T>(values: readonly T[]): Check<T> =>
  (value, name) =>
    values.includes(value as T) ? (value as T) : refuse(name, `one of ${values.join(", ")}`);

export const nullable =
  <T>(check: Check<T>): Check<T | null> =>
  (value, name) =>
    value === null ? null : check(value, name);

export const list =
  <T>(check: Check<T>, least: number, most: number): Check<T[]> =>
  (value, name) =>
    Array.isArray(value) && value.length >= least && value.length <= most
      ? value.map((item) => check(item, name))
      : refuse(name, `a list of ${least} to ${most}`);
