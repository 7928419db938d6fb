// strace's output as a whole text. stream.ts reads it as it is written.
import type { SpecLibrary } from "../../../spec/library.ts";
import type { Reading } from "../../text/reading.ts";
import type { SourceText } from "../../text/source-text.ts";
import { validity, WHOLE } from "../../validity.ts";
import { asBigEndian } from "../rebuild.ts";
import { CallReader } from "./call-reader.ts";
import { Losses } from "./losses.ts";
import { Transfers } from "./transfers.ts";
import { Vocabulary } from "./vocabulary.ts";

export async function readStrace(source: SourceText, library: SpecLibrary): Promise<Reading[]> {
  const reader = new CallReader();
  for (const { text, start } of source.lines()) reader.addLine(text, [start, start + text.length]);
  const calls = reader.takeAll();
  const spans = calls.flatMap((call) => call.spans).sort((a, b) => a[0] - b[0]);
  const vocabulary = await Vocabulary.of(library);
  let mayBeBigEndian = false as boolean;

  async function read(little: boolean): Promise<Reading> {
    const transfers = new Transfers(vocabulary, little);
    const losses = new Losses();
    const datagrams = (await transfers.of(calls, true)).flatMap((transfer) => {
      losses.add(transfer);
      // Only the bytes of a string can show it, and then by attributes that do not fit.
      mayBeBigEndian ||=
        transfer.isDecoded &&
        /\},\s*"/.test(transfer.call.text) &&
        !transfer.call.text.includes("nla_len") &&
        transfer.datagrams.some(({ bytes }) => validity(bytes) <= WHOLE);
      return transfer.datagrams;
    });
    const reading = { datagrams, spans, seen: "strace's calls", ...transfers.standIns.names };
    const { problem, remarks } = losses;
    return datagrams.length > 0 ? { ...reading, remarks } : { ...reading, problem };
  }

  const little = await read(true);
  if (little.datagrams.length === 0) return little.problem ? [little] : [];
  return mayBeBigEndian ? [little, asBigEndian(await read(false))] : [little];
}
