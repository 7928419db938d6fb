// From a paste or a file to an open capture.
import { portion, type Pause } from "../core/capture/options.ts";
import { InputError } from "../core/input/frame.ts";
import { INPUT_FORMATS } from "../core/input/read.ts";
import { openSource, readSource, type OpenedSource, type RecognisedInput } from "../core/open.ts";
import { GENERIC, protocolName, protocolNames, protocolNumber } from "../core/spec/protocols.ts";
import { foldName } from "../core/spec/registry.ts";
import { nextGeneration, type Loaded } from "./loaded.ts";
import type { OpenCaptures } from "./open-captures.ts";
import type { CaptureInfo, OpenRequest } from "./protocol.ts";
import { readFile } from "./read-file.ts";

/** A file larger than this shows its start before the rest is read. */
const WORTH_A_PREVIEW = 4 << 20;
const PREVIEW = 128 << 10;

export async function readContent(
  { content, options }: OpenRequest,
  held: OpenCaptures,
  pause: Pause,
): Promise<RecognisedInput> {
  return readSource(
    typeof content === "string" ? content : await readFile(content, pause),
    held.bundled,
    options.format,
  );
}

export async function load(
  source: RecognisedInput,
  request: OpenRequest,
  held: OpenCaptures,
  pause: Pause,
): Promise<Loaded> {
  // A link shows what its sender saw, whatever specs its reader has.
  const asSent = source.shared?.specs !== undefined && !request.ownSpecs;
  const opened = await openSource(source, asSent ? held.bundled : held.enabled, {
    options: request.options,
    specs: asSent ? [] : held.specs,
    pause,
  });
  return describe(opened, source, request);
}

/** The first messages of a large file, or undefined where it is small or its start says too little. */
export async function preview(
  request: OpenRequest,
  held: OpenCaptures,
  pause: Pause,
): Promise<Loaded | undefined> {
  const { content } = request;
  if (typeof content === "string" || content.size < WORTH_A_PREVIEW) return undefined;
  const still = portion(pause, 0, 0);
  try {
    const loaded = await load(
      await readContent({ ...request, content: content.slice(0, PREVIEW) }, held, still),
      request,
      held,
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

export function describe(
  opened: OpenedSource,
  source: RecognisedInput,
  request: OpenRequest,
): Loaded {
  return { ...opened, source, request, info: infoOf(opened, source) };
}

function infoOf(
  { capture, library, notices, guesses }: OpenedSource,
  { input, shared }: RecognisedInput,
): CaptureInfo {
  const format = INPUT_FORMATS.find(({ id }) => id === input.format) ?? {
    id: input.format,
    label: shared ? "link" : input.format,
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
    options: capture.options,
    shared: shared && {
      view: shared.view,
      selection: shared.selection,
      specs: [...new Set(shared.specs?.flatMap((spec) => [spec, ...spec.parts.values()]))].map(
        ({ file, text }) => ({ file, text }),
      ),
    },
    hasTimes: capture.time(0) !== undefined,
    bindings: capture.genericFamilies.bindings.map(
      ({ host, id, name, origin, reason, from, messages, multicastGroups }) => ({
        host,
        id,
        name,
        origin,
        reason,
        from,
        number: capture.number(from),
        messages,
        multicastGroups,
      }),
    ),
    genericFamilies: library.catalog
      .filter(({ protocol }) => protocol === GENERIC)
      .map(({ name }) => name)
      .sort((a, b) => (foldName(a) < foldName(b) ? -1 : 1)),
  };
}
