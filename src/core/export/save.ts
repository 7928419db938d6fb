// Saves chosen rows of a capture as a file.
import { messageJson } from "./message-json.ts";
import { counted } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { marksOf } from "../capture/marked-rows.ts";
import { FRAGMENT, NO_TIME, type MessageIndex } from "../capture/message-index.ts";
import { portion, SLICE, type Pause } from "../capture/options.ts";
import {
  packetSize,
  SNAP_LENGTH,
  startPcap,
  startPcapng,
  type PacketWriter,
} from "./capture-files.ts";
import { ChunkWriter, type Chunk } from "./chunks.ts";
import type { SaveFormat } from "./forms.ts";
import { jsonText } from "./json-text.ts";
import { keptNames, type Rows } from "./kept-names.ts";

/** JSON decodes every field, so far fewer rows make a slice. */
const JSON_SLICE = 256;

/** The file, piece by piece, of these rising rows and what they need to be read as they were. */
export async function* saveRows(
  capture: Capture,
  rows: Rows,
  format: SaveFormat,
  pause?: Pause,
): AsyncGenerator<Chunk> {
  if (format === "jsonl") {
    for (let at = 0; at < rows.length; at += JSON_SLICE) {
      if (at > 0) await pause?.(at / rows.length);
      yield jsonLines(capture, rows.slice(at, at + JSON_SLICE));
    }
    return;
  }
  const kept = await keptNames(capture, rows, format, portion(pause, 0, 0.5));
  const out = new ChunkWriter();
  const write = format === "pcap" ? startPcap(out) : startPcapng(out, kept.comments);
  for (let at = 0; at < kept.rows.length;) {
    if (at > 0) await pause?.(0.5 + at / kept.rows.length / 2);
    at = writeSlice(capture.index, kept.rows, at, write);
    yield* out.take();
  }
  yield* out.take();
}

/** A pcapng file of a capture that grows. Each call gives the bytes that add the new rows to it. */
export function growingPcapng(): (capture: Capture) => Chunk[] {
  const out = new ChunkWriter();
  const write = startPcapng(out);
  let written = 0;
  return ({ index, count }) => {
    const rows = Array.from({ length: count - written }, (_, i) => written + i);
    for (let at = 0; at < rows.length;) at = writeSlice(index, rows, at, write);
    written += rows.length;
    return out.take();
  };
}

function jsonLines(capture: Capture, rows: Rows): Chunk {
  const lines = Array.from(rows, (row) => `${jsonText(messageJson(capture, row))}\n`);
  return new TextEncoder().encode(lines.join(""));
}

/** Neighbours in one datagram stay in one packet. Returns where the next slice starts. */
function writeSlice(index: MessageIndex, rows: Rows, from: number, write: PacketWriter): number {
  let at = from;
  for (const end = Math.min(from + SLICE, rows.length); at < end;) {
    const first = rows[at++] ?? 0;
    let last = first;
    while (rows[at] === last + 1 && sharesPacket(index, first, last + 1)) last = rows[at++] ?? 0;
    write(index, first, last);
  }
  return at;
}

const sharesPacket = (index: MessageIndex, first: number, row: number) =>
  index.frameStart[row] === index.frameStart[first] && packetSize(index, first, row) <= SNAP_LENGTH;

/** What a file of these rows cannot hold, as sentences for the user. */
export function saveNotes(capture: Capture, rows: Rows, format: SaveFormat): string[] {
  if (format === "jsonl") return [];
  const { index } = capture;
  const host = index.host[rows[0] ?? 0];
  let [fragments, untimed, oversized, marked, unsent, isMerged] = [0, 0, 0, 0, 0, false];
  for (const row of rows) {
    if (index.has(row, FRAGMENT)) fragments++;
    if (index.nanoseconds[row] === NO_TIME) untimed++;
    if (packetSize(index, row, row) > SNAP_LENGTH) oversized++;
    if (marksOf(index, row)) marked++;
    if (index.call(row)?.sendError) unsent++;
    isMerged ||= index.host[row] !== host;
  }
  const notes: [applies: boolean, text: string][] = [
    [
      marked > 0,
      format === "pcap"
        ? `Readers will take the zeros and stand-ins in ${counted(marked, "message")} for real bytes; pcapng keeps the marks.`
        : `Other tools will take the zeros and stand-ins in ${counted(marked, "message")} for real bytes. The packets' comments name them.`,
    ],
    [
      unsent > 0 && format === "pcap",
      `pcap cannot say that sending ${counted(unsent, "message")} failed; pcapng can.`,
    ],
    [isMerged && format === "pcap", "pcap cannot tell hosts apart; pcapng can."],
    [index.hasProcesses && format === "pcap", "pcap cannot name processes; pcapng can."],
    [untimed > 0, `The file dates ${counted(untimed, "message")} with no time to 1970.`],
    [
      fragments > 0,
      `Readers will misread ${counted(fragments, "fragment")} with no netlink header.`,
    ],
    [
      oversized > 0,
      `Wireshark and tcpdump will stop at ${counted(oversized, "message")} past 256 KiB.`,
    ],
  ];
  return notes.flatMap(([applies, text]) => (applies ? [text] : []));
}
