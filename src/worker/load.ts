// From a paste or a file to an open capture.
import { openCapture, type Opened } from "../core/capture/open.ts";
import { portion, type Pause, type ReadOptions } from "../core/capture/options.ts";
import { InputError, type Input } from "../core/input/frame.ts";
import { INPUT_FORMATS, readInput } from "../core/input/read.ts";
import type { SpecLibrary } from "../core/spec/library.ts";
import { GENERIC, protocolName, protocolNames, protocolNumber } from "../core/spec/protocols.ts";
import type { CaptureInfo, Content } from "./protocol.ts";

export interface Loaded extends Opened {
  input: Input;
  library: SpecLibrary;
  info: CaptureInfo;
}

const CHUNK = 16 << 20;
/** A file larger than this shows its start before the rest is read. */
const WORTH_A_PREVIEW = 4 << 20;
const PREVIEW = 128 << 10;

let generations = 0;
export const nextGeneration = (): number => ++generations;

async function readFile(file: Blob, pause: Pause): Promise<Uint8Array> {
  const bytes = new Uint8Array(file.size);
  try {
    for (let at = 0; at < file.size; at += CHUNK) {
      await pause(at / file.size);
      bytes.set(new Uint8Array(await file.slice(at, at + CHUNK).arrayBuffer()), at);
    }
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    throw new InputError(
      "The file cannot be read. It may be a folder, or have changed since it was chosen; open it again.",
    );
  }
  return bytes;
}

export async function readContent(
  content: Content,
  format: string | undefined,
  pause: Pause,
): Promise<Input> {
  return readInput(typeof content === "string" ? content : await readFile(content, pause), format);
}

export async function load(
  input: Input,
  library: SpecLibrary,
  options: ReadOptions,
  pause: Pause,
): Promise<Loaded> {
  const opened = await openCapture(input, library, options, pause);
  return { ...opened, input, library, info: describe(opened, input, library) };
}

/** The first messages of a large file, or undefined where it is small or its start says too little. */
export async function preview(
  content: Content,
  library: SpecLibrary,
  options: ReadOptions,
  pause: Pause,
): Promise<Loaded | undefined> {
  if (typeof content === "string" || content.size < WORTH_A_PREVIEW) return undefined;
  const still = portion(pause, 0, 0);
  try {
    const loaded = await load(
      await readContent(content.slice(0, PREVIEW), options.format, still),
      library,
      options,
      still,
    );
    // The last message is cut short by the preview, not by the file.
    const count = loaded.info.count - 1;
    return count > 1
      ? { ...loaded, info: { ...loaded.info, count, isPreview: true, notices: [] } }
      : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function describe(
  { capture, notices, guesses }: Opened,
  input: Input,
  library: SpecLibrary,
): CaptureInfo {
  const format = INPUT_FORMATS.find(({ id }) => id === input.format) ?? {
    id: input.format,
    label: input.format,
    isText: false,
  };
  const protocols = new Set([
    ...protocolNames.flatMap((name) => protocolNumber(name) ?? []),
    ...library.catalog.map(({ protocol }) => protocol),
  ]);
  const described = new Set(library.catalog.map(({ protocol }) => protocol));
  return {
    generation: nextGeneration(),
    count: capture.count,
    isPreview: false,
    format,
    formatReason: input.reason,
    otherFormats: INPUT_FORMATS.filter(
      ({ id, isText }) => isText && format.isText && id !== format.id,
    ),
    notices,
    guesses,
    protocols: [...protocols]
      .sort((a, b) => Number(described.has(b)) - Number(described.has(a)))
      .map((number) => ({ number, name: protocolName(number) })),
    hasTimes: capture.time(0) !== undefined,
    bindings: capture.genericFamilies.bindings.map(
      ({ host, id, name, origin, reason, from, messages, multicastGroups }) => ({
        host,
        id,
        name,
        origin,
        reason,
        from,
        messages,
        multicastGroups,
      }),
    ),
    genericFamilies: library.catalog
      .filter(({ protocol }) => protocol === GENERIC)
      .map(({ name }) => name)
      .sort((a, b) => a.localeCompare(b)),
  };
}
