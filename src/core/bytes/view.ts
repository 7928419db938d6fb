export type ByteOrder = "little" | "big";

/** Exact at any width: a number where that is safe, otherwise a bigint. */
export type Integer = number | bigint;

export const align4 = (length: number): number => length + (-length & 3);

export function exact(value: bigint): Integer {
  const rounded = Number(value);
  return Number.isSafeInteger(rounded) ? rounded : value;
}

/** A window on a buffer, with a byte order. It copies nothing, and a read past it throws. */
export class ByteView {
  private constructor(
    private readonly buffer: Uint8Array,
    private readonly data: DataView,
    private readonly base: number,
    readonly length: number,
    readonly little: boolean,
  ) {}

  static of(bytes: Uint8Array, order: ByteOrder = "little"): ByteView {
    const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return new ByteView(bytes, data, 0, bytes.length, order === "little");
  }

  get order(): ByteOrder {
    return this.little ? "little" : "big";
  }

  slice(start: number, end = this.length, little = this.little): ByteView {
    const base = this.position(start, end - start);
    return new ByteView(this.buffer, this.data, base, end - start, little);
  }

  bytes(start = 0, end = this.length): Uint8Array {
    const from = this.position(start, end - start);
    return this.buffer.subarray(from, from + end - start);
  }

  /** For loops over millions of fields, where the engine would not inline the methods below. */
  dataView(): DataView {
    return new DataView(this.buffer.buffer, this.buffer.byteOffset + this.base, this.length);
  }

  u8(at: number): number {
    return this.data.getUint8(this.position(at, 1));
  }

  u16(at: number, little = this.little): number {
    return this.data.getUint16(this.position(at, 2), little);
  }

  u32(at: number, little = this.little): number {
    return this.data.getUint32(this.position(at, 4), little);
  }

  s32(at: number, little = this.little): number {
    return this.data.getInt32(this.position(at, 4), little);
  }

  /** `size` is 1, 2, 4 or 8. */
  integer(at: number, size: number, signed: boolean, little = this.little): Integer {
    if (size === 8) {
      const value = this.data.getBigUint64(this.position(at, 8), little);
      return exact(signed ? BigInt.asIntN(64, value) : value);
    }
    const value =
      size === 4 ? this.u32(at, little) : size === 2 ? this.u16(at, little) : this.u8(at);
    const unused = 32 - 8 * size;
    return signed ? (value << unused) >> unused : value;
  }

  isZero(start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.u8(at) !== 0) return false;
    return true;
  }

  private position(at: number, size: number): number {
    if (at < 0 || size < 0 || at + size > this.length) throw this.outside(at, size);
    return this.base + at;
  }

  /** Apart, so that `position` stays small enough to be inlined. */
  private outside(at: number, size: number): RangeError {
    return new RangeError(`bytes ${at} to ${at + size} are outside a view of ${this.length}`);
  }
}
