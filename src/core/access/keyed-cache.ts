// A map whose keys are short runs of integers, looked up without making a string or an array.

/** Filled anew for each lookup. */
export class Key {
  readonly values = new Int32Array(320);
  length = 0;
  hash = 0;

  get isFull(): boolean {
    return this.length === this.values.length;
  }

  clear(): this {
    this.length = this.hash = 0;
    return this;
  }

  add(value: number): this {
    this.values[this.length++] = value;
    // Thirty bits, since a larger number would be boxed.
    this.hash = (Math.imul(this.hash, 0x01000193) + value + (value >>> 16)) & 0x3fffffff;
    return this;
  }
}

/** Of two keys with one hash, the later takes the place of the earlier. */
export class KeyedCache<Value> {
  private readonly entries = new Map<number, { values: Int32Array; value: Value }>();

  get size(): number {
    return this.entries.size;
  }

  get({ hash, values, length }: Key): Value | undefined {
    const entry = this.entries.get(hash);
    if (entry?.values.length !== length) return undefined;
    for (let i = 0; i < length; i++) if (entry.values[i] !== values[i]) return undefined;
    return entry.value;
  }

  set({ hash, values, length }: Key, value: Value): Value {
    this.entries.set(hash, { values: values.slice(0, length), value });
    return value;
  }
}
