// Finds the buffers of each datagram among a call's arguments.
import { decimalOf, isStruct, memberOf, type Group, type Syntax } from "./syntax.ts";

export interface Buffer {
  content: Syntax[];
  /** As the program gave it. A receive may fill less. */
  size?: number;
}

export interface PrintedDatagram {
  buffers: Buffer[];
  /** How much of it went through, in a call that takes several. */
  length?: number;
  /** `msg_flags`. */
  flags?: Syntax;
}

/** `name` is empty where the text starts in the middle of a call. */
export function datagramsOf(name: string, items: Syntax[]): PrintedDatagram[] {
  const withHeaders = items.flatMap(messageHeadersIn);
  if (withHeaders.length > 0) return withHeaders;
  // A call that resumes with no start in the text has no descriptor before its buffer.
  const at = items.findIndex(({ kind }) => kind === "group" || kind === "quoted");
  const first = items[at];
  if (!first) return [];
  const isVector = first.kind === "group" && (/^(?:read|write)v$/.test(name) || hasIovec(first));
  if (isVector) return [{ buffers: buffersOf(first) }];
  if (name) return [{ buffers: [{ content: [first], size: decimalOf(items[at + 1]) }] }];
  // Without the call, only a number that is named is sure to be the buffer's size.
  const end = items.findIndex((item) => item.name === "iov_len");
  const content = items.slice(at, end < 0 ? undefined : end);
  return [{ buffers: [{ content, size: decimalOf(items[end]) }] }];
}

const hasIovec = (group: Group) =>
  [group, group.items[0]].some((node) => isStruct(node) && node.items[0].name === "iov_base");

/** Each msghdr, in sendmmsg's array too. */
function messageHeadersIn(node: Syntax, position: number, siblings: Syntax[]): PrintedDatagram[] {
  if (node.kind !== "group") return [];
  if (node.name === "msg_iov") return [{ buffers: buffersOf(node) }];
  const vector = memberOf(node, "msg_iov");
  if (vector?.kind === "group") {
    const length = position === 0 ? decimalOf(siblings[1]) : undefined;
    return [{ buffers: buffersOf(vector), length, flags: memberOf(node, "msg_flags") }];
  }
  const holdsHeaders = !isStruct(node) || node.items[0].name === "msg_hdr";
  return holdsHeaders ? node.items.flatMap(messageHeadersIn) : [];
}

/** `{iov_base=..., iov_len=N}`, whose members old versions do not name. */
function buffersOf(vector: Group): Buffer[] {
  return (isStruct(vector) ? [vector] : vector.items).map((iovec) => {
    const items = iovec.kind === "group" ? iovec.items : [];
    const size = items.length > 1 ? decimalOf(items.at(-1)) : undefined;
    return { content: size === undefined ? items : items.slice(0, -1), size };
  });
}
