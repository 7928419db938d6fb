// struct nlmsghdr, struct nlattr and their constants, for code that reads them without a tree.
import type { ByteView } from "../bytes/view.ts";
import type { RequestKind } from "../spec/model.ts";

export const HEADER_SIZE = 16;
export const GENERIC_HEADER_SIZE = 4;
export const ATTRIBUTE_HEADER_SIZE = 4;
/** Where an error's copy of the request starts, after the errno. */
export const ECHO_OFFSET = HEADER_SIZE + 4;

export const NLMSG_NOOP = 1;
export const NLMSG_ERROR = 2;
export const NLMSG_DONE = 3;
export const NLMSG_OVERRUN = 4;
export const NLMSG_MIN_TYPE = 16;

export const NLM_F_REQUEST = 0x1;
export const NLM_F_MULTI = 0x2;
export const NLM_F_ACK = 0x4;
export const NLM_F_ECHO = 0x8;
export const NLM_F_DUMP_INTR = 0x10;
export const NLM_F_DUMP_FILTERED = 0x20;
export const NLM_F_DUMP = 0x300;
export const NLM_F_REPLACE = 0x100;
export const NLM_F_EXCL = 0x200;
export const NLM_F_CREATE = 0x400;
export const NLM_F_APPEND = 0x800;
export const NLM_F_CAPPED = 0x100;
export const NLM_F_ACK_TLVS = 0x200;

export const NLA_F_NESTED = 0x8000;
export const NLA_F_NET_BYTEORDER = 0x4000;
export const NLA_TYPE_MASK = 0x3fff;

export const MAX_ERRNO = 4095;

export interface Header {
  length: number;
  type: number;
  flags: number;
  sequence: number;
  port: number;
}

export function readHeader(view: ByteView): Header | undefined {
  if (view.length < HEADER_SIZE) return undefined;
  return {
    length: view.u32(0),
    type: view.u16(4),
    flags: view.u16(6),
    sequence: view.u32(8),
    port: view.u32(12),
  };
}

type FlagNames = readonly (readonly [mask: number, name: string])[];

const COMMON_FLAGS: FlagNames = [
  [NLM_F_REQUEST, "REQUEST"],
  [NLM_F_MULTI, "MULTI"],
  [NLM_F_ACK, "ACK"],
  [NLM_F_ECHO, "ECHO"],
  [NLM_F_DUMP_INTR, "DUMP_INTR"],
  [NLM_F_DUMP_FILTERED, "DUMP_FILTERED"],
];

/** What decides the meaning of the upper byte of nlmsg_flags. */
export type FlagsKind = RequestKind | "ack";

const UPPER_FLAGS: Record<FlagsKind, FlagNames> = {
  get: [
    [NLM_F_DUMP, "DUMP"],
    [0x100, "ROOT"],
    [0x200, "MATCH"],
    [0x400, "ATOMIC"],
  ],
  new: [
    [NLM_F_REPLACE, "REPLACE"],
    [NLM_F_EXCL, "EXCL"],
    [NLM_F_CREATE, "CREATE"],
    [NLM_F_APPEND, "APPEND"],
  ],
  delete: [
    [0x100, "NONREC"],
    [0x200, "BULK"],
  ],
  ack: [
    [NLM_F_CAPPED, "CAPPED"],
    [NLM_F_ACK_TLVS, "ACK_TLVS"],
  ],
  other: [
    [NLM_F_DUMP, "DUMP"],
    [0x400, "CREATE"],
  ],
};

/** The flags that this kind of message can have. */
export const flagNames = (kind: FlagsKind): FlagNames => [...COMMON_FLAGS, ...UPPER_FLAGS[kind]];

/** "REQUEST|DUMP". Bits with no meaning for this kind of message stay a number. */
export function flagsText(flags: number, kind: FlagsKind, prefix = ""): string {
  const names: string[] = [];
  let left = flags;
  for (const [mask, name] of flagNames(kind)) {
    if ((left & mask) !== mask) continue;
    names.push(prefix + name);
    left &= ~mask;
  }
  if (left) names.push(`0x${left.toString(16)}`);
  return names.join("|") || "0";
}

/** Every flag's name, whatever the kind of message. */
export const ALL_FLAGS: FlagNames = [
  ...COMMON_FLAGS,
  ...UPPER_FLAGS.get,
  ...UPPER_FLAGS.new,
  ...UPPER_FLAGS.delete,
  ...UPPER_FLAGS.ack,
];
