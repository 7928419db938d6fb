// Reads a link or a share file, which are untrusted.
import { LIMITS } from "../bytes/limits.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Input, Notice } from "../input/frame.ts";
import type { SpecLibrary } from "../spec/library.ts";
import type { CustomSpec } from "../spec/load-set.ts";
import { readContents, VERSION, type Description, type View } from "./contents.ts";
import { ShareError, unsealFile, unsealLink, type Carrier, type Unpacked } from "./envelope.ts";
import { readHexLink } from "./hex-link.ts";
import { inputOf } from "./to-input.ts";

/** What a link holds besides its messages. */
export interface Shared {
  /** The sender's choices that can still be changed. The rest are part of the input. */
  options: ReadOptions;
  /** For this view only. Absent for a plain link, which is read with the reader's own. */
  specs?: CustomSpec[];
  selection?: Description["selection"];
  view: View;
}

export interface SharedInput {
  input: Input;
  shared: Shared;
}

export async function readShareFile(file: Uint8Array, library: SpecLibrary): Promise<SharedInput> {
  return read(await unsealFile(file, VERSION), "share file", library);
}

export async function readLink(fragment: string, library: SpecLibrary): Promise<SharedInput> {
  if (fragment.startsWith("share="))
    return read(await unsealLink(fragment.slice("share=".length), VERSION), "link", library);
  const { input, options, filter } = readHexLink(fragment);
  return { input, shared: { options, view: filter === undefined ? {} : { filter } } };
}

async function read(
  unpacked: Unpacked,
  carrier: Carrier,
  library: SpecLibrary,
): Promise<SharedInput> {
  const contents = readContents(unpacked, carrier);
  const { decodeAs, selection, view } = contents.description;
  const { specs, notices } = await loadSharedSpecs(contents.description.specs, library);
  const options = decodeAs.length > 0 ? { decodeAs } : {};
  return { input: inputOf(contents, notices), shared: { options, specs, selection, view } };
}

/** Each file counts for at least this much, since loading even an empty one takes time. */
const LEAST_FILE = 4096;

export function checkSpecsSize(specs: Description["specs"]): void {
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

async function loadSharedSpecs(written: Description["specs"], library: SpecLibrary) {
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
