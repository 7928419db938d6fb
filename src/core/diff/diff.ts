// A structural comparison of two decoded messages.
import { toHex } from "../bytes/hex.ts";
import { counted } from "../bytes/text.ts";
import { PADDING } from "../spec/field-spec.ts";
import { hidesFields, isGap, isKnownByName } from "../decode/blanks.ts";
import type { Field } from "../decode/field.ts";
import type { Range } from "../decode/finding.ts";
import { treeTitle } from "../decode/outline.ts";
import { fieldText } from "../decode/text.ts";
import { GENERIC } from "../spec/protocols.ts";
import { align, type Item } from "./align.ts";
import { changedBits, flagChanges, typeFlags, type FlagChanges } from "./flags.ts";
import { inHeader } from "./in-header.ts";
import { agreeWhereGiven, lacksOperation } from "./marked.ts";

export interface Side extends Range {
  text: string;
}

export interface Difference extends FlagChanges {
  change: "added" | "removed" | "changed" | "moved";
  /** What changed: the value, the flag bits of nla_type, or only how many bytes hold the value. */
  aspect?: "value" | "type-flags" | "size";
  /** The names of the groups around the field, outermost first. */
  path: string[];
  /** The C name, where there is one. */
  name: string;
  depth: number;
  /** Absent on the side that lacks the field. */
  a?: Side;
  b?: Side;
}

export interface DiffOptions {
  /** Compare the sequence number, the port, padding and a generic family's id too. */
  volatile: boolean;
}

/** What it takes to turn `a` into `b`, in the order of the tree. */
export function diffMessages(a: Field, b: Field, { volatile }: DiffOptions): Difference[] {
  const comparison = new Comparison(volatile);
  comparison.compareChildren(a, b, []);
  return comparison.differences;
}

class Comparison {
  readonly differences: Difference[] = [];
  private readonly contents = new Map<string, number>();
  private readonly items = new Map<Field, Item>();
  /** The padding that follows a field. */
  private readonly alignments = new Map<Field, Field>();

  constructor(private readonly volatile: boolean) {}

  compareChildren(parentA: Field, parentB: Field, path: string[]): void {
    const [inA, inB] = [this.childrenOf(parentA), this.childrenOf(parentB)];
    const itemsA = inA.map((field) => this.itemOf(field));
    // Blanks must not part an item from its like in the same place.
    const itemsB = inB.map((b, i) => {
      const [a, item] = [inA[i], itemsA[i]];
      const isAlike = a?.size === b.size && keyOf(a) === keyOf(b) && agreeWhereGiven(a, b);
      return isAlike && item ? item : this.itemOf(b);
    });
    // What one side lacks may lie in its blanks.
    const isUnread = [parentA, parentB].some(lacksOperation);
    const hides = { a: isUnread || hidesFields(parentA), b: isUnread || hidesFields(parentB) };
    for (const pair of align(itemsA, itemsB)) {
      const [a, b] = [inA[pair.a ?? -1], inB[pair.b ?? -1]];
      if (!a || !b) {
        if (!hides[a ? "b" : "a"]) this.add(a ? "removed" : "added", path, a, b);
        continue;
      }
      if (pair.moved) this.add("moved", path, a, b);
      this.compare(a, b, path);
      if (this.volatile && a.length === b.length) this.compareAlignment(a, b, path);
    }
  }

  private compare(a: Field, b: Field, path: string[]): void {
    const [flagsA, flagsB] = [typeFlags(a), typeFlags(b)];
    if (flagsA.join() !== flagsB.join())
      this.add("changed", path, a, b, {
        aspect: "type-flags",
        a: { text: flagsA.join("|") || "no flags", offset: a.offset + 2, length: 2 },
        b: { text: flagsB.join("|") || "no flags", offset: b.offset + 2, length: 2 },
        ...flagChanges(flagsA, flagsB),
      });

    // A blank selector leaves a nest with guessed attributes, which are not the other side's.
    const isGuessed =
      a.kind !== b.kind && [a, b].some(({ kind, marks }) => kind === "unknown" && marks);
    const areGroups = isGroup(a) && isGroup(b) && !isGuessed;
    if (!areGroups && !this.haveEqualValues(a, b))
      this.add("changed", path, a, b, { aspect: "value", ...changedBits(a, b) });
    else if (areGroups ? overrun(a) !== overrun(b) : a.size + a.missing !== b.size + b.missing)
      this.add("changed", path, a, b, { aspect: "size", a: sizedSide(a), b: sizedSide(b) });
    if (areGroups) this.compareChildren(a, b, [...path, treeTitle(b)]);
  }

