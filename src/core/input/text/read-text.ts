// Tries every text format on a paste, and makes an input of the best reading.
import { GrowingBytes } from "../../bytes/growing.ts";
import { concat } from "../../bytes/sink.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import {
  isPrint,
  PRINTS,
  TEXT_LABELS,
  TOOLS,
  type PrintId,
  type TextFormatId,
} from "../formats.ts";
import { InputError, type Input, type Notice } from "../frame.ts";
import { ATTRIBUTES, CUT_SHORT, WHOLE } from "../validity.ts";
import { clean, cleanLines, type Cleaned } from "./clean.ts";
import { sidesOf } from "./diff.ts";
import { readByteDump, readWordDump } from "./dump/dump.ts";
import { libraryPrintsIn } from "./library-prints.ts";
import { isHardWrapped, readPrints, withPrints } from "./prints.ts";
import { judge, rank, rivalOf, type JudgedReading } from "./rank.ts";
import { frameOf, noticesOfRemarks, quote, type TextReader } from "./reading.ts";
import { readArray, readHexArray } from "./runs/array.ts";
import { readBase64 } from "./runs/base64.ts";
import { readHex } from "./runs/hex.ts";
import { readPyroute2 } from "./runs/pyroute2.ts";
import { readRustString, readString } from "./runs/string.ts";
import { firstDoubtfulBreak, isFlawless, REJOININGS } from "./rejoin.ts";
import { SourceText } from "./source-text.ts";
import { SIGNS } from "../printed/signs.ts";
import { firstUnread } from "./unread.ts";

const onSigns =
  (signs: RegExp[], load: () => Promise<TextReader>): TextReader =>
  async (source, library) =>
    signs.some((sign) => sign.test(source.text)) ? (await load())(source, library) : [];

type ByteFormatId = Exclude<TextFormatId, PrintId>;

const READERS: Record<ByteFormatId, TextReader> = {
  strace: onSigns(
    SIGNS.strace,
    async () => (await import("../printed/strace/strace.ts")).readStrace,
  ),
  libnl: onSigns(SIGNS.libnl, async () => (await import("../printed/libnl.ts")).readLibnl),
  libmnl: onSigns(SIGNS.libmnl, async () => (await import("../printed/libmnl.ts")).readLibmnl),
  go: onSigns(SIGNS.go, async () => (await import("../printed/go.ts")).readGo),
  netd: onSigns(SIGNS.netd, async () => (await import("../printed/netd.ts")).readNetd),
  ifupdown2: onSigns(
    SIGNS.ifupdown2,
    async () => (await import("../printed/ifupdown2.ts")).readIfupdown2,
  ),
  pyroute2: readPyroute2,
  dump: readByteDump,
  "word-dump": readWordDump,
  array: readArray,
  "hex-array": readHexArray,
  hex: readHex,
  string: readString,
  "rust-string": readRustString,
  base64: readBase64,
};

const FORMATS = Object.keys(READERS) as ByteFormatId[];
const TOOL_FORMATS = FORMATS.filter((id) => TOOLS.includes(id));
const PLAIN = FORMATS.filter((id) => !TOOLS.includes(id));

export async function readText(
  text: string,
  library: SpecLibrary,
  format?: TextFormatId,
): Promise<Input> {
  const cleaned = clean(text);
  if (!/\S/.test(cleaned.source.text)) throw new InputError("The input is empty.");
  const sides = sidesOf(cleaned.source);
  const chosen: JudgedReading[] = [];
  const notices: Notice[] = [];
  if (sides.length > 1)
    notices.push({
      severity: "note",
      text: "This is a diff. Its first side comes first, and then its second.",
    });

  for (const side of sides) {
    const whole = sides.length === 1 ? cleaned : undefined;
    // What is taken for a log's prefix may be the start of a tool's lines.
    const versions = whole ? [side, new SourceText(cleanLines(text))] : [side];
    const formats = PRINTS.filter((id) => id === (format ?? id));
    const unwrapped = whole && {
      source: () => whole.unwrapped(),
      isLikely: () => isHardWrapped(new SourceText(text)),
    };
    const prints = await readPrints(versions, unwrapped, library, formats);
    let ranked: JudgedReading[] = [];
    if (!format && prints.some((print) => firstUnread(print) === undefined))
      ranked = await read(TOOL_FORMATS, side, library);
    else if (!format || !isPrint(format)) ranked = await bytesIn(side, whole, library, format);
    const best = await accept(withPrints(ranked[0], prints), side, versions, format);
    chosen.push(best);
    notices.push(
      ...noticesOf(best, format || best !== ranked[0] ? undefined : rivalOf(best, ranked)),
    );
  }
  return inputOf(chosen, notices, format !== undefined);
}

