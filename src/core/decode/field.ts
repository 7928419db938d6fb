import type { ByteView } from "../bytes/view.ts";
import type { Kind, Reading, Value } from "../formats/field.ts";
import type { FieldSpec, Named } from "../spec/model.ts";
import { ATTRIBUTE_HEADER_SIZE, NLA_F_NET_BYTEORDER, NLA_TYPE_MASK } from "../wire/header.ts";
import type { MessageContext } from "./context.ts";
import type { Finding } from "./finding.ts";
import { Marks } from "./marks.ts";

export type { Kind, Value };

export interface Content extends Reading<Field> {
  findings?: readonly Finding[];
}

/** A message's context, with the decoder that its fields call when they are first asked. */
export interface FieldContext extends MessageContext {
  /** Picks the variant that holds for a field. */
  resolve: (field: Field) => FieldSpec;
  /** Reads a field as its spec says. */
  read: (field: Field) => Content;
}

const NONE: readonly never[] = [];

/**
 * A node of the decoded tree: a range of bytes and the spec that reads it. Its value and
 * children are read when first asked for, so a summary pays only for what it prints, and a
 * selector can stand after the field that depends on it.
 */
export class Field {
  /** nla_type with its flag bits; undefined for what is not an attribute. */
  rawType: number | undefined = undefined;
  /** How many bytes its length promises past the end of what is here. */
  missing = 0;
  /** Names an array's element after its position. */
  label: Named | undefined = undefined;
  /** A fixed header: its members count as fields of the message itself. */
  isFixedHeader = false;
  /** Reads what no spec can describe, such as the message as a whole. */
  reader: ((field: Field) => Content) | undefined = undefined;
  readonly depth: number;
  private resolved: FieldSpec | undefined = undefined;
  private read: Content | undefined = undefined;

  constructor(
    readonly context: FieldContext,
    readonly parent: Field | undefined,
    /** As the spec has it, before a selector picks a variant. */
    readonly declared: FieldSpec,
    readonly offset: number,
    readonly length: number,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  child(spec: FieldSpec, start: number, end: number): Field {
    return new Field(this.context, this, spec, start, end - start);
  }

  get spec(): FieldSpec {
    if (!this.resolved) {
      // Set first, so that selectors that lead back here come to an end.
      this.resolved = this.declared;
      this.resolved = this.context.resolve(this);
    }
    return this.resolved;
  }

  get name(): string {
    return (this.label ?? this.spec).name;
  }

  get symbol(): string | null {
    return (this.label ?? this.spec).symbol;
  }

  /** The name that people know it by. */
  get title(): string {
    return this.symbol ?? this.name;
  }

  get type(): number | undefined {
    return this.rawType === undefined ? undefined : this.rawType & NLA_TYPE_MASK;
  }

  /** Where the payload starts: after the header, for an attribute. */
  get start(): number {
    return this.rawType === undefined ? this.offset : this.offset + ATTRIBUTE_HEADER_SIZE;
  }

  get end(): number {
    return this.offset + this.length;
  }

  /** The payload's size. */
  get size(): number {
    return this.end - this.start;
  }

  get view(): ByteView {
    return this.context.view;
  }

  get payload(): Uint8Array {
    return this.view.bytes(this.start, this.end);
  }

  get little(): boolean {
    if ((this.rawType ?? 0) & NLA_F_NET_BYTEORDER) return false;
    const order = this.spec.byteOrder;
    return order ? order === "little" : this.view.little;
  }

  /** Those of the whole message. */
  get marks(): Marks | undefined {
    const { unreliable } = this.context.surroundings;
    return unreliable && Marks.of(unreliable);
  }

  /** Where the payload's first blank byte is, or else its end. */
  get givenEnd(): number {
    return this.marks?.firstBlank(this.start, this.end) ?? this.end;
  }

  get hasBlank(): boolean {
    return this.marks?.hasBlank(this.start, this.end) ?? false;
  }

  /** It has a value, which may not be the one that was sent. */
  get isStandIn(): boolean {
    return this.marks?.hasStandIn(this.start, this.end) === true && this.children.length === 0;
  }

  get kind(): Kind {
    return this.content.kind;
  }

  get value(): Value | undefined {
    return this.content.value;
  }

  get children(): readonly Field[] {
    return this.content.children ?? NONE;
  }

  get findings(): readonly Finding[] {
    return this.content.findings ?? NONE;
  }

  /** Whether anything has asked for its value or its children. */
  get wasRead(): boolean {
    return this.read !== undefined;
  }

  private get content(): Content {
    return (this.read ??= (this.reader ?? this.context.read)(this));
  }
}

/** Calls `visit` on each field below `parent`, in the order of the bytes. */
export function forEachField(parent: Field, visit: (field: Field) => void): void {
  for (const field of parent.children) {
    visit(field);
    forEachField(field, visit);
  }
}

export const isArray = ({ spec: { layout } }: Field): boolean =>
  layout.kind === "packed" || layout.kind === "indexed";

/** An array's elements, or else the field itself. */
export const elementsOrSelf = (field: Field): Field[] =>
  (isArray(field) ? field.children : [field]).filter(({ kind }) => kind !== "padding");
