/** Base 45 (RFC 9285). A QR code packs it almost as tightly as bytes, and any scanner reads it. */

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";

/** Encodes an even number of bytes. */
export function toBase45(bytes: Uint8Array): string {
  const pairs = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at < bytes.length; at += 2) {
    const pair = pairs.getUint16(at);
    for (const place of [1, 45, 45 * 45]) text += ALPHABET[Math.floor(pair / place) % 45];
  }
  return text;
}

export function fromBase45(text: string): Uint8Array | null {
  if (text.length % 3) return null;
  const pairs = new DataView(new ArrayBuffer((text.length / 3) * 2));
  for (let at = 0; at < text.length / 3; at++) {
    const digits = [2, 1, 0].map((place) => ALPHABET.indexOf(text.charAt(at * 3 + place)));
    const pair = digits.reduce((value, digit) => value * 45 + digit);
    if (digits.includes(-1) || pair > 0xffff) return null;
    pairs.setUint16(at * 2, pair);
  }
  return new Uint8Array(pairs.buffer);
}
