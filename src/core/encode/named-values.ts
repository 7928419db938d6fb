// A message as its sender thinks of it: names and values, with no lengths and no padding.
import type { ByteOrder, Integer } from "../bytes/view.ts";
import { EncodeError } from "../formats/slot.ts";
import type { Family, FieldSpec, Layout, MessageSpec } from "../spec/model.ts";
import type { Registry } from "../spec/registry.ts";

export type Content = Integer | string | true | Uint8Array | readonly NamedValue[];

/** The field that a value has come to stand in, with its variant picked. */
export interface ValuePlace {
  spec: FieldSpec;
  /** What its parts are written by. */
  layout: Layout;
  /** The payload's size, where its place or its sender fixes it. */
  size: number | undefined;
}

/** A struct's member, an attribute, or an array's element. */
export interface NamedValue {
  /**
   * A C name, a spec name, an attribute's number or an element's position. An element without one
   * is the next; bytes without one stand among the attributes as they are.
   */
  name?: string | number;
  /**
   * Text is parsed as the field's format or type says, and bytes are the payload itself. Without a
   * value the field is blank: zeros where its size is known, or else the least that its spec allows.
   * A function is asked once the field is known.
   */
  value?: Content | ((place: ValuePlace) => Content | undefined);
  /** What the values inside are written by, where that is not the field's own layout. */
  layout?: Layout;
  /** What an attribute's length claims beyond its bytes. */
  excess?: number;
  /** The payload's size, where the sender chose another than the usual: a struct of another kernel, a string without its NUL. */
  size?: number;
  /** An attribute's NLA_F_* bits. By default a nest has NLA_F_NESTED. */
  typeFlags?: number;
}

export interface MessageValues {
  /** For an ack and the like, the registry's `control`. */
  family: Family;
  /** By C name or spec name. Without one, `header` gives the numbers, and `body` has no names. */
  operation?: string | MessageSpec;
  toKernel: boolean;
  /** Members of nlmsghdr and genlmsghdr, in place of those that follow from the rest. */
  header?: readonly NamedValue[];
  /** Members of the fixed header, which are otherwise zero, and attributes in their order. */
  body?: readonly NamedValue[];
  /** The request in an NLMSG_ERROR. */
  echoed?: MessageValues;
  /** The bytes that the whole takes, where its content would give more or fewer: 16 for a capped echo. */
  size?: number;
}

export interface EncodeOptions {
  registry: Registry;
  /** The sending host's. By default little-endian. */
  byteOrder?: ByteOrder;
  /** A generic family's id, which differs by boot. nlctrl needs none. */
  familyId?(name: string): number | undefined;
  /** Lets an interface index be given by name. */
  interfaceIndex?(name: string): number | undefined;
}

export const isList = (value: NamedValue["value"]): value is readonly NamedValue[] =>
  Array.isArray(value);

/** Which value something is about. */
export interface Provenance {
  /** "IFLA_LINKINFO.IFLA_INFO_KIND"; empty for the outermost. */
  readonly path: string;
  /** Absent for a member that was left out. */
  readonly given: NamedValue | undefined;
}

/** Its text is the path, and then the cause. */
export class NamedValueError extends EncodeError {
  constructor(
    readonly path: string,
    readonly given: NamedValue | undefined,
    readonly reason: string,
  ) {
    super(`${path}: ${reason}`);
  }
}

/** Puts the path before an error that has none yet. */
export function blaming<Result>(provenance: Provenance | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!provenance?.path || !(error instanceof EncodeError) || error instanceof NamedValueError)
      throw error;
    throw new NamedValueError(provenance.path, provenance.given, error.message);
  }
}

/** For a sentence that ends in a `suggestion`, or in nothing. */
export const ended = (sentence: string): string =>
  sentence.endsWith("?") ? sentence : `${sentence}.`;
