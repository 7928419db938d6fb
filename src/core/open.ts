// Opens whatever the user has: a link, a share file, or any input that `readInput` takes.
import { openCapture, type Opened } from "./capture/open.ts";
import type { Pause, ReadOptions } from "./capture/options.ts";
import type { Input } from "./input/frame.ts";
import { readInput } from "./input/read.ts";
import type { SpecLibrary } from "./spec/library.ts";
import type { CustomSpec } from "./spec/load-set.ts";
import { isShareFile, linkFragment } from "./share/marks.ts";
import type { Shared } from "./share/read.ts";

export type { Shared } from "./share/read.ts";

export interface RecognisedInput {
  input: Input;
  /** Only for a link or a share file. */
  shared?: Shared;
}

/** With a `format`, a link is only text. A share file is always read as one. */
export async function readSource(
  content: Uint8Array | string,
  library: SpecLibrary,
  format?: string,
): Promise<RecognisedInput> {
  if (isShareFile(content))
    return (await import("./share/read.ts")).readShareFile(content, library);
  const fragment = format === undefined ? linkFragment(content) : undefined;
  if (fragment !== undefined) return (await import("./share/read.ts")).readLink(fragment, library);
  return { input: await readInput(content, format) };
}

export interface OpenedSource extends Opened {
  /** What the capture was read with. */
  library: SpecLibrary;
  specs: CustomSpec[];
}

/**
 * Opens a source, and opens it again when options or specs change. The reader's `options` and
 * `specs` win over a link's, so leave out stored specs to show a link as its sender saw it.
 */
export async function openSource(
  { input, shared }: RecognisedInput,
  bundled: SpecLibrary,
  {
    options = {},
    specs: own = [],
    pause,
  }: { options?: ReadOptions; specs?: readonly CustomSpec[]; pause?: Pause } = {},
): Promise<OpenedSource> {
  const specs = [...own, ...(shared?.specs ?? [])];
  const library = bundled.withCustom(specs.map(({ family }) => family));
  const merged = shared ? overlay(shared.options, options) : options;
  return { ...(await openCapture(input, library, merged, pause)), library, specs };
}

function overlay(senders: ReadOptions, own: ReadOptions): ReadOptions {
  return {
    ...own,
    protocol: own.protocol ?? senders.protocol,
    byteOrder: own.byteOrder ?? senders.byteOrder,
    families: { ...senders.families, ...own.families },
    decodeAs: own.decodeAs ?? senders.decodeAs,
  };
}
