// Changes that can be taken back, as the kernel takes back a batch that fails.

export class Journal {
  private undoings: (() => void)[] = [];

  /** Names this moment for `rewindTo`. */
  get mark(): number {
    return this.undoings.length;
  }

  rewindTo(mark: number): void {
    while (this.undoings.length > mark) this.undoings.pop()?.();
  }

  /** What has been done stays. */
  forget(): void {
    this.undoings = [];
  }

  assign<Target extends object, Key extends keyof Target>(
    target: Target,
    key: Key,
    value: Target[Key],
  ): void {
    const before = target[key];
    if (before === value) return;
    target[key] = value;
    this.undoings.push(() => (target[key] = before));
  }

  /** Undefined deletes the key. A map's order does not survive a rewind. */
  put<Key, Value>(map: Map<Key, Value>, key: Key, value: Value | undefined): void {
    const before = map.get(key);
    if (before === value) return;
    store(map, key, value);
    this.undoings.push(() => {
      store(map, key, before);
    });
  }

  include<Value>(set: Set<Value>, value: Value): void {
    if (set.has(value)) return;
    set.add(value);
    this.undoings.push(() => set.delete(value));
  }

  exclude<Value>(set: Set<Value>, value: Value): void {
    if (set.delete(value)) this.undoings.push(() => set.add(value));
  }

  insert<Value>(list: Value[], position: number, value: Value): void {
    list.splice(position, 0, value);
    this.undoings.push(() => list.splice(position, 1));
  }

  remove<Value>(list: Value[], value: Value): void {
    const position = list.lastIndexOf(value);
    if (position < 0) return;
    list.splice(position, 1);
    this.undoings.push(() => list.splice(position, 0, value));
  }
}

function store<Key, Value>(map: Map<Key, Value>, key: Key, value: Value | undefined): void {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
}
