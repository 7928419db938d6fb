// How causes speak of a link.
import type { Link } from "../../../replay/links.ts";
import type { Refused } from "../explainer.ts";

export const nameOf = (refused: Refused, link: Link): string =>
  link.name ?? refused.device(link.ifindex);

export const isLoopback = ({ host }: Refused, link: Link): boolean =>
  link.hardwareType === host.rt.ARPHRD_LOOPBACK;

/** Undefined until the kernel has described it. */
export const isEthernet = ({ host }: Refused, { hardwareType }: Link): boolean | undefined =>
  hardwareType === undefined ? undefined : hardwareType === host.rt.ARPHRD_ETHER;

/** The kernel has described it in full, with no IFLA_INFO_KIND. */
export const hasNoKind = ({ kind, toldIn }: Link): boolean =>
  kind === undefined && toldIn !== undefined;

export const aKind = (kind: string): string =>
  `${/^([aeio]|hsr|nl|xf)/.test(kind) ? "an" : "a"} ${kind}`;

/** "a dummy device", "the loopback device". Undefined where the capture does not tell. */
export function whatItIs(refused: Refused, link: Link): string | undefined {
  if (link.kind !== undefined) return `${aKind(link.kind)} device`;
  if (isLoopback(refused, link)) return "the loopback device";
  return hasNoKind(link) ? "a device of no kind, as physical ones are" : undefined;
}

/** "of the type ARPHRD_NONE" */
export function hardwareOf({ reader }: Refused, { hardwareType = 0 }: Link): string {
  const types = reader.registry.family("rt-link")?.enums.get("hardware-type");
  return `of the type ${types?.byValue.get(hardwareType)?.symbol ?? hardwareType}`;
}

/** The row that best shows what a link is. */
export const shownIn = (link: Link): number => link.toldIn ?? link.madeIn ?? link.seen;

/** "added by ip[412] in message 49" or "seen in message 141". */
export const originOf = (refused: Refused, link: Link): string =>
  refused.origin(link.madeIn ?? link);

export const originRowOf = (refused: Refused, link: Link): number =>
  link.madeIn ?? refused.originRow(link);

/** For an ack, its request, which shows more. */
export function requestOr({ capture }: Refused, row: number): number {
  const request = capture.conversations.request[row] ?? -1;
  return request >= 0 && capture.role(row) === "ack" ? request : row;
}
