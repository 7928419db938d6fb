// What the replay keeps of a filter, and the groups that filters are found by.
import type { Fields } from "../../../access/fields.ts";
import {
  EGRESS_HOOK,
  handleText,
  INGRESS_HANDLE,
  INGRESS_HOOK,
  inQdisc,
  majorOf,
  onDevice,
  TC_H_ROOT,
  TCM_IFINDEX_MAGIC_BLOCK,
} from "./handles.ts";
import { readHeader } from "./header.ts";
import type { Qdiscs } from "./qdiscs.ts";

/** Where filters hang: a qdisc or a class, or with TCM_IFINDEX_MAGIC_BLOCK a shared block. */
export interface Block {
  ifindex: number;
  /** 0 for a root qdisc whose handle is not known. */
  parent: number;
}

export interface FilterFacts extends Block {
  chain: number;
  /** These two are undefined where a request leaves them to the kernel. */
  priority: number | undefined;
  handle: number | undefined;
  protocol: number;
  protocolName: string;
  kind: string | undefined;
  /** The class that it sends packets to. */
  target: number | undefined;
  /** Tells apart those that lack a priority or a handle. */
  serial?: number;
}

export const isShared = ({ ifindex }: Block): boolean => ifindex === TCM_IFINDEX_MAGIC_BLOCK;

export function readFilter(fields: Fields, qdiscs: Qdiscs): FilterFacts {
  const { ifindex, parent, handle, kind } = readHeader(fields);
  const target = fields
    .field("TCA_OPTIONS")
    ?.children.findLast(({ declared }) => declared.symbol?.endsWith("_CLASSID"))?.value;
  const priority = fields.number("tcm_info", "priority");
  return {
    ifindex,
    parent: ifindex === TCM_IFINDEX_MAGIC_BLOCK ? parent : blockParent(ifindex, parent, qdiscs),
    chain: fields.number("TCA_CHAIN") ?? 0,
    priority: priority === 0 ? undefined : priority,
    handle: handle === 0 ? undefined : handle,
    protocol: fields.number("tcm_info", "protocol") ?? 0,
    protocolName: fields.text("tcm_info", "protocol") ?? "",
    kind,
    target: typeof target === "number" ? target : undefined,
  };
}

/** One number for each block: 0 stands for the root's handle, and ingress takes any minor number. */
function blockParent(ifindex: number, parent: number, qdiscs: Qdiscs): number {
  if (parent === 0) return qdiscs.at(ifindex, TC_H_ROOT)?.facts.handle ?? 0;
  if (majorOf(parent) !== INGRESS_HANDLE) return parent;
  const kind = qdiscs.called(ifindex, INGRESS_HANDLE)?.facts.kind;
  if (kind === "ingress") return INGRESS_HOOK;
  return kind !== undefined || parent === EGRESS_HOOK ? parent : INGRESS_HOOK;
}

export const inBlock = ({ ifindex, parent }: Block): string => `block ${ifindex} ${parent}`;
export const inChain = (facts: Block & { chain: number }): string =>
  `${inBlock(facts)} ${facts.chain}`;
export const atPriority = (facts: FilterFacts): string => `${inChain(facts)} ${facts.priority}`;
export const sendingTo = (ifindex: number, classId: number): string => `to ${ifindex} ${classId}`;

export function groupsOf(facts: FilterFacts): string[] {
  const { ifindex, parent, target } = facts;
  const groups = [inBlock(facts), inChain(facts), atPriority(facts)];
  if (isShared(facts)) return groups;
  groups.push(onDevice(ifindex), inQdisc(ifindex, parent));
  // A filter binds only classes of its own qdisc.
  const binds = target !== undefined && (parent === 0 || majorOf(target) === majorOf(parent));
  return binds ? [...groups, sendingTo(ifindex, target)] : groups;
}

/** In tc's words: "ingress", "egress", "root" or a handle. */
export function hookText(parent: number): string {
  if (parent === INGRESS_HOOK) return "ingress";
  if (parent === EGRESS_HOOK) return "egress";
  return parent === 0 ? "root" : handleText(parent);
}

/** Undefined where it has none of its own. */
export function filterHandleText({ handle, kind }: FilterFacts): string | undefined {
  if (!handle) return undefined;
  if (kind !== "u32") return `0x${handle.toString(16)}`;
  const [table, bucket, node] = [handle >>> 20, (handle >>> 12) & 0xff, handle & 0xfff].map(
    (part) => (part ? part.toString(16) : ""),
  );
  return node ? `${table}:${bucket}:${node}` : `${table}:${bucket}`;
}
