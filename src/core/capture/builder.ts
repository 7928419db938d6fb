// Builds a capture from an input a piece at a time. Each pass goes on from where it stopped.
import { inTurns } from "../bytes/turns.ts";
import { InputError, type Input, type Notice } from "../input/frame.ts";
import type { CatalogEntry, SpecLibrary } from "../spec/library.ts";
import { layersOf } from "../spec/layers/lookup.ts";
import type { Family } from "../spec/model.ts";
import { CONTROLLER, GENERIC } from "../spec/protocols.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import { Capture } from "./capture.ts";
import { FamilyNamer } from "./guess/families.ts";
import { FragmentNamer } from "./guess/fragment/namer.ts";
import type { MessageIndex } from "./message-index.ts";
import { portion, type DecodeAs, type Guess, type Pause, type ReadOptions } from "./options.ts";
import { GenericFamilies } from "./passes/generic-families.ts";
import { Indexer } from "./passes/indexer.ts";

export interface Built {
  capture: Capture;
  notices: Notice[];
  guesses: Guess[];
}

export class NoMessages extends InputError {}

export class CaptureBuilder {
  private readonly indexer: Indexer;
  private readonly namer: FamilyNamer;
  private families?: GenericFamilies;
  private fragments?: FragmentNamer;
  private capture?: Capture;

  constructor(
    private readonly input: Input,
    private readonly library: SpecLibrary,
    private readonly options: ReadOptions = {},
  ) {
    this.indexer = new Indexer(input, library, options);
    this.namer = new FamilyNamer(input, library, options);
  }

  /**
   * Reads what has come since the last call, also if that was cancelled. It gives the same capture,
   * grown, unless the new messages overturn a guess about earlier ones: then all are read again.
   */
  readonly readOn = inTurns(async (pause?: Pause): Promise<Built> => {
    const { indexer, library, options } = this;
    await indexer.readOn(portion(pause, 0, 0.5));
    const { index, notices, hasEnded } = indexer;
    if (hasEnded && index.count === 0)
      throw new NoMessages(
        ["The input holds no netlink messages.", ...notices.map(({ text }) => text)].join(" "),
      );
    if (this.families?.index !== index) this.families = this.fragments = this.capture = undefined;

    const excerpt = this.excerptOf(index);
    const families = (this.families ??= new GenericFamilies(index, excerpt?.families));
    const hasGeneric = index.types[GENERIC] !== undefined;
    families.readOn(await library.registry(({ name }) => hasGeneric && name === CONTROLLER.name));
    const renamed = await this.namer.name(families.bindings, index, !excerpt);
    if (renamed.some(({ from }) => from < (this.capture?.count ?? 0))) this.capture = undefined;

    const isShared = this.input.excerpt !== undefined;
    const fragments = (this.fragments ??= new FragmentNamer(index, library, options, isShared));
    await fragments.readOn(indexer.fragments, families, portion(pause, 0.5, 0.5));
    const { decodeAs } = fragments;
    if (decodeAs.length !== (this.capture?.options.decodeAs?.length ?? 0)) this.capture = undefined;

    const registry = await this.neededSpecs(families, decodeAs);
    const givenNames = (ifindex: number) => this.input.interfaces?.[ifindex];
    const capture = (this.capture ??= new Capture(
      index,
      registry,
      families,
      { ...options, decodeAs: decodeAs.length > 0 ? [...decodeAs] : undefined },
      decodeAs.length > 0
        ? (await import("./guess/decode-as.ts")).chosenReadings(decodeAs, index, registry)
        : new Map(),
      excerpt,
      givenNames,
      this.input.format,
    ));
    if (!hasAllOf(capture.registry, registry)) capture.registry = registry;
    await capture.growTo(index.count, portion(pause, 0.5, 1));
    await this.loadRules(capture);
    if (hasEnded) capture.complete();
    return {
      capture,
      notices: hasEnded ? [...notices, ...fragments.notices] : notices,
      guesses: excerpt ? [...excerpt.guesses] : indexer.guesses,
    };
  });

  /** What was known of a link's messages no longer holds once they are read in another way. */
  private excerptOf(index: MessageIndex): Input["excerpt"] {
    const { excerpt } = this.input;
    const asTaken = (this.options.protocol ?? this.options.byteOrder) === undefined;
    return asTaken && excerpt?.numbers.length === index.count ? excerpt : undefined;
  }

  /** An error can echo a request of any family that is loaded. */
  private async loadRules({ kinds, registry, refusalRules }: Capture): Promise<void> {
    const isAsked = (family: Family) =>
      kinds.table.some((kind) => kind.isControl || (kind.toKernel && kind.family === family));
    await Promise.all(
      registry.families
        .filter(isAsked)
        .flatMap(layersOf)
        .filter((family) => !refusalRules.has(family))
        .map(async (family) => {
          const rules = await this.library.rulesOfFindings(family);
          // A cause may have been looked for meanwhile.
          if (!refusalRules.has(family)) refusalRules.set(family, rules);
        }),
    );
  }

  /** Loads the specs that the messages need, and no others. */
  private neededSpecs(
    { index, bindings }: GenericFamilies,
    decodeAs: DecodeAs[],
  ): Promise<Registry> {
    const used = new Set(
      bindings.flatMap(({ name, messages }) =>
        name !== undefined && messages > 0 ? foldName(name) : [],
      ),
    );
    const chosen = new Set(decodeAs.map(({ target }) => foldName(target.family)));
    const isNeeded = ({ name, protocol, types }: CatalogEntry) =>
      chosen.has(foldName(name)) ||
      (protocol === GENERIC
        ? used.has(foldName(name))
        : types.some((type) => index.types[protocol]?.[type]));
    return this.library.registry(isNeeded);
  }
}

const hasAllOf = (a: Registry, b: Registry) =>
  b.families.every((family) => a.family(family.name) === family);

/** For an input that has ended. */
export const buildCapture = (
  input: Input,
  library: SpecLibrary,
  options?: ReadOptions,
  pause?: Pause,
): Promise<Built> => new CaptureBuilder(input, library, options).readOn(pause);
