// The one way to walk a run of attributes.
import { align4, type ByteView } from "../bytes/view.ts";
import { ATTRIBUTE_HEADER_SIZE, NLA_TYPE_MASK } from "./header.ts";

/**
 * Stands on one attribute at a time. A step allocates nothing, so code that reads millions of runs
 * keeps one cursor and has it `enter` each.
 */
export class AttributeCursor {
  /** Where the attribute's header is. After the last step, where the bytes that are left start. */
  offset = 0;
  /** nla_len, which counts the header. */
  length = 0;
  /** nla_type with its flag bits. */
  rawType = 0;
  private following: number;

  constructor(
    private view: ByteView,
    start = 0,
    private limit = view.length,
    private little = view.little,
  ) {
    this.following = start;
  }

  /** Goes to before the first attribute of another run. */
  enter(view: ByteView, start: number, end: number, little = view.little): this {
    this.view = view;
    this.following = start;
    this.limit = end;
    this.little = little;
    return this;
  }

  /** Steps to the next attribute, which may overrun. False where no header with a possible length is left. */
  next(): boolean {
    const at = this.following;
    const { view, limit, little } = this;
    this.offset = at < limit ? at : limit;
    if (limit - at < ATTRIBUTE_HEADER_SIZE) return false;
    const length = view.u16(at, little);
    if (length < ATTRIBUTE_HEADER_SIZE) return false;
    this.length = length;
    this.rawType = view.u16(at + 2, little);
    this.following = at + align4(length);
    return true;
  }

  /** As the kernel's nla_ok has it: an attribute that overruns ends the run too. */
  nextWhole(): boolean {
    return this.next() && !this.overruns;
  }

  get type(): number {
    return this.rawType & NLA_TYPE_MASK;
  }

  /** Where the payload starts. */
  get start(): number {
    return this.offset + ATTRIBUTE_HEADER_SIZE;
  }

  /** Where the payload ends by nla_len, before any padding. */
  get end(): number {
    return this.offset + this.length;
  }

  get overruns(): boolean {
    return this.end > this.limit;
  }

  /** After the last step: how many bytes are no attribute. The last one need not be padded. */
  get leftOver(): number {
    return this.limit - this.offset;
  }
}
