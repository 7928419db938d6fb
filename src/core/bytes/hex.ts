const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export const hexPair = (byte: number): string => PAIRS[byte] ?? "";

export function toHex(bytes: Uint8Array, separator = ""): string {
  let hex = "";
  for (const byte of bytes) hex += (hex && separator) + hexPair(byte);
  return hex;
}

/** `digits` is an even number of hex digits and nothing else. */
export function fromHex(digits: string): Uint8Array {
  const bytes = new Uint8Array(digits.length >> 1);
  const nibble = (at: number) => {
    const code = digits.charCodeAt(at);
    return (code & 0xf) + (code > 0x39 ? 9 : 0);
  };
  for (let i = 0; i < bytes.length; i++) bytes[i] = (nibble(2 * i) << 4) | nibble(2 * i + 1);
  return bytes;
}

export const hexNumber = (value: bigint | number): string => `0x${value.toString(16)}`;
