// The spec loader, and the layers and the decoder with whatever it lets through.
import { decodeText } from "../../src/core/bytes/text.ts";
import { buildCapture } from "../../src/core/capture/builder.ts";
import { readInput } from "../../src/core/input/read.ts";
import { bundledSpecs } from "../../src/core/spec/bundled.ts";
import { disagreementsOf } from "../../src/core/spec/layers/disagreements.ts";
import { loadSpecs } from "../../src/core/spec/load-set.ts";
import { familyReference } from "../../src/core/spec/reference.ts";
import { generatedCapture } from "../captures.ts";
import { filesIn } from "../corpus.ts";
import { checkCapture, checkEncoding } from "../invariants.ts";
import { EDGES, HOSTILE, mutateText } from "../mutate.ts";
import type { Random } from "../random.ts";
import type { Target } from "../target.ts";

/** Parsing YAML takes most of the time. */
const LONGEST = 6000;

/** Changes that leave the YAML well-formed, and so reach the compiler. */
function mutateMeaning(random: Random, text: string, pairs: string[]): string {
  const found = [...text.matchAll(/\b([\w-]+): ([\w-]+)(?=[,\n]| \})/g)];
  const { 0: pair, 1: key = "", 2: value = "", index } = random.pick(found);
  const replaced = (by: string) => text.slice(0, index) + by + text.slice(index + pair.length);
  const indent = /\n([ -]*)$/.exec(text.slice(0, index))?.[1]?.length;
  const separator = indent === undefined ? ", " : `\n${" ".repeat(indent)}`;
  return random.pick([
    () => replaced(`${key}: ${random.pick(found)[2] ?? ""}`),
    () => replaced(`${key}: ${random.pick(EDGES)}`),
    () => replaced(pair + separator + random.pick(pairs)),
    () => replaced(pair + separator + random.pick(found)[0]),
    () => {
      const name = JSON.stringify(random.pick(HOSTILE));
      return text.replace(new RegExp(`(?<=: )${value}(?=[,\\n]| \\})`, "g"), name);
    },
  ])();
}

export function specTargets(): Target[] {
  const all = filesIn("specs", /\.yaml$/).map(decodeText);
  const texts = all.filter((text) => text.length < LONGEST && /^operations:/m.test(text));
  const everyPair = all.join("\n").match(/\b(?!name:|doc:)[a-z-]+: [\w-]+(?=[,\n]| \})/g) ?? [];
  const pairs = [...new Set(everyPair)].filter(
    (pair) => !/^(value|[a-z-]*name[a-z-]*):/.test(pair),
  );
  const target = (name: string, mutate: (random: Random, text: string) => string): Target => ({
    name: `spec:${name}`,
    async run(random, show) {
      const text = mutate(random, random.pick(texts));
      show(text);
      const { specs } = await loadSpecs(
        [{ file: "fuzz.yaml", text, isFallback: random.oneIn(2) }],
        bundledSpecs,
      );
      for (const { family } of specs) {
        const { file, options } = generatedCapture(random, family, 8);
        const library = bundledSpecs.withCustom([family]);
        for (const layered of (await library.registry(({ name }) => name === family.name)).families)
          familyReference(layered);
        await disagreementsOf(specs, library);
        const { capture } = await buildCapture(await readInput(file, library), library, options);
        checkCapture(capture);
        checkEncoding(capture.decode(0));
      }
    },
  });
  return [
    target("yaml", (random, text) => mutateText(random, text, ["&a ", "*a", "<<: ", "!!", "---"])),
    target("meaning", (random, text) => mutateMeaning(random, text, pairs)),
  ];
}
