// The readers that rebuild messages from decoded text: any stretch of a recording, damaged.
import assert from "node:assert";
import { decodeText } from "../../src/core/bytes/text.ts";
import { buildCapture } from "../../src/core/capture/builder.ts";
import { readInput } from "../../src/core/input/read.ts";
import { bundledSpecs } from "../../src/core/spec/bundled.ts";
import { framesOf } from "../../src/testing/input.ts";
import { filesIn } from "../corpus.ts";
import { checkCapture, checkText } from "../invariants.ts";
import { mutateText } from "../mutate.ts";
import type { Random } from "../random.ts";
import type { Target } from "../target.ts";

const SEEDS: Record<string, RegExp> = {
  strace: /^strace-.*\.txt$/,
  "pyroute2-dict": /\bpyroute2-.*\.txt$/,
  frr: /\bfrr\.txt$/,
  nft: /^prints.nft-.*\.txt$/,
  ethtool: /\bethtool-.*\.txt$/,
  uevent: /\budevadm\.txt$/,
};
const LONGEST = 2500;
/** What lengths, types and counts go wrong at. */
const NUMBERS = ["0", "1", "3", "4", "16", "255", "16384", "65535", "65536", "-1", "4294967296"];

/** Mostly from the start of a line, as people copy. */
function excerptOf(random: Random, text: string): string {
  const at = random.below(text.length);
  const start = random.oneIn(4) ? at : text.lastIndexOf("\n", at) + 1;
  return text.slice(start, start + LONGEST);
}

const withOddNumbers = (random: Random, text: string) =>
  text.replace(/\b\d+\b/g, (number) => (random.oneIn(30) ? random.pick(NUMBERS) : number));

async function tryPrint(random: Random, text: string, format: string): Promise<void> {
  const input = await readInput(text, bundledSpecs, random.oneIn(2) ? format : undefined);
  const frames = framesOf(input, ({ text: notice }) => checkText("a notice", notice));
  for (const { start, end, unreliable = [] } of frames)
    for (const { offset, length, reason } of unreliable) {
      assert(offset >= 0 && length > 0 && offset + length <= end - start, "a mark is in its frame");
      checkText("a mark's reason", reason);
    }
  if (random.oneIn(4)) checkCapture((await buildCapture(input, bundledSpecs, {})).capture, 4);
}

export function printTargets(): Target[] {
  return Object.entries(SEEDS).map(([format, pattern]) => {
    const texts = filesIn("fixtures/inputs", pattern).map(decodeText);
    assert(texts.length > 0, `the format ${format} needs a recording to mutate`);
    return {
      name: `print:${format}`,
      run(random, show) {
        const excerpt = excerptOf(random, random.pick(texts));
        const text = random.oneIn(2)
          ? mutateText(random, excerpt)
          : withOddNumbers(random, excerpt);
        show(text);
        return tryPrint(random, text, format);
      },
    };
  });
}
