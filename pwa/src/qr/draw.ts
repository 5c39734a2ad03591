import encodeQR from "qr";

const QUIET_ZONE = 4;

/** A QR code as an SVG path, in a square of `size` units. Throws if the text is too long. */
export function draw(text: string): { size: number; path: string } {
  const rows = encodeQR(text, "raw", { ecc: "medium", border: QUIET_ZONE });
  const squares = rows.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return { size: rows.length, path: squares.join("") };
}
