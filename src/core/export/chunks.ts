export type Chunk = Uint8Array<ArrayBuffer>;

const CHUNK_SIZE = 1 << 20;

/** Writes a file in little-endian pieces, so that a large one needs no single buffer. */
export class ChunkWriter {
  private full: Chunk[] = [];
  private bytes = new Uint8Array(0);
  private data = new DataView(this.bytes.buffer);
  private at = 0;

  u16(value: number, little = true): void {
    this.reserve(2);
    this.data.setUint16(this.at - 2, value, little);
  }

  u32(value: number): void {
    this.reserve(4);
    this.data.setUint32(this.at - 4, value, true);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.at - bytes.length);
  }

  zeros(count: number): void {
    this.reserve(count);
  }

  /** What has been written since the last call. */
  take(): Chunk[] {
    this.startChunk(0);
    const { full } = this;
    this.full = [];
    return full;
  }

  private reserve(size: number): void {
    if (this.at + size > this.bytes.length) this.startChunk(Math.max(size, CHUNK_SIZE));
    this.at += size;
  }

  private startChunk(size: number): void {
    if (this.at > 0) this.full.push(this.bytes.subarray(0, this.at));
    this.bytes = new Uint8Array(size);
    this.data = new DataView(this.bytes.buffer);
    this.at = 0;
  }
}
