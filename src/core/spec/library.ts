import { LIMITS } from "../bytes/limits.ts";
import { compileFamily } from "./compile/family.ts";
import type { SpecDocument, SpecFile } from "./document.ts";
import { loadImports, type FileLoader } from "./imports.ts";
import { byPlace } from "./layers/lookup.ts";
import type { Family, LayerPlace } from "./model.ts";
import { GENERIC } from "./protocols.ts";
import type { RefusalRule } from "./refusals/model.ts";
import { foldName, Registry } from "./registry.ts";

/** What is known of a family before it is loaded: enough to tell whether a capture needs it. */
export interface CatalogEntry {
  name: string;
  protocol: number;
  /** The nlmsg_type values of a netlink-raw family. */
  types: readonly number[];
}

export interface Bundle {
  catalog: readonly (CatalogEntry & { path: string })[];
  load: FileLoader;
}

interface Layer extends CatalogEntry {
  place: LayerPlace;
  load: () => Promise<Family>;
}

/** The file that describes netlink's own headers and control messages. */
export const CONTROL_PATH = "netlink";

export function catalogEntry({ name, protocol, toKernel, fromKernel }: Family): CatalogEntry {
  const types = protocol === GENERIC ? [] : [toKernel, fromKernel].flatMap(Object.keys).map(Number);
  return { name, protocol, types: [...new Set(types)] };
}

/** Bundled files of refusal rules are much to download, and decoding does without them. */
export const holdsRules = (path: string): boolean => path.includes("refusals");

/** Where the build puts those of a family's rules that are findings or probes. */
export const findingsPath = (path: string): string => `${path}:findings`;

/** The bundled and custom families, loaded when first needed. */
export class SpecLibrary {
  /** One entry for each name, in the order of their topmost layers. */
  readonly catalog: readonly CatalogEntry[];
  private readonly stacks = new Map<CatalogEntry, [Layer, ...Layer[]]>();

  constructor(
    readonly bundle: Bundle,
    private readonly custom: readonly Family[] = [],
    private readonly compiled = new Map<string, Promise<Family>>(),
  ) {
    const layers: Layer[] = [
      ...custom.map((family) => ({
        ...catalogEntry(family),
        place: family.place,
        load: () => Promise.resolve(family),
      })),
      ...bundle.catalog.map((entry) => ({
        ...entry,
        place: "bundled" as const,
        load: () => this.bundled(entry.path),
      })),
    ];
    const stacks = new Map<string, [Layer, ...Layer[]]>();
    for (const layer of layers.sort(byPlace)) {
      const name = foldName(layer.name);
      const above = stacks.get(name) ?? [];
      const own = above.filter(({ place }) => place !== "bundled");
      if (layer.place === "bundled" || own.length < LIMITS.specLayers)
        stacks.set(name, [...above, layer]);
    }
    for (const stack of stacks.values()) {
      const [{ name, protocol }] = stack;
      const types = stack.flatMap((layer) => (layer.protocol === protocol ? layer.types : []));
      this.stacks.set({ name, protocol, types }, stack);
    }
    this.catalog = [...this.stacks.keys()];
  }

  withCustom(custom: readonly Family[]): SpecLibrary {
    return new SpecLibrary(this.bundle, custom, this.compiled);
  }

  /** Undefined where no spec stands behind the bundled ones. */
  withoutFallbacks(): SpecLibrary | undefined {
    const before = this.custom.filter(({ place }) => place === "before");
    return before.length < this.custom.length ? this.withCustom(before) : undefined;
  }

  /** The bundled families less some. */
  without(names: readonly string[]): SpecLibrary {
    const catalog = this.bundle.catalog.filter(({ name }) => !names.includes(name));
    return new SpecLibrary({ ...this.bundle, catalog }, [], this.compiled);
  }

  /** A registry of the families that `wanted` picks. */
  async registry(wanted: (entry: CatalogEntry) => boolean = () => true): Promise<Registry> {
    const loading = [...this.stacks]
      .filter(([entry]) => wanted(entry))
      .map(([, layers]) => familyOf(layers));
    const [control, ...families] = await Promise.all([this.bundled(CONTROL_PATH), ...loading]);
    return new Registry(control, families);
  }

  /** The specs with this name, from the top. */
  layersNamed(name: string): Promise<Family[]> {
    const layers = [...this.stacks.values()].find(([top]) => foldName(top.name) === foldName(name));
    return Promise.all(layers?.map(({ load }) => load()) ?? []);
  }

  /** A family as it is bundled, without any other layer, and also where it is left out. */
  bundled(path: string): Promise<Family> {
    let family = this.compiled.get(path);
    if (!family) {
      family = this.compile(path);
      this.compiled.set(path, family);
      // A download that failed may work the next time.
      family.catch(() => this.compiled.delete(path));
    }
    return family;
  }

  /** The refusal rules of one layer of a family, or of `Registry.control`. */
  async refusalRules(family: Family): Promise<RefusalRule[]> {
    const [main] = family.files;
    if (family.place !== "bundled") return rulesIn(family, family.files);
    return rulesIn(family, [main, ...(await loadImports(main, this.bundle.load)).imports]);
  }

  /** At least those that are findings or probes. */
  async rulesOfFindings(family: Family): Promise<RefusalRule[]> {
    const path = findingsPath(family.files[0].path);
    const document = family.place === "bundled" && (await this.bundle.load(path));
    return document ? rulesIn(document, [{ path, document }]) : this.refusalRules(family);
  }

  private async compile(path: string): Promise<Family> {
    const document = await this.bundle.load(path);
    if (!document) throw new Error(`the spec "${path}" is not in this build`);
    const { imports } = await loadImports({ path, document }, async (wanted) =>
      holdsRules(wanted) ? undefined : this.bundle.load(wanted),
    );
    return compileFamily({ path, document }, imports, { place: "bundled" }).family;
  }
}

async function familyOf([top, ...rest]: [Layer, ...Layer[]]): Promise<Family> {
  if (rest.length === 0) return top.load();
  const [{ stack }, ...layers] = await Promise.all([
    import("./layers/stack.ts"),
    top.load(),
    ...rest.map(({ load }) => load()),
  ]);
  return stack(layers).family;
}

const compiledRules = new WeakMap<Family | SpecDocument, RefusalRule[]>();

async function rulesIn(owner: Family | SpecDocument, files: readonly SpecFile[]) {
  if (!files.some(({ document }) => document["x-refusals"]?.length)) return [];
  const { compileRefusals } = await import("./refusals/compile.ts");
  const rules = compiledRules.get(owner) ?? compileRefusals(files).rules;
  compiledRules.set(owner, rules);
  return rules;
}
