import { align4 } from "../bytes/view.ts";
import { HEADER_SIZE, NLM_F_ACK_TLVS } from "../decode/header.ts";
import { bodyOffset } from "../decode/identify.ts";
import { decodeMessage } from "../decode/message.ts";
import type { Capture } from "./capture.ts";
import { BIG_ENDIAN, NO_HEADER, SNAPPED } from "./message-index.ts";
import { ACK } from "./pairing.ts";
import { Stencils, type Subject } from "./stencils.ts";

/**
 * Gives what `capture.summary` does, several times faster, to a caller that wants the summaries of
 * many messages. What it remembers goes when the caller lets go of it.
 */
export function summariser(capture: Capture): (row: number) => string {
  const { index, kinds, conversations } = capture;
  const stencils = new Stencils(index.bytes);
  const reinterpreted = new Set(capture.options.decodeAs?.map(({ row }) => row));
  /** A plain ack's summary, by the kind of its request. */
  const acks = new Map<number, string>();
  let current = 0;
  const subject: Subject = {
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

  function plainAck(row: number): string | undefined {
    const request = conversations.request[row] ?? -1;
    if (conversations.role[row] !== ACK || request < 0 || index.flags(row) & NLM_F_ACK_TLVS)
      return undefined;
    const kind = kinds.column[request] ?? 0;
    if (!kinds.of(request).spec) return undefined;
    if (!acks.has(kind)) acks.set(kind, capture.summary(row));
    return acks.get(kind);
  }

  function byStencil(row: number): string | undefined {
    const { spec, isControl } = kinds.of(row);
    const length = index.length[row] ?? 0;
    if (
      !spec ||
      length < HEADER_SIZE ||
      index.has(row, NO_HEADER | SNAPPED) ||
      (reinterpreted.size > 0 && reinterpreted.has(row))
    )
      return undefined;
    if (isControl) return plainAck(row);
    const { struct, attributes } = spec.layout;
    // A header of no fixed size moves the attributes.
    if (attributes && struct && (struct.length || struct.members.at(-1)?.size === undefined))
      return undefined;
    current = row;
    subject.kind = kinds.column[row] ?? 0;
    subject.start = index.start[row] ?? 0;
    subject.length = length;
    subject.little = !index.has(row, BIG_ENDIAN);
    subject.attributesAt = attributes
      ? bodyOffset(index.protocol[row] ?? 0) + align4(struct?.size ?? 0)
      : length;
    return struct || attributes ? stencils.summary(subject) : undefined;
  }

  return (row) => byStencil(row) ?? capture.summary(row);
}
