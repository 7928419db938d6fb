// Decides, by the lengths in them, which stretches of bytes in a text make one datagram.
import { align4, ByteView } from "../../bytes/view.ts";
import { ECHO_OFFSET, HEADER_SIZE, NLMSG_ERROR } from "../../wire/header.ts";
import { concat } from "../../bytes/sink.ts";
import { cookedHeaderAt } from "../cooked.ts";
import type { Unreliable } from "../frame.ts";
import { couldBeHeader, isHeaderless, isLittleAt, mayOmitHeader, validity } from "../validity.ts";
import type { Datagram, Reading, Span } from "./reading.ts";

/** A line, an array, a string or a block of a dump. */
export interface Piece {
  bytes: Uint8Array;
  span: Span;
  /** What parts it from the piece before. */
  after: "line" | "blank" | "text";
  snapped?: boolean;
  unreliable?: Unreliable[];
}

/** What parts two pieces, where `between` has had the format's own punctuation taken out. */
export const gapKind = (between: string): Piece["after"] =>
  /\S/.test(between) ? "text" : between.split("\n", 3).length > 2 ? "blank" : "line";

/** Amid other text, bytes that are not netlink are more likely a MAC address or a list of numbers. */
const SMALLEST_STRANGER = 8;
const LONGEST_ROW = 32;

export function joinPieces(pieces: Piece[]): Pick<Reading, "datagrams" | "spans"> {
  return flatten(groupPieces(pieces));
}

/** The same for bytes found amid other text: what is small and unlike netlink is left out. */
export function joinFinds(pieces: Piece[], smallest = 1): Pick<Reading, "datagrams" | "spans"> {
  const groups = groupPieces(pieces).filter(({ datagram }) => datagram.bytes.length >= smallest);
  if (groups.length < 2) return flatten(groups);
  const likely = groups.filter(
    ({ datagram: { bytes } }) =>
      bytes.length > HEADER_SIZE || (bytes.length >= SMALLEST_STRANGER && validity(bytes) > 0),
  );
  return flatten(likely.length > 0 ? likely : groups);
}

interface Group {
  datagram: Datagram;
  pieces: Piece[];
}

const flatten = (groups: Group[]) => ({
  datagrams: groups.map(({ datagram }) => datagram),
  spans: groups.flatMap(({ pieces }) => pieces.map(({ span }) => span)),
});

function groupPieces(all: Piece[]): Group[] {
  const pieces = all.filter(({ bytes }) => bytes.length > 0);
  const run = new Run(pieces);
  const groups: Group[] = [];
  for (let first = 0, next; first < pieces.length; first = next) {
    next = run.datagramEnd(first);
    const own = pieces.slice(first, next);
    const start = run.startOf(first);
    const unreliable = own.flatMap(({ unreliable = [] }, i) =>
      unreliable.map((part) => ({ ...part, offset: part.offset + run.startOf(first + i) - start })),
    );
    const datagram: Datagram = {
      bytes: run.view.bytes(start, run.startOf(next)),
      snapped: own.at(-1)?.snapped,
      unreliable: unreliable.length > 0 ? unreliable : undefined,
    };
    groups.push({ datagram, pieces: own });
  }
  return groups;
}

/** All pieces back to back, so that a header may lie across several. */
class Run {
  readonly view: ByteView;
  private readonly starts = [0];

  constructor(private readonly pieces: Piece[]) {
    this.view = ByteView.of(concat(pieces.map(({ bytes }) => bytes)));
    for (const [i, { bytes }] of pieces.entries()) this.starts.push(this.startOf(i) + bytes.length);
  }

  startOf(piece: number): number {
    return this.starts[piece] ?? this.view.length;
  }

