// The column of printable characters beside a row of hex, which can itself look like hex.

/** Dots, spaces and borders differ by tool and suffer in transit, so only the rest is compared. */
const IGNORED = /[^!-~]|[.|<>`]/g;

const lettersOf = (text: string): string => text.replace(IGNORED, "");

const lettersIn = (bytes: Uint8Array): string => lettersOf(String.fromCharCode(...bytes));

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

/** The order of each word's bytes that `text` shows, if it is their text column. */
export function orderShown(
  text: string,
  bytes: Uint8Array,
  wordSize: number,
): "written" | "swapped" | "either" | undefined {
  const orders = [bytes, swapWords(bytes, wordSize)];
  let [written, swapped] = orders.map((order) => isTextColumn(text, order));
  if (!written && !swapped) return undefined;
  // Where the letters are the same both ways, the dots between them may still tell.
  if (written && swapped && wordSize > 1)
    [written, swapped] = orders.map((order) =>
      text.includes(String.fromCharCode(...order).replace(/[^ -~]/g, ".")),
    );
  return written === swapped ? "either" : written ? "written" : "swapped";
}
