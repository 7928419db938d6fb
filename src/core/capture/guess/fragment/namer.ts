// Says what each fragment of an input is read as: by the user's word, or else by a guess.
import { counted } from "../../../bytes/text.ts";
import type { Frame, Notice } from "../../../input/frame.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import { GENERIC } from "../../../spec/protocols.ts";
import { foldName } from "../../../spec/registry.ts";
import { FRAGMENT, type MessageIndex } from "../../message-index.ts";
import type { DecodeAs, Pause, ReadOptions } from "../../options.ts";
import type { GenericFamilies } from "../../passes/generic-families.ts";
import type { Chooser } from "./by-name.ts";
import type { Clues } from "./rank.ts";

/** A guess takes some tens of milliseconds. */
const GUESSED_FRAGMENTS = 256;

/** What the input says of a fragment beside its bytes. */
export interface FragmentFacts extends Pick<Frame, "protocol" | "attributeSet"> {
  /** It starts in the middle of a message, and not just after its netlink header. */
  startsInside?: boolean;
  /** Whole messages of its datagram follow it. */
  isFollowed?: boolean;
}

export class FragmentNamer {
  /** The user's choices, then one for each other fragment that has a reading. */
  readonly decodeAs: DecodeAs[];
  private reached = 0;
  private unchosen = 0;
  private chooser?: Chooser;

  /** An excerpt's fragments are read as its sender saw them, so nothing is guessed anew. */
  constructor(
    readonly index: MessageIndex,
    private readonly library: SpecLibrary,
    private readonly options: ReadOptions,
    private readonly isExcerpt: boolean,
  ) {
    // The page hands back earlier guesses with its choices, and the bytes may have changed since.
    this.decodeAs = (options.decodeAs ?? []).filter(
      ({ reason }) => isExcerpt || reason === undefined,
    );
  }

  /** `fragments` has the facts of each row that is one, in order. */
  async readOn(
    fragments: readonly (FragmentFacts & { row: number })[],
    families: GenericFamilies,
    pause?: Pause,
  ): Promise<void> {
    const { index, library, options, decodeAs } = this;
    if (options.as !== undefined)
      this.chooser ??= await (await import("./by-name.ts")).chooserFor(options.as, library);
    for (const { row, ...facts } of fragments.slice(this.reached)) {
      const whole = { row, offset: 0, length: index.length[row] ?? 0 };
      let chosen = options.decodeAs && decodeAs.findLast((one) => isAllOfFragment(one, index, row));
      if (!chosen) {
        const reading = await this.readingOf(row, facts, families);
        if (reading) decodeAs.push((chosen = { ...whole, ...reading }));
        this.unchosen++;
      }
      const family = foldName(chosen?.target.family ?? "");
      const protocol = library.catalog.find(({ name }) => foldName(name) === family)?.protocol;
      if (protocol !== undefined) index.protocol[row] = protocol;
      this.reached++;
      await pause?.(0);
    }
  }

  /** For an input that has ended. */
  get notices(): Notice[] {
    const { as } = this.options;
    if (as !== undefined && this.reached === 0) {
      const text = `Nothing is read as ${as}, since every message has its netlink header; --start fragment says that the bytes have none.`;
      return [{ severity: "warning", text }];
    }
    if (as !== undefined || this.isExcerpt || this.unchosen <= GUESSED_FRAGMENTS) return [];
    const text = `Only the first ${counted(GUESSED_FRAGMENTS, "fragment")} are guessed at; --as names them all.`;
    return [{ severity: "note", text }];
  }

  private async readingOf(
    row: number,
    facts: FragmentFacts,
    families: GenericFamilies,
  ): Promise<Pick<DecodeAs, "target" | "reason"> | undefined> {
    const { index, library, chooser } = this;
    if (chooser) return { target: chooser(index.view(row)) };
    if (facts.attributeSet) {
      const target = { ...facts.attributeSet, kind: "attributes" } as const;
      return { target, reason: "the text names the attributes" };
    }
    if (this.isExcerpt || this.unchosen >= GUESSED_FRAGMENTS) return undefined;

    const guess = await this.guess(library, row, facts, families);
    // Fallback specs add families to choose from, and must not blur what is clear without them.
    const plain = guess?.family?.place === "behind" ? undefined : library.withoutFallbacks();
    const chosen = (plain && (await this.guess(plain, row, facts, families))) ?? guess;
    return chosen && { target: chosen.best.target, reason: chosen.reason };
  }

  private async guess(
    library: SpecLibrary,
    row: number,
    facts: FragmentFacts,
    families: GenericFamilies,
  ) {
    const { index } = this;
    const next = facts.isFollowed && row + 1 < index.count ? row + 1 : undefined;
    const protocol = this.options.protocol ?? facts.protocol;
    const registry = await library.registry(
      (entry) => (protocol ?? entry.protocol) === entry.protocol,
    );
    const [{ clearlyBest, rankReadings }, { familiesOf }] = await Promise.all([
      import("./rank.ts"),
      import("./targets.ts"),
    ]);
    const clues: Clues = { families: familiesOf(registry), startsInside: facts.startsInside };
    if (next !== undefined) {
      const type = index.type(next);
      const name = families.at(index.host[next] ?? 0, type, next)?.name ?? "";
      clues.expected =
        index.protocol[next] === GENERIC
          ? registry.family(name)
          : registry.rawMessages(index.protocol[next] ?? 0, type, false)[0]?.family;
    }
    const guess = clearlyBest(rankReadings(index.view(row), registry, clues));
    return guess && { ...guess, family: registry.family(guess.best.target.family) };
  }
}

export const isAllOfFragment = (choice: DecodeAs, index: MessageIndex, row: number): boolean =>
  choice.row === row &&
  choice.offset === 0 &&
  choice.length === index.length[row] &&
  index.has(row, FRAGMENT);
