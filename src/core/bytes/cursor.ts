import type { ByteView } from "./view.ts";

/** The unread part of a view. Taking more than is left gives undefined and moves nothing. */
export class Cursor {
  start = 0;
  end: number;

  constructor(private readonly view: ByteView) {
    this.end = view.length;
  }

  get remaining(): number {
    return this.end - this.start;
  }

  take(length: number): ByteView | undefined {
    if (length < 0 || length > this.remaining) return undefined;
    this.start += length;
    return this.view.slice(this.start - length, this.start);
  }

  takeLast(length: number): ByteView | undefined {
    if (length < 0 || length > this.remaining) return undefined;
    this.end -= length;
    return this.view.slice(this.end, this.end + length);
  }
}
