// The value tree of a decoded message. Bytes are kept only where no value gives them back.
import { cString } from "../bytes/text.ts";
import { PADDING, UNKNOWN } from "../spec/field-spec.ts";
import type { Field } from "../decode/field.ts";
import { EncodeError } from "../formats/slot.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import { framingOf } from "../spec/protocols.ts";
import { paddingAfter } from "./encode.ts";
import type { BitsNode, GroupNode, TreeNode, ValueNode } from "./tree.ts";
import { bitsBytes, valueBytes } from "./values.ts";

export interface ValueTree {
  root: GroupNode;
  /** Alignment has no node, and neither has a bit-field whose integer stays raw. */
  nodes: ReadonlyMap<Field, TreeNode>;
}

export function valueTreeOf(root: Field): ValueTree {
  const nodes = new Map<Field, TreeNode>();
  const group = groupOf(root, nodes);
  nodes.set(root, group);
  return { root: group, nodes };
}

/** The outermost message, a fragment, or the request that an error echoes. */
export const isMessage = (field: Field): boolean => field.context !== field.parent?.context;

/** What this field is the length of, if it is one. */
export function measuredBy(field: Field): Field | undefined {
  const { parent } = field;
  const layout = parent?.spec.layout;
  if (!parent || layout?.kind !== "record" || field.missing > 0) return undefined;
  if (layout.struct?.length?.member.spec === field.declared) {
    const { layout: member } = field.spec;
    return member.kind === "integer" && !member.bits ? parent : undefined;
  }
  const header = field.context.surroundings.registry.control.structs.get("nlmsghdr");
  const isFirst = layout.struct === header && field.offset === parent.offset;
  return isFirst && parent.parent && isMessage(parent.parent) ? parent.parent : undefined;
}

/** What a length member says beyond the bytes that are there. */
function excessOf(length: Field, measured: Field): number {
  const { layout } = measured.spec;
  const isRecord = measured === length.parent && layout.kind === "record";
  const plus = (isRecord ? layout.struct?.length?.plus : undefined) ?? 0;
  const said = length.view.integer(length.start, length.size, false, length.little);
  return Number(said) + plus - measured.size;
}

export function isRightLength(length: Field, measured: Field): boolean {
  const excess = excessOf(length, measured);
  const isLoose = framingOf(length.context.surroundings.protocol) === "loose-length";
  return excess === 0 || (isLoose && excess === -HEADER_SIZE);
}

/** The whole text of a string, of which a list of strings shows only what follows `KEY=`. */
export const fullValue = (field: Field): Field["value"] =>
  field.kind === "string" && field.reader ? cString(field.payload) : field.value;

function nodeOf(field: Field, nodes: Map<Field, TreeNode>): TreeNode {
  const hasFields = field.kind === "group" || field.children.length > 0;
  const node = hasFields ? groupOf(field, nodes) : leafOf(field);
  if (field.rawType !== undefined) {
    node.type = field.rawType;
    if (field.missing > 0) node.excess = field.missing;
  }
  nodes.set(field, node);
  return node;
}

function groupOf(field: Field, nodes: Map<Field, TreeNode>): GroupNode {
  const kind = isMessage(field) ? "message" : "group";
  const group: GroupNode = { kind, spec: field.spec, children: [] };
  const runs = runsOf(field.children);
  for (let i = 0, run; (run = runs[i]); i++) {
    const [first] = run;
    const isBits = run.length > 1 || (first.kind === "integer" && isBitField(first));
    const node = isBits ? bitsOf(run, nodes) : nodeOf(first, nodes);
    const position = group.children.push(node) - 1;

    const next = runs[i + 1]?.[0];
    const size = first.end - field.start;
    // Between a struct and its attributes, only the attribute that follows calls for padding.
    const leadsToAttribute = next?.declared === PADDING && runs[i + 2]?.[0].rawType !== undefined;
    const needed = leadsToAttribute ? -size & 3 : paddingAfter(group, position, size);
    if (needed === 0) continue;
    if (next?.declared !== PADDING || next.length > needed) node.padding = new Uint8Array(0);
    else {
      if (next.length < needed || !field.view.isZero(next.offset, next.end))
        node.padding = next.payload;
      i++;
    }
  }
  return group;
}

type Run = [Field, ...Field[]];

/** Bit-fields that share an integer make one run, and every other field a run of its own. */
function runsOf(fields: readonly Field[]): Run[] {
  const runs: Run[] = [];
  for (const field of fields) {
    const last = runs.at(-1);
    if (last && field.offset < last[0].end) last.push(field);
    else runs.push([field]);
  }
  return runs;
}

const isBitField = ({ spec: { layout } }: Field) => layout.kind === "integer" && !!layout.bits;

function bitsOf(run: Run, nodes: Map<Field, TreeNode>): TreeNode {
  const [{ spec, size, payload, view }] = run;
  const parts = new Map<Field, ValueNode>();
  for (const field of run)
    if (field.kind === "integer" && field.value !== undefined)
      parts.set(field, { kind: "value", spec: field.spec, value: field.value });
  const unit: BitsNode = { kind: "bits", spec, size, parts: [...parts.values()] };
  if (!gives(() => bitsBytes(unit, view.little), payload))
    return { kind: "raw", spec: UNKNOWN, bytes: payload };
  for (const [field, part] of parts) nodes.set(field, part);
  return unit;
}

function leafOf(field: Field): TreeNode {
  const { spec, size, payload, view } = field;
  const measured = measuredBy(field);
  const excess = measured ? excessOf(field, measured) : 0;
  // A length that is too small measures nothing, and stays the number that it is.
  if (measured && size <= 4 && (excess > 0 || isRightLength(field, measured))) {
    const of = measured === field.parent ? "record" : "message";
    return { kind: "length", spec, of, size, ...(excess === 0 ? {} : { excess }) };
  }
  if (field.kind === "padding" && view.isZero(field.start, field.end))
    return { kind: "zeros", spec, size };
  const value = fullValue(field);
  if (value !== undefined)
    for (const sized of [{}, { size }]) {
      const node: ValueNode = { kind: "value", spec, value, ...sized };
      if (gives(() => valueBytes({ ...node, type: field.rawType }, view.little), payload))
        return node;
    }
  return { kind: "raw", spec, bytes: payload };
}

function gives(write: () => Uint8Array, wanted: Uint8Array): boolean {
  try {
    const bytes = write();
    return bytes.length === wanted.length && bytes.every((byte, i) => byte === wanted[i]);
  } catch (error) {
    if (error instanceof EncodeError) return false;
    throw error;
  }
}
