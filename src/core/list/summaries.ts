import { LIMITS } from "../bytes/limits.ts";
import { HEADER_SIZE, NLM_F_ACK_TLVS } from "../wire/header.ts";
import { attributesOffset } from "../wire/records.ts";
import { bodyOffset } from "../decode/identify.ts";
import { decodeMessage } from "../decode/message.ts";
import type { MessageSpec } from "../spec/model.ts";
import type { Capture } from "../capture/capture.ts";
import { marksOf } from "../capture/marked-rows.ts";
import { BIG_ENDIAN, NO_HEADER, SNAPPED } from "../capture/message-index.ts";
import { isRolledBack } from "../capture/passes/batches.ts";
import { ACK } from "../capture/passes/pairing.ts";
import { Stencils, type Summarised } from "../access/stencils.ts";

const NO_STENCIL = -1;

/**
 * Gives what `capture.summary` does, several times faster, to a caller that wants the summaries of
 * many messages. What it remembers goes when the caller lets go of it.
 */
export function summariser(capture: Capture): (row: number) => string {
  let text = "";
  const writeSummary = summaryWriter(capture, (part) => (text += part));
  return (row) => {
    text = "";
    writeSummary(row);
    return text;
  };
}

/** The same in parts, which spares a caller that only prints them the cost of joining them. */
export function summaryWriter(
  capture: Capture,
  write: (part: string) => void,
): (row: number) => void {
  const { index, kinds, conversations } = capture;
  const stencils = new Stencils(index.bytes);
  const reinterpreted = new Set(capture.options.decodeAs?.map(({ row }) => row));
  /** A plain ack's summary, by the kind of its request. */
  const acks: (string | undefined)[] = [];
  const attributeOffsets: (number | undefined)[] = [];
  let current = 0;
  const message: Summarised = {
    kind: 0,
    start: 0,
    length: 0,
    little: true,
    attributesAt: 0,
    interfaceName: (ifindex) => capture.interfaceNames.at(ifindex, current),
    decode: (interfaceName) =>
      decodeMessage(
        index.view(current),
        { ...capture.surroundings(current), interfaceName },
        kinds.of(current),
      ),
  };

  function writePlainAck(row: number): boolean {
    const request = conversations.request[row] ?? -1;
    if (conversations.role[row] !== ACK || request < 0 || index.flags(row) & NLM_F_ACK_TLVS)
      return false;
    const kind = kinds.column[request] ?? 0;
    if (!kinds.of(request).spec || isRolledBack(capture, row)) return false;
    write((acks[kind] ??= capture.summary(row)));
    return true;
  }

  function writeByStencil(row: number): boolean {
    const { spec, isControl } = kinds.of(row);
    const length = index.length[row] ?? 0;
    if (
      !spec ||
      length < HEADER_SIZE ||
      index.has(row, NO_HEADER | SNAPPED) ||
      marksOf(index, row) ||
      (reinterpreted.size > 0 && reinterpreted.has(row))
    )
      return false;
    if (isControl) return writePlainAck(row);
    const kind = kinds.column[row] ?? 0;
    const attributesAt = (attributeOffsets[kind] ??= attributeOffset(
      spec,
      index.protocol[row] ?? 0,
    ));
    if (attributesAt === NO_STENCIL) return false;
    current = row;
    message.kind = kind;
    message.start = index.start[row] ?? 0;
    message.length = length;
    message.little = !index.has(row, BIG_ENDIAN);
    message.attributesAt = Math.min(attributesAt, length);
    return stencils.write(message, write);
  }

  return (row) => {
    if (!writeByStencil(row)) write(capture.summary(row));
  };
}

/** Where the attributes of a kind of message start, which is past its end if it has none. */
function attributeOffset({ layout }: MessageSpec, protocol: number): number {
  const { struct, attributes } = layout;
  if (!attributes) return struct ? LIMITS.message : NO_STENCIL;
  // A header of no fixed size moves the attributes.
  const offset = struct?.length ? undefined : attributesOffset(struct);
  return offset === undefined ? NO_STENCIL : bodyOffset(protocol) + offset;
}
