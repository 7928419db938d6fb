// What a format may know of a field and its message. The decoder's fields supply it.
import type { ByteView, Integer } from "../bytes/view.ts";
import type {
  ArrayLayout,
  Family,
  FieldSpec,
  MessageSpec,
  Named,
  RecordLayout,
} from "../spec/model.ts";
import type { Registry } from "../spec/registry.ts";
import type { FlagsKind } from "../wire/header.ts";

export type Kind =
  "group" | "integer" | "string" | "address" | "flag" | "bytes" | "padding" | "unknown";

export type Value = Integer | string | true;

/** What the host knows, and a message's bytes do not say. */
export interface HostFacts {
  registry: Registry;
  protocol: number;
  /** The name of the generic family that has this id. */
  familyName?(id: number): string | undefined;
  interfaceName?(index: number): string | undefined;
  interfaceIndex?(name: string): number | undefined;
}

/** What kind of message some bytes are. */
export interface Identity {
  /** Known without a spec where nlctrl named the family. */
  familyName?: string;
  family?: Family;
  spec?: MessageSpec;
  /** NOOP, ERROR, DONE or OVERRUN. */
  isControl: boolean;
}

export interface MessageFacts extends Identity {
  toKernel: boolean;
  flagsKind: FlagsKind;
  surroundings: HostFacts;
}

/** A field's bytes, and what was read from them. */
export interface FieldFacts {
  readonly spec: FieldSpec;
  readonly declared: FieldSpec;
  readonly name: string;
  readonly context: MessageFacts;
  readonly parent: FieldFacts | undefined;
  readonly view: ByteView;
  readonly start: number;
  readonly end: number;
  readonly size: number;
  /** Where the bytes start that a text left blank, or else `end`. */
  readonly givenEnd: number;
  /** Its number takes the place of one that a text does not give. */
  readonly isStandIn: boolean;
  readonly payload: Uint8Array;
  readonly little: boolean;
  readonly kind: Kind;
  readonly value: Value | undefined;
  readonly children: readonly FieldFacts[];
}

/** What reading a field gives. */
export interface Reading<Part> {
  kind: Kind;
  /** Absent for opaque bytes, whose hex is made only on demand. */
  value?: Value;
  children?: readonly Part[];
}

/** A field that can be divided into fields of its own type. */
export interface Divisible<Part extends FieldFacts> extends FieldFacts {
  readonly children: readonly Part[];
  missing: number;
  label: Named | undefined;
  reader: ((field: Part) => Reading<Part>) | undefined;
  child(spec: FieldSpec, start: number, end: number): Part;
}

/** What the decoder does for a format that is a structure. */
export interface LayoutReader<Part> {
  record(field: Part, layout: RecordLayout): Reading<Part>;
  packed(field: Part, layout: ArrayLayout): Reading<Part> & { findings?: readonly unknown[] };
  /** These parts, and then what is left from `at` on, as padding or unknown bytes. */
  withSurplus(field: Part, parts: Part[], at: number): Reading<Part>;
  /** These parts, and a finding that says why the bytes from `at` on cannot be divided. */
  withBadLength(field: Part, parts: Part[], at: number, why: string): Reading<Part>;
}
