// Dumps with offsets: xxd, hexdump, od, gdb, Wireshark, tcpdump, the kernel's and many a daemon's.
import { ByteView } from "../../../bytes/view.ts";
import { sameBytes } from "../../../bytes/sink.ts";
import { HEADER_SIZE } from "../../../wire/header.ts";
import { cookedHeaderAt } from "../../cooked.ts";
import { joinPieces, type Piece } from "../join.ts";
import type { Reading } from "../reading.ts";
import type { SourceText } from "../source-text.ts";
import { swapWords } from "../text-column.ts";
import { readDump, type Block, type Dump } from "./blocks.ts";
import { NOTATIONS } from "./rows.ts";

/** In fewer bytes than this, lengths fit by chance and cannot outweigh the layout. */
const FEWEST_TELLING = 8;

/** An offset from here on may be an address, which says nothing of where a buffer starts. */
const LOWEST_POINTER = 0x4000;

const dumps = new WeakMap<SourceText, (Dump & { notation: string })[]>();

/** Takes each word's bytes in the order in which they are written. */
export const readByteDump = (source: SourceText): Reading[] => read(source, false);

/** Takes each word for a little-endian number, as hexdump, od and gdb print them on most hosts. */
export const readWordDump = (source: SourceText): Reading[] => read(source, true);

function dumpsIn(source: SourceText) {
  let found = dumps.get(source);
  if (!found) {
    found = NOTATIONS.map((notation) => {
      const { blocks, remarks } = readDump(source, notation);
      return {
        blocks: withoutRepeats(believable(blocks, notation.name)),
        remarks,
        notation: notation.name,
      };
    }).filter(({ blocks }) => blocks.length > 0);
    dumps.set(source, found);
  }
  return found;
}

function believable(blocks: Block[], notation: string): Block[] {
  const isSteady = ({ steps, unreliable }: Block) => steps > 0 && steps >= unreliable.length;
  return blocks.filter((block) => {
    const [{ isMarked, textOrder, offset, wordSize }] = block.rows;
    if (isSteady(block)) return true;
    if (notation !== "hex") return false;
    return (
      textOrder !== undefined ||
      // The last row of a longer dump.
      (wordSize === 1 && /^00[\da-f]{2,}0$/i.test(offset)) ||
      (isMarked && (offset.length >= 4 || block.startsAtZero)) ||
      (block.startsAtZero && (block.rows.length > 1 || offset.length === 7 || wordSize === 1))
    );
  });
}

/** tcpdump -x prints a packet that it cannot decode twice. */
function withoutRepeats(blocks: Block[]): Block[] {
  return blocks.filter((block, i) => {
    const before = blocks[i - 1];
    const cooked =
      before && block.rows[0].isAdjacent && cookedHeaderAt(ByteView.of(before.bytes), 0);
    if (!cooked || block.rows[0].wordSize !== 2) return true;
    const isRepeat = [0, cooked.size].some((start) =>
      sameBytes(before.bytes.subarray(start), block.bytes),
    );
    if (isRepeat) before.rows = [...before.rows, ...block.rows];
    return !isRepeat;
  });
}

function read(source: SourceText, swapped: boolean): Reading[] {
  return dumpsIn(source).flatMap(({ blocks, remarks, notation }) => {
    const rows = blocks.flatMap((block) => block.rows).filter(({ wordSize }) => wordSize > 1);
    const [first] = rows;
    if (swapped && !first) return [];
    const votes = (order: string) => rows.filter(({ textOrder }) => textOrder === order).length;
    const lead = votes("swapped") - votes("written");
    // Only od and hexdump close with the length.
    const isClosed = blocks.some(({ length }) => length !== undefined);
    const seemsSwapped =
      lead === 0 ? first !== undefined && (first.seemsSwapped || isClosed) : lead > 0;
    // Where no text column tells, two-byte groups are tcpdump's and xxd's, which do not swap.
    const unlikely = swapped !== seemsSwapped && (lead !== 0 || !swapped || first?.wordSize === 2);
    const isTiny = blocks.every(({ bytes }) => bytes.length < FEWEST_TELLING);

    const pieces = blocks.map(({ bytes, length, rows, startsAtZero, unreliable }): Piece => ({
      bytes: (swapped ? swapWords(bytes, rows[0].wordSize) : bytes).subarray(0, length),
      span: rows[0].span,
      after: rows[0].isAdjacent && !startsAtZero ? "line" : "text",
      unreliable,
    }));
    const words = swapped ? ` in little-endian words of ${8 * (first?.wordSize ?? 0)} bits` : "";
    const [head, ...others] = joinPieces(pieces).datagrams;
    const base = blocks[0]?.base ?? 0;
    const startsInside = base > HEADER_SIZE && base < LOWEST_POINTER;
    return {
      datagrams: head ? [{ ...head, startsInside }, ...others] : [],
      spans: blocks.flatMap((block) => block.rows.map(({ span }) => span)),
      seen: `rows of ${notation}${words}, after offsets`,
      unlikely,
      contradicted: unlikely && (lead !== 0 || isTiny),
      isCertain: blocks.some(({ steps }) => steps > 0),
      remarks,
    };
  });
}
