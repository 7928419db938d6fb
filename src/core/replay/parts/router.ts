// Which parts take a message. It loads their specs as a capture comes to need them.
import { CNames } from "../../access/c-names.ts";
import { BundledReader } from "../../capture/bundled-reader.ts";
import type { Capture } from "../../capture/capture.ts";
import { NO_HEADER } from "../../capture/message-index.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { familyByte } from "../messages.ts";
import { PARTS } from "./list.ts";
import type { PartKind } from "./part.ts";

export interface Taker {
  part: string;
  operation: string;
  family: number | undefined;
  kinds: PartKind[];
}

const DEFINITIONS = Object.entries(PARTS).map(([name, { definition }]) => ({
  name,
  ...definition,
}));

export const PART_KINDS: readonly PartKind[] = DEFINITIONS.flatMap(({ kinds }) => kinds);

/** On any other request, the bits of NLM_F_DUMP are NLM_F_REPLACE and NLM_F_EXCL. */
export const isLookup = ({ operation }: Taker): boolean => operation.includes("_GET");

const NOBODY: readonly Taker[] = [];

export class PartRouter {
  names = new CNames([]);
  /** By protocol, then by nlmsg_type. */
  private takers: (Taker[] | undefined)[][] = [];
  private loadedCount = 0;

  private constructor(
    private readonly capture: Capture,
    private readonly library: SpecLibrary,
    public reader: BundledReader,
  ) {}

  static async of(capture: Capture, library: SpecLibrary): Promise<PartRouter> {
    const router = new PartRouter(capture, library, await BundledReader.of(capture, library, []));
    await router.load();
    return router;
  }

  /** Whether the capture has grown to need specs that `load` has not loaded. */
  get lacksSpecs(): boolean {
    return this.needed().length > this.loadedCount;
  }

  async load(): Promise<void> {
    while (this.lacksSpecs) {
      const needed = this.needed();
      const specs = [...new Set(needed.flatMap((part) => part.specs))];
      this.reader = await BundledReader.of(this.capture, this.library, specs);
      this.names = new CNames(this.reader.registry.families);
      this.takers = [];
      for (const { name, protocol, kinds, operations = [] } of needed) {
        for (const kind of kinds)
          for (const operation of kind.operations)
            this.taker(name, protocol, operation, kind.family).kinds.push(kind);
        for (const operation of operations) this.taker(name, protocol, operation);
      }
      this.loadedCount = needed.length;
    }
  }

  hasPartsFor(protocol: number): boolean {
    return this.takers[protocol] !== undefined;
  }

  takersOf(row: number): readonly Taker[] {
    const { index } = this.capture;
    const takers = this.takers[index.protocol[row] ?? 0]?.[index.type(row)];
    if (!takers || index.has(row, NO_HEADER)) return NOBODY;
    const own = familyByte(this.capture, row);
    return takers.filter(({ family }) => family === undefined || family === own);
  }

  private needed() {
    const { catalog } = this.library.bundle;
    return DEFINITIONS.filter(({ protocol, specs }) => {
      const present = this.capture.index.types[protocol];
      // The catalog lacks a spec that the user has turned off.
      const isUsed = (spec: string) =>
        catalog.find(({ path }) => path === spec)?.types.some((type) => present?.[type]) ?? true;
      return present !== undefined && specs.some(isUsed);
    });
  }

  private taker(part: string, protocol: number, operation: string, familyName?: string): Taker {
    const family = familyName === undefined ? undefined : this.names.value(familyName);
    const takers = ((this.takers[protocol] ??= [])[this.names.value(operation)] ??= []);
    let taker = takers.find((other) => other.part === part && other.family === family);
    if (!taker) takers.push((taker = { part, operation, family, kinds: [] }));
    return taker;
  }
}
