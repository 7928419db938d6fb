import type { Integer } from "../bytes/view.ts";
import type { FieldSpec, Layout } from "../spec/model.ts";
import type { Registry } from "../spec/registry.ts";
import type { Divisible, FieldFacts, LayoutReader, MessageFacts, Reading } from "./field.ts";
import type { Slot } from "./slot.ts";

export interface ValueName {
  name: string;
  symbol: string | null;
  value: bigint;
  doc?: string;
}

/** What text is parsed for. A filter has no one message. */
export interface ParseTarget {
  spec: FieldSpec;
  size?: number;
  registry: Registry;
  message?: MessageFacts;
}

/** All that a format means. Where a method is absent or gives undefined, the field's type decides. */
export interface ValueFormat {
  // Reading

  /** What `read` makes of the bytes, where the field's type does not say. `parts` are fields that no spec lists. */
  gives?: "address" | "string" | "integer" | "parts";
  read?<Part extends Divisible<Part>>(
    field: Part,
    decoder: LayoutReader<Part>,
  ): Reading<Part> | undefined;
  /** `read` minds `givenEnd`. Other formats are not asked to read a field that has blanks. */
  stopsAtBlanks?: true;
  /** How many bytes at the start of such a payload are the address; undefined if it holds none. */
  addressSize?(payloadSize: number): number | undefined;

  // Printing

  /** For the tree. */
  text?(field: FieldFacts): string | undefined;
  /** For summaries, where it differs from `text`. */
  brief?(field: FieldFacts): string | undefined;
  /** Gives `brief` for payloads of this size without a field, where their bytes alone decide it. */
  briefPrinter?(size: number): ((bytes: Uint8Array, at: number) => string) | undefined;
  /** For a group, from what `briefText` says of its fields. */
  group?<Part extends Divisible<Part>>(field: Part, briefText: (field: Part) => string): string;

  // Parsing and writing

  /** The reverse of `text`: a value as `read` gives it, or else the payload itself. */
  parse?(text: string, target: ParseTarget): Integer | string | Uint8Array | undefined;
  /** The names that stand for numbers, in this message or in any. */
  names?(registry: Registry, message?: MessageFacts): ValueName[] | undefined;
  /** The names to offer in an editor, where those are not `names`. */
  choices?(spec: FieldSpec, message: MessageFacts): ValueName[] | undefined;
  /** The reverse of `read`. Throws an `EncodeError` that says why a value does not fit. */
  write?(value: Integer | string, slot: Slot): Uint8Array;
  /** For a structure: the layout that its parts are written by, where the spec's is not it. */
  partsLayout?(spec: FieldSpec, little: boolean): Layout | undefined;
  /** The payload of a new field. `isIpv6` is said of its message. */
  blank?(isIpv6: boolean): Uint8Array;
  /** What to type, in a few words. */
  hint?(spec: FieldSpec, size: number | undefined): string;

  // What its values are

  /** The value is a set of bits, and an enum names their positions. */
  holdsBits?: true;
  /** A set of bits of any size grows by this many bytes. */
  wordSize?: number;
  /** The one size that sound values have, though others are read too. */
  soundSize?: number;
  /** For a size that is too short: what the usual one is, and the rare cases that this one fits. */
  shortSize?: (size: number) => { usual: string; fitsOnly?: string } | undefined;
  isInterfaceIndex?: true;
  /** What the number stands for, where that differs from host to host. */
  nameAtHost?(field: FieldFacts): string | undefined;
  /** It says which bits of an address count, and is nobody's address. */
  isMask?: true;
  /** The bytes are the text itself, and ones that are no text are no fault. */
  isPlainText?: true;
  /** A name means its number and the negation of it alike. */
  hasEitherSign?: true;
  /** Each part ends itself, so it can change its size. */
  partsEndThemselves?: true;
  /** Something outside the field says how many parts it has. */
  isCountedOutside?: true;

  // How the page shows it

  /** The number beside its text in the tree, which is otherwise decimal. */
  numberInTree?: "hex" | "none";
  /** What an editor starts with, which is otherwise decimal. */
  textInEditor?: "hex" | "brief";
  /** Its parts say more than its text, so the tree shows them unasked. */
  opensInTree?: true;
}

/** For a format of integers that fit a number. */
export const ofNumber =
  (show: (value: number, field: FieldFacts) => string | undefined) =>
  (field: FieldFacts): string | undefined =>
    typeof field.value === "number" ? show(field.value, field) : undefined;

/** "fe80::1" for "fe80::1 (link-local)". */
export function withoutNote(text: string): string {
  const note = text.endsWith(")") ? text.indexOf(" (") : -1;
  return note < 0 ? text : text.slice(0, note);
}

/** The 2 of "d0 (2)". */
export function numberInNote(text: string): number | undefined {
  const digits = / \((-?\d{1,10})\)$/.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
