// Reads a link, a share file or a page's share, which are untrusted.
import type { ReadOptions } from "../capture/options.ts";
import type { Input } from "../input/frame.ts";
import type { SpecLibrary } from "../spec/library.ts";
import type { CustomSpec } from "../spec/load-set.ts";
import { readContents, VERSION, type Description, type View } from "./contents.ts";
import { unsealFile, unsealText, type Carrier, type Unpacked } from "./envelope.ts";
import { readHexLink } from "./hex-link.ts";
import { loadSharedSpecs } from "./specs.ts";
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
    return read(
      await unsealText(fragment.slice("share=".length), "link", VERSION),
      "link",
      library,
    );
  const { input, options, filter } = readHexLink(fragment);
  return { input, shared: { options, view: filter === undefined ? {} : { filter } } };
}

export async function readPageShare(share: string, library: SpecLibrary): Promise<SharedInput> {
  return read(await unsealText(share, "page", VERSION), "page", library);
}

async function read(
  unpacked: Unpacked,
  carrier: Carrier,
  library: SpecLibrary,
): Promise<SharedInput> {
  const contents = readContents(unpacked, carrier);
  const { decodeAs, selection, view } = contents.description;
  const { specs, notices } = await loadSharedSpecs(contents.description, library);
  const options = decodeAs.length > 0 ? { decodeAs } : {};
  return { input: inputOf(contents, notices), shared: { options, specs, selection, view } };
}
