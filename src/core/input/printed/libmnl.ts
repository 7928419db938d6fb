// The boxes of mnl_nlmsg_fprintf: nft --debug=mnl, ethtool --debug, and Go's NLDEBUG.
import { fromHex } from "../../bytes/hex.ts";
import { align4, ByteView } from "../../bytes/view.ts";
import { AttributeCursor } from "../../wire/attribute-cursor.ts";
import {
  HEADER_SIZE,
  NLA_F_NESTED,
  NLA_F_NET_BYTEORDER,
  NLM_F_ACK,
  NLM_F_ACK_TLVS,
  NLM_F_CAPPED,
  NLM_F_ECHO,
  NLM_F_MULTI,
  NLM_F_REQUEST,
  NLMSG_ERROR,
} from "../../wire/header.ts";
import { ByteSink } from "../../bytes/sink.ts";
import type { Unreliable } from "../frame.ts";
import type { Datagram, Reading, Remark, Span } from "../text/reading.ts";
import type { SourceText } from "../text/source-text.ts";
import { inEitherOrder, startMessage } from "./rebuild.ts";
import { LIBMNL_ATTRIBUTE, LIBMNL_LABEL, LIBMNL_TYPE_AND_FLAGS } from "./signs.ts";

const NUMBER = /\|\s*(\d{10})\s*\|/;
const DATA =
  /(?:\||^)\s*([\da-f]{2}) ([\da-f]{2}) ([\da-f]{2}) ([\da-f]{2})\s*\|(?=\s*(?:\||$)|\s{2})/i;
/** Colour codes that have lost their ESC. */
const COLOUR = /(?:\ufffd|ESC|\\e|\\033|\\x1b|\\u001b|\?)?\[[01](?:;3\d)?m/g;
const FLAGS = { R: NLM_F_REQUEST, M: NLM_F_MULTI, A: NLM_F_ACK, E: NLM_F_ECHO };

interface Box {
  /** Length, sequence number and port, as far as they were pasted. */
  numbers: number[];
  type?: number;
  flags: number;
  body: ByteSink;
  startsWithAttribute?: boolean;
  hasAttributes?: boolean;
  /** A damaged row would shift all that follows. */
  isBroken?: boolean;
}

export function readLibmnl(source: SourceText): Reading[] {
  return inEitherOrder((little) => {
    const boxes: Box[] = [];
    const spans: Span[] = [];
    const damage: Remark[] = [];
    let box: Box | undefined;
    const open = () => {
      box = { numbers: [], flags: 0, body: new ByteSink(little) };
      boxes.push(box);
      return box;
    };

    for (const line of source.lines()) {
      if (line.text.length > 400) continue;
      const text = line.text.replace(COLOUR, "");
      let row: RegExpExecArray | null;
      if ((row = NUMBER.exec(text))) {
        const isInHeader =
          box &&
          box.numbers.length < 3 &&
          box.body.length === 0 &&
          !text.includes("message length");
        (isInHeader && box ? box : open()).numbers.push(Number(row[1]));
      } else if ((row = LIBMNL_TYPE_AND_FLAGS.exec(text)) && !LIBMNL_ATTRIBUTE.test(text)) {
        const letters = row[2] ?? "";
        box ??= open();
        // An excerpt may start just below the length.
        if (box.numbers.length === 0) box.numbers.push(NaN);
        box.type = Number(row[1]);
        box.flags = Object.entries(FLAGS).reduce(
          (all, [letter, bit]) => (letters.includes(letter) ? all | bit : all),
          0,
        );
      } else if ((row = LIBMNL_ATTRIBUTE.exec(text))) {
        const letters = row[2] ?? "";
        const flags =
          (letters.includes("N") ? NLA_F_NESTED : 0) |
          (letters.includes("B") ? NLA_F_NET_BYTEORDER : 0);
        box ??= open();
        box.startsWithAttribute ??= box.body.length === 0;
        box.hasAttributes = true;
        if (!box.isBroken) box.body.u16(Number(row[1])).u16(Number(row[3]) | flags);
      } else if ((row = DATA.exec(text))) {
        box ??= open();
        if (!box.isBroken) box.body.add(fromHex(row.slice(1).join("")));
      } else if (box && LIBMNL_LABEL.test(text) && /\d/.test(text)) {
        box.isBroken = true;
        damage.push({
          index: line.start,
          text: "this row cannot be read, so its message ends here",
        });
      } else if (box?.body.length && /-{8}\s+-{8}/.test(text)) box = undefined;
      if (row) spans.push([line.start, line.start + line.text.length]);
    }
    return {
      datagrams: boxes.map(datagramOf).filter(({ bytes }) => bytes.length > 0),
      spans,
      seen: "libmnl's boxes",
      remarks: damage.map((remark) => ({ ...remark, severity: "warning" })),
    };
  });
}

/** Without these the extended ack would pass for a part of the request, or for nothing. */
function flagsOfError(length: number, body: ByteSink): number {
  if (body.length < 4 + HEADER_SIZE || HEADER_SIZE + body.length !== align4(length)) return 0;
  const view = ByteView.of(body.bytes);
  const [error, echoed] = [view.u32(0, body.little), align4(view.u32(4, body.little))];
  const room = body.length - 4;
  const endsWithAttributes = (from: number) => {
    const attribute = new AttributeCursor(view.slice(4 + from, view.length, body.little), 0);
    while (attribute.next()) if (attribute.overruns || attribute.type === 0) return false;
    return attribute.leftOver === 0;
  };
  const isCapped = error === 0 || echoed > room || !endsWithAttributes(echoed);
  const hasMore = room > (isCapped ? HEADER_SIZE : echoed);
  if (isCapped && !endsWithAttributes(HEADER_SIZE)) return 0;
  return (isCapped ? NLM_F_CAPPED : 0) | (hasMore ? NLM_F_ACK_TLVS : 0);
}

function datagramOf({
  numbers,
  type,
  flags,
  body,
  startsWithAttribute,
  hasAttributes,
  isBroken,
}: Box): Datagram {
  const [printed, sequence, port] = numbers;
  if (printed === undefined || sequence === undefined || port === undefined || type === undefined)
    return { bytes: body.bytes, isFragment: true };
  const length = Number.isNaN(printed) ? HEADER_SIZE + body.length : printed;
  const implied = type === NLMSG_ERROR ? flagsOfError(length, body) : 0;
  const sink = startMessage({ length, type, flags: flags | implied, sequence, port }, body.little);
  const unreliable: Unreliable[] = [
    { offset: 6, length: 2, reason: "libmnl prints only the flags REQUEST, MULTI, ACK and ECHO" },
  ];
  if (Number.isNaN(printed))
    unreliable.unshift({
      offset: 0,
      length: 4,
      reason: "its row is not in the text; worked out from the others",
    });
  // Go's imitation leaves out a first word that is zero, and the request that an error echoes.
  const lacking = isBroken ? 0 : align4(length) - HEADER_SIZE - body.length;
  const isError = type === NLMSG_ERROR;
  if (
    lacking > 0 &&
    (startsWithAttribute ?? body.length === 0) &&
    (lacking === 4 || (isError && hasAttributes))
  ) {
    sink.u32(0);
    unreliable.push({
      offset: HEADER_SIZE,
      length: 4,
      reason: "not printed; Go's NLDEBUG leaves them out when they are zero",
    });
  }
  sink.add(body.bytes);
  const lacksEcho = isError && lacking > 0 && hasAttributes === true;
  return {
    bytes: lacksEcho ? sink.bytes.subarray(0, HEADER_SIZE + 4) : sink.bytes,
    snapped: lacksEcho,
    unreliable,
  };
}
