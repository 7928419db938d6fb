// Requests made from nothing but a spec.
import type { ByteOrder } from "../bytes/view.ts";
import { plainSpec } from "../spec/field-spec.ts";
import {
  NLM_F_ACK,
  NLM_F_CREATE,
  NLM_F_DUMP,
  NLM_F_EXCL,
  NLM_F_REQUEST,
  NLMSG_MIN_TYPE,
} from "../wire/header.ts";
import type { Family, MessageSpec, RequestKind } from "../spec/model.ts";
import { suggestion } from "../spec/problem.ts";
import { CONTROLLER, framingOf, GENERIC } from "../spec/protocols.ts";
import { foldName } from "../spec/registry.ts";
import { blankMembers } from "../encode/blank.ts";
import { orFailure, type EditFailure } from "./edit.ts";
import { encode } from "../encode/encode.ts";
import { EncodeError, type GroupNode, type TreeNode } from "../encode/tree.ts";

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

/** A request with its headers and no attributes. `operation` is a spec name or a C name. */
export function newMessage(
  family: Family,
  operation: string,
  options: NewMessageOptions = {},
): { bytes: Uint8Array } | EditFailure {
  return orFailure(() => {
    const { bytes } = encode(newTree(family, operation, options), options.byteOrder ?? "little");
    return { bytes };
  });
}

function newTree(family: Family, operation: string, options: NewMessageOptions): GroupNode {
  const { spec, dump } = requestNamed(family, operation, options.dump);
  const isGeneric = family.protocol === GENERIC;
  const type = isGeneric ? genericId(family, options.familyId) : spec.value;
  const length: TreeNode = {
    kind: "length",
    spec: unsigned("nlmsg_len", 4),
    of: "message",
    size: 4,
  };
  const children = [
    length,
    number("nlmsg_type", 2, type),
    number("nlmsg_flags", 2, flagsFor(spec.requestKind, dump)),
    number("nlmsg_seq", 4, 1),
    number("nlmsg_pid", 4, 0),
  ];
  const headers = [group("nlmsghdr", children)];
  if (isGeneric)
    headers.push(
      group("genlmsghdr", [
        number("cmd", 1, spec.value),
        number("version", 1, family.version ?? 1),
        number("reserved", 2, 0),
      ]),
    );
  const { struct } = spec.layout;
  if (struct) {
    const matched = spec.match.map(
      ({ member, values }) => [member.spec.name, values[0] ?? 0] as const,
    );
    const values = new Map([...matched, ...(spec.initial?.[dump ? "dump" : "do"] ?? [])]);
    const header = plainSpec(struct.name, { kind: "record", struct });
    headers.push({ kind: "group", spec: header, children: blankMembers(struct, values) });
  }
  return { kind: "message", spec: plainSpec("message", spec.layout), children: headers };
}

function requestNamed(family: Family, operation: string, wantsDump: boolean | undefined) {
  const requests = requestsOf(family);
  const named = requests.filter(
    ({ name, symbol }) => foldName(name) === foldName(operation) || symbol === operation,
  );
  const [first] = named;
  if (!first) {
    const hint = suggestion(operation, new Set(requests.map(({ name }) => name)));
    throw new EncodeError(`${family.name} has no request named "${operation}"${hint || "."}`);
  }
  const dump = wantsDump ?? !first.canDo;
  if (dump ? !first.canDump : !first.canDo)
    throw new EncodeError(
      `${first.symbol ?? first.name} ${dump ? "has no" : "is only sent as a"} dump.`,
    );
  return { spec: named.find(({ dumpOnly = false }) => dumpOnly === dump) ?? first, dump };
}

function genericId({ name }: Family, given: number | undefined): number {
  const id = name === CONTROLLER.name ? CONTROLLER.id : given;
  if (id === undefined || !Number.isInteger(id) || id < NLMSG_MIN_TYPE)
    throw new EncodeError(
      `${name} needs its family id, which is ${NLMSG_MIN_TYPE} or more; "genl ctrl list" shows it.`,
    );
  return id;
}

function flagsFor(kind: RequestKind, dump: boolean): number {
  if (dump) return NLM_F_REQUEST | NLM_F_DUMP;
  if (kind === "get") return NLM_F_REQUEST;
  return NLM_F_REQUEST | NLM_F_ACK | (kind === "new" ? NLM_F_CREATE | NLM_F_EXCL : 0);
}

const unsigned = (name: string, size: number) =>
  plainSpec(name, { kind: "integer", size, signed: false });

const number = (name: string, size: number, value: number): TreeNode => ({
  kind: "value",
  spec: unsigned(name, size),
  value,
});

const group = (name: string, children: TreeNode[]): TreeNode => ({
  kind: "group",
  spec: plainSpec(name, { kind: "record" }),
  children,
});
