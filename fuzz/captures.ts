// Small damaged captures, for the targets that need more than one message.
import { toHex } from "../src/core/bytes/hex.ts";
import type { Capture } from "../src/core/capture/capture.ts";
import type { ReadOptions } from "../src/core/capture/options.ts";
import type { Family } from "../src/core/spec/model.ts";
import { pcap } from "../src/testing/build.ts";
import { GENERIC_ID, generateMessage } from "./generate.ts";
import { mutateBytes } from "./mutate.ts";
import type { Random } from "./random.ts";

export interface Sample {
  file: Uint8Array;
  options: ReadOptions;
}

const maybeDamaged = (random: Random, bytes: Uint8Array) =>
  toHex(random.oneIn(2) ? mutateBytes(random, bytes) : bytes);

/** A few recorded messages in a row. */
export function excerptOf(random: Random, capture: Capture, most: number): Sample {
  const { index } = capture;
  const first = random.below(capture.count);
  const families: Record<number, string> = {};
  let row = first;
  const frames = random.some(most, () => {
    if (random.oneIn(8) || row >= capture.count) row = first;
    const name = capture.surroundings(row).familyName?.(index.type(row));
    if (name !== undefined) families[index.type(row)] = name;
    return maybeDamaged(random, index.view(row++).bytes());
  });
  return { file: pcap(index.protocol[first] ?? 0, ...frames), options: { families } };
}

export function generatedCapture(random: Random, family: Family, most: number): Sample {
  const frames = random.some(most, () =>
    maybeDamaged(random, generateMessage(random, family, random.oneIn(2))),
  );
  const options = { families: { [GENERIC_ID]: family.name } };
  return { file: pcap(family.protocol, ...frames), options };
}
