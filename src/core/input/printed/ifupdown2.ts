// ifupdown2's --nldebug numbers the words of a message, and explains each beside its text.
import { fromHex } from "../../bytes/hex.ts";
import { counted } from "../../bytes/text.ts";
import { ROUTE } from "../../spec/protocols.ts";
import { ByteSink } from "../../bytes/sink.ts";
import type { Reading, Span } from "../text/reading.ts";
import type { SourceText } from "../text/source-text.ts";

/** Though it has 0x, the word is in the order of the wire. */
const ROW = /(?<!\S)(\d{1,5}): 0x([\da-f]{8})(?= {1,2}\S| {6}|$)/;

export function readIfupdown2(source: SourceText): Reading[] {
  const sinks: ByteSink[] = [];
  const spans: Span[] = [];
  const remarks: Reading["remarks"] = [];
  let last = Infinity;
  for (const { text, start } of source.lines()) {
    const [, label, word] = ROW.exec(text) ?? [];
    if (word === undefined) continue;
    const number = Number(label);
    if (number > last + 1) {
      const lost = `the message lacks ${counted(number - last - 1, "row")} before this one, and is read as two`;
      remarks.push({ severity: "warning", index: start, text: lost });
    }
    if (number !== last + 1) sinks.push(new ByteSink());
    sinks.at(-1)?.add(fromHex(word));
    spans.push([start, start + text.length]);
    last = number;
  }
  const datagrams = sinks.map(({ bytes }) => ({ bytes, protocol: ROUTE }));
  return sinks.length > 0
    ? [{ datagrams, spans, remarks, seen: "ifupdown2's numbered words" }]
    : [];
}
