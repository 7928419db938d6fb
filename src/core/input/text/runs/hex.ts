// Hex with any separators, by itself or amid other text.
import { ATTRIBUTES, CUT_SHORT, validity } from "../../validity.ts";
import { joinFinds, joinPieces, type Piece } from "../join.ts";
import type { Reading, Remark } from "../reading.ts";
import { shapeOf, type SourceText } from "../source-text.ts";
import { swapWords } from "../text-column.ts";
import { withoutComments } from "./comments.ts";
import { readHexLine, type HexRun } from "./hex-line.ts";

interface Found {
  pieces: Piece[];
  wordSizes: Set<number | undefined>;
  /** The first line that has other text. */
  skipped?: number;
  problem?: Remark;
  /** How many characters the lines with problems have. */
  damaged: number;
}

export function readHex(source: SourceText): Reading[] {
  const { pieces, wordSizes, skipped, problem, damaged } = findHex(source);
  const join = skipped === undefined ? joinPieces : (found: Piece[]) => joinFinds(found, 4);
  const reading: Reading = { ...join(pieces), seen: "hex digits", problem };
  if (problem)
    return [{ ...reading, spans: [...reading.spans, [problem.index, problem.index + damaged]] }];
  if (reading.datagrams.length === 0) return [];
  if (skipped !== undefined)
    reading.remarks = [
      { severity: "note", index: skipped, text: "text that is not hex was skipped, first here" },
    ];

  // od -An and many a printf loop print words in the host's order.
  const [size = 0] = wordSizes;
  if (wordSizes.size > 1 || ![2, 4, 8].includes(size)) return [reading];
  const swapped = pieces.map((piece) => ({ ...piece, bytes: swapWords(piece.bytes, size) }));
  const seen = `hex in little-endian words of ${8 * size} bits`;
  return [reading, { ...reading, ...join(swapped), seen, unlikely: true }];
}

function findHex(source: SourceText): Found {
  const found: Found = { pieces: [], wordSizes: new Set(), damaged: 0 };
  let after: Piece["after"] = "text";
  /** What stood before the hex of the line above. */
  let lastLabel: string | undefined;

  for (const { text, start } of withoutComments(source).lines()) {
    if (isFiller(text)) {
      if (after === "line" && !source.text.slice(start, start + text.length).trim())
        after = "blank";
      continue;
    }
    const line = readHexLine(text);
    const labelOf = (run: HexRun) =>
      shapeOf(text.slice(0, Math.min(run.start, 200)).replace(/\W+$/, ""));
    const endsLine = (run: HexRun) => !/^[^`]*\w/.test(text.slice(run.end, run.end + 200));
    const continues = (run: HexRun) =>
      after === "line" && endsLine(run) && labelOf(run) === lastLabel;
    // A number or a word such as "added" on a line of its own, amid prose.
    const isLoneWord: boolean =
      after === "text" && found.skipped !== undefined && /^\W{0,80}(?!0x)\w{1,7}\W*$/.test(text);
    const runs: HexRun[] = isLoneWord
      ? []
      : line.runs.filter((run) => !line.isMixed || isConvincing(run) || continues(run));

    if (line.problem && !isLoneWord) {
      found.problem ??= { ...line.problem, index: start + line.problem.index };
      found.damaged += text.length;
    }
    if (line.isMixed || isLoneWord) found.skipped ??= start + Math.max(0, text.search(/\S/));
    for (const run of runs) {
      const label = labelOf(run);
      // A row with no label may continue one that has a label: "rx: 1c 00", then "00 00".
      const gap = label === "" || continues(run) ? after : "text";
      const span = line.isMixed
        ? ([start + run.start, start + run.end] as const)
        : ([start, start + text.length] as const);
      found.pieces.push({ bytes: run.bytes, span, after: gap });
      found.wordSizes.add(run.wordSize);
      lastLabel = label;
      after = endsLine(run) ? "line" : "text";
    }
    if (runs.length === 0 && /\w/.test(text)) after = "text";
  }
  return found;
}

/** An empty line, a rule, or a text column that a wrap has put on a line of its own. */
function isFiller(line: string): boolean {
  if (!/[^\s.*=_`-]/.test(line)) return true;
  return (
    line.length <= 24 && line.split(".").length > 5 && line.includes("..") && !/\w\w\s/.test(line)
  );
}

/** Whether hex amid other text is more than a number, an address or a hash. */
function isConvincing({ bytes, start, end, wordSize = 1 }: HexRun): boolean {
  if (bytes.length < 4) return false;
  const isOneWord = end - start <= 2 * bytes.length + 2;
  if (isOneWord && bytes.length <= 8)
    return bytes.length === 8 && end - start === 16 && validity(bytes) >= ATTRIBUTES;
  if (validity(bytes) >= CUT_SHORT) return true;
  // Netlink that has no zero in it is as rare as a hash that has several.
  const zeros = bytes.reduce((count, byte) => count + Number(byte === 0), 0);
  return isOneWord
    ? zeros >= bytes.length / 5
    : bytes.length >= (wordSize === 1 ? 8 : 16) ||
        (bytes.length === 4 && zeros > 0 && wordSize === 1);
}
