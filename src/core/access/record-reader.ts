// Reads the fields that a caller names in C's words, with the offsets, types and widths of a spec.
// Where a probe gives what the decoder would, this gives what the kernel would take: the last
// attribute of a type holds, a bad length ends the run, and a payload may be too long.
import { cString } from "../bytes/text.ts";
import { ByteView } from "../bytes/view.ts";
import type { Marks } from "../decode/marks.ts";
import type { FieldSpec, Member, RecordLayout } from "../spec/model.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { attributesOffset, ElementCursor, isLittle } from "../wire/records.ts";
import { required } from "./c-names.ts";
import { integerReader, type IntegerReader } from "./values.ts";

/** Bytes as a character each, which compare, sort and key a map. */
export type Octets = string;

/** A 32-bit number in network order, which sorts as the number does. */
export const octetsOfWord = (value: number): Octets =>
  String.fromCharCode(value >>> 24, (value >>> 16) & 0xff, (value >>> 8) & 0xff, value & 0xff);

const NO_BYTES = ByteView.of(new Uint8Array(0));
const ABSENT = -1;

/** One field of the record that its reader has read last. It is read as declared, whatever its variants. */
export class Accessor {
  start = ABSENT;
  end = ABSENT;
  private readonly readInteger: IntegerReader | undefined;
  /** 0 for a uint or a sint, whose payload tells. */
  private readonly width: number;

  constructor(
    readonly spec: FieldSpec,
    private readonly record: { readonly view: ByteView },
  ) {
    this.readInteger = integerReader(spec);
    this.width = (spec.layout.kind === "integer" ? spec.layout.size : undefined) ?? 0;
  }

  get view(): ByteView {
    return this.record.view;
  }

  get isPresent(): boolean {
    return this.start !== ABSENT;
  }

  hasBlank(marks: Marks): boolean {
    return this.isPresent && marks.hasBlank(this.start, this.end);
  }

  /** Undefined where it is absent or too short. It is rounded past 2^53. */
  integer(): number | undefined {
    const { start, view } = this;
    const size = this.end - start;
    if (start === ABSENT || size < this.width) return undefined;
    const value = this.readInteger?.(
      view,
      start,
      this.width || size,
      isLittle(this.spec, view.little),
    );
    return typeof value === "bigint" ? Number(value) : value;
  }

  integerOrZero(): number {
    return this.integer() ?? 0;
  }

  string(): string | undefined {
    return this.isPresent ? cString(this.view.bytes(this.start, this.end)) : undefined;
  }

  /** Empty where it is absent. */
  octets(limit = Infinity): Octets {
    const size = Math.min(this.end - this.start, limit);
    if (size === 0) return "";
    const { start, view } = this;
    if (size === 4) return octetsOfWord(view.s32(start, false));
    const codes: number[] = [];
    for (let i = 0; i < size; i++) codes.push(view.u8(start + i));
    return String.fromCharCode(...codes);
  }

  /** The integers and strings of a nest, by type. `unknownAs` reads the types that its spec lacks. */
  valuesByType(unknownAs: FieldSpec): (number | string | undefined)[] {
    const values: (number | string | undefined)[] = [];
    const { byType = [] } = recordIn(this.spec).attributes ?? {};
    const cursor = new AttributeCursor(this.view, this.start, this.end);
    while (cursor.nextWhole()) {
      const field = new Accessor(byType[cursor.type] ?? unknownAs, this.record);
      field.start = cursor.start;
      field.end = cursor.end;
      values[cursor.type] = field.spec.layout.kind === "string" ? field.string() : field.integer();
    }
    return values;
  }
}

/** The layout of a nest or a struct, or of the elements of a packed array. */
export function recordIn({ layout, symbol, name }: FieldSpec): RecordLayout {
  const inner = layout.kind === "packed" ? layout.element.layout : layout;
  return required(inner.kind === "record" ? inner : undefined, "fields", symbol ?? name);
}

