// What C names stand for in some families' specs, for code that knows a family by its names alone.
import type { Family, MessageSpec, RecordLayout } from "../spec/model.ts";

/** The caller names things in its source, so a name that the specs lack is a bug, and throws. */
export function required<Found>(found: Found | undefined, name: string, where: string): Found {
  if (found === undefined) throw new Error(`${where} has no ${name}`);
  return found;
}

/** Where two families have a name, the earlier holds. */
export class CNames {
  private readonly values = new Map<string | null, number>();
  private readonly layouts = new Map<string | null, RecordLayout>();
  private readonly where: string;

  constructor(families: readonly Family[]) {
    this.where = `the spec of ${families.map(({ name }) => name).join(" or ")}`;
    for (const family of families.toReversed()) {
      for (const { entries, isFlags } of family.enums.values())
        for (const { symbol, value } of entries)
          this.values.set(symbol, isFlags ? 2 ** value : value);
      for (const struct of family.structs.values())
        this.layouts.set(struct.symbol, { kind: "record", struct });
      for (const { symbol, value, layout } of messagesOf(family)) {
        this.values.set(symbol, value);
        this.layouts.set(symbol, layout);
      }
    }
  }

  /** The number of an enum's entry or of a message. A flag gives its mask. */
  value(name: string): number {
    return required(this.values.get(name), name, this.where);
  }

  constants<const Name extends string>(names: readonly Name[]): Record<Name, number> {
    return Object.fromEntries(names.map((name) => [name, this.value(name)])) as Record<
      Name,
      number
    >;
  }

  /** These flags together. */
  mask(names: readonly string[]): number {
    return names.reduce((all, name) => all | this.value(name), 0) >>> 0;
  }

  /** Of a message's body, or of a struct. */
  layout(name: string): RecordLayout {
    return required(this.layouts.get(name), name, this.where);
  }
}

export const messagesOf = ({ fromKernel, toKernel }: Family): MessageSpec[] =>
  [...fromKernel, ...toKernel].flatMap((messages) => messages ?? []);
