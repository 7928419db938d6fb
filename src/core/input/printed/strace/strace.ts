// strace's output as a whole text. stream.ts reads it as it is written.
import type { SpecLibrary } from "../../../spec/library.ts";
import type { Reading } from "../../text/reading.ts";
import type { SourceText } from "../../text/source-text.ts";
import { inEitherOrder } from "../rebuild.ts";
import { CallReader } from "./call-reader.ts";
import { loadConstants, namesMessageTypes } from "./constants.ts";
import { Losses } from "./losses.ts";
import { StructReader } from "./structs.ts";
import { Transfers } from "./transfers.ts";

export async function readStrace(source: SourceText, library: SpecLibrary): Promise<Reading[]> {
  const reader = new CallReader();
  for (const { text, start } of source.lines()) reader.addLine(text, [start, start + text.length]);
  const calls = reader.takeAll();
  const spans = calls.flatMap((call) => call.spans).sort((a, b) => a[0] - b[0]);
  const constants = await loadConstants(library, calls.some(namesMessageTypes));

  return inEitherOrder((little) => {
    const structs = new StructReader(constants, little);
    const transfers = new Transfers(structs).of(calls, true);
    const losses = new Losses();
    for (const transfer of transfers) losses.add(transfer);
    const { problem, remarks } = losses;
    const reading = { spans, seen: "strace's calls", families: structs.families };
    return problem
      ? { ...reading, datagrams: [], remarks: [], problem }
      : { ...reading, datagrams: transfers.flatMap(({ datagrams }) => datagrams), remarks };
  });
}
