// Chooses among the readings of a text: by how good their netlink is, and how much they explain.
import { ByteView } from "../../bytes/view.ts";
import { sameBytes } from "../../bytes/sink.ts";
import type { TextFormatId } from "../formats.ts";
import { CUT_SHORT, isLittleAt, validity } from "../validity.ts";
import type { Reading } from "./reading.ts";
import type { SourceText } from "./source-text.ts";

export interface JudgedReading extends Reading {
  format: TextFormatId;
  source: SourceText;
  /** That of its datagrams, weighted by their sizes. */
  validity: number;
  /** How many characters it explains, spaces aside. */
  explained: number;
}

/** What explaining the text is worth, even where the bytes are not netlink. */
const BASE = 0.25;
/** Damage that a reader can name outweighs a reading round it, unless that is whole. */
const DAMAGED = 0.8;
/** How much better an unlikely reading has to be. */
const MARGIN = 0.04;
/** Validities this close do not tell two readings apart. */
const TIE = 0.01;

export function judge(reading: Reading, format: TextFormatId, source: SourceText): JudgedReading {
  let size = 0;
  let weighted = 0;
  for (const { bytes } of reading.datagrams) {
    size += bytes.length;
    weighted += bytes.length * validity(bytes);
  }
  let explained = 0;
  for (const [start, end] of reading.spans)
    for (let at = start; at < end; at++) if (source.text.charCodeAt(at) > 0x20) explained++;
  return { ...reading, format, source, explained, validity: size > 0 ? weighted / size : 0 };
}

/** Most hosts are little-endian, which settles a tie between a reading and its mirror image. */
function isLittle({ datagrams: [first] }: JudgedReading): boolean {
  return first === undefined || isLittleAt(ByteView.of(first.bytes), 0);
}

/** The best first; among equals, the earlier. */
export function rank(candidates: JudgedReading[]): JudgedReading[] {
  const most = Math.max(1, ...candidates.map(({ explained }) => explained));
  const score = (candidate: JudgedReading) => {
    const { problem, unlikely, isCertain, explained } = candidate;
    const worth = problem ? DAMAGED : candidate.validity - (unlikely ? MARGIN : 0);
    // Quotes, brackets and labels count for some readers and not for others.
    const share = Math.min(1, explained / most / 0.8);
    return (
      share * (BASE + worth + (isCertain ? CUT_SHORT : 0) + (isLittle(candidate) ? TIE / 2 : 0))
    );
  };
  // What one reader cannot read is no problem if another can.
  const isMoot = ({ problem }: JudgedReading) =>
    problem !== undefined &&
    candidates.some(
      (other) =>
        !other.problem &&
        !other.unlikely &&
        other.spans.some(([start, end]) => start <= problem.index && problem.index < end),
    );
  // A dump's offsets are not data, even where taking them for data would make better netlink.
  const isOverruled = ({ isCertain, explained }: JudgedReading) =>
    !isCertain &&
    candidates.some(
      (other) =>
        other.isCertain && !other.problem && !other.remarks?.length && other.explained >= explained,
    );
  return candidates
    .filter((candidate) => !isMoot(candidate) && !isOverruled(candidate))
    .map((candidate) => ({ candidate, score: score(candidate) }))
    .sort((a, b) => b.score - a.score)
    .map(({ candidate }) => candidate);
}

/** Another reading of the same text that gives other bytes, and netlink just as good. */
export function rivalOf(best: JudgedReading, others: JudgedReading[]): JudgedReading | undefined {
  return others.find(
    (other) =>
      !other.unlikely &&
      !other.problem &&
      other.seen !== best.seen &&
      other.isCertain === best.isCertain &&
      other.explained >= 0.8 * best.explained &&
      other.validity >= best.validity - TIE &&
      !other.datagrams.every(({ bytes }, i) => sameBytes(bytes, best.datagrams[i]?.bytes ?? bytes)),
  );
}
