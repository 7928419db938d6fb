// Reads a selector straight from the bytes, for probes. decode/variants.ts does the same on a tree.
import { cString } from "../bytes/text.ts";
import { align4 } from "../bytes/view.ts";
import { FORMATS } from "../formats/index.ts";
import { ATTRIBUTE_HEADER_SIZE, NLA_F_NET_BYTEORDER, NLA_TYPE_MASK } from "../wire/header.ts";
import type { FieldSpec, RecordLayout, Variants } from "../spec/model.ts";
import type { Run } from "./run.ts";

/** A struct or a nest that a probe is inside, and where its payload is in the current message. */
export interface Scope {
  layout: RecordLayout;
  start: number;
  end: number;
  outer?: Scope;
  depth: number;
  toKernel: boolean;
  operation?: string;
}

/** Picks the variant for a payload of this size. Undefined means none, unless the run gave up. */
export type Chooser = (size: number) => FieldSpec | undefined;

export function chooser(
  run: Run,
  { selector, cases }: Variants,
  repeats: boolean,
  inner: Scope,
): Chooser {
  const [name = ""] = selector;
  const giveUp = (): FieldSpec | undefined => {
    run.giveUp();
    return undefined;
  };
  if (name === "$length") return (size) => cases.get(String(size));
  if (name === "$direction") return () => cases.get(inner.toKernel ? "to-kernel" : "from-kernel");
  if (name === "$operation") return () => cases.get(inner.operation ?? "");

  let found: Scope | undefined = inner;
  while (
    found &&
    !found.layout.struct?.names.has(name) &&
    !found.layout.attributes?.types.has(name)
  )
    found = found.outer;
  if (!found) return () => cases.get("$absent");
  const scope = found;
  const { struct, attributes } = scope.layout;
  const member = struct?.members.findLast(({ spec }) => spec.name === name);
  const type = attributes?.types.get(name);
  const spec = member?.spec ?? attributes?.byType[type ?? -1];
  const isPlain =
    spec &&
    !spec.variants &&
    !(spec.format && FORMATS[spec.format].read) &&
    (spec.layout.kind === "string" || (spec.layout.kind === "integer" && !spec.layout.bits));
  if (
    !isPlain ||
    selector.length > 1 ||
    (repeats && !member) ||
    (member && (type !== undefined || !member.size))
  )
    return giveUp;

  const byNumber = new Map<unknown, FieldSpec | null>();
  function caseAt(selecting: FieldSpec, start: number, end: number): FieldSpec | undefined {
    const { layout, enumeration, asFlags } = selecting;
    if (layout.kind !== "integer") return cases.get(cString(run.bytes, start, end));
    if (end - start !== layout.size) return giveUp();
    const value = run.view.integer(start, layout.size, layout.signed, run.littleFor(selecting));
    let chosen = byNumber.get(value);
    if (chosen === undefined) {
      const entry = asFlags ? undefined : enumeration?.byValue.get(Number(value));
      chosen = cases.get(entry?.name ?? "") ?? cases.get(String(value)) ?? null;
      if (byNumber.size < 256) byNumber.set(value, chosen);
    }
    return chosen ?? undefined;
  }

  if (member) {
    const { offset, size = 0 } = member;
    return () =>
      scope.start + offset + size > scope.end
        ? giveUp()
        : caseAt(spec, scope.start + offset, scope.start + offset + size);
  }
  // Siblings that share a selector would each search for it again.
  let last: { row: number; start: number; chosen?: FieldSpec } | undefined;
  return () => {
    if (last?.row === run.row && last.start === scope.start) return last.chosen;
    const { view, little } = run;
    let chosen = cases.get("$absent");
    for (
      let at = scope.start + align4(struct?.size ?? 0);
      scope.end - at >= ATTRIBUTE_HEADER_SIZE;
    ) {
      const [length, rawType] = [view.u16(at, little), view.u16(at + 2, little)];
      if (length < ATTRIBUTE_HEADER_SIZE) break;
      if ((rawType & NLA_TYPE_MASK) === type)
        chosen =
          at + length > scope.end || rawType & NLA_F_NET_BYTEORDER
            ? giveUp()
            : caseAt(spec, at + ATTRIBUTE_HEADER_SIZE, at + length);
      if (run.gaveUp) return undefined;
      at += align4(length);
    }
    last = { row: run.row, start: scope.start, chosen };
    return chosen;
  };
}
