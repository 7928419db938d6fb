/** Bytes that are added to at the end. */
export class ByteSink {
  length = 0;
  private buffer: Uint8Array;

  constructor(
    readonly little = true,
    capacity = 64,
  ) {
    this.buffer = new Uint8Array(capacity);
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  u8(value: number): this {
    this.reserve(1);
    this.buffer[this.length++] = value;
    return this;
  }

  u16(value: number, little = this.little): this {
    return little ? this.u8(value).u8(value >> 8) : this.u8(value >> 8).u8(value);
  }

  u32(value: number): this {
    return this.little ? this.u16(value).u16(value >>> 16) : this.u16(value >>> 16).u16(value);
  }

  add(bytes: ArrayLike<number>): this {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  /** Pads with zeros to a multiple of four. */
  align(): this {
    while (this.length % 4 !== 0) this.u8(0);
    return this;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.buffer.length) return;
    const larger = new Uint8Array(Math.max(this.length + more, Math.ceil(1.5 * this.length)));
    larger.set(this.bytes);
    this.buffer = larger;
  }
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1 && parts[0]) return parts[0];
  const total = parts.reduce((sum, part) => sum + part.length, 0);
  return parts.reduce((sink, part) => sink.add(part), new ByteSink(true, total)).bytes;
}

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i]);

/** `magic` has a character a byte. */
export function startsWith(bytes: Uint8Array, magic: string): boolean {
  for (let i = 0; i < magic.length; i++) if (bytes[i] !== magic.charCodeAt(i)) return false;
  return true;
}
