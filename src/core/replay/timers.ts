// The parameters of the neighbour tables that drive an entry from state to state.
import type { ByteView } from "../bytes/view.ts";
import { quantityText } from "../decode/units.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import type { Timer } from "./lines.ts";
import { getOrAdd } from "./records.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

const FAMILIES = new Map<string | undefined, "AF_INET" | "AF_INET6">([
  ["arp_cache", "AF_INET"],
  ["ndisc_cache", "AF_INET6"],
]);

/** The last is Linux's own, and goes by the name of its sysctl. */
const PARAMETERS = [
  { name: "BaseReachableTime", symbol: "NDTPA_BASE_REACHABLE_TIME", unit: "ms" },
  { name: "ReachableTime", symbol: "NDTPA_REACHABLE_TIME", unit: "ms" },
  { name: "RetransTimer", symbol: "NDTPA_RETRANS_TIME", unit: "ms" },
  { name: "DELAY_FIRST_PROBE_TIME", symbol: "NDTPA_DELAY_PROBE_TIME", unit: "ms" },
  { name: "MAX_UNICAST_SOLICIT", symbol: "NDTPA_UCAST_PROBES", unit: "probes" },
  { name: "MAX_MULTICAST_SOLICIT", symbol: "NDTPA_MCAST_PROBES", unit: "probes" },
  { name: "gc_stale_time", symbol: "NDTPA_GC_STALETIME", unit: "ms" },
] as const;

/** By C name. */
type Values = Map<string, { value: number; row: number }>;

export class Timers {
  /** By family and interface; interface 0 has the table's defaults. */
  private readonly tables = new Map<string, Values>();

  constructor(private readonly rt: Rtnetlink) {}

  /** An RTM_NEWNEIGHTBL, or an RTM_SETNEIGHTBL that was acknowledged. */
  read(row: number, view: ByteView, isRequest: boolean): void {
    const { neighbourTable: table, tableParameters: parameters } = this.rt;
    table.read(view, HEADER_SIZE);
    const family = FAMILIES.get(table.fields.NDTA_NAME.string());
    if (!family || !parameters.readFrom(table.fields.NDTA_PARMS)) return;
    const { fields } = parameters;
    const key = `${this.rt[family]} ${fields.NDTPA_IFINDEX.integerOrZero()}`;
    const values = getOrAdd(this.tables, key, (): Values => new Map());
    for (const { symbol } of PARAMETERS) {
      const value = fields[symbol].integer();
      if (value !== undefined && !(isRequest && symbol === "NDTPA_REACHABLE_TIME"))
        values.set(symbol, { value, row });
    }
    // The kernel draws a new ReachableTime, and does not tell it.
    if (isRequest && fields.NDTPA_BASE_REACHABLE_TIME.isPresent)
      values.delete("NDTPA_REACHABLE_TIME");
  }

  forget(family: number, ifindex: number): void {
    this.tables.delete(`${family} ${ifindex}`);
  }

  /** An interface copies the defaults when it is made, so they are no evidence of its values. */
  of(family: number, ifindex: number): Timer[] {
    const values = this.tables.get(`${family} ${ifindex}`);
    return PARAMETERS.flatMap(({ name, symbol, unit }) => {
      const known = values?.get(symbol);
      if (!known) return [];
      const text = unit === "ms" ? quantityText(known.value, unit, true) : String(known.value);
      return [{ name, symbol, unit, text, ...known }];
    });
  }
}
