// The messages, attributes and structs in a piece of the tree, in the order of their bytes.
// Brackets mean different things in different versions, so the printed lengths decide what nests.
import { ATTRIBUTE_HEADER_SIZE, HEADER_SIZE } from "../../../wire/header.ts";
import { decimalOf, isStruct, type Group, type Syntax } from "./syntax.ts";

/** A header, and what strace printed of the bytes that its length takes in. */
export interface Headed {
  kind: "message" | "attribute";
  header: Group;
  length: number;
  payload: Part[];
}

export type Part = Headed | Syntax;

export function partsOf(nodes: readonly Syntax[], parts: Part[] = []): Part[] {
  for (const node of nodes) {
    const headed = node.kind === "group" ? headedOf(node) : undefined;
    if (headed) parts.push(headed);
    else if (node.kind === "group" && isList(node)) {
      partsOf(node.items, parts);
      if (!node.isClosed) parts.push({ kind: "ellipsis" });
    } else parts.push(node);
  }
  return parts;
}

/** Unlike an array of numbers, which is one value. */
const isList = (group: Group) =>
  !isStruct(group) &&
  (group.items[0]?.kind === "ellipsis" || group.items.some(({ kind }) => kind === "group"));

function headedOf(group: Group): Headed | undefined {
  const bare = headerOf(group);
  if (bare) return bare;
  const [first, ...payload] = group.items;
  const headed = first?.name === undefined ? headerOf(first) : undefined;
  const headerSize = headed?.kind === "message" ? HEADER_SIZE : ATTRIBUTE_HEADER_SIZE;
  // A header with no payload stands alone, and may be the first of a list.
  if (headed && headed.length > headerSize) return { ...headed, payload: partsOf(payload) };
  return withoutLength(first, payload);
}

/** People who shorten a message by hand drop `nla_len`. That of an attribute with text still follows. */
function withoutLength(header: Syntax | undefined, payload: Syntax[]): Headed | undefined {
  const [text, more] = payload;
  if (!isStruct(header) || header.items[0].name !== "nla_type") return undefined;
  if (text?.kind !== "quoted" || text.isCut || text.content.includes("\\") || more)
    return undefined;
  return {
    kind: "attribute",
    header,
    length: ATTRIBUTE_HEADER_SIZE + text.content.length + 1,
    payload,
  };
}

function headerOf(header: Syntax | undefined): Headed | undefined {
  if (!isStruct(header)) return undefined;
  const [first, second] = header.items;
  const length = decimalOf(first);
  if (length === undefined) return undefined;
  if (first.name === "nla_len") return { kind: "attribute", header, length, payload: [] };
  const isMessage = first.name === "nlmsg_len" || (first.name === "len" && second?.name === "type");
  return isMessage ? { kind: "message", header, length, payload: [] } : undefined;
}
