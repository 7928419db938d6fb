// Android's netd logs a header as fields, and then the body as hex, 32 bytes a line.
import { fromHex } from "../../../bytes/hex.ts";
import type { ByteSink } from "../../byte-sink.ts";
import type { Reading, Span } from "../reading.ts";
import type { Source } from "../source.ts";
import { inEitherOrder, startMessage } from "./rebuild.ts";

const HEADER =
  /nlmsghdr\[len: ?(\w+), type: ?(\w+), flags: ?(\w+), seq: ?(\w+), pid: ?(\w+)\](?:\s?Slice\[[^\]]{0,120}\])?\s*([\da-f]*)/;
const MORE = /(?:^|\s)([\da-f]{2,64})\s*(?:`.*)?$/;
const LINE_DIGITS = 64;

export function readNetd(source: Source): Reading[] {
  if (!HEADER.test(source.text)) return [];
  return inEitherOrder((little) => {
    const messages: ByteSink[] = [];
    const spans: Span[] = [];
    let lacking = 0;
    for (const { text, start } of source.lines()) {
      const header = HEADER.exec(text);
      let digits = header?.[6] ?? MORE.exec(text.slice(-200))?.[1] ?? "";
      if (header) {
        const [length = 0, type = 0, flags = 0, sequence = 0, port = 0] = header
          .slice(1, 6)
          .map(Number);
        const sink = startMessage({ length, type, flags, sequence, port }, little);
        messages.push(sink);
        lacking = length - sink.length;
        digits = digits.slice(0, digits.length & ~1);
      } else if (
        lacking <= 0 ||
        digits.length < Math.min(8, 2 * lacking) ||
        digits.length > 2 * lacking + 6 ||
        digits.length % 2 === 1
      )
        continue;
      messages.at(-1)?.add(fromHex(digits));
      // Only a full line is continued.
      lacking = digits.length % LINE_DIGITS === 0 ? lacking - digits.length / 2 : 0;
      spans.push([start, start + text.length]);
    }
    return {
      datagrams: messages.map(({ bytes }) => ({ bytes })),
      spans,
      seen: "netd's nlmsghdr[...]",
    };
  });
}
