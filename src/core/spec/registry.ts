import { byPlace, layerAt } from "./layers/lookup.ts";
import type { Family, MessageSpec } from "./model.ts";
import { GENERIC } from "./protocols.ts";

/** Spellings differ between kernels, specs and the wire: rt_link, rt-link, IPVS. */
export const foldName = (name: string): string => name.toLowerCase().replaceAll("_", "-");

const NONE: readonly MessageSpec[] = [];

/** The families at hand. It never changes: loading or editing a spec makes a new one. */
export class Registry {
  private readonly byName = new Map<string, Family>();
  /** By protocol, then direction, then nlmsg_type. */
  private readonly raw: Record<"toKernel" | "fromKernel", (MessageSpec[] | undefined)[]>[] = [];

  /**
   * @param control Netlink's own headers and control messages.
   * @param families Where two have one name or claim one message type, the earlier holds.
   */
  constructor(
    readonly control: Family,
    families: readonly Family[],
  ) {
    // A family's messages may come from a layer that stands behind another family.
    const placeOf = ({ family, origin }: MessageSpec) =>
      (family.layers && layerAt(family, origin)) ?? family;
    for (const family of families) {
      if (this.byName.has(foldName(family.name))) continue;
      this.byName.set(foldName(family.name), family);
      if (family.protocol === GENERIC) continue;
      const tables = (this.raw[family.protocol] ??= { toKernel: [], fromKernel: [] });
      for (const direction of ["toKernel", "fromKernel"] as const)
        family[direction].forEach((messages = [], type) => {
          const earlier = tables[direction][type] ?? [];
          const [rival] = earlier;
          const goesFirst =
            rival && messages.some((own) => byPlace(placeOf(own), placeOf(rival)) < 0);
          tables[direction][type] = goesFirst
            ? [...messages, ...earlier]
            : [...earlier, ...messages];
        });
    }
  }

  get families(): Family[] {
    return [...this.byName.values()];
  }

  family(name: string): Family | undefined {
    return this.byName.get(name) ?? this.byName.get(foldName(name));
  }

  /** What a message type can be in a netlink-raw protocol. */
  rawMessages(protocol: number, type: number, toKernel: boolean): readonly MessageSpec[] {
    const tables = this.raw[protocol];
    return (toKernel ? tables?.toKernel : tables?.fromKernel)?.[type] ?? NONE;
  }
}