  /** The first piece after the datagram that starts with `first`. */
  datagramEnd(first: number): number {
    const { view, pieces } = this;
    const start = this.messageStart(first);
    const little = isLittleAt(view, start);
    // Some libraries print a message a field at a time.
    const isPiecemeal = (pieces[first]?.bytes.length ?? 0) < HEADER_SIZE;
    let next = first + 1;
    let isComplete = false;

    for (let at = start; !isComplete && couldBeHeader(view, at, little);) {
      const end = at + view.u32(at, little);
      const isLoose =
        mayOmitHeader(view, at, little) && this.reaches(next, end + HEADER_SIZE) !== undefined;
      const last = isLoose && !this.hasHeader(align4(end)) ? end + HEADER_SIZE : end;
      const isError = view.length - at > ECHO_OFFSET && view.u16(at + 4, little) === NLMSG_ERROR;
      const continues = last <= view.length && this.endsWell(next, at, last);
      for (; next < pieces.length && this.startOf(next) < last; next++) {
        const isEcho = isError && this.startOf(next) === at + ECHO_OFFSET;
        if (pieces[next - 1]?.snapped) return next;
        if (!isEcho && this.interrupts(next, at, continues, isPiecemeal)) return next;
      }
      at += align4(last - at);
      isComplete = this.startOf(next) <= at;
    }
    for (; next < pieces.length; next++) {
      if (pieces[next]?.after === "text" || pieces[next - 1]?.snapped) break;
      if (isComplete ? this.startsAnything(next) : this.startsClearly(next)) break;
    }
    return next;
  }

  /** Whether a piece starts something new before the message at `message` has all its bytes. */
  private interrupts(piece: number, message: number, continues: boolean, isPiecemeal: boolean) {
    const { after = "line", bytes = [] } = this.pieces[piece] ?? {};
    const at = this.startOf(piece);
    const hasHeader = bytes.length >= HEADER_SIZE && this.hasHeader(this.messageStart(piece));
    const isAlike = hasHeader && this.view.u32(at + 4) === this.view.u32(message + 4);
    if (isAlike || this.messageStart(piece) > at) return true;
    const above = this.pieces[piece - 1]?.bytes.length ?? 0;
    const isNextRow = above <= LONGEST_ROW && bytes.length <= above;
    const isAnnounced = hasHeader && after === "text";
    if (continues) return isAnnounced && !isNextRow;
    return (
      isAnnounced || this.startsClearly(piece) || (after === "text" && !isPiecemeal && !isNextRow)
    );
  }

  /** Whether a message that ends at `end` is followed by the end of a piece or by another message. */
  private endsWell(from: number, start: number, end: number): boolean {
    const padded = start + align4(end - start);
    return (
      (this.reaches(from, end) ?? this.reaches(from, padded)) !== undefined ||
      this.hasHeader(padded)
    );
  }

  /** The piece from `from` on that starts at `offset`; one past the last for the very end. */
  private reaches(from: number, offset: number): number | undefined {
    let [low, high] = [from, this.pieces.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.startOf(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return this.startOf(low) === offset ? low : undefined;
  }

  private messageStart(piece: number): number {
    const at = this.startOf(piece);
    return at + (cookedHeaderAt(this.view, at)?.size ?? 0);
  }

  private hasHeader(at: number): boolean {
    return at < this.view.length && couldBeHeader(this.view, at, isLittleAt(this.view, at));
  }

  private startsAnything(piece: number): boolean {
    return (
      this.pieces[piece]?.after === "blank" ||
      this.hasHeader(this.messageStart(piece)) ||
      isHeaderless(this.view, this.startOf(piece))
    );
  }

  /** Whether a piece is too much like the start of a datagram to be a row from the middle of one. */
  private startsClearly(piece: number): boolean {
    const { view } = this;
    const at = this.messageStart(piece);
    if (at > this.startOf(piece) || isHeaderless(view, at)) return true;
    const size = this.startOf(piece + 1) - at;
    if (size < HEADER_SIZE || !this.hasHeader(at)) return false;
    const length = view.u32(at, isLittleAt(view, at));
    const isWhole = size > HEADER_SIZE && (length === size || align4(length) === size);
    return isWhole || this.pieces[piece]?.after === "blank";
  }
}
