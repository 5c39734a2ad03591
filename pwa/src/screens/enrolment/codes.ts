/** Makes a link from a code. The code is in the fragment, which no server logs. */
export const linkFor = (code: string): string => `${location.origin}/#/join/${code}`;

/** The code in a scanned or pasted link, or null if it is not a link to join by. */
export function codeIn(text: string): string | null {
  return /#\/join\/([\w-]+)/.exec(text)?.[1] ?? null;
}
