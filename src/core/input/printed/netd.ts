// Android's netd logs a header as fields, and then the body as hex, 32 bytes a line.
import { fromHex } from "../../bytes/hex.ts";
import { align4 } from "../../bytes/view.ts";
import type { Reading, Span } from "../text/reading.ts";
import { endOf, type SourceText } from "../text/source-text.ts";
import { inEitherOrder, startMessage } from "./rebuild.ts";

const FIELDS = ["len", "type", "flags", "seq", "pid"].map(
  (name) => String.raw`${name}:\s?(0x[\da-f]+|\d+)`,
);
const HEADER = new RegExp(
  String.raw`nlmsghdr\[${FIELDS.join(String.raw`,\s?`)}\](?:\s?Slice\[[^\]]{0,120}\])?`,
  "g",
);
/** The hex that a line ends in. */
const ROW = /(?<!\S)[\da-f]{2,}(?=[ \t]*$|`|\.\.\.)/gm;
const ROW_DIGITS = 64;

export function readNetd({ text }: SourceText): Reading[] {
  const headers = [...text.matchAll(HEADER)];
  return inEitherOrder((little) => {
    const spans: Span[] = [];
    const datagrams = headers.map((header, i) => {
      const [length = 0, type = 0, flags = 0, sequence = 0, port = 0] = header.slice(1).map(Number);
      const sink = startMessage({ length, type, flags, sequence, port }, little);
      const start = endOf(header);
      spans.push([header.index, start]);
      for (const { 0: digits, index } of text.slice(start, headers[i + 1]?.index).matchAll(ROW)) {
        const lacking = 2 * (length - sink.length);
        if (lacking <= 0) break;
        // Another log line may end in a number.
        if (
          digits.length < Math.min(8, lacking) ||
          digits.length > 2 * (align4(length) - sink.length)
        )
          continue;
        sink.add(fromHex(digits.slice(0, digits.length & ~1)));
        spans.push([start + index, start + index + digits.length]);
        if (digits.length % ROW_DIGITS !== 0) break;
      }
      return { bytes: sink.bytes };
    });
    return { datagrams, spans, seen: "netd's nlmsghdr[...]" };
  });
}
