import type { Field } from "../../decode/field.ts";
import { select } from "../../decode/scope.ts";
import type { KnownInterface } from "../../input/excerpt.ts";
import type { Kinds } from "./kinds.ts";
import type { MessageIndex } from "../message-index.ts";
import { Timeline } from "./timeline.ts";

/** The names that the kernel gave its interfaces, from the messages that a spec marks with `x-interface`. */
export class InterfaceNames {
  private readonly timeline = new Timeline<string>();
  private learned = 0;

  constructor(
    private readonly index: MessageIndex,
    private readonly kinds: Kinds,
    private readonly decode: (row: number) => Field,
    known?: readonly KnownInterface[],
    /** The names that a text prints beside an index, or in its place. */
    private readonly given?: (ifindex: number) => string | undefined,
  ) {
    for (const { from, index: ifindex, name } of known ?? [])
      this.timeline.set(index.host[from] ?? 0, ifindex, from, name);
    if (known) this.learned = Infinity;
  }

  at(ifindex: number, row: number): string | undefined {
    this.learnThrough(row);
    return this.timeline.at(this.index.host[row] ?? 0, ifindex, row) ?? this.given?.(ifindex);
  }

  allAt(row: number): { index: number; name: string }[] {
    this.learnThrough(row);
    return this.timeline
      .entriesAt(this.index.host[row] ?? 0, row)
      .map(([index, name]) => ({ index, name }));
  }

  /** Names are read only as far into the capture as someone has looked. */
  private learnThrough(last: number): void {
    while (this.learned <= last) {
      const row = this.learned++;
      const host = this.index.host[row] ?? 0;
      for (const { subject, id, name } of this.index.namesFrom(row))
        if (subject === "interface") this.timeline.set(host, id, row, name);
      const { spec, toKernel } = this.kinds.of(row);
      if (!spec?.namesInterface || toKernel) continue;
      const told = interfaceNamedIn(this.decode(row), spec.namesInterface);
      if (told) this.timeline.set(host, told.id, row, told.name);
    }
  }
}

export function interfaceNamedIn(
  message: Field,
  paths: Record<"index" | "name", readonly string[]>,
): { id: number; name: string } | undefined {
  const id = select(message, paths.index).at(-1)?.value;
  const name = select(message, paths.name).at(-1);
  return typeof id === "number" && id > 0 && typeof name?.value === "string" && name.missing === 0
    ? { id, name: name.value }
    : undefined;
}
