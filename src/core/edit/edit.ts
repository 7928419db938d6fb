// Edits: each takes a field of a decoded message, and gives the bytes of a new message.
import { printable } from "../bytes/text.ts";
import { PADDING, UNKNOWN } from "../spec/field-spec.ts";
import type { Field } from "../decode/field.ts";
import type { Range } from "../decode/finding.ts";
import type { Mark } from "../decode/marks.ts";
import { NLA_TYPE_MASK } from "../wire/header.ts";
import { entryName } from "../wire/selector.ts";
import { newItemsFor } from "./addable.ts";
import { encode } from "../encode/encode.ts";
import { valueTreeOf } from "../encode/from-fields.ts";
import { nodeOfValue } from "../encode/from-values.ts";
import type { EncodingContext } from "../encode/placed-value.ts";
import { EncodeError } from "../formats/slot.ts";
import { movedMarks } from "./moved-marks.ts";
import { typedValue, whyFixed } from "./typed-text.ts";
import { canRemove, isCounted, isItem, neighbourOf, type Direction } from "./resize-and-move.ts";
import { isGroup, type GroupNode, type TreeNode } from "../encode/tree.ts";

export interface EditFailure {
  /** A sentence for the user. */
  failure: string;
}

/** The new message, and the range of the field to select in it. */
export type Edited = ({ bytes: Uint8Array; marks: Mark[] } & Range) | EditFailure;

export function orFailure<Result>(attempt: () => Result): Result | EditFailure {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof EncodeError) return { failure: printable(error.message) };
    throw error;
  }
}

type NodeOf = (field: Field) => TreeNode;

/** `change` works on a fresh value tree of the field's message, and returns the node to select. */
function edit(target: Field, change: (nodeOf: NodeOf) => TreeNode): Edited {
  let root = target;
  while (root.parent) root = root.parent;
  const tree = valueTreeOf(root);
  return orFailure(() => {
    const selected = change((field) => {
      const node = tree.nodes.get(field);
      if (node) return node;
      throw new EncodeError(
        `${field.title} shares bytes with bits that have no name; use the hex dump.`,
      );
    });
    const { bytes, ranges } = encode(tree.root, root.view.order);
    const placeOf = (field: Field) => {
      const node = tree.nodes.get(field);
      return node ? ranges.get(node) : null;
    };
    const marks = movedMarks(root, placeOf, bytes.length);
    return { bytes, marks, ...(ranges.get(selected) ?? { offset: 0, length: bytes.length }) };
  });
}

function groupOf(field: Field | undefined, nodeOf: NodeOf): GroupNode {
  const node = field && nodeOf(field);
  if (node && isGroup(node)) return node;
  throw new EncodeError("Only the fields inside a message can be edited.");
}

/** Sets a field from text. An integer attribute of the wrong size gets its right one. */
export function setValue(field: Field, text: string): Edited {
  const failure = whyFixed(field);
  if (failure !== undefined) return { failure };
  return edit(field, (nodeOf) => {
    const old = nodeOf(field);
    const made = nodeOfValue(field.spec, typedValue(field, text), contextOf(field));
    const node = { ...made, type: old.type, padding: old.padding };
    const siblings = groupOf(field.parent, nodeOf).children;
    const position = siblings.indexOf(old);
    if (position >= 0) return (siblings[position] = node);
    // A bit-field's node is inside that of its integer.
    return Object.assign(old, node);
  });
}

/** Adds one of `addableTo(parent)`, given by its `type`, after the others. */
export function addField(parent: Field, type: number): Edited {
  const spec = newItemsFor(parent).find((item) => item.type === type)?.spec;
  if (!spec) return { failure: `Nothing numbered ${type} can go into ${printable(parent.title)}.` };
  return edit(parent, (nodeOf) => {
    const { children } = groupOf(parent, nodeOf);
    const isPacked = parent.spec.layout.kind === "packed";
    const node = nodeOfValue(spec, {}, contextOf(parent), isPacked ? undefined : type);
    // The kernel reads nothing past stray bytes or an attribute that overruns.
    const end = children.findLastIndex((child) => !endsReading(child)) + 1;
    const rest = children.slice(end);
    const onlyAligns = rest[0]?.kind === "zeros" && rest[0].size < 4;
    children.splice(end, onlyAligns ? 1 : 0, node);
    return node;
  });
}

const endsReading = ({ spec, type, excess }: TreeNode) =>
  type === undefined ? spec === PADDING || spec === UNKNOWN : excess !== undefined;

const contextOf = (field: Field): EncodingContext => ({
  message: field.context,
  little: field.view.little,
  isAboutIpv6: () => isAboutIpv6(field),
});

function isAboutIpv6(field: Field): boolean {
  const header = field.children.find(({ isFixedHeader }) => isFixedHeader);
  if (header) return header.children.some((member) => entryName(member) === "inet6");
  return field.parent !== undefined && isAboutIpv6(field.parent);
}

/** Selects what takes its place, else what is before it, else what held it. */
export function removeField(field: Field): Edited {
  const { parent } = field;
  if (!parent || !canRemove(field))
    return { failure: `${printable(field.title)} has a fixed place, and cannot be removed.` };
  return edit(field, (nodeOf) => {
    const group = groupOf(parent, nodeOf);
    const position = group.children.indexOf(nodeOf(field));
    group.children.splice(position, 1);
    // The kernel stops at the first gap in a list of actions.
    if (isCounted(parent))
      for (const later of group.children.slice(position))
        if (later.type !== undefined) later.type--;
    const items = parent.children.filter(isItem);
    const near = items[items.indexOf(field) + 1] ?? items[items.indexOf(field) - 1];
    return near ? nodeOf(near) : group;
  });
}

export function moveField(field: Field, direction: Direction): Edited {
  const { parent } = field;
  const neighbour = neighbourOf(field, direction);
  if (!parent || !neighbour)
    return { failure: `${printable(field.title)} cannot move ${direction} from here.` };
  return edit(field, (nodeOf) => {
    const { children } = groupOf(parent, nodeOf);
    const [moved, other] = [nodeOf(field), nodeOf(neighbour)];
    const [from, to] = [children.indexOf(moved), children.indexOf(other)];
    [children[from], children[to]] = [other, moved];
    if (isCounted(parent))
      [moved.type, other.type] = [retyped(moved, other), retyped(other, moved)];
    return moved;
  });
}

/** One node's flag bits with another's number. */
const retyped = ({ type: own = 0 }: TreeNode, { type: wanted = 0 }: TreeNode) =>
  (own & ~NLA_TYPE_MASK) | (wanted & NLA_TYPE_MASK);
