// The front door: from a paste, a link, a file or a live stream to a capture.
import { GrowingBytes } from "./bytes/growing.ts";
import { inTurns } from "./bytes/turns.ts";
import { CaptureBuilder, type Built } from "./capture/builder.ts";
import type { Pause, ReadOptions } from "./capture/options.ts";
import type { ReadOn } from "./input/follow.ts";
import { isTextFormat } from "./input/formats.ts";
import type { Input } from "./input/frame.ts";
import { readInput } from "./input/read.ts";
import { isShareFile, linkFragment, mayBeGzip, mayBePage } from "./share/marks.ts";
import type { Shared } from "./share/read.ts";
import type { SpecLibrary } from "./spec/library.ts";
import type { CustomSpec } from "./spec/load-set.ts";

export interface OpenSettings {
  /** These and `specs` win over a link's. */
  options?: ReadOptions;
  specs?: readonly CustomSpec[];
  /** The names of bundled families to do without. */
  disabled?: readonly string[];
  /** Show a link as its sender saw it, without `specs` and `disabled`. */
  linksAsSent?: boolean;
}

interface Recognised {
  input: Input;
  /** Only for a link, a share file or a page. */
  shared?: Shared;
}

export interface Opened extends Built, Recognised {
  /** What the capture is read with. */
  library: SpecLibrary;
  specs: CustomSpec[];
}

/** For content that is all there. */
export async function openWhole(
  content: Uint8Array | string,
  bundled: SpecLibrary,
  settings?: OpenSettings,
  pause?: Pause,
): Promise<Opened> {
  const whole = typeof content === "string" ? content : GrowingBytes.of(content);
  const opened = await new CaptureReader(whole, bundled, settings).readOn(pause);
  if (!opened) throw new Error("content that had ended was neither read nor refused");
  return opened;
}

/** Reads some content in one way, as far as it has come. A file is a stream that ends. */
export class CaptureReader {
  private recognised?: Recognised;
  private building?: Pick<Opened, "library" | "specs"> & { builder: CaptureBuilder };

  constructor(
    private readonly content: GrowingBytes | string,
    private readonly bundled: SpecLibrary,
    private readonly settings: OpenSettings = {},
    private readonly recognise = recogniser(content, bundled, settings),
  ) {}

  /** A reader of the same content. A text is read anew with other specs, since it may give names. */
  withSettings(settings: OpenSettings): CaptureReader {
    const { content, bundled, recognised } = this;
    const readsAlike =
      recognised !== undefined &&
      settings.options?.format === this.settings.options?.format &&
      (settings.specs === this.settings.specs || !isTextFormat(recognised.input.format));
    return new CaptureReader(content, bundled, settings, readsAlike ? this.recognise : undefined);
  }

  /**
   * Takes in what has come since the last call. Undefined while the content's form does not show,
   * or is one that can be read only when whole. Throws an InputError for content with no messages.
   */
  async readOn(pause?: Pause): Promise<Opened | undefined> {
    const recognised = (this.recognised = await this.recognise());
    if (!recognised) return undefined;
    const { builder, ...specs } = (this.building ??= this.startBuilding(recognised));
    return { ...(await builder.readOn(pause)), ...recognised, ...specs };
  }

  private startBuilding({ input, shared }: Recognised): NonNullable<CaptureReader["building"]> {
    const { options = {}, linksAsSent } = this.settings;
    const own = linksAsSent && shared?.specs ? {} : this.settings;
    const specs = [...(own.specs ?? []), ...(shared?.specs ?? [])];
    const library = this.bundled
      .without(own.disabled ?? [])
      .withCustom(specs.map(({ family }) => family));
    const merged = shared ? overlay(shared.options, options) : options;
    return { library, specs, builder: new CaptureBuilder(input, library, merged) };
  }
}

function recogniser(
  content: GrowingBytes | string,
  bundled: SpecLibrary,
  { options: { format } = {}, specs = [] }: OpenSettings,
): () => Promise<Recognised | undefined> {
  const library = bundled.withCustom(specs.map(({ family }) => family));
  let readBytes: ReadOn | undefined;
  let recognised: Recognised | undefined;
  return inTurns(async () => {
    if (typeof content === "string")
      return (recognised ??= (await readShared(content, bundled, format)) ?? {
        input: await readInput(content, library, format),
      });
    if (content.hasEnded) recognised ??= await readShared(content.view.bytes(), bundled, format);
    if (recognised?.shared) return recognised;
    readBytes ??= (await import("./input/follow.ts")).followInput(content, library, format);
    const input = await readBytes();
    return (recognised = input && { input });
  });
}

/** With a `format`, a link or a page is only text. A share file is always read as one. */
async function readShared(
  given: Uint8Array | string,
  library: SpecLibrary,
  format: string | undefined,
): Promise<Recognised | undefined> {
  const unpacked =
    mayBeGzip(given) && (await (await import("./share/gzipped.ts")).gunzippedShare(given));
  const content = unpacked || given;
  if (isShareFile(content))
    return (await import("./share/read.ts")).readShareFile(content, library);
  if (format !== undefined) return undefined;
  const page =
    mayBePage(content) && (await (await import("./share/read-page.ts")).readPage(content, library));
  if (page) return page;
  const fragment = linkFragment(content);
  if (fragment === undefined) return undefined;
  return (await import("./share/read.ts")).readLink(fragment, library);
}

function overlay(senders: ReadOptions, own: ReadOptions): ReadOptions {
  return {
    ...own,
    protocol: own.protocol ?? senders.protocol,
    byteOrder: own.byteOrder ?? senders.byteOrder,
    families: { ...senders.families, ...own.families },
    // Only a fragment's range starts at 0, and `as` speaks for all of those.
    decodeAs:
      own.decodeAs ?? senders.decodeAs?.filter(({ offset }) => own.as === undefined || offset > 0),
  };
}
