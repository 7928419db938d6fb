// The VLANs of one port as sorted runs of ids with the same flags, as `bridge -c vlan` prints them.
import type { Fields } from "../../../access/fields.ts";

export interface VlanRun {
  first: number;
  last: number;
  isPvid: boolean;
  isUntagged: boolean;
}

export const rangeText = ({ first, last }: VlanRun): string =>
  first === last ? String(first) : `${first}-${last}`;

export const overlap = (a: VlanRun, b: VlanRun): boolean => a.first <= b.last && b.first <= a.last;

export function without(runs: readonly VlanRun[], gone: VlanRun): VlanRun[] {
  return runs.flatMap((run) => {
    if (!overlap(run, gone)) return run;
    const rests = [
      { ...run, last: gone.first - 1 },
      { ...run, first: gone.last + 1 },
    ];
    return rests.filter(({ first, last }) => first <= last);
  });
}

/** A port has one PVID, so a new one takes the flag from the old. */
export function including(runs: readonly VlanRun[], added: VlanRun): VlanRun[] {
  const others = without(runs, added).map((run) =>
    added.isPvid ? { ...run, isPvid: false } : run,
  );
  return joined([...others, added]);
}

export function joined(runs: readonly VlanRun[]): VlanRun[] {
  const result: VlanRun[] = [];
  for (const run of runs.toSorted((a, b) => a.first - b.first)) {
    const before = result.at(-1);
    const goesOn =
      before?.last === run.first - 1 &&
      before.isUntagged === run.isUntagged &&
      !before.isPvid &&
      !run.isPvid;
    if (goesOn) before.last = run.last;
    else result.push({ ...run });
  }
  return result;
}

/** From a struct bridge_vlan_info. */
function runOf(info: Fields, last?: number): VlanRun {
  const [first, flags] = [info.number("vid") ?? 0, info.symbols("flags")];
  return {
    first,
    last: last ?? first,
    isPvid: flags.includes("BRIDGE_VLAN_INFO_PVID"),
    isUntagged: flags.includes("BRIDGE_VLAN_INFO_UNTAGGED"),
  };
}

/** A link message gives a range as two attributes, and the first has its flags. */
export function runsOfLink(link: Fields): VlanRun[] {
  const runs: VlanRun[] = [];
  let begin: Fields | undefined;
  for (const info of link.nests("IFLA_AF_SPEC", "IFLA_BRIDGE_VLAN_INFO"))
    if (info.symbols("flags").includes("BRIDGE_VLAN_INFO_RANGE_BEGIN")) begin = info;
    else {
      runs.push(runOf(begin ?? info, info.number("vid")));
      begin = undefined;
    }
  return runs;
}

/** Of RTM_NEWVLAN or RTM_DELVLAN, without the entries that only set options. */
export function runsOfVlanMessage(message: Fields): VlanRun[] {
  return message.nests("BRIDGE_VLANDB_ENTRY").flatMap((entry) => {
    const info = entry.nest("BRIDGE_VLANDB_ENTRY_INFO");
    return !info || info.symbols("flags").includes("BRIDGE_VLAN_INFO_ONLY_OPTS")
      ? []
      : runOf(info, entry.number("BRIDGE_VLANDB_ENTRY_RANGE"));
  });
}
