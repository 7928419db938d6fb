// Reads a fragment in each way that a family allows, and scores the readings.
import { align4 } from "../../../bytes/view.ts";
import type { Field } from "../../../decode/field.ts";
import type { Fit } from "../../../decode/fit.ts";
import { matchesHeader } from "../../../decode/identify.ts";
import type { Family, MessageSpec } from "../../../spec/model.ts";
import { GENERIC } from "../../../spec/protocols.ts";
import { GENERIC_HEADER_SIZE } from "../../../wire/header.ts";
import { attributesOffset } from "../../../wire/records.ts";
import { FragmentFit, rarity, tryReading } from "./evidence.ts";
import { findFooting } from "./footing.ts";
import type { Trial } from "./nest-ends.ts";
import { nestsOf } from "./nesting.ts";
import { MIDDLE, type NamedTarget } from "./targets.ts";

export interface Candidate extends NamedTarget {
  score: number;
  fit: Fit;
  /** Of as many bytes as were judged. */
  root: Field;
  /** How many bytes it takes for headers. */
  headerSize: number;
}

/** That the attributes start just where a header would end. */
const HEADER_FITS = 1.5;
const EACH_MATCH = 0.5;
const VERSION_FITS = 1;
const WRONG_VERSION = 2;
const CUT_SHORT = 2;
/** Any bytes can be read as a header, so an attribute inside one speaks against it, and two rule it out. */
const ATTRIBUTE_IN_HEADER = 2.5;
const EMPTY_REPLY = 2;
/** A message's own attributes are quoted more often than those of a nest. */
const TOP_LEVEL = 0.5;

/** The bytes as an operation's body or an attribute set; undefined where their lengths rule that out. */
export function judge(named: NamedTarget, { bytes, runs, registry }: Trial): Candidate | undefined {
  const { message, layout, family } = named.reading;
  const size = attributesOffset(layout.struct);
  // A struct that ends in a flexible member takes any bytes.
  if (size === undefined) return undefined;
  const isGeneric = message?.family.protocol === GENERIC;
  const headerSize = (isGeneric ? GENERIC_HEADER_SIZE : 0) + size;
  const isBare = headerSize > 0 && align4(bytes.length) === headerSize;
  if (!isBare && !(layout.attributes && runs.count(headerSize) > 0)) return undefined;
  if (message && !couldStart(bytes, message)) return undefined;
  const swallowed = runs.passedOver(headerSize);
  if (swallowed > 1 || (swallowed > 0 && runs.count(0) > 0 && bytes.u16(2) !== 0)) return undefined;

  const root = tryReading(bytes, named.reading, registry, runs.missing(headerSize));
  const fit = new FragmentFit();
  for (const field of root.children) {
    fit.addField(field);
    if (fit.hasImpossibleHeader || fit.isHopeless) return undefined;
  }
  if (runs.missing(headerSize) > 0) fit.add(-CUT_SHORT);
  fit.add(-ATTRIBUTE_IN_HEADER * swallowed);
  if (message) fit.add(HEADER_FITS + EACH_MATCH * message.match.length);
  if (isGeneric) addGenericHeader(fit, root, message);
  const isTop =
    !message &&
    nestsOf(family).some(
      (nest) =>
        nest.isTop && nest.layout.kind === "record" && nest.layout.attributes === layout.attributes,
    );
  return { ...named, root, fit, headerSize, score: fit.score + (isTop ? TOP_LEVEL : 0) };
}

/** A generic operation's bytes start with its command. */
export function couldStart(bytes: Trial["bytes"], message: MessageSpec): boolean {
  const { family, value, layout } = message;
  if (family.protocol !== GENERIC)
    return layout.struct !== undefined && matchesHeader(message, bytes, 0);
  return (
    bytes.length >= GENERIC_HEADER_SIZE &&
    bytes.u8(0) === value &&
    bytes.u16(2) === 0 &&
    matchesHeader(message, bytes, GENERIC_HEADER_SIZE)
  );
}

function addGenericHeader(fit: Fit, root: Field, { family, value, layout }: MessageSpec): void {
  const { toKernel } = root.context;
  const version = root.view.u8(1);
  fit.add(rarity(value));
  // Senders put 0 or 1 in the version as often as the right one, but the kernel gives the family's.
  if (version === (family.version ?? 1)) fit.add(VERSION_FITS);
  else fit.add(version <= 1 && toKernel ? VERSION_FITS / 2 : -WRONG_VERSION);
  // Where a command means one thing each way, what only names its subject is the request.
  const types = root.children.flatMap(({ type }) => type ?? []);
  const saysNothing = types.every((type) => type === 1) && (layout.attributes?.types.size ?? 0) > 1;
  if (family.separateReplies && !toKernel && saysNothing) fit.add(-EMPTY_REPLY);
}

/** The bytes as the end of one of a family's messages. */
export function judgeMiddle(family: Family, trial: Trial): Candidate | undefined {
  const footing = findFooting(trial, family);
  const stretches = footing?.reading.stretches ?? [];
  const [first, second] = stretches;
  // From the first byte and in one nest, it is an attribute set like any other.
  if (!footing || !first || (first.start === 0 && !second && first.layout?.kind === "record"))
    return undefined;
  const { reading, score } = footing;
  const root = tryReading(trial.bytes, reading, trial.registry, trial.runs.missing(first.start));
  const fit = new FragmentFit();
  for (const field of root.children) {
    const stretch = stretches.findLast(({ start }) => start <= field.offset);
    if (!stretch?.layout) continue;
    for (const attribute of field.type === undefined ? field.children : [field])
      fit.addField(attribute);
  }
  const target = { family: family.name, kind: "attributes", name: MIDDLE } as const;
  return { target, symbol: `part of ${family.name}`, reading, root, fit, headerSize: 0, score };
}
