// The column of printable characters beside a row of hex, which can itself look like hex.

/** Dots, spaces and borders differ by tool and suffer in transit, so only the rest is compared. */
const IGNORED = /[^!-~]|[.|<>`]/g;

export const lettersOf = (text: string): string => text.replace(IGNORED, "");

export const lettersIn = (bytes: Uint8Array): string => lettersOf(String.fromCharCode(...bytes));

/** Whether `text` is these bytes as a text column shows them. */
export function isTextColumn(text: string, bytes: Uint8Array): boolean {
  if (!/\S/.test(text)) return false;
  const letters = lettersIn(bytes);
  // Prose can go on after the backtick that closes a paste.
  return lettersOf(text) === letters || lettersOf(text.replace(/(?<=\S)`[ .,].*/, "")) === letters;
}

/** Each word of `size` bytes reversed, also a short last one. */
export function swapWords(bytes: Uint8Array, size: number): Uint8Array {
  const swapped = bytes.slice();
  if (size > 1)
    for (let at = 0; at < swapped.length; at += size) swapped.subarray(at, at + size).reverse();
  return swapped;
}
