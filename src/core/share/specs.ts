// The sender's own specs, on their way into a share and out of it.
import { LIMITS } from "../bytes/limits.ts";
import type { Notice } from "../input/frame.ts";
import type { SpecLibrary } from "../spec/library.ts";
import type { CustomSpec } from "../spec/load-set.ts";
import type { Description } from "./contents.ts";
import { ShareError } from "./envelope.ts";

type SharedSpecs = Pick<Description, "specs" | "fallbackSpecs">;

export function sharedSpecs(specs: readonly CustomSpec[]): SharedSpecs {
  const shared: SharedSpecs = { specs: [], fallbackSpecs: [] };
  const counts = new Map<string, number>();
  for (const { file, text, parts, isFallback } of specs) {
    // The folders of the sender's disk are nobody's business, but two layers may differ in nothing else.
    const name = file.replace(/^.*[/\\]/s, "");
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    shared[isFallback ? "fallbackSpecs" : "specs"].push({
      file: count > 1 ? name.replace(/(\.ya?ml)?$/, ` (${count})$1`) : name,
      text,
      parts: [...parts].map(([path, part]) => ({ path, text: part.text })),
    });
  }
  checkSpecsSize([...shared.specs, ...shared.fallbackSpecs]);
  return shared;
}

/** Each file counts for at least this much, since loading even an empty one takes time. */
const LEAST_FILE = 4096;

function checkSpecsSize(specs: Description["specs"]): void {
  const texts = specs.flatMap((spec) => [spec, ...spec.parts]);
  if (
    texts.reduce((size, { text }) => size + Math.max(text.length, LEAST_FILE), 0) >
    LIMITS.sharedSpecs
  )
    throw new ShareError(
      "too-large",
      `A share can hold at most ${LIMITS.sharedSpecs / 2 ** 20} MiB of specs.`,
    );
}

export async function loadSharedSpecs(shared: SharedSpecs, library: SpecLibrary) {
  const written = [
    ...shared.specs.map((spec) => ({ ...spec, isFallback: false })),
    ...shared.fallbackSpecs.map((spec) => ({ ...spec, isFallback: true })),
  ];
  checkSpecsSize(written);
  const specs: CustomSpec[] = [];
  const notices: Notice[] = [];
  for (const { file, text, parts, isFallback } of written) {
    const { loadSpecs } = await import("../spec/load-set.ts");
    const byFile = new Map(
      parts.map(({ path, text }) => [`${path}.yaml`, { file: `${path}.yaml`, text }]),
    );
    const loaded = await loadSpecs([{ file, text, isFallback }], library, (wanted) =>
      Promise.resolve(byFile.get(wanted)),
    );
    specs.push(...loaded.specs);
    const error = loaded.reports[0]?.problems.find(({ severity }) => severity === "error");
    if (error)
      notices.push({
        severity: "warning",
        text: `The sender's spec ${file} does not load here, and is not used: ${error.text} (line ${error.line}).`,
      });
  }
  return { specs, notices };
}
