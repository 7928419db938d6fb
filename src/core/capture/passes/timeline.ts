/** Values by host and number that change as a capture goes on. Changes are added in row order. */
export class Timeline<Value> {
  private readonly histories = new Map<number, { rows: number[]; values: Value[] }>();

  set(host: number, key: number, row: number, value: Value): void {
    const history = this.histories.get(slot(host, key));
    if (!history) this.histories.set(slot(host, key), { rows: [row], values: [value] });
    else if (history.values.at(-1) !== value) {
      history.rows.push(row);
      history.values.push(value);
    }
  }

  /** Every key of a host that has a value at `row`. */
  entriesAt(host: number, row: number): [key: number, value: Value][] {
    const keys = [...this.histories.keys()]
      .filter((own) => own === slot(host, own))
      .map((own) => own >>> 0);
    return keys.flatMap((key) => {
      const value = this.at(host, key, row);
      return value === undefined ? [] : [[key, value]];
    });
  }

  /** The value set last at or before `row`. */
  at(host: number, key: number, row: number): Value | undefined {
    const history = this.histories.get(slot(host, key));
    if (!history) return undefined;
    let [low, high] = [0, history.rows.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((history.rows[middle] ?? 0) <= row) low = middle + 1;
      else high = middle;
    }
    return history.values[low - 1];
  }
}

const slot = (host: number, key: number) => host * 2 ** 32 + (key >>> 0);
