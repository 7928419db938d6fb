// Weighs a reading of a fragment. With no header to vouch for it, a thousand layouts get a chance at
// the same few bytes, so this asks more than `Fit` does of a message.
import type { ByteView } from "../../../bytes/view.ts";
import { forEachField, type Field } from "../../../decode/field.ts";
import { Fit } from "../../../decode/fit.ts";
import { decodeFragment, partLayout, type FragmentLayout } from "../../../decode/fragment.ts";
import { likelyText, looksLikeAttributes } from "../../../decode/unknown.ts";
import { entriesOf } from "../../../decode/value-text.ts";
import { formatOf } from "../../../formats/index.ts";
import { PADDING, UNKNOWN } from "../../../spec/field-spec.ts";
import type { AttributeSet, FieldSpec } from "../../../spec/model.ts";
import type { Registry } from "../../../spec/registry.ts";
import { NLA_F_NESTED } from "../../../wire/header.ts";
import { TRIAL_BYTES } from "../trial.ts";

/** The kernel counts interfaces up from 1. */
const LIKELY_IFINDEX = 0x10000;
const IMPOSSIBLE = -3;
const HOPELESS = 8;
const IN_A_ROW = 0.5;

/** The tree of as many of the bytes as it takes to judge them. `missing` more were cut off before. */
export function tryReading(
  bytes: ByteView,
  reading: FragmentLayout,
  registry: Registry,
  missing = 0,
): Field {
  const sample = bytes.slice(0, Math.min(bytes.length, TRIAL_BYTES));
  const stretches = reading.stretches
    ?.filter(({ start }) => start < sample.length)
    .map((stretch) => ({ ...stretch, end: Math.min(stretch.end, sample.length) }));
  const sampled = stretches ? partLayout(reading.family, stretches) : reading;
  return decodeFragment(
    sample,
    {
      registry,
      protocol: reading.family?.protocol ?? 0,
      decodeAs: ({ offset, length }) =>
        offset === 0 && length === sample.length ? sampled : undefined,
    },
    bytes.length - sample.length + missing,
  );
}

interface Siblings {
  nest: Field | undefined;
  specs: Set<FieldSpec>;
  last?: Field;
}

export class FragmentFit extends Fit {
  /** A member of the fixed header has a value that no sender gives it. */
  hasImpossibleHeader = false;
  /** What has been met in the latest nest of each depth. */
  private readonly met: (Siblings | undefined)[] = [];

  /** Nothing that follows is worth reading. */
  get isHopeless(): boolean {
    return this.score < -HOPELESS;
  }

  override addField(field: Field): this {
    return this.isHopeless || field.parent?.kind === "unknown" ? this : super.addField(field);
  }

  protected override attributeWeight(field: Field): number {
    const { parent, depth, declared, label } = field;
    let siblings = this.met[depth];
    if (!siblings || siblings.nest !== parent)
      siblings = this.met[depth] = { nest: parent, specs: new Set() };
    const { specs, last } = siblings;
    const mayRepeat =
      label ?? declared.repeats ?? ["padding", "unknown"].includes(declared.layout.kind);
    if (!mayRepeat && specs.has(declared)) return -3;
    specs.add(declared);
    siblings.last = field;

    const weight = super.attributeWeight(field);
    if (weight < 0 || field.findings.length > 0) return weight;
    // An array takes any types, so only what is inside its elements tells.
    if (label) return Math.min(0, payloadWeight(field));
    const total = weight + payloadWeight(field);
    if (total < 0) return total;
    // Counters and parameters come in long rows of one size, in every family.
    const isInRow =
      field.kind === "integer" && last?.kind === "integer" && last.size === field.size;
    return (isInRow ? IN_A_ROW : 1) * Math.max(0, total + typeWeight(field));
  }