/** The readings of the text's bytes, the best first. `cleaned` lets its lines be joined. */
async function bytesIn(
  side: SourceText,
  cleaned: Cleaned | undefined,
  library: SpecLibrary,
  format?: ByteFormatId,
): Promise<JudgedReading[]> {
  let ranked = await readingsOf(side, library, format);
  for (const { join, isBetter } of REJOININGS) {
    if (!cleaned || isFlawless(ranked[0])) break;
    const source = join(cleaned);
    const joined = source.text === side.text ? [] : await readingsOf(source, library, format);
    if (joined[0] && isBetter(joined[0], ranked[0])) ranked = joined;
  }
  return ranked;
}

/** `isForced` takes also a reading that the text speaks against. */
async function read(
  formats: ByteFormatId[],
  source: SourceText,
  library: SpecLibrary,
  isForced = false,
): Promise<JudgedReading[]> {
  const candidates: JudgedReading[] = [];
  for (const id of formats)
    for (const reading of await READERS[id](source, library))
      if (isForced || !reading.contradicted) candidates.push(judge(reading, id, source));
  return rank(candidates);
}

async function readingsOf(
  source: SourceText,
  library: SpecLibrary,
  format?: ByteFormatId,
): Promise<JudgedReading[]> {
  if (format) return read([format], source, library, true);
  const tools = await read(TOOL_FORMATS, source, library);
  const [tool] = tools;
  if (tool && !tool.problem) return tools;
  const plain = await read(PLAIN, libraryPrintsIn(source)?.masked ?? source, library);
  // Bytes may stand beside a tool's output that has none.
  const isBeside = plain[0] && !plain[0].problem && plain[0].validity >= WHOLE;
  return tool && !isBeside ? tools : plain;
}

/** The best candidate, if it is good enough; otherwise says what is wrong with the text. */
async function accept(
  best: JudgedReading | undefined,
  source: SourceText,
  versions: SourceText[],
  format?: TextFormatId,
): Promise<JudgedReading> {
  const isWeak =
    !best ||
    (best.validity < CUT_SHORT &&
      !best.isCertain &&
      !TOOLS.includes(best.format) &&
      !isPrint(best.format));
  for (const version of isWeak && !format ? versions : []) {
    const { alreadyDecoded } = await import("./decoded.ts");
    const decoded = libraryPrintsIn(version)?.refusal ?? alreadyDecoded(version.text);
    if (decoded) throw version.error(decoded.index, decoded.text);
  }
  if (best?.problem) throw best.source.error(best.problem.index, best.problem.text);
  if (best) return best;
  if (format && format !== "hex")
    throw new InputError(`Nothing in this text reads as the format "${TEXT_LABELS[format]}".`);
  const word =
    /(?<!\w)(?!(?:0x)?[\da-f]+\b)[\p{L}\d]\S{0,40}/iu.exec(source.text) ??
    /\S{1,40}/.exec(source.text);
  throw source.error(
    word?.index ?? 0,
    `${quote(word?.[0] ?? "")} is not hex, and no bytes in another known form were found`,
  );
}

function noticesOf(best: JudgedReading, rival: JudgedReading | undefined): Notice[] {
  const remarks = [...(best.remarks ?? [])];
  const unread = firstUnread(best);
  if (unread !== undefined)
    remarks.unshift({
      severity: "warning",
      index: unread,
      text: "this looks like bytes too, but was not read; paste it by itself",
    });
  const parted = firstDoubtfulBreak(best);
  if (parted !== undefined)
    remarks.unshift({
      severity: "warning",
      index: parted,
      text: "this and the next line's first number were read as two bytes; if a wrap has cut one number in two, join the lines",
    });
  const notices = noticesOfRemarks(remarks, (index, text) => best.source.cite(index, text));
  if (rival) {
    const choice = rival.format === best.format ? "" : ` (format "${rival.format}")`;
    notices.push({
      severity: "warning",
      text: `This was read as ${best.seen}, but could as well be ${rival.seen}${choice}; the lengths do not settle it.`,
    });
  }
  return notices;
}

function reasonFor({ seen, validity, format }: JudgedReading): string {
  if (isPrint(format)) return `${seen}, from which the bytes are rebuilt`;
  if (validity >= WHOLE) return `${seen}, whose lengths make whole netlink messages`;
  return validity >= Math.min(CUT_SHORT, ATTRIBUTES)
    ? `${seen}, whose lengths fit part of a netlink message`
    : seen;
}

function inputOf(chosen: JudgedReading[], notices: Notice[], isForced: boolean): Input {
  const datagrams = chosen.flatMap((candidate) => candidate.datagrams);
  let end = 0;
  const frames = datagrams.map((datagram, i) => {
    const start = end;
    end += datagram.bytes.length;
    return frameOf(datagram, i + 1, start);
  });
  const [first] = chosen;
  return {
    format: first?.format ?? "hex",
    reason: first && !isForced ? reasonFor(first) : undefined,
    bytes: GrowingBytes.of(concat(datagrams.map(({ bytes }) => bytes))),
    families: first?.families,
    interfaces: first?.interfaces,
    frames(report) {
      for (const notice of notices) report(notice);
      return frames;
    },
  };
}
