// Summaries of many messages, without a tree for each. The messages of a large capture come in few
// shapes, and differ in a few addresses and numbers. So the first of its sort is summarised with
// holes for those, and the stencil then serves every message that has the same attributes and the
// same bytes in all the other fields that the summary read.
import type { ByteView } from "../bytes/view.ts";
import type { Field } from "../decode/field.ts";
import { summaryOf } from "../decode/summary.ts";
import { briefText } from "../decode/text.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../wire/header.ts";
import { Key, KeyedCache } from "./keyed-cache.ts";
import { Scan } from "./scan.ts";
import { briefPrinter } from "./values.ts";

/** Prints a value from the capture's bytes, given where its message starts. */
type Hole = (start: number) => string;

interface Stencil {
  parts: (string | Hole)[];
  /** The interface names that went into it. */
  names: { ifindex: number; name: string | undefined }[];
}

/** Messages of one kind with the same attributes, of the same lengths. */
interface Shape {
  /** The offsets of the bytes that decide which stencil holds. */
  deciding: number[];
  stencils: KeyedCache<Stencil>;
}

/** What a stencil is made from and checked against. */
export interface Summarised {
  kind: number;
  start: number;
  length: number;
  little: boolean;
  /** Where its attributes start; its length if it has none. */
  attributesAt: number;
  /** Decodes it, looking interface names up through `nameOf`. */
  decode(nameOf: Summarised["interfaceName"]): Field;
  interfaceName: (ifindex: number) => string | undefined;
}

const MAX_SHAPES = 4096;
const MAX_STENCILS = 65_536;
/** A summary that reads more than this has little in common with another message's. */
const MAX_DECIDING = 160;
const MARK = "\0";

export class Stencils {
  private readonly scan: Scan;
  private readonly cursor: AttributeCursor;
  private readonly shapes = new KeyedCache<Shape>();
  private readonly key = new Key();
  private stencilCount = 0;

  /** `view` is the whole capture. */
  constructor(view: ByteView) {
    this.scan = new Scan(view);
    this.cursor = new AttributeCursor(view);
  }

  /** Writes a summary in parts. False where there is no stencil for it, nor room for one. */
  write(message: Summarised, write: (part: string) => void): boolean {
    const shape = this.shapeOf(message);
    if (!shape || shape.deciding.length > MAX_DECIDING) return false;
    let stencil = shape.stencils.get(this.decidingKey(shape, message.start));
    if (!stencil || !namesHold(stencil, message)) {
      if (this.stencilCount++ >= MAX_STENCILS) return false;
      stencil = this.cut(message, shape);
    }
    for (const part of stencil.parts) write(typeof part === "string" ? part : part(message.start));
    return true;
  }

  private shapeOf({ kind, start, length, little, attributesAt }: Summarised): Shape | undefined {
    const { key, cursor } = this;
    const { view } = this.scan;
    key
      .clear()
      .add(2 * kind + Number(little))
      .add(length)
      .add(view.s32(start));
    cursor.enter(view, start + attributesAt, start + length, little);
    while (!key.isFull && cursor.next()) key.add((cursor.rawType << 16) | cursor.length);
    if (key.isFull) return undefined;
    // A length that is less than a header ends the attributes, and is part of the shape.
    if (cursor.leftOver >= ATTRIBUTE_HEADER_SIZE) key.add(view.s32(cursor.offset));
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
    const { bytes } = this.scan;
    // Three bytes to a number, which makes the key quicker to hash and to compare.
    let word = 1;
    for (let i = 0; i < deciding.length; i++) {
      word = (word << 8) | (bytes[start + (deciding[i] ?? 0)] ?? 0);
      if (word < 1 << 24) continue;
      key.add(word);
      word = 1;
    }
    return key.add(word);
  }

  private cut(message: Summarised, shape: Shape): Stencil {
    const names = new Map<number, string | undefined>();
    const root = message.decode((ifindex) =>
      names.set(ifindex, message.interfaceName(ifindex)).get(ifindex),
    );
    const holes: Hole[] = [];
    const text = summaryOf(root, undefined, (field) => {
      const hole = this.holeFor(field);
      return hole ? `${MARK}${holes.push(hole) - 1}${MARK}` : briefText(field);
    });
    const parts = text
      .split(MARK)
      .map((part, i) => (i % 2 === 0 ? part : (holes[Number(part)] ?? "")));
    const stencil = {
      parts: parts.filter((part) => part !== ""),
      names: Array.from(names, ([ifindex, name]) => ({ ifindex, name })),
    };

    const deciding = new Set(shape.deciding);
    for (const { offset, end } of fieldsRead(root))
      for (let at = offset; at < end && deciding.size <= MAX_DECIDING; at++) deciding.add(at);
    if (deciding.size > shape.deciding.length)
      Object.assign(shape, { deciding: [...deciding], stencils: new KeyedCache() });
    return deciding.size > MAX_DECIDING
      ? stencil
      : shape.stencils.set(this.decidingKey(shape, message.start), stencil);
  }

  /** Only for a value whose text follows from its own bytes alone. This does not read the field. */
  private holeFor(field: Field): Hole | undefined {
    const { parent, missing } = field;
    const isAtTop = !parent?.parent || (parent.isFixedHeader && !parent.spec.format);
    return missing === 0 && isAtTop ? briefPrinter(this.scan, field) : undefined;
  }
}

function namesHold({ names }: Stencil, message: Summarised): boolean {
  for (const { ifindex, name } of names) if (message.interfaceName(ifindex) !== name) return false;
  return true;
}

function fieldsRead(root: Field): Field[] {
  return root.children.flatMap((field) =>
    !field.wasRead ? [] : field.isFixedHeader && !field.spec.format ? fieldsRead(field) : field,
  );
}
