export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** Takes either alphabet, with or without "=". A last digit that makes no byte is left out. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const digits = text
    .replace(/={1,2}$/, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  const binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Only with its "=" at the end, which tells it from hex and from words. */
export function parseBase64(text: string): Uint8Array | undefined {
  return text.length % 4 === 0 && /^[A-Za-z\d+/]+={1,2}$/.test(text) ? fromBase64(text) : undefined;
}
