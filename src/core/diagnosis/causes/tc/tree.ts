// What the capture shows of a device's qdiscs and classes, in the words that causes use.
import type { TrafficClass } from "../../../replay/parts/tc/classes.ts";
import {
  handleText,
  INGRESS_HANDLE,
  inQdisc,
  majorOf,
  minorOf,
  TC_H_ROOT,
} from "../../../replay/parts/tc/handles.ts";
import type { Qdisc } from "../../../replay/parts/tc/qdiscs.ts";
import type { Candidate, Refused } from "../explainer.ts";

export interface Sighting {
  kind: string | undefined;
  /** 0 for a default qdisc, and undefined where the capture does not say. */
  handle: number | undefined;
  /** "htb 1:" */
  name: string;
  /** "added by tc[412] in message 49" */
  origin: string;
  row: number;
}

const MOST_LISTED = 4;
/** qdisc_alloc_handle starts at 8001:. */
const FIRST_PICKED = 0x80010000;

export function sightingOf(refused: Refused, qdisc: Qdisc): Sighting {
  const { kind, handle } = qdisc.facts;
  const name = [kind ?? "a qdisc", handle ? handleText(handle) : []].flat().join(" ");
  return { kind, handle, name, origin: refused.origin(qdisc), row: refused.originRow(qdisc) };
}

/** A link's description names its root's kind too, and `tc` asks for one before each command. */
export function rootOf(refused: Refused, ifindex: number): Sighting | undefined {
  const { links, trafficControl } = refused.host;
  const { qdiscs } = trafficControl;
  const root = qdiscs.at(ifindex, TC_H_ROOT);
  const row = links.get(ifindex)?.toldIn ?? -1;
  const isNewer = row > Math.max(root?.seen ?? -1, qdiscs.rootChangedIn(ifindex));
  const kind = isNewer ? refused.reader.read(row).string("IFLA_QDISC") : undefined;
  if (root && (kind ?? root.facts.kind) === root.facts.kind) return sightingOf(refused, root);
  if (kind === undefined) return undefined;
  const handle = kind === "noqueue" || kind === "noop" ? 0 : undefined;
  return { kind, handle, name: kind, origin: refused.origin(row), row };
}

/** "1:10, 1:20 and 3 more". It reads no more of a large set than it names. */
export function listed<Item>(items: ReadonlySet<Item>, name: (item: Item) => string): string {
  const names: string[] = [];
  for (const item of items) if (names.push(name(item)) === MOST_LISTED) break;
  const last = items.size > names.length ? `${items.size - names.length} more` : names.pop();
  return [names.join(", "), last].filter(Boolean).join(" and ");
}

type Absence = Pick<Candidate, "text" | "fix" | "evidence">;

/**
 * Of the qdisc that `id` belongs to. Undefined where the capture shows it, and where neither the
 * capture nor the answer (`isProved`) rules it out.
 */
export function qdiscMissing(
  refused: Refused,
  ifindex: number,
  id: number,
  isProved: boolean,
): Absence | undefined {
  const { qdiscs } = refused.host.trafficControl;
  const handle = majorOf(id);
  if (handle === INGRESS_HANDLE || qdiscs.called(ifindex, handle)) return undefined;
  const root = rootOf(refused, ifindex);
  const isTreeKnown = qdiscs.isTreeKnown(ifindex);
  const mayBePicked = handle >= FIRST_PICKED && qdiscs.hasUnknownHandle(ifindex);
  const isRuledOut = root?.handle === 0 || (isTreeKnown && !mayBePicked);
  if (!isRuledOut && !(isProved && root)) return undefined;
  const [device, wanted] = [refused.device(ifindex), handleText(handle)];
  const isPicked = root?.handle === undefined && isTreeKnown;
  const rest =
    !root || root.handle === 0
      ? `It has only its default qdisc${root ? `, ${root.name} (${refused.cite(root.row)})` : ""}.`
      : `Its root is ${root.name}, ${root.origin}${isPicked ? " with no handle, so the kernel picked one from 8001: up" : ""}.`;
  return {
    text: `${device} has no qdisc with the handle ${wanted}${id === handle ? "" : `, which ${handleText(id)} would belong to`}. ${rest}`,
    fix: root?.handle
      ? `Use the major number of ${handleText(root.handle)} if that is the one meant, or add a qdisc with the handle ${wanted} first.`
      : root && root.handle !== 0
        ? `Take the handle from \`tc qdisc show\`, or replace the root with a classful qdisc that has the handle ${wanted} first.`
        : `Give ${device} a classful root qdisc, such as htb, with the handle ${wanted} first.`,
    evidence: [root?.row],
  };
}

/** Undefined where the capture does not show its qdisc, and otherwise as for `qdiscMissing`. */
export function classMissing(
  refused: Refused,
  ifindex: number,
  id: number,
  isProved: boolean,
): Absence | undefined {
  const { qdiscs, classes } = refused.host.trafficControl;
  const owner = qdiscs.ownerOf(ifindex, id);
  if (!owner || classes.get(ifindex, id)) return undefined;
  const { name, origin, row } = sightingOf(refused, owner);
  const start = `${refused.device(ifindex)} has no class ${handleText(id)}`;
  const { kind, bands } = owner.facts;
  if (bands !== undefined) {
    if (minorOf(id) >= 1 && minorOf(id) <= bands) return undefined;
    const range = `${handleText(majorOf(id) + 1)} to ${handleText(majorOf(id) + bands)}`;
    const text = `${start}: ${name}, ${origin}, has ${bands} bands, which are the classes ${range}.`;
    return { text, fix: `Use one of ${range}.`, evidence: [row] };
  }
  if (!/^(htb|hfsc|drr|qfq)$/.test(kind ?? "") || (kind === "hfsc" && minorOf(id) === 0))
    return undefined;
  if (!isProved && !classes.areAllKnown(ifindex, id)) return undefined;
  const twin = inOtherBase(refused, ifindex, id);
  if (twin) {
    const twinId = handleText(twin.facts.id);
    return {
      text: `${start}, but it has ${twinId}, ${refused.origin(twin)}. Class ids are written in hex, so one of the two was probably taken for decimal.`,
      fix: `Use ${twinId}, which is 0x${twin.facts.id.toString(16)}.`,
      evidence: [refused.originRow(twin)],
    };
  }
  const others = classes.table.in(inQdisc(ifindex, id));
  const names = listed(others, ({ facts }) => handleText(facts.id)) || "none";
  return {
    text: `${start}. Of the classes of ${name}, ${origin}, the capture shows ${names}.`,
    fix: `Add the class ${handleText(id)} first${others.size > 0 ? ", or use one that is there" : ""}.`,
    evidence: [row],
  };
}

/** 1:10 for 1:a, and the other way round. */
function inOtherBase(refused: Refused, ifindex: number, id: number): TrafficClass | undefined {
  const minor = minorOf(id);
  return [parseInt(String(minor), 16), Number(minor.toString(16))]
    .filter((other) => other !== minor && other <= 0xffff)
    .map((other) => refused.host.trafficControl.classes.get(ifindex, majorOf(id) + other))
    .find((twin) => twin !== undefined);
}
