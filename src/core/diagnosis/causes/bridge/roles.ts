// What a device is to a bridge, and which VLANs it is in, as far as the capture shows.
import type { Link } from "../../../replay/links.ts";
import { rangeText } from "../../../replay/parts/bridge/vlan-runs.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { shownIn } from "../links/naming.ts";
import { listed } from "../tc/tree.ts";

export interface Role {
  link: Link;
  name: string;
  is: "bridge" | "port" | "neither";
  /** Its master's name, whatever kind that is. */
  master: string | undefined;
  /** "eth0 is not a bridge port: it has no master (message 8)" */
  notPort: string;
  row: number;
}

/** Undefined where the capture does not tell. */
export function roleOf(refused: Refused, ifindex: number | undefined): Role | undefined {
  const { links } = refused.host;
  const link = links.get(ifindex);
  if (!link || (link.toldIn === undefined && link.madeIn === undefined)) return undefined;
  const masterKind = links.get(link.master)?.kind ?? link.slaveKind;
  if (link.master && masterKind === undefined) return undefined;
  const [name, master] = [
    refused.device(link.ifindex),
    link.master ? refused.device(link.master) : undefined,
  ];
  const row = Math.max(shownIn(link), link.seen);
  const is =
    link.kind === "bridge" ? "bridge" : master && masterKind === "bridge" ? "port" : "neither";
  const why =
    is === "bridge"
      ? "it is a bridge itself"
      : master
        ? `its master ${master} is a ${masterKind}`
        : "it has no master";
  return {
    link,
    name,
    is,
    master,
    row,
    notPort: `${name} is not a bridge port: ${why} (${refused.cite(row)})`,
  };
}

export const joinBridge = ({ name, master }: Role): string =>
  master
    ? `Add ${master} to a bridge, and send this for ${master}.`
    : `Add ${name} to a bridge first, as \`ip link set ${name} master BRIDGE\` does.`;

/** Undefined where the capture shows the device in these VLANs, or does not show all that it is in. */
export function notInVlan(
  refused: Refused,
  ifindex: number,
  first: number,
  last = first,
): Pick<Candidate, "code" | "certainty" | "text" | "fix" | "evidence"> | undefined {
  const { vlans } = refused.host.bridges;
  if (!vlans.areAllKnown(ifindex)) return undefined;
  const runs = vlans.of(ifindex);
  let vlan = first;
  for (const { facts } of runs)
    if (facts.first <= vlan && vlan <= facts.last) vlan = facts.last + 1;
  if (vlan > last) return undefined;
  const name = refused.device(ifindex);
  const own = listed(new Set(runs), ({ facts }) => rangeText(facts));
  const seen = runs.length > 0 ? Math.max(...runs.map((run) => run.seen)) : undefined;
  const self = refused.host.links.get(ifindex)?.kind === "bridge" ? " self" : "";
  return {
    code: "not-found",
    certainty: "shown",
    text: `${name} is not in VLAN ${vlan}. It is in ${seen === undefined ? "no VLAN" : `${own} (${refused.cite(seen)})`}.`,
    fix: `Add it first, as \`bridge vlan add dev ${name} vid ${vlan}${self}\` does.`,
    evidence: [seen],
  };
}
