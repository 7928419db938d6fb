// What the specs say of the names that strace prints. They are loaded as a name is missed.
import { messagesOf } from "../../../access/c-names.ts";
import type { CatalogEntry, SpecLibrary } from "../../../spec/library.ts";
import type { AttributeSet, Family, FieldSpec, MessageSpec, Struct } from "../../../spec/model.ts";
import { CONTROLLER, GENERIC, ROUTE } from "../../../spec/protocols.ts";
import { foldName, type Registry } from "../../../spec/registry.ts";
import { ALL_FLAGS, NLA_F_NESTED, NLA_F_NET_BYTEORDER, NLM_F_DUMP } from "../../../wire/header.ts";
import { hasAllOf, straceNamesOf } from "./members.ts";
import { memberNames, type Group } from "./syntax.ts";

/** Netlink's own flags, which no spec has. */
const FLAGS = [
  ...ALL_FLAGS.map(([mask, name]) => [`NLM_F_${name}`, mask] as const),
  ...Object.entries({ NLM_F_DUMP, NLA_F_NESTED, NLA_F_NET_BYTEORDER }),
];

export interface AttributeHome {
  family: Family;
  set: AttributeSet;
  spec: FieldSpec;
}

type Choice = (entry: CatalogEntry) => boolean;

export class Vocabulary {
  private readonly values = new Map(FLAGS.map(([name, value]) => [name, BigInt(value)]));
  /** By a message's name. */
  private readonly protocols = new Map<string, number>();
  private readonly attributes = new Map<string | null, AttributeHome>();
  private readonly families = new Set<Family>();
  private readonly wanted = new Set<string>([CONTROLLER.name]);
  /** By the names of the members. */
  private readonly messages = new Map<string, MessageSpec[]>();
  private readonly structs = new Map<string, Struct | undefined>();
  /** The last name or member that no loaded spec has. */
  private missed?: string;

  private constructor(
    private readonly library: SpecLibrary,
    public registry: Registry,
  ) {}

  static async of(library: SpecLibrary): Promise<Vocabulary> {
    const vocabulary = new Vocabulary(library, await library.registry(() => false));
    await vocabulary.load();
    return vocabulary;
  }

  /** Does the work again for as long as it misses a name that further specs may have. */
  async withAllItNeeds<Result>(protocol: number | undefined, work: () => Result): Promise<Result> {
    for (;;) {
      this.missed = undefined;
      const result = work();
      if (!this.wantMore(protocol)) return result;
      await this.load();
    }
  }

  get hasLoadedAll(): boolean {
    return this.library.catalog.every(({ name }) => this.wanted.has(name));
  }

  /** The number of a constant, a flag, an attribute or a message. */
  readonly valueOf = (name: string): bigint | undefined => {
    // Specs leave out the zero that each of the kernel's enums starts with.
    const value = this.values.get(name) ?? (name.endsWith("_UNSPEC") ? 0n : undefined);
    if (value === undefined) this.missed = name;
    return value;
  };

  protocolOf(messageName: string): number | undefined {
    return this.protocols.get(messageName);
  }

  homeOf(attributeName: string): AttributeHome | undefined {
    return this.attributes.get(attributeName);
  }

  /** The netlink-raw messages whose fixed header has these members. */
  messagesWith(printed: Group): MessageSpec[] {
    const found = remembered(this.messages, printed, () =>
      [...this.families]
        .flatMap((family) => (family.protocol === GENERIC ? [] : messagesOf(family)))
        .filter(({ layout }) => hasAllOf(layout.struct, printed)),
    );
    if (found.length === 0) this.missed = "";
    return found;
  }

  structWith(printed: Group): Struct | undefined {
    const found = remembered(this.structs, printed, () =>
      [...this.families]
        .flatMap(({ structs }) => [...structs.values()])
        .find((struct) => hasAllOf(struct, printed)),
    );
    if (!found) this.missed = "";
    return found;
  }

  /** Picks the specs that are likeliest to have what was missed. False if nothing was, or none are left. */
  private wantMore(protocol: number | undefined): boolean {
    const { missed, wanted, library } = this;
    if (missed === undefined) return false;
    const choices: Choice[] = [
      ({ name }) => foldName(missed).startsWith(`${foldName(name)}-`),
      (entry) => entry.protocol === (protocol ?? ROUTE),
      (entry) => entry.protocol !== GENERIC,
      () => true,
    ];
    const left = library.catalog.filter(({ name }) => !wanted.has(name));
    const more = choices.map((choice) => left.filter(choice)).find(({ length }) => length > 0);
    for (const { name } of more ?? []) wanted.add(name);
    return more !== undefined;
  }

  private async load(): Promise<void> {
    const isWanted: Choice = ({ name }) =>
      [...this.wanted].some((one) => foldName(one) === foldName(name));
    this.registry = await this.library.registry(isWanted);
    // A custom spec may lack names that the bundled one which it hides has.
    const bundled = await this.library.withCustom([]).registry(isWanted);
    for (const family of [this.registry.control, ...bundled.families, ...this.registry.families])
      if (!this.families.has(family)) this.learn(family);
    this.messages.clear();
    this.structs.clear();
  }

  private learn(family: Family): void {
    this.families.add(family);
    const add = (name: string | null | undefined, value: number | bigint) => {
      if (name) this.values.set(name, BigInt(value));
    };
    for (const [name, value] of family.constants) if (Number.isInteger(value)) add(name, value);
    for (const { entries, isFlags } of family.enums.values())
      for (const { symbol, straceName, value } of entries)
        if (!isFlags || (value >= 0 && value < 64))
          for (const name of [symbol, straceName]) add(name, isFlags ? 1n << BigInt(value) : value);
    for (const set of family.attributeSets.values())
      set.byType.forEach((spec, type) => {
        if (!spec) return;
        for (const name of straceNamesOf(spec)) add(name, type);
        // A subset has fewer.
        const rival = this.attributes.get(spec.symbol)?.set.types.size ?? 0;
        if (set.types.size > rival) this.attributes.set(spec.symbol, { family, set, spec });
      });
    for (const { symbol, value } of messagesOf(family)) {
      add(symbol, value);
      if (symbol && family !== this.registry.control) this.protocols.set(symbol, family.protocol);
    }
  }
}

function remembered<Found>(known: Map<string, Found>, printed: Group, find: () => Found): Found {
  const key = memberNames(printed).join();
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as Found;
}
