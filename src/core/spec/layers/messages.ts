// The messages of two layers, number by number.
import type { Family, MessageSpec, MessageTable } from "../model.ts";
import { mergeNames } from "./c-names.ts";
import { compareSets } from "./compare.ts";
import { mergeRecord } from "./fields.ts";
import { goesBy } from "./lookup.ts";
import { disagree, type Merge } from "./merge.ts";
import { renumbered, resemble, type Numbered } from "./numbers.ts";
import { topOf, type Pair } from "./pairs.ts";

type Direction = "toKernel" | "fromKernel";

const messagesOf = (table: MessageTable) => Object.values(table).flatMap((list) => list ?? []);

/** A reply may bear its request's name, so only what a spec declares for a number can be renumbered. */
const declarations = (family: Family, direction: Direction): Numbered<MessageSpec> =>
  messagesOf(family[direction])
    .filter(({ declared, replies }) => direction === "toKernel" || (declared && !replies.length))
    .map((message) => [message.value, message]);

/** Fills the tables of `family`. */
export function mergeMessages(merge: Merge, family: Family): void {
  const paired = (["toKernel", "fromKernel"] as const).map(
    (direction) => [direction, pairMessages(merge, direction, family.separateReplies)] as const,
  );
  // Selectors need these before any layout is merged.
  for (const [upper, lower] of paired.flatMap(([, pairs]) => pairs))
    if (upper && lower) {
      const names = merge.operationNames.get(lower.name) ?? new Set();
      merge.operationNames.set(lower.name, names.add(upper.name));
    }
  for (const [direction, pairs] of paired)
    for (const pair of pairs) {
      const [upper, lower] = pair;
      const message =
        upper && lower
          ? ofBoth(merge, upper, lower, direction)
          : { ...topOf(pair), layout: mergeRecord(merge, upper?.layout, lower?.layout) };
      (family[direction][message.value] ??= []).push({ ...message, family });
    }
}

function pairMessages(merge: Merge, direction: Direction, separateReplies: boolean) {
  const { upper, lower } = merge;
  const moved = renumbered(merge, declarations(upper, direction), declarations(lower, direction));
  // The compiler takes a request's number for a notification's too, which is wrong for such a family.
  const isReal = ({ declared }: MessageSpec) =>
    declared || !separateReplies || direction === "toKernel";
  const values = new Set([upper, lower].flatMap((family) => Object.keys(family[direction])));
  return [...values].flatMap((value) => {
    const [uppers = [], lowers = []] = [upper, lower].map((family) =>
      family[direction][Number(value)]?.filter(isReal),
    );
    const twinOf = (message: MessageSpec) =>
      moved.has(message)
        ? undefined
        : bestTwin(
            message,
            lowers.filter((other) => !moved.has(other)),
          );
    if (!merge.isThorough) return inLowerOrder(uppers, lowers, twinOf);
    const pairs = uppers.map((message): Pair<MessageSpec> => [message, twinOf(message)]);
    if (uppers.some(isGeneral)) return pairs;
    const others = lowers.filter((one) => !moved.has(one) && pairs.every(([, own]) => own !== one));
    return [...pairs, ...others.map((other): Pair<MessageSpec> => [undefined, other])];
  });
}

const isGeneral = ({ match, dumpOnly }: MessageSpec) => match.length === 0 && !dumpOnly;

const isEvent = (message: MessageSpec) =>
  message.replies.length === 0 &&
  message.family.fromKernel[message.value]?.includes(message) === true;

const conditionOf = ({ match, dumpOnly = false }: MessageSpec) =>
  JSON.stringify([dumpOnly, match.map(({ member, values }) => [member.offset, values])]);

function bestTwin(message: MessageSpec, lowers: readonly MessageSpec[]): MessageSpec | undefined {
  const score = (other: MessageSpec) =>
    4 * Number(other.declared === message.declared) +
    2 * Number(other.replies.length > 0 === message.replies.length > 0) +
    Number(resemble(message, other));
  // An event may share its number with a request, which the compiler then takes for a notification too.
  const isEventBesideRequest = (a: MessageSpec, b: MessageSpec) =>
    a.declared && !b.declared && isEvent(a) && !resemble(a, b);
  return lowers
    .filter((other) => conditionOf(other) === conditionOf(message))
    .filter(
      (other) => !isEventBesideRequest(message, other) && !isEventBesideRequest(other, message),
    )
    .sort((a, b) => score(b) - score(a))[0];
}

/**
 * The order of the messages under one number decides between them, and the lower layer may know more of
 * them: a dump with a header of its own, an event beside a reply, or one for each address family.
 */
