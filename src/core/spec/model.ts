// A compiled spec. Every name is resolved, and what is looked up by number is in an array.
import type { ByteOrder } from "../bytes/view.ts";
import type { SpecFile } from "./document.ts";
import type { FormatName } from "./format-names.ts";
import type { Origin } from "./problem.ts";
import type { Template } from "./template.ts";

export interface Named {
  /** The spec's name: `gateway`. */
  name: string;
  /** The C name: `RTA_GATEWAY`. Null where C has none. */
  symbol: string | null;
  doc?: string;
  origin?: Origin;
  /** The same thing in the next lower layer of specs. */
  beneath?: Named;
}

export interface EnumEntry extends Named {
  /** What strace calls it, where that is not its C name. */
  straceName?: string;
  /** The bit's position, where the enum is used as flags. */
  value: number;
  note?: string;
}

export interface Enumeration {
  name: string;
  doc?: string;
  origin?: Origin;
  isFlags: boolean;
  entries: EnumEntry[];
  byValue: Map<number, EnumEntry>;
}

export interface IntegerLayout {
  kind: "integer";
  /** Absent for uint and sint, which take 4 or 8 bytes. */
  size?: number;
  signed: boolean;
  /** A C bit-field: its width, and the bits of the same integer that are declared before it. */
  bits?: { width: number; before: number };
}

/** A struct, attributes, or a struct and then attributes. */
export interface RecordLayout {
  kind: "record";
  struct?: Struct;
  attributes?: AttributeSet;
}

/** `packed` elements stand back to back; `indexed` ones are attributes whose type is data. */
export interface ArrayLayout {
  kind: "packed" | "indexed";
  element: FieldSpec;
  /** Names the positions. */
  index?: Enumeration;
  /** What the positions are, for nest-type-value: "policy-id". */
  indexName?: string;
  firstIndex: number;
}

export type Layout =
  | IntegerLayout
  | RecordLayout
  | ArrayLayout
  | { kind: "string" | "flag" | "bytes" | "bitfield32" | "padding" | "unknown" };

export interface Checks {
  min?: bigint;
  max?: bigint;
  minLength?: number;
  maxLength?: number;
  exactLength?: number;
  flagsMask?: Enumeration;
  unterminatedOk?: boolean;
}

/** How to read an attribute, a struct member or an array element. */
export interface FieldSpec extends Named {
  /** What strace calls it, where that is not its C name. */
  straceName?: string;
  layout: Layout;
  byteOrder?: ByteOrder;
  enumeration?: Enumeration;
  asFlags?: boolean;
  format?: FormatName;
  unit?: string;
  scale?: number;
  note?: Template;
  summary?: Template;
  secret?: boolean;
  repeats?: boolean;
  checks?: Checks;
  /** The field that gives this address's family. */
  addressFamily?: readonly string[];
  /** The field that gives this prefix's length, past which an IPv6 address may be left out. */
  prefixLength?: readonly string[];
  /** Usual values of a port, whose bytes do not come reversed by chance. */
  wellKnown?: readonly number[];
  variants?: Variants;
}

/** Readings that depend on another field: a sub-message, or `x-switch`. */
export interface Variants {
  selector: readonly string[];
  cases: Map<string, FieldSpec>;
  /** Whether the field cannot be read at all without its selector. */
  required: boolean;
  /** The name of the sub-message that gave the cases. */
  subMessage?: string;
}

export interface Member {
  spec: FieldSpec;
  offset: number;
  /** Absent for a last member that takes all that is left. */
  size?: number;
}

export interface Struct extends Named {
  members: Member[];
  names: Set<string>;
  /** Without a flexible member. */
  size: number;
  /** The member that gives a repeated record's length, and what to add to its value. */
  length?: { member: Member; plus: number };
  align: number;
  summary?: Template;
}

export interface AttributeSet {
  name: string;
  doc?: string;
  byType: (FieldSpec | undefined)[];
  /** Each attribute's type number. */
  types: Map<string, number>;
  /** Whether the kernel parses the set strictly wherever it stands, or from which type on. */
  strict?: boolean | number;
  summary?: Template;
  origin?: Origin;
}

/** Decides what the upper byte of nlmsg_flags means. */
export type RequestKind = "get" | "new" | "delete" | "other";

export interface MemberMatch {
  member: Member;
  values: readonly (number | string)[];
}

/** One message of an operation, in one direction. `name` is the operation's. */
export interface MessageSpec extends Named {
  family: Family;
  /** nlmsg_type, or the command of a generic family. */
  value: number;
  layout: RecordLayout;
  requestKind: RequestKind;
  /** Whether the spec gives this direction, as opposed to only the other. */
  declared: boolean;
  /** Whether the operation has a `do`, and a `dump`. */
  canDo: boolean;
  canDump: boolean;
  /** Whether some request is answered with this. */
  isReply: boolean;
  /** Whether the kernel parses this request strictly, as generic families do unless they opt out. */
  strict: boolean;
  /** It opens or closes a batch: requests that succeed or fail together. */
  batch?: "begin" | "end";
  /** The attributes that the spec lists for this message, if it lists any. */
  listed?: ReadonlySet<string>;
  /** The values of the replies to this request; empty where only an ack comes back. */
  replies: readonly number[];
  /** What the fixed header must hold, where several messages share a value. */
  match: readonly MemberMatch[];
  /** What the fixed header of a new request starts with, by its members' names. */
  initial?: Record<"do" | "dump", ReadonlyMap<string, number | string>>;
  /** Meant only with NLM_F_DUMP: the operation's dump request has a fixed header of its own. */
  dumpOnly?: boolean;
  summary?: Template;
  /** The fields that give an interface its name. */
  namesInterface?: { index: readonly string[]; name: readonly string[] };
  multicastGroup?: string;
}

/** The candidates for each message value. */
export type MessageTable = (MessageSpec[] | undefined)[];

/** Where a spec stands among those with its name. */
export type LayerPlace = "before" | "bundled" | "behind";

export interface Family {
  name: string;
  place: LayerPlace;
  /** Only for a family that is made of several specs. `lower` may be made of several too. */
  layers?: { upper: Family; lower: Family };
  doc?: string;
  protocol: number;
  version?: number;
  toKernel: MessageTable;
  fromKernel: MessageTable;
  /** Whether one number means different things in the two directions, as in ethtool. */
  separateReplies: boolean;
  /** By their C names. */
  constants: ReadonlyMap<string, number>;
  enums: ReadonlyMap<string, Enumeration>;
  structs: ReadonlyMap<string, Struct>;
  attributeSets: ReadonlyMap<string, AttributeSet>;
  subMessages: ReadonlyMap<string, ReadonlyMap<string, RecordLayout>>;
  /** Its own file, and then those that it was compiled with. */
  files: readonly [SpecFile, ...SpecFile[]];
  multicastGroups: readonly (Named & { value?: number })[];
}
