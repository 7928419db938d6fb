// For tools that print a message's header as fields, so that its bytes have to be made again.
import type { Header } from "../../wire/header.ts";
import { ByteSink } from "../../bytes/sink.ts";
import type { Reading } from "../text/reading.ts";

export function startMessage(
  { length, type, flags, sequence, port }: Header,
  little: boolean,
): ByteSink {
  return new ByteSink(little).u32(length).u16(type).u16(flags).u32(sequence).u32(port);
}

/** Fields do not show the host's byte order. The bytes beside them may, so both are tried. */
export function inEitherOrder(read: (little: boolean) => Reading): Reading[] {
  const little = read(true);
  if (little.datagrams.length === 0) return little.problem ? [little] : [];
  return [little, asBigEndian(read(false))];
}

export const asBigEndian = (reading: Reading): Reading => ({
  ...reading,
  seen: `${reading.seen}, from a big-endian host`,
  unlikely: true,
});
