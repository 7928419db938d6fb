// Where the parts of a struct or a packed array are, by its spec.
import { align4, type ByteView } from "../bytes/view.ts";
import type { ArrayLayout, FieldSpec, Struct } from "../spec/model.ts";

/** A field's byte order, in a message whose own is `little`. */
export const isLittle = ({ byteOrder }: FieldSpec, little: boolean): boolean =>
  byteOrder ? byteOrder === "little" : little;

/** Where the attributes after a struct start. Undefined where its last member has no fixed size. */
export function attributesOffset(struct: Struct | undefined): number | undefined {
  const last = struct?.members.at(-1);
  return last && last.size === undefined ? undefined : align4(struct?.size ?? 0);
}

/** The size that the record at `at` gives itself, if its `x-length` member is there. */
export function declaredSize(
  { view, end }: { view: ByteView; end: number },
  at: number,
  { member, plus }: NonNullable<Struct["length"]>,
  little = view.little,
): number | undefined {
  const { offset, size = 0, spec } = member;
  if (at + offset + size > end) return undefined;
  return Number(view.integer(at + offset, size, false, isLittle(spec, little))) + plus;
}

/** Stands on one whole element of a packed array at a time. */
export class ElementCursor {
  start = 0;
  end = 0;
  position = 0;
  private following = 0;
  private little = true;
  private readonly array: { view: ByteView; end: number };
  private readonly struct: Struct | undefined;
  private readonly leastSize: number;

  constructor(
    private readonly layout: ArrayLayout,
    view: ByteView,
  ) {
    const { layout: element } = layout.element;
    this.array = { view, end: 0 };
    this.struct = element.kind === "record" ? element.struct : undefined;
    this.leastSize = (element.kind === "integer" ? element.size : this.struct?.size) ?? 0;
  }

  /** Goes to before the first element. */
  enter(view: ByteView, start: number, end: number, little = view.little): this {
    this.array.view = view;
    this.array.end = end;
    this.little = little;
    this.following = start;
    this.position = this.layout.firstIndex - 1;
    return this;
  }

  /** False at the end, and at an element that is cut short or gives itself an impossible size. */
  next(): boolean {
    const { array, struct, leastSize, following: at } = this;
    const size = struct?.length ? declaredSize(array, at, struct.length, this.little) : leastSize;
    if (!size || size < leastSize || at + size > array.end) return false;
    const align = struct?.align ?? 1;
    this.start = at;
    this.end = at + size;
    this.position++;
    this.following = at + Math.ceil(size / align) * align;
    return true;
  }

  /** After the last step: how many bytes are no element. */
  get leftOver(): number {
    return Math.max(0, this.array.end - this.following);
  }
}
