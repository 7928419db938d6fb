const CHUNK = 1 << 18;
const [NEWLINE, SPACE, ZERO] = [0x0a, 0x20, 0x30];

/** Gathers output as bytes. Joining a million lines from strings takes longer than working them out. */
export class BytePrinter {
  private buffer = Buffer.allocUnsafe(2 * CHUNK);
  private at = 0;

  get isFull(): boolean {
    return this.at >= CHUNK;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    const { buffer } = this;
    let { at } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) {
        at += buffer.write(text.slice(i), at);
        break;
      }
      buffer[at++] = code;
    }
    this.at = at;
  }

  bytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.at);
    this.at += bytes.length;
  }

  /** A whole number below 2^32, right-aligned in at least `width` places. */
  number(value: number, width: number, padding: " " | "0" = " "): void {
    let digits = 1;
    for (let limit = 10; limit <= value; limit *= 10) digits++;
    this.reserve(digits + width);
    const { buffer } = this;
    for (let i = digits; i < width; i++) buffer[this.at++] = padding === " " ? SPACE : ZERO;
    for (let at = this.at + digits, rest = value; at > this.at; rest = (rest / 10) >>> 0)
      buffer[--at] = ZERO + (rest % 10);
    this.at += digits;
  }

  /** Drops the padding of columns that nothing followed. */
  endLine(): void {
    while (this.buffer[this.at - 1] === SPACE) this.at--;
    this.reserve(1);
    this.buffer[this.at++] = NEWLINE;
  }

  /** Goes no faster than the reader. */
  async flush(): Promise<void> {
    const filled = this.buffer.subarray(0, this.at);
    this.at = 0;
    await new Promise((written) => process.stdout.write(filled, written));
  }

  private reserve(size: number): void {
    if (this.at + size > this.buffer.length)
      this.buffer = Buffer.concat([this.buffer], 2 * (this.at + size));
  }
}
