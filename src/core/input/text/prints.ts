// Reads what tools have printed decoded, and joins it to the bytes that may stand beside it.
import type { SpecLibrary } from "../../spec/library.ts";
import { TOOLS, type PrintId } from "../formats.ts";
import { PRINT_SIGNS } from "../printed/signs.ts";
import { WHOLE } from "../validity.ts";
import { withoutDoubles, type RebuiltReading } from "./beside.ts";
import { NARROWEST_WRAP } from "./clean.ts";
import { judge, type JudgedReading } from "./rank.ts";
import type { SourceText } from "./source-text.ts";

type PrintReader = (source: SourceText, library: SpecLibrary) => Promise<RebuiltReading[]>;
export type Print = JudgedReading & RebuiltReading;

const READERS: Record<PrintId, () => Promise<PrintReader>> = {
  "pyroute2-dict": async () => (await import("../printed/pyroute2/dicts.ts")).readDicts,
  frr: async () => (await import("../printed/frr/frr.ts")).readFrr,
  nft: async () => (await import("../printed/nft/nft.ts")).readNft,
  ethtool: async () => (await import("../printed/ethtool/ethtool.ts")).readEthtool,
  uevent: async () => (await import("../printed/uevent.ts")).readUevents,
};

const isDamaged = (print: Print | undefined) =>
  print?.remarks?.some(({ severity }) => severity === "warning") === true;

/** How many bytes the text has given. */
const yieldOf = (print: Print | undefined) =>
  (print?.datagrams ?? []).reduce(
    (sum, { bytes, unreliable = [] }) =>
      unreliable.reduce((left, { length }) => left - length, sum + bytes.length),
    0,
  );

/** Whether the longest lines are also the commonest. */
export function isHardWrapped(source: SourceText): boolean {
  const counts = new Map<number, number>();
  for (const { text } of source.lines())
    if (text.length >= NARROWEST_WRAP) counts.set(text.length, (counts.get(text.length) ?? 0) + 1);
  const [[, longest] = [0, 0], ...others] = [...counts].sort(([a], [b]) => b - a);
  return longest > 1 && others.every(([, count]) => count <= longest);
}

/** One for each form in the text, from whichever version of it gives most. */
export async function readPrints(
  versions: readonly SourceText[],
  unwrapped: { source(): SourceText; isLikely(): boolean } | undefined,
  library: SpecLibrary,
  formats: readonly PrintId[],
): Promise<Print[]> {
  const distinct = versions.filter(({ text }, i) => i === 0 || text !== versions[0]?.text);
  const prints: Print[] = [];
  for (const format of formats) {
    let best: Print | undefined;
    const consider = async (source: SourceText, bonus = 0) => {
      if (!PRINT_SIGNS[format].test(source.text)) return;
      const [reading] = await (await READERS[format]())(source, library);
      const print = reading && { ...judge(reading, format, source), datagrams: reading.datagrams };
      if (!best || yieldOf(print) + bonus > yieldOf(best)) best = print;
    };
    for (const source of distinct) await consider(source);
    // Half a number is as good a number as the whole, so the yield alone does not show a wrap.
    // A uevent's values are any text, so there it cannot either, and its reader joins lines itself.
    const mended = best && format !== "uevent" ? unwrapped : undefined;
    if (mended?.isLikely()) await consider(mended.source(), 1);
    else if (mended && isDamaged(best)) await consider(mended.source());
    prints.push(...[best ?? []].flat());
  }
  return prints;
}

/** The prints, with the best reading of bytes if it is more than a misreading of their own numbers. */
export function withPrints(
  bytes: JudgedReading | undefined,
  prints: Print[],
): JudgedReading | undefined {
  const read = prints.filter(({ problem }) => !problem);
  const isBeside =
    bytes &&
    !bytes.problem &&
    (TOOLS.includes(bytes.format) ||
      (bytes.validity >= WHOLE && !prints.some((print) => overlap(print, bytes))));
  if (!isBeside) return read.length > 0 ? read.reduce(joined) : (prints[0] ?? bytes);
  // Its dump files end with the same messages as dicts.
  return bytes.format === "pyroute2" ? bytes : read.reduce(joined, bytes);
}

function joined(all: JudgedReading, print: Print): Print {
  // A remark's place is in the text that its reading was made from.
  const remarks = print.remarks?.map((remark) =>
    print.source.text === all.source.text
      ? remark
      : { ...remark, index: lineStart(all.source, lineOf(print.source, remark.index)) },
  );
  return withoutDoubles({ ...print, remarks }, all) as Print;
}

const lineOf = ({ text }: SourceText, index: number) => text.slice(0, index).split("\n").length - 1;
const lineStart = ({ text }: SourceText, line: number) =>
  text.split("\n", line).reduce((start, { length }) => start + length + 1, 0);

function overlap(print: JudgedReading, bytes: JudgedReading): boolean {
  let next = 0;
  return bytes.spans.some(([start, end]) => {
    while ((print.spans[next]?.[1] ?? Infinity) <= start) next++;
    return (print.spans[next]?.[0] ?? Infinity) < end;
  });
}