function inLowerOrder(
  uppers: readonly MessageSpec[],
  lowers: readonly MessageSpec[],
  twinOf: (message: MessageSpec) => MessageSpec | undefined,
): Pair<MessageSpec>[] {
  const twins = new Map(uppers.map((message) => [message, twinOf(message)]));
  const general = uppers.find(isGeneral);
  const twin = general && twins.get(general);
  const isCovered = (lower: MessageSpec) =>
    isGeneral(lower)
      ? twin?.layout.attributes === lower.layout.attributes
      : !lower.dumpOnly && !lowers.some(isGeneral);
  const pairs = lowers.flatMap((lower): Pair<MessageSpec>[] => {
    const own = uppers.filter((message) => twins.get(message) === lower);
    if (own.length > 0) return own.map((message) => [message, lower]);
    return [[general && isCovered(lower) ? general : undefined, lower]];
  });
  const alone = uppers.flatMap((one): Pair<MessageSpec>[] =>
    twins.get(one) ? [] : [[one, undefined]],
  );
  const rank = (pair: Pair<MessageSpec>) =>
    topOf(pair).dumpOnly ? 0 : pair.some((message) => message?.declared) ? 1 : 2;
  return [...alone, ...pairs].sort((a, b) => rank(a) - rank(b));
}

function ofBoth(
  merge: Merge,
  upper: MessageSpec,
  lower: MessageSpec,
  direction: Direction,
): MessageSpec {
  const [own, other] = [upper.layout.struct, lower.layout.struct];
  if (own && other && own.size !== other.size)
    disagree(merge, "type", [own, `${own.size} bytes`], [other, `${other.size} bytes`]);
  const hasNoHeader = !own && (merge.isThorough || upper.dumpOnly);
  const known = { ...lower.layout, struct: hasNoHeader ? undefined : other };
  // An event and a reply with one number may each have a set of their own.
  if (isEvent(upper) === isEvent(lower)) compareSets(merge, upper, lower);
  const layout = mergeRecord(merge, upper.layout, known);
  const hasSummary = upper.layout.attributes?.summary ?? own?.summary;
  const message: MessageSpec = {
    ...upper,
    layout,
    doc: upper.doc ?? lower.doc,
    summary: upper.summary ?? (hasSummary ? undefined : lower.summary),
    namesInterface: upper.namesInterface ?? lower.namesInterface,
    multicastGroup: upper.multicastGroup ?? lower.multicastGroup,
    listed: listedIn(merge, upper, lower),
    ...mergeNames(merge, upper, lower, "cmd"),
  };
  if (merge.isThorough) return message;
  const name = direction === "fromKernel" && bearsRequestsName(upper, lower) ? lower : message;
  return { ...message, name: name.name, symbol: name.symbol, ...conduct(message, lower) };
}

/** A reply is named after its own number, which a spec that lists few operations does not know. */
function bearsRequestsName(upper: MessageSpec, lower: MessageSpec): boolean {
  const { family, name, value } = upper;
  if (family.separateReplies || lower.family.separateReplies) return false;
  return messagesOf(family.toKernel).some((other) => other.name === name && other.value !== value);
}

/** What the pairing and the checks go by. A spec that leaves something out must not raise a false alarm. */
function conduct(upper: MessageSpec, lower: MessageSpec): Partial<MessageSpec> {
  const members = upper.layout.struct?.members ?? [];
  const renamed = (values: ReadonlyMap<string, number | string> | undefined) =>
    [...(values ?? [])].flatMap(([name, value]) => {
      const member = members.find(({ spec }) => goesBy(spec, name));
      return member ? [[member.spec.name, value] as const] : [];
    });
  const start = (form: "do" | "dump") =>
    new Map([...renamed(lower.initial?.[form]), ...(upper.initial?.[form] ?? [])]);
  return {
    requestKind: upper.requestKind === "other" ? lower.requestKind : upper.requestKind,
    declared: upper.declared || lower.declared,
    canDo: upper.canDo || lower.canDo,
    canDump: upper.canDump || lower.canDump,
    isReply: upper.isReply || lower.isReply,
    strict: upper.strict && lower.strict,
    batch: upper.batch ?? lower.batch,
    replies: upper.replies.length > 0 ? upper.replies : lower.replies,
    match: lower.match,
    initial: upper.initial && { do: start("do"), dump: start("dump") },
  };
}

/** A message with no list may hold any attribute of its set. */
function listedIn(merge: Merge, upper: MessageSpec, lower: MessageSpec): MessageSpec["listed"] {
  if (!upper.listed || !lower.listed) return merge.isThorough ? upper.listed : undefined;
  const more = [...lower.listed].flatMap((name) => {
    const own = upper.layout.attributes?.byType[lower.layout.attributes?.types.get(name) ?? -1];
    if (!own) return name;
    return merge.isThorough ? [] : own.name;
  });
  return new Set([...upper.listed, ...more]);
}
