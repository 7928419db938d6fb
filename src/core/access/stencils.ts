// Summaries of many messages, without a tree for each. The messages of a large capture come in few
// shapes, and differ in a few addresses and numbers. So the first of its sort is summarised with
// holes for those, and the stencil then serves every message that has the same attributes and the
// same bytes in all the other fields that the summary read.
import { align4, type ByteView } from "../bytes/view.ts";
import type { Field } from "../decode/field.ts";
import { FORMATS } from "../formats/index.ts";
import { ipv4Text, ipv6Text } from "../formats/ip.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../wire/header.ts";
import { summaryOf } from "../decode/summary.ts";
import { briefText } from "../decode/text.ts";
import { Key, KeyedCache } from "./keyed-cache.ts";

/** Prints a value from the capture's bytes, given where its message starts. */
type Hole = (start: number) => string;

interface Stencil {
  parts: (string | Hole)[];
  /** The interface names that went into it. */
  names: [ifindex: number, name: string | undefined][];
}

/** Messages of one kind with the same attributes, of the same lengths. */
interface Shape {
  /** The offsets of the bytes that decide which stencil holds. */
  deciding: number[];
  stencils: KeyedCache<Stencil>;
}

/** What a stencil is made from and checked against. */
export interface Subject {
  kind: number;
  start: number;
  length: number;
  little: boolean;
  /** Where its attributes start; its length if it has none. */
  attributesAt: number;
  /** Decodes it, looking interface names up through `nameOf`. */
  decode(nameOf: Subject["interfaceName"]): Field;
  interfaceName: (ifindex: number) => string | undefined;
}

const MAX_SHAPES = 4096;
const MAX_STENCILS = 65_536;
/** A summary that reads more than this has little in common with another message's. */
const MAX_DECIDING = 160;
const MARK = "\0";

export class Stencils {
  private readonly bytes: Uint8Array;
  private readonly shapes = new KeyedCache<Shape>();
  private readonly key = new Key();
  private stencilCount = 0;

  /** `view` is the whole capture. */
  constructor(private readonly view: ByteView) {
    this.bytes = view.bytes();
  }

  /** Writes a summary in parts. False where there is no stencil for it, nor room for one. */
  write(subject: Subject, write: (part: string) => void): boolean {
    const shape = this.shapeOf(subject);
    if (!shape || shape.deciding.length > MAX_DECIDING) return false;
    let stencil = shape.stencils.get(this.decidingKey(shape, subject.start));
    if (!stencil?.names.every((known) => subject.interfaceName(known[0]) === known[1])) {
      if (this.stencilCount++ >= MAX_STENCILS) return false;
      stencil = this.cut(subject, shape);
    }
    for (const part of stencil.parts) write(typeof part === "string" ? part : part(subject.start));
    return true;
  }

  private shapeOf({ kind, start, length, little, attributesAt }: Subject): Shape | undefined {
    const { key, view } = this;
    key
      .clear()
      .add(2 * kind + Number(little))
      .add(length)
      .add(view.s32(start));
    for (
      let at = attributesAt, size: number;
      length - at >= ATTRIBUTE_HEADER_SIZE;
      at += align4(size)
    ) {
      if (key.isFull) return undefined;
      key.add(view.s32(start + at));
      size = view.u16(start + at, little);
      if (size < ATTRIBUTE_HEADER_SIZE) break;
    }
    const known = this.shapes.get(key);
    return (
      known ??
      (this.shapes.size < MAX_SHAPES
        ? this.shapes.set(key, { deciding: [], stencils: new KeyedCache() })
        : undefined)
    );
  }

  private decidingKey({ deciding }: Shape, start: number): Key {
    const key = this.key.clear();
    for (const offset of deciding) key.add(this.bytes[start + offset] ?? 0);
    return key;
  }

  private cut(subject: Subject, shape: Shape): Stencil {
    const names = new Map<number, string | undefined>();
    const root = subject.decode((ifindex) =>
      names.set(ifindex, subject.interfaceName(ifindex)).get(ifindex),
    );
    const holes: Hole[] = [];
    const text = summaryOf(root, undefined, (field) => {
      const hole = this.holeFor(field);
      return hole ? `${MARK}${holes.push(hole) - 1}${MARK}` : briefText(field);
    });
    const parts = text
      .split(MARK)
      .map((part, i) => (i % 2 === 0 ? part : (holes[Number(part)] ?? "")));
    const stencil = { parts: parts.filter((part) => part !== ""), names: [...names] };

    const deciding = new Set(shape.deciding);
    for (const { offset, end } of fieldsRead(root))
      for (let at = offset; at < end && deciding.size <= MAX_DECIDING; at++) deciding.add(at);
    if (deciding.size > shape.deciding.length)
      Object.assign(shape, { deciding: [...deciding], stencils: new KeyedCache() });
    return deciding.size > MAX_DECIDING
      ? stencil
      : shape.stencils.set(this.decidingKey(shape, subject.start), stencil);
  }

  /** Only for a value whose text follows from its own bytes alone. This does not read the field. */
  private holeFor({ spec, parent, missing, start: offset, size, little }: Field): Hole | undefined {
    const { layout, format, enumeration, unit } = spec;
    const { bytes, view } = this;
    if (
      missing > 0 ||
      enumeration ||
      (parent?.parent && !(parent.isFixedHeader && !parent.spec.format))
    )
      return undefined;
    if (layout.kind === "bytes" && format && FORMATS[format] === FORMATS.ipv4) {
      if (size === 4) return (start) => ipv4Text(bytes, start + offset);
      if (size === 16) return (start) => ipv6Text(bytes, start + offset);
    }
    if (layout.kind !== "integer" || layout.size !== size || layout.bits || format || unit)
      return undefined;
    return (start) => String(view.integer(start + offset, size, layout.signed, little));
  }
}

function fieldsRead(root: Field): Field[] {
  return root.children.flatMap((field) =>
    !field.wasRead ? [] : field.isFixedHeader && !field.spec.format ? fieldsRead(field) : field,
  );
}
