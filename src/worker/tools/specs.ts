// The user's specs, and looking things up in any spec.
import { draftSpec, type DraftTarget } from "../../core/spec-draft/draft-spec.ts";
import { LIMITS } from "../../core/bytes/limits.ts";
import { counted, decodeText } from "../../core/bytes/text.ts";
import { bundledText } from "../../core/spec/bundled-text.ts";
import { disagreementsOf } from "../../core/spec/layers/disagreements.ts";
import { loadSpecs, type SpecReport } from "../../core/spec/load-set.ts";
import type { SpecText } from "../../core/spec/load-text.ts";
import { locate } from "../../core/spec/parse.ts";
import type { Origin } from "../../core/spec/problem.ts";
import { protocolName } from "../../core/spec/protocols.ts";
import { searchReference } from "../../core/spec/reference-search.ts";
import { familyReference } from "../../core/spec/reference.ts";
import { foldName } from "../../core/spec/registry.ts";
import type { OpenCaptures } from "../open-captures.ts";
import { Lane } from "../jobs.ts";
import type { Failure } from "../protocol.ts";
import { orFailure } from "./failure.ts";

export interface UserSpec extends SpecText {
  enabled: boolean;
  /** The last text that loaded, which decodes while this one does not. */
  goodText?: string;
}

export interface BundledFamily {
  name: string;
  protocol: string;
  /** What `x-import` and an origin call its file. */
  path: string;
}

export default class Specs {
  private readonly lane = new Lane();
  /** The same objects for unchanged texts, which are then not parsed again. */
  private texts = new Map<string, SpecText>();

  constructor(private readonly captures: OpenCaptures) {}

  /** Puts these specs to use. The reports are of the texts as they are, the disabled ones too. */
  use(specs: UserSpec[], disabledBundled: string[]): Promise<SpecReport[] | undefined> {
    const { captures, texts: known } = this;
    this.texts = new Map();
    const textOf = ({ file, isFallback = false }: UserSpec, text: string) => {
      const key = `${file}\0${isFallback}\0${text}`;
      const spec = known.get(key) ?? this.texts.get(key) ?? { file, text, isFallback };
      this.texts.set(key, spec);
      return spec;
    };
    const load = (some: UserSpec[], pick = (spec: UserSpec) => spec.text) =>
      loadSpecs(
        some.map((spec) => textOf(spec, pick(spec))),
        captures.bundled,
      );

    return this.lane.run(undefined, async (pause) => {
      const enabled = specs.filter((spec) => spec.enabled);
      const current = await load(enabled);
      const broken = new Set(
        current.reports
          .filter(({ problems }) => problems.some(({ severity }) => severity === "error"))
          .map(({ file }) => file),
      );
      const usable =
        broken.size === 0
          ? current
          : await load(enabled, ({ file, text, goodText }) =>
              broken.has(file) ? (goodText ?? text) : text,
            );
      const others =
        enabled.length === specs.length
          ? []
          : (await load(specs.toSorted((a, b) => Number(a.enabled) - Number(b.enabled)))).reports;
      await pause(1);
      captures.specs = usable.specs;
      captures.disabled = disabledBundled;
      return specs.flatMap(
        ({ file }) => [...current.reports, ...others].find((report) => report.file === file) ?? [],
      );
    });
  }

  /** Those of the user's own specs that are in use. */
  disagreements() {
    const { bundled, specs, disabled } = this.captures;
    const library = bundled.without(disabled).withCustom(specs.map(({ family }) => family));
    return disagreementsOf(specs, library);
  }

  bundled(): BundledFamily[] {
    return this.captures.bundled.bundle.catalog.map(({ name, protocol, path }) => ({
      name,
      path,
      protocol: protocolName(protocol),
    }));
  }

  bundledText(path: string) {
    return bundledText(path);
  }

  async readFile(file: Blob): Promise<string | Failure> {
    // UTF-16 takes two bytes a character.
    if (file.size > 2 * LIMITS.specSize)
      return { failure: `A spec can have at most ${counted(LIMITS.specSize, "character")}.` };
    return decodeText(new Uint8Array(await file.arrayBuffer()));
  }

  locate(text: string, keys: Origin["keys"]) {
    return locate(text, keys);
  }

  draft(generation: number, target: DraftTarget) {
    const capture = this.captures.loaded(generation)?.capture;
    return orFailure(() => capture && draftSpec(capture, target));
  }

  async reference(name: string) {
    const family = (
      await this.captures.library.registry((entry) => foldName(entry.name) === foldName(name))
    ).family(name);
    return family && familyReference(family);
  }

  /** The families of the open capture come first. */
  async search(text: string, within?: string) {
    const { control, families } = await this.captures.library.registry(
      (entry) => within === undefined || foldName(entry.name) === foldName(within),
    );
    const inCapture = ({ name }: { name: string }) =>
      Number(this.captures.current?.capture.registry.family(name) !== undefined);
    return searchReference(
      within === undefined
        ? [...families.sort((a, b) => inCapture(b) - inCapture(a)), control]
        : families,
      text,
    );
  }
}