/** A struct and the attributes after it. Reading one allocates nothing, and outdates the one before. */
export class RecordReader<const Name extends string> {
  readonly fields: Record<Name, Accessor>;
  view = NO_BYTES;
  private readonly members: { member: Member; accessor: Accessor }[] = [];
  private readonly attributes: Accessor[] = [];
  private readonly byType: (Accessor | undefined)[];
  private readonly structSize: number;
  private readonly attributesAt: number | undefined;
  private readonly cursor = new AttributeCursor(NO_BYTES);

  constructor(layout: RecordLayout, names: readonly Name[]) {
    this.byType = Array.from(layout.attributes?.byType ?? [], () => undefined);
    this.fields = Object.fromEntries(
      names.map((name) => [name, this.compile(layout, name)]),
    ) as Record<Name, Accessor>;
    this.structSize = layout.struct?.size ?? 0;
    this.attributesAt = this.attributes.length > 0 ? attributesOffset(layout.struct) : undefined;
  }

  /** False where the struct is not whole. The record then has no fields. */
  read(view: ByteView, start: number, end = view.length): boolean {
    if (end - start < this.structSize) return this.clear();
    this.view = view;
    for (const { member, accessor } of this.members) {
      accessor.start = start + member.offset;
      accessor.end = member.size === undefined ? end : accessor.start + member.size;
    }
    if (this.attributesAt === undefined) return true;
    for (const accessor of this.attributes) accessor.start = accessor.end = ABSENT;
    const { cursor, byType } = this;
    cursor.enter(view, start + this.attributesAt, end);
    while (cursor.nextWhole()) {
      const accessor = cursor.type < byType.length ? byType[cursor.type] : undefined;
      if (!accessor) continue;
      accessor.start = cursor.start;
      accessor.end = cursor.end;
    }
    return true;
  }

  /** After `read`: whether blanks are where an attribute's header would be, so that any may follow. */
  hidesAttributes(marks: Marks, start: number, end = this.view.length): boolean {
    const cursor = this.cursor.enter(
      this.view,
      start + (this.attributesAt ?? this.structSize),
      end,
    );
    while (cursor.nextWhole()) if (marks.hasBlank(cursor.offset, cursor.start)) return true;
    return marks.hasBlank(cursor.offset, end);
  }

  /** After `read`: whether any of its fields has a blank, or may lie in one. */
  lacksFields(marks: Marks, start: number): boolean {
    const accessors = Object.values<Accessor>(this.fields);
    return accessors.some((field) => field.hasBlank(marks)) || this.hidesAttributes(marks, start);
  }

  /** Reads the payload of another record's field. False also where that is absent. */
  readFrom(field: Accessor): boolean {
    return field.isPresent ? this.read(field.view, field.start, field.end) : this.clear();
  }

  /** Reads the whole elements of a packed array one by one, and gives what `make` makes of each. */
  mapElements<Made>(array: Accessor, make: () => Made): Made[] {
    const { view, start, end, spec } = array;
    if (spec.layout.kind !== "packed") throw new Error(`${spec.symbol ?? spec.name} is no array`);
    const made: Made[] = [];
    const element = new ElementCursor(spec.layout, view).enter(view, start, end);
    while (element.next()) if (this.read(view, element.start, element.end)) made.push(make());
    return made;
  }

  private clear(): false {
    for (const { accessor } of this.members) accessor.start = accessor.end = ABSENT;
    for (const accessor of this.attributes) accessor.start = accessor.end = ABSENT;
    return false;
  }

  private compile({ struct, attributes }: RecordLayout, name: string): Accessor {
    const member = struct?.members.find(({ spec }) => spec.symbol === name);
    const type = attributes?.byType.findIndex((spec) => spec?.symbol === name) ?? -1;
    const where = [struct?.name, attributes?.name].filter(Boolean).join(" with ");
    const accessor = new Accessor(
      required(member?.spec ?? attributes?.byType[type], name, where),
      this,
    );
    if (member) this.members.push({ member, accessor });
    else this.attributes.push((this.byType[type] = accessor));
    return accessor;
  }
}
