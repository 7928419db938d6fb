// A datagram's bytes from its buffers, each of which strace prints as messages or as a string.
import { ByteSink } from "../../../bytes/sink.ts";
import { LIMITS } from "../../../bytes/limits.ts";
import { align4 } from "../../../bytes/view.ts";
import { HEADER_SIZE } from "../../../wire/header.ts";
import type { Unreliable } from "../../frame.ts";
import type { Datagram } from "../../text/reading.ts";
import type { Buffer } from "./buffers.ts";
import { rebuildHeaderless, rebuildMessage, type RebuiltMessage } from "./messages.ts";
import { rebuildOrphans } from "./orphans.ts";
import { partsOf, type Part } from "./parts.ts";
import { isAttribute } from "./payloads.ts";
import { CUT_STRING, NOT_PRINTED, type Context } from "./scalars.ts";
import { stringBytes } from "./strings.ts";

export interface RebuiltDatagram extends Datagram {
  /** Whether any of it was printed as fields. */
  isDecoded: boolean;
  /** What stands before its first header, in an excerpt that starts inside a message. */
  orphans: Datagram[];
}

/** `size` is how much a receive has put in the buffers, and `protocol` is the socket's. */
export function rebuildDatagram(
  buffers: readonly Buffer[],
  size: number | undefined,
  protocol: number | undefined,
  context: Context,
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

/** After the end of a message that an excerpt starts in, one that cannot fit is the buffer's old content. */
const isStale = (part: Part, size: number) => part.kind === "message" && part.length > size;

class Assembly {
  private readonly sink = new ByteSink();
  private readonly unreliable: Unreliable[] = [];
  private readonly facts: Omit<RebuiltDatagram, "bytes"> = {
    isDecoded: false,
    orphans: [],
  };

  constructor(
    private readonly protocol: number | undefined,
    private readonly context: Context,
  ) {}

  get datagram(): RebuiltDatagram {
    const { sink, unreliable, facts } = this;
    return { ...facts, bytes: sink.bytes, ...(unreliable.length > 0 && { unreliable }) };
  }

  /** False if nothing can follow it. `size` is infinite where the text does not give it. */
  addBuffer(parts: Part[], size: number, isLast: boolean): boolean {
    const end = this.sink.length + size;
    const [first] = parts;
    const firstHeader = parts.findIndex(({ kind }) => kind === "message");
    if (firstHeader >= 0) {
      this.addOrphans(parts.slice(0, firstHeader), Infinity);
      const messages = parts
        .slice(firstHeader)
        .filter((part) => firstHeader === 0 || !isStale(part, size));
      if (!this.addMessages(messages, end)) return false;
      if (!isLast) this.addBlank(end, NOT_PRINTED);
    } else if (first?.kind === "quoted" && !parts.some(isAttribute)) {
      const { bytes, isCut, doubtful } = stringBytes(first, [size]);
      // Old versions print the whole buffer, however little was received.
      this.sink.add(bytes.subarray(0, size));
      if (doubtful) this.addDoubtful(doubtful.subarray(0, end - this.sink.length));
      if (isLast || size === Infinity) this.facts.snapped = isCut && this.sink.length < end;
      else this.addBlank(end, CUT_STRING);
    } else {
      const message = size <= LIMITS.message && rebuildHeaderless(parts, size, this.context);
      if (message) this.add(message);
      else this.addOrphans(parts, size);
    }
    return !isLast && this.sink.length === end;
  }

  /** False where messages are left out. */
  private addMessages(parts: Part[], end: number): boolean {
    const { sink } = this;
    const start = sink.length;
    let isAfterGap = false;
    for (const part of parts) {
      const at = Math.min(start + align4(sink.length - start), end);
      if (part.kind === "ellipsis") isAfterGap = true;
      else if (part.kind === "quoted" && end - at < HEADER_SIZE)
        sink.add(new Uint8Array(at - sink.length)).add(stringBytes(part, [end - at]).bytes);
      if (part.kind !== "message") continue;
      // Old versions go on into what an earlier receive has left in the buffer.
      if (at > start && end - at < HEADER_SIZE) break;

      const room = Math.min(end - at < HEADER_SIZE ? Infinity : end - at, LIMITS.message);
      const message = rebuildMessage(part, room, this.protocol, this.context);
      // iproute2 pads some requests with zeros, which strace takes for one more header.
      if (at > start && message.bytes.every((byte) => byte === 0)) break;
      sink.add(new Uint8Array(Math.max(0, at - sink.length)));
      this.add(message);
      if (part.length < HEADER_SIZE) this.addBlank(end, NOT_PRINTED);
    }
    const leftOut = end - align4(sink.length);
    if (isAfterGap && leftOut > 0 && leftOut < Infinity) this.facts.call = { leftOut };
    else if (end > sink.length && end <= align4(sink.length))
      sink.add(new Uint8Array(end - sink.length));
    return !isAfterGap;
  }

  private addOrphans(parts: Part[], size: number): void {
    for (const orphan of rebuildOrphans(
      parts,
      size === Infinity ? undefined : size,
      this.context,
    )) {
      this.facts.orphans.push(orphan);
      this.facts.isDecoded = true;
    }
  }

  private add(message: RebuiltMessage): void {
    const { sink, facts } = this;
    for (const range of message.unreliable)
      this.unreliable.push({ ...range, offset: sink.length + range.offset });
    facts.protocol ??= message.protocol;
    facts.isDecoded = true;
    sink.add(message.bytes);
  }

  private addDoubtful(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const reason = "a line break in the string may have eaten a space before these";
    this.unreliable.push({ offset: this.sink.length, length: bytes.length, reason });
    this.sink.add(bytes);
  }

  private addBlank(end: number, reason: string): void {
    const offset = this.sink.length;
    if (end <= offset || end - offset > LIMITS.message) return;
    this.context.allowance.spend(end - offset);
    this.unreliable.push({ offset, length: end - offset, reason, isBlank: true });
    this.sink.add(new Uint8Array(end - offset));
  }
}