  /** Padding that aligns goes with the field before it, wherever that has moved. */
  private compareAlignment(a: Field, b: Field, path: string[]): void {
    const [afterA, afterB] = [this.alignments.get(a), this.alignments.get(b)];
    if (afterA && afterB) this.compare(afterA, afterB, path);
    else if (afterA ?? afterB) this.add(afterA ? "removed" : "added", path, afterA, afterB);
  }

  private childrenOf({ children }: Field): Field[] {
    return children.filter((field, position) => {
      if (isGap(field)) return false;
      if (field.kind !== "padding") return this.volatile || !isSequenceOrPort(field);
      const before = children[position - 1];
      if (!before || field.declared !== PADDING || field.length >= 4) return this.volatile;
      this.alignments.set(before, field);
      return false;
    });
  }

  private haveEqualValues(a: Field, b: Field): boolean {
    const agree = agreeWhereGiven(a, b);
    if (agree !== undefined) return agree;
    if (comparable(a) === comparable(b)) return true;
    if (!this.volatile && isFamilyId(a) && isFamilyId(b))
      return a.context.familyName === b.context.familyName;
    return (
      (isLength(a) && isLength(b) && (a.value === b.value || slack(a) === slack(b))) ||
      isSameUnknownNumber(a, b)
    );
  }

  private itemOf(field: Field): Item {
    let item = this.items.get(field);
    if (item) return item;
    const key = keyOf(field);
    const parts = isGroup(field)
      ? this.childrenOf(field).map((child) => this.itemOf(child).content)
      : [];
    const text = `${key} ${isGroup(field) ? parts.join() : comparable(field)}`;
    const content = this.contents.get(text) ?? this.contents.size;
    this.contents.set(text, content);
    this.items.set(field, (item = { key, content, parts }));
    return item;
  }

  private add(
    change: Difference["change"],
    path: string[],
    a: Field | undefined,
    b: Field | undefined,
    more?: Partial<Difference>,
  ): void {
    const field = b ?? a;
    if (!field) return;
    const [name, depth] = [treeTitle(field), path.length];
    this.differences.push({ change, path, name, depth, a: a && side(a), b: b && side(b), ...more });
  }
}

/** An array's elements are known by their content, unless their positions have a meaning. */
function keyOf(field: Field): string {
  const layout = field.parent?.spec.layout;
  if (field.label && (layout?.kind === "packed" || layout?.kind === "indexed"))
    return (layout.index ?? layout.indexName) ? field.label.name : "element";
  return `${field.type ?? ""} ${field.declared.name}`;
}

function isGroup({ kind, value, children }: Field): boolean {
  return kind === "group" || (value === undefined && children.length > 0);
}

function comparable(field: Field): string {
  if (isKnownByName(field)) return `named ${fieldText(field)}`;
  return field.value === undefined ? `bytes ${toHex(field.payload)}` : `= ${String(field.value)}`;
}

/** Without a spec, bytes that are one number on hosts of two byte orders count as that number. */
function isSameUnknownNumber(a: Field, b: Field): boolean {
  if (a.kind !== "unknown" || b.kind !== "unknown" || a.little === b.little) return false;
  return (
    [2, 4, 8].includes(a.size) && toHex(a.payload) === toHex(Uint8Array.from(b.payload).reverse())
  );
}

const isSequenceOrPort = (field: Field) =>
  inHeader(field, "nlmsg_seq") || inHeader(field, "nlmsg_pid");

function isFamilyId(field: Field): boolean {
  const { familyName, isControl, surroundings } = field.context;
  const isGeneric = surroundings.protocol === GENERIC && !isControl && familyName !== undefined;
  return isGeneric && inHeader(field, "nlmsg_type");
}

function isLength(field: Field): boolean {
  const layout = field.parent?.spec.layout;
  const own = layout?.kind === "record" ? layout.struct?.length?.member.spec : undefined;
  return own === field.declared || inHeader(field, "nlmsg_len");
}

/** How far a length is from the size of what it measures. Only a change in this is its own. */
function slack(length: Field): number {
  const measured = inHeader(length, "nlmsg_len") ? length.parent?.parent : length.parent;
  return Number(length.value) - (measured?.length ?? 0);
}

/** What an attribute's length claims beyond the end of its parent. */
function overrun({ type, missing, parent }: Field): number {
  return type === undefined ? 0 : Math.max(0, missing - (parent?.missing ?? 0));
}

function side(field: Field): Side {
  return { text: fieldText(field), offset: field.offset, length: field.length };
}

function sizedSide(field: Field): Side {
  const size = counted(field.size + field.missing, "byte");
  return { ...side(field), text: `${fieldText(field)} (${size})`.trim() };
}
