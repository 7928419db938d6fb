// A link that a request of any family names, and that is not there or not up.
import { distance } from "fastest-levenshtein";
import type { Field } from "../../../decode/field.ts";
import { namesOf, type Departure, type Link } from "../../../replay/links.ts";
import { nearest } from "../../../spec/problem.ts";
import { swapBytes } from "../../checks/fields.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { nameOf, requestOr, shownIn } from "./naming.ts";

export interface Grounds {
  /** The handler's words for this fault, where it has some. */
  says?: Candidate["says"];
  /** The errno can mean nothing else here, so the cause holds also where the capture shows no links. */
  isProved?: boolean;
}

/** Past this many links no name is looked for, since that is done for each refusal. */
const MOST_NAMES_COMPARED = 500;

const FATES: Record<Departure["how"], string> = {
  deleted: "was deleted in",
  moved: "went to another network namespace in",
  unlisted: "was gone from the dump that ends in",
  renamed: "was renamed in",
};

/** `field` holds an ifindex. Undefined where it is absent, or the capture shows that link. */
export function noSuchIndex(
  refused: Refused,
  field: Field | undefined,
  { says, isProved }: Grounds = {},
): Candidate | undefined {
  if (typeof field?.value !== "number" || field.isStandIn) return undefined;
  const { links } = refused.host;
  const ifindex = field.value >>> 0;
  if (links.get(ifindex)) return undefined;
  const common = { code: "no-such-device", says, field } as const;
  const lacking = `No link has the index ${field.value} (${field.title})`;
  if (ifindex === 0)
    return {
      ...common,
      certainty: "shown",
      text: `${field.title} is 0, and no link has that index.`,
      fix: "Set it to the link's index. if_nametoindex() returns 0 for a name that it does not find.",
    };
  const gone = links.departed(ifindex);
  if (gone) return { ...common, certainty: "shown", ...departedIndex(refused, lacking, gone) };
  const swapped = links.get(swapBytes(ifindex, 4));
  if (swapped)
    return {
      ...common,
      code: "byte-swapped",
      certainty: "shown",
      text: `${lacking}. With its bytes reversed it is ${swapped.ifindex}, which is ${nameOf(refused, swapped)}.`,
      fix: `Send ${swapped.ifindex} in the host's byte order.`,
      evidence: [shownIn(swapped)],
    };
  const isListed = areAllKnown(refused);
  const highest = links.get(links.highestIndex);
  const isPast = highest !== undefined && ifindex > highest.ifindex;
  const detail = isPast
    ? ` The highest that the capture shows is ${highest.ifindex}, ${nameOf(refused, highest)}.`
    : "";
  const isShown = isProved === true || (isListed && links.unnumbered === 0);
  return {
    ...common,
    certainty: isShown ? "shown" : undefined,
    text: `${lacking} in this network namespace.${detail}`,
    fix: "Look the index up by name just before sending, in the socket's own namespace. A link that is made again gets a new one.",
    evidence: isPast ? [shownIn(highest)] : [],
  };
}

function departedIndex(refused: Refused, lacking: string, gone: Departure) {
  const { how, link } = gone;
  const row = requestOr(refused, gone.row);
  const name = link.name ?? "its link";
  const successor = refused.host.links.called(link.name);
  const now = successor?.ifindex ? ` The ${name} that exists now has ${successor.ifindex}.` : "";
  const fix = successor
    ? `Use ${successor.ifindex ? `the index ${successor.ifindex}` : `the index of the new ${name}`}, and look it up again whenever the link is made anew.`
    : how === "moved"
      ? `Send this from a socket in the namespace that ${name} is in, with its index there.`
      : `Make ${name} again, and use its new index.`;
  return {
    text: `${lacking}: ${name} ${FATES[how]} ${refused.cite(row)}.${now}`,
    fix,
    evidence: [row, successor && shownIn(successor)],
  };
}

/** `field` holds a link's name. Undefined where it is absent, or the capture shows that link. */
export function noSuchName(
  refused: Refused,
  field: Field | undefined,
  { says, isProved }: Grounds = {},
): Candidate | undefined {
  const name = field?.value;
  const { links } = refused.host;
  if (typeof name !== "string" || links.called(name)) return undefined;
  const common = { code: "no-such-device", says, field } as const;
  const lacking = `No link is named "${name}"`;
  const gone = links.departed(name);
  if (gone) return { ...common, certainty: "shown", ...departedName(refused, name, gone) };
  const isShown = isProved === true || areAllKnown(refused);
  const near = nearestLink(refused, name);
  const nearName = near && nameOf(refused, near);
  return {
    ...common,
    certainty: isShown ? "shown" : undefined,
    text: `${lacking} in this network namespace.${nearName ? ` The nearest that the capture shows is ${nearName}.` : ""}`,
    fix: nearName
      ? `Use ${nearName} if that is the one meant, or make the link first.`
      : "Check the name and the namespace with `ip link`, or make the link first.",
    evidence: [near && shownIn(near)],
  };
}

function departedName(refused: Refused, name: string, gone: Departure) {
  const { how, link } = gone;
  const row = requestOr(refused, gone.row);
  const isRenamed = how === "renamed" && refused.host.links.all.has(link);
  const now = nameOf(refused, link);
  const fate = isRenamed ? `was renamed to ${now} in` : FATES[how];
  const fix = isRenamed
    ? `Use ${now}, or the link's index, which a new name does not change.`
    : how === "moved"
      ? `Send this from a socket in the namespace that ${name} is in.`
      : `Make ${name} again first.`;
  const text = `No link is named "${name}" any more: it ${fate} ${refused.cite(row)}.`;
  return { text, fix, evidence: [row] };
}

/** `field` is lit. Undefined where the capture shows the link up, or neither way and nothing proves it. */
export function deviceDown(
  refused: Refused,
  ifindex: number | undefined,
  field: Field | undefined,
  { says, isProved }: Grounds = {},
): Candidate | undefined {
  if (!ifindex) return undefined;
  const link = refused.host.links.get(ifindex);
  const isSeenDown = link?.isUp === false;
  const isSaid = says !== undefined && refused.says(says);
  if (!isSeenDown && !isProved && !isSaid) return undefined;
  const name = refused.device(ifindex);
  const row = isSeenDown ? requestOr(refused, link.upOrDownIn ?? link.seen) : undefined;
  return {
    code: "device-down",
    says,
    certainty: "shown",
    text: `${name} is down${row === undefined ? "" : ` (${refused.cite(row)})`}, and this needs it up.`,
    fix: `Bring ${name} up first.`,
    evidence: [row],
    field,
  };
}

const areAllKnown = ({ host }: Refused) => host.dumps.isComplete("links", host.rt.AF_UNSPEC);

function nearestLink({ host: { links } }: Refused, name: string): Link | undefined {
  if (links.all.size > MOST_NAMES_COMPARED) return undefined;
  const wanted = name.trim().toLowerCase();
  const byFolded = new Map(
    [...links.all].flatMap((link) =>
      namesOf(link).map((own) => [own.toLowerCase(), link] as const),
    ),
  );
  // `ip link` prints "eth0.10@eth0", and the kernel holds 15 characters.
  const cut = byFolded.get(wanted.replace(/[@:].*/, "")) ?? byFolded.get(wanted.slice(0, 15));
  const near = nearest(wanted, byFolded.keys());
  // Any two short names are a slip apart.
  const isAlike = near !== undefined && 2 * distance(wanted, near) < wanted.length;
  return cut ?? (isAlike ? byFolded.get(near) : undefined);
}