  protected override memberWeight(field: Field): number {
    const { parent, kind, depth, start, end } = field;
    // What aligns a header of a byte or two is reserved too.
    const isInHeader =
      parent?.isFixedHeader === true || (kind === "padding" && depth === 1 && end === 4);
    // Zeros round a message off, but never a nest.
    if (kind === "padding" && depth > 1 && field.declared === PADDING && field.size >= 4) return -2;
    if (!isInHeader) return super.memberWeight(field);
    const weight = headerMemberWeight(field, field.view.isZero(start, end));
    this.hasImpossibleHeader ||= weight === IMPOSSIBLE;
    return weight;
  }
}

/** How much of what is sent has one of a set's types, where a type is the rarer the higher it is. */
const reaches = new WeakMap<AttributeSet, number>();
/** That of a set of fifteen. */
const USUAL_REACH = 2.3;
/** Nearly every set has the types up to this. */
const COMMON_NUMBERS = 8;

/** A small set knows a type less often by chance than a large one, and few know a high type. */
function typeWeight({ parent, type = 0 }: Field): number {
  const layout = parent?.spec.layout;
  const set = layout?.kind === "record" ? layout.attributes : undefined;
  if (!set) return 0;
  let reach = reaches.get(set);
  if (reach === undefined) {
    reach = set.byType.reduce((sum, spec, at) => (spec ? sum + 1 / (Math.max(at, 1) + 1) : sum), 0);
    reaches.set(set, reach);
  }
  return 0.5 * Math.log(USUAL_REACH / Math.max(reach, 1)) + rarity(type);
}

export const rarity = (number: number): number =>
  0.6 * Math.log(Math.max(1, number / COMMON_NUMBERS));

function payloadWeight(field: Field): number {
  const { kind, spec, view, start, end, size } = field;
  if (kind === "integer") return interfaceWeight(field) + swappedWeight(field);
  const { layout } = spec;
  const isMarked = ((field.rawType ?? 0) & NLA_F_NESTED) !== 0;
  if (kind === "group") {
    const isNest = layout.kind === "indexed" || (layout.kind === "record" && layout.attributes);
    return !isMarked ? 0 : isNest ? 0.5 : -3;
  }
  if (kind !== "bytes" && kind !== "address") return 0;
  // Bytes take anything, but these have a shape that some other layout would explain.
  const hasShape =
    (size >= 8 && view.u16(start + 2) !== 0 && looksLikeAttributes(view, start, end)) ||
    (size > 4 && likelyText(field.payload) !== undefined);
  return hasShape ? -1.5 : 0;
}

function interfaceWeight({ spec, value }: Field): number {
  if (!formatOf(spec).isInterfaceIndex || typeof value !== "number" || value === 0) return 0;
  return value < -1 || value >= LIKELY_IFINDEX ? IMPOSSIBLE : 0.5;
}

/** `Fit` weighs the order only where the spec asks for the one that the host does not have. */
function swappedWeight({ spec, view, start, size, little }: Field): number {
  if (size !== 4 || little !== view.little || spec.enumeration || spec.format) return 0;
  const swapped = view.u32(start, !little);
  return swapped > 0 && swapped < 0x100 ? -1 : 0;
}

/** Any bytes make a struct. What tells is a reserved byte that is set, or a value with no name. */
function headerMemberWeight(field: Field, isZero: boolean): number {
  const { kind, spec } = field;
  if (kind === "padding") return isZero ? 0.25 : IMPOSSIBLE;
  if (kind !== "integer" || isZero) return 0;
  if (!spec.enumeration) return interfaceWeight(field);
  const { entries, unnamed } = entriesOf(field);
  if (entries.length > 0 && unnamed === 0n) return 0.75;
  // Flags gain bits, and all but the first of a header's enums are often left open to users.
  return field.offset === field.parent?.offset ? IMPOSSIBLE : -0.75;
}

/** The C name that a tree gives to each attribute, by its offset. Two readings that differ here are rivals. */
export function namesIn(root: Field): Map<number, string> {
  const names = new Map<number, string>();
  forEachField(root, (field) => {
    if (field.type !== undefined && field.declared !== UNKNOWN && !field.label)
      names.set(field.offset, field.title);
  });
  return names;
}
