// The sender's own specs, on their way into a share and out of it.
import { LIMITS } from "../bytes/limits.ts";
import type { Notice } from "../input/frame.ts";
import type { SpecLibrary } from "../spec/library.ts";
import type { CustomSpec } from "../spec/load-set.ts";
import type { Description } from "./contents.ts";
import { ShareError } from "./envelope.ts";

type SharedSpecs = Pick<Description, "specs">;

export function sharedSpecs(specs: readonly CustomSpec[]): SharedSpecs {
  const written = specs.map(sharedSpec);
  checkSpecsSize(written);
  return { specs: written };
}

/** The folders of the sender's disk are nobody's business. */
function sharedSpec({ file, text, parts }: CustomSpec): Description["specs"][number] {
  return {
    file: file.replace(/^.*[/\\]/s, ""),
    text,
    parts: [...parts].map(([path, part]) => ({ path, text: part.text })),
  };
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

export async function loadSharedSpecs({ specs: written }: SharedSpecs, library: SpecLibrary) {
  checkSpecsSize(written);
  const specs: CustomSpec[] = [];
  const notices: Notice[] = [];
  for (const { file, text, parts } of written) {
    const { loadSpecs } = await import("../spec/load-set.ts");
    const byFile = new Map(
      parts.map(({ path, text }) => [`${path}.yaml`, { file: `${path}.yaml`, text }]),
    );
    const loaded = await loadSpecs([{ file, text }], library, (wanted) =>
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
