// The kernel takes IP away from a device whose MTU is too small for it.
import type { Field } from "../../../decode/field.ts";
import type { Candidate, Refused } from "../explainer.ts";

const IPV4_MIN_MTU = 68;
const IPV6_MIN_MTU = 1280;
const MOST_ROWS_READ = 16;

export function smallMtu(
  refused: Refused,
  family: number,
  ifindex: number,
  field: Field | undefined,
): Candidate | undefined {
  const { links, rt } = refused.host;
  const link = links.get(ifindex);
  const [protocol, least] = family === rt.AF_INET ? ["IPv4", IPV4_MIN_MTU] : ["IPv6", IPV6_MIN_MTU];
  if (link?.mtu === undefined || link.mtu >= least) return undefined;
  const name = refused.device(ifindex);
  const { describer, reader } = refused;
  const recent = describer.trails.rowsOf(link).slice(-MOST_ROWS_READ);
  const row = recent.findLast((each) => reader.read(each).has("IFLA_MTU")) ?? link.seen;
  return {
    code: "wrong-state",
    certainty: "shown",
    text: `${name} has an MTU of ${link.mtu} (${refused.cite(row)}), and below ${least} the kernel takes ${protocol} away from a device.`,
    fix: `Raise the MTU of ${name} to ${least} or more first.`,
    says: ["IPv6 is disabled", "Device not found"],
    evidence: [row],
    field,
  };
}
