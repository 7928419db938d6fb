import type { Capture } from "../capture/capture.ts";
import type { Field } from "../decode/field.ts";
import { interfaceIndexesIn } from "../decode/interface-indexes.ts";
import type { KnownInterface } from "../input/excerpt.ts";
import { foldName } from "../spec/registry.ts";

/** The interface names and the families that some messages are read with. */
export class Needs {
  readonly interfaces: KnownInterface[] = [];
  /** Folded. */
  readonly families = new Set<string>();
  private readonly latest = new Map<string, string>();

  constructor(private readonly capture: Capture) {}

  add(row: number, position: number, readings: readonly Field[]): void {
    for (const root of readings)
      for (const { context } of [root, ...root.children])
        if (context.familyName !== undefined) this.families.add(foldName(context.familyName));
    const [shown] = readings;
    for (const index of shown ? interfaceIndexesIn(shown) : [])
      this.addInterface(index, row, position);
  }

  private addInterface(index: number, row: number, from: number): void {
    const name = this.capture.interfaceNames.at(index, row);
    const key = `${this.capture.index.host[row] ?? 0} ${index}`;
    if (name === undefined || this.latest.get(key) === name) return;
    this.latest.set(key, name);
    this.interfaces.push({ from, index, name });
  }
}
