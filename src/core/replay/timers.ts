// The parameters of the neighbour tables that drive an entry from state to state.
import type { ByteView } from "../bytes/view.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import { quantityText } from "../decode/units.ts";
import type { Timer } from "./lines.ts";
import { getOrAdd } from "./records.ts";
import { AF_INET, AF_INET6, Attributes } from "./rtnetlink.ts";

const [NDTA_NAME, NDTA_PARMS] = [1, 6];
const [NDTPA_IFINDEX, NDTPA_REACHABLE_TIME, NDTPA_BASE_REACHABLE_TIME] = [1, 3, 4];
const NDTMSG_END = HEADER_SIZE + 4;

const FAMILIES = new Map<string | undefined, number>([
  ["arp_cache", AF_INET],
  ["ndisc_cache", AF_INET6],
]);

/** The last is Linux's own, and goes by the name of its sysctl. */
const PARAMETERS = [
  { type: 4, name: "BaseReachableTime", symbol: "NDTPA_BASE_REACHABLE_TIME", unit: "ms" },
  { type: 3, name: "ReachableTime", symbol: "NDTPA_REACHABLE_TIME", unit: "ms" },
  { type: 5, name: "RetransTimer", symbol: "NDTPA_RETRANS_TIME", unit: "ms" },
  { type: 7, name: "DELAY_FIRST_PROBE_TIME", symbol: "NDTPA_DELAY_PROBE_TIME", unit: "ms" },
  { type: 10, name: "MAX_UNICAST_SOLICIT", symbol: "NDTPA_UCAST_PROBES", unit: "probes" },
  { type: 11, name: "MAX_MULTICAST_SOLICIT", symbol: "NDTPA_MCAST_PROBES", unit: "probes" },
  { type: 6, name: "gc_stale_time", symbol: "NDTPA_GC_STALETIME", unit: "ms" },
] as const;

type Values = Map<number, { value: number; row: number }>;

export class Timers {
  /** By family and interface; interface 0 has the table's defaults. */
  private readonly tables = new Map<string, Values>();

  /** An RTM_NEWNEIGHTBL, or an RTM_SETNEIGHTBL that was acknowledged. */
  read(row: number, view: ByteView, isRequest: boolean): void {
    const attributes = new Attributes(view, NDTMSG_END);
    const family = FAMILIES.get(attributes.string(NDTA_NAME));
    const parameters = attributes.nested(NDTA_PARMS);
    if (family === undefined || !parameters) return;
    const key = `${family} ${parameters.integer(NDTPA_IFINDEX) ?? 0}`;
    const values = getOrAdd(this.tables, key, (): Values => new Map());
    for (const { type, unit } of PARAMETERS) {
      const value = parameters.integer(type, unit === "ms" ? 8 : 4);
      if (value !== undefined && !(isRequest && type === NDTPA_REACHABLE_TIME))
        values.set(type, { value, row });
    }
    // The kernel draws a new ReachableTime, and does not tell it.
    if (isRequest && parameters.has(NDTPA_BASE_REACHABLE_TIME)) values.delete(NDTPA_REACHABLE_TIME);
  }

  forget(family: number, ifindex: number): void {
    this.tables.delete(`${family} ${ifindex}`);
  }

  /** An interface copies the defaults when it is made, so they are no evidence of its values. */
  of(family: number, ifindex: number): Timer[] {
    const values = this.tables.get(`${family} ${ifindex}`);
    return PARAMETERS.flatMap(({ type, name, symbol, unit }) => {
      const known = values?.get(type);
      if (!known) return [];
      const text = unit === "ms" ? quantityText(known.value, unit, true) : String(known.value);
      return [{ name, symbol, unit, text, ...known }];
    });
  }
}
