const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The text before the first NUL. */
export function cString(bytes: Uint8Array, start = 0, end = bytes.length): string {
  // Most strings are short ASCII names, for which a loop beats calling the decoder.
  let text = "";
  for (let at = start; text.length < 32; at++) {
    const byte = at < end ? (bytes[at] ?? 0) : 0;
    if (byte === 0) return text;
    if (byte > 0x7f) break;
    text += String.fromCharCode(byte);
  }
  const all = bytes.subarray(start, end);
  const nul = all.indexOf(0);
  return utf8.decode(nul < 0 ? all : all.subarray(0, nul));
}

// Controls move a terminal's cursor, and direction marks reorder what stands around them.
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text from a capture or a spec, made safe to show on one line. */
export function printable(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => {
    if (character === "\n") return "\\n";
    if (character === "\t") return "\\t";
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`;
  });
}

/** The text of a file as editors and shells save it: UTF-8 or UTF-16, with or without a BOM. */
export function decodeText(bytes: Uint8Array): string {
  return textDecoderFor(bytes).decode(bytes);
}

/** The same for a text that comes in pieces, judged by its start. */
export const textDecoderFor = (start: Uint8Array): TextDecoder =>
  new TextDecoder(encodingOf(start));

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a BOM, UTF-16 shows as ASCII with a zero beside each character.
  const start = bytes.subarray(0, 32);
  const alternates = (zeros: number) =>
    start.length >= 4 && start.every((byte, i) => (i % 2 === zeros ? byte === 0 : byte >= 9));
  return alternates(1) ? "utf-16le" : alternates(0) ? "utf-16be" : "utf-8";
}

/** "65,536". The first call of `toLocaleString` would take 20 ms. */
export const grouped = (whole: number): string => String(whole).replace(/\B(?=(\d{3})+$)/g, ",");

/** "1 byte", "3 bytes". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
