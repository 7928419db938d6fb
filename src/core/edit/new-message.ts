// The requests that "New" starts from: headers with the usual values, and no attributes.
import type { ByteOrder } from "../bytes/view.ts";
import { encodeMessage } from "../encode/message.ts";
import { messagesNamed } from "../encode/operations.ts";
import { EncodeError, titleOf } from "../formats/slot.ts";
import type { Family, MessageSpec, RequestKind } from "../spec/model.ts";
import { framingOf } from "../spec/protocols.ts";
import type { Registry } from "../spec/registry.ts";
import { NLM_F_ACK, NLM_F_CREATE, NLM_F_DUMP, NLM_F_EXCL, NLM_F_REQUEST } from "../wire/header.ts";
import { orFailure, type EditFailure } from "./edit.ts";

export interface Operation {
  name: string;
  symbol: string | null;
  doc?: string;
  kind: RequestKind;
  /** Whether it can be sent for one object, and as a dump of all. */
  canDo: boolean;
  canDump: boolean;
}

export interface NewMessageOptions {
  /** A generic family's id, which differs by boot. nlctrl needs none. */
  familyId?: number;
  byteOrder?: ByteOrder;
  /** By default only what has no other form is a dump. */
  dump?: boolean;
}

function requestsOf(family: Family): MessageSpec[] {
  if (framingOf(family.protocol) === "headerless") return [];
  return family.toKernel.flatMap((list) => list ?? []).filter(({ declared }) => declared);
}

/** The requests that a family takes, in the order of their numbers. */
export function operationsOf(family: Family): Operation[] {
  return requestsOf(family)
    .filter(({ dumpOnly }) => !dumpOnly)
    .map(({ name, symbol, doc, requestKind, canDo, canDump }) => ({
      name,
      symbol,
      doc,
      kind: requestKind,
      canDo,
      canDump,
    }));
}

/** `operation` is a spec name or a C name. */
export function newMessage(
  registry: Registry,
  family: Family,
  operation: string,
  { dump: wantsDump, familyId, byteOrder }: NewMessageOptions = {},
): { bytes: Uint8Array } | EditFailure {
  return orFailure(() => {
    const { spec, dump } = requestNamed(family, operation, wantsDump);
    const header = [
      { name: "nlmsg_flags", value: flagsFor(spec.requestKind, dump) },
      { name: "nlmsg_seq", value: 1 },
    ];
    const initial = spec.initial?.[dump ? "dump" : "do"] ?? [];
    const body = [...initial].map(([name, value]) => ({ name, value }));
    const { bytes } = encodeMessage(
      { family, operation: spec, toKernel: true, header, body },
      { registry, byteOrder, familyId: () => familyId },
    );
    return { bytes };
  });
}

function requestNamed(family: Family, operation: string, wantsDump: boolean | undefined) {
  const named = messagesNamed(family, operation, true);
  const [first] = named;
  const dump = wantsDump ?? !first.canDo;
  if (!first.declared) throw new EncodeError(`${titleOf(first)} is not sent as a request.`);
  if (dump ? !first.canDump : !first.canDo)
    throw new EncodeError(`${titleOf(first)} ${dump ? "has no" : "is only sent as a"} dump.`);
  return { spec: named.find(({ dumpOnly = false }) => dumpOnly === dump) ?? first, dump };
}

function flagsFor(kind: RequestKind, dump: boolean): number {
  if (dump) return NLM_F_REQUEST | NLM_F_DUMP;
  if (kind === "get") return NLM_F_REQUEST;
  return NLM_F_REQUEST | NLM_F_ACK | (kind === "new" ? NLM_F_CREATE | NLM_F_EXCL : 0);
}
