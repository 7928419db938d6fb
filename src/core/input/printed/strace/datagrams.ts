// A datagram's bytes from its buffers, each of which strace prints as messages or as a string.
import { ByteSink } from "../../../bytes/sink.ts";
import { LIMITS, sizeText } from "../../../bytes/limits.ts";
import { align4 } from "../../../bytes/view.ts";
import { HEADER_SIZE } from "../../../wire/header.ts";
import { InputError, type Unreliable } from "../../frame.ts";
import type { Datagram } from "../../text/reading.ts";
import type { Buffer } from "./buffers.ts";
import { rebuildHeaderless, rebuildMessage, type RebuiltMessage } from "./messages.ts";
import { partsOf, type Part } from "./parts.ts";
import { structOf } from "./payloads.ts";
import { CUT_STRING, NOT_PRINTED, type Context } from "./scalars.ts";
import { stringBytes } from "./strings.ts";

/** How many bytes a character of the text may stand for, besides `LIMITS.repeated` in all. */
const BYTES_A_CHARACTER = 16;

/** A few characters can claim a message of any length. */
export class Allowance {
  private left: number = LIMITS.repeated;

  earn(text: string): void {
    this.left += BYTES_A_CHARACTER * text.length;
  }

  spend(size: number): void {
    if ((this.left -= size) < 0)
      throw new InputError(
        `The lengths in this trace stand for more than the limit of ${sizeText(LIMITS.repeated)} that it does not print.`,
      );
  }
}

export interface RebuiltDatagram extends Datagram {
  /** Whether any of it was printed as fields. */
  isDecoded: boolean;
  /** How many bytes of further messages the text leaves out whole. */
  leftOut: number;
}

/** `size` is how much a receive has put in the buffers, and `protocol` is the socket's. */
export function rebuildDatagram(
  buffers: readonly Buffer[],
  size: number | undefined,
  protocol: number | undefined,
  context: Context & { allowance: Allowance },
): RebuiltDatagram {
  const assembly = new Assembly(protocol, context);
  const printed = buffers.filter((buffer) => buffer.size !== 0);
  let left = size ?? Infinity;
  for (const [i, buffer] of printed.entries()) {
    const own = Math.min(buffer.size ?? Infinity, left);
    left -= own;
    if (!assembly.addBuffer(partsOf(buffer.content), own, i === printed.length - 1 || !(left > 0)))
      break;
  }
  return assembly.datagram;
}

class Assembly {
  private readonly sink = new ByteSink();
  private readonly unreliable: Unreliable[] = [];
  private readonly facts: Omit<RebuiltDatagram, "bytes"> = { isDecoded: false, leftOut: 0 };

  constructor(
    private readonly protocol: number | undefined,
    private readonly context: Context & { allowance: Allowance },
  ) {}

  get datagram(): RebuiltDatagram {
    const { sink, unreliable, facts } = this;
    return { ...facts, bytes: sink.bytes, ...(unreliable.length > 0 && { unreliable }) };
  }

  /** False if nothing can follow it. `size` is infinite where the text does not give it. */
  addBuffer(parts: Part[], size: number, isLast: boolean): boolean {
    const end = this.sink.length + size;
    const [first] = parts;
    if (first?.kind === "quoted" && parts[1]?.kind !== "message") {
      const { bytes, isCut } = stringBytes(first, [size]);
      // Old versions print the whole buffer, however little was received.
      this.sink.add(bytes.subarray(0, size));
      if (isLast || size === Infinity) this.facts.snapped = isCut && bytes.length < size;
      else this.addBlank(end, CUT_STRING);
    } else if (parts.some(({ kind }) => kind === "message")) {
      if (!this.addMessages(parts, end)) return false;
      if (!isLast) this.addBlank(end, NOT_PRINTED);
    } else if (structOf(first) && size <= LIMITS.message)
      this.add(rebuildHeaderless(parts, size, this.context));
    return !isLast && this.sink.length === end;
  }

  /** False where messages are left out. */
  private addMessages(parts: Part[], end: number): boolean {
    const { sink } = this;
    const start = sink.length;
    let isAfterGap = false;
    for (const part of parts.slice(parts.findIndex(({ kind }) => kind === "message"))) {
      const at = Math.min(start + align4(sink.length - start), end);
      if (part.kind === "ellipsis") isAfterGap = true;
      else if (part.kind === "quoted" && end - at < HEADER_SIZE)
        sink.add(new Uint8Array(at - sink.length)).add(stringBytes(part, [end - at]).bytes);
      if (part.kind !== "message") continue;

      // A buffer that ends before a message does was not this message's.
      const room = end - at < HEADER_SIZE ? Infinity : end - at;
      const message = rebuildMessage(
        part,
        Math.min(room, LIMITS.message),
        this.protocol,
        this.context,
      );
      // iproute2 pads some requests with zeros, which strace takes for one more header.
      if (at > start && message.bytes.every((byte) => byte === 0)) break;
      sink.add(new Uint8Array(Math.max(0, at - sink.length)));
      this.add(message);
      if (part.length < HEADER_SIZE) this.addBlank(end, NOT_PRINTED);
    }
    if (isAfterGap && end !== Infinity) this.facts.leftOut = Math.max(0, end - align4(sink.length));
    else if (end > sink.length && end <= align4(sink.length))
      sink.add(new Uint8Array(end - sink.length));
    return !isAfterGap;
  }

  private add(message: RebuiltMessage | undefined): void {
    if (!message) return;
    const { sink, facts } = this;
    for (const range of message.unreliable)
      this.unreliable.push({ ...range, offset: sink.length + range.offset });
    this.context.allowance.spend(message.bytes.length);
    facts.protocol ??= message.protocol;
    facts.isDecoded = true;
    sink.add(message.bytes);
  }

  private addBlank(end: number, reason: string): void {
    const offset = this.sink.length;
    if (end <= offset || end - offset > LIMITS.message) return;
    this.context.allowance.spend(end - offset);
    this.unreliable.push({ offset, length: end - offset, reason, isBlank: true });
    this.sink.add(new Uint8Array(end - offset));
  }
}
