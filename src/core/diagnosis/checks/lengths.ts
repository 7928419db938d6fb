// Finds the one mistake behind lengths that stop making sense. What follows it is read wrongly.
import { counted } from "../../bytes/text.ts";
import { align4 } from "../../bytes/view.ts";
import type { Capture } from "../../capture/capture.ts";
import { PADDING, UNKNOWN } from "../../spec/field-spec.ts";
import type { Field } from "../../decode/field.ts";
import { finding, type Finding, type FindingCode } from "../../decode/finding.ts";
import { AttributeCursor } from "../../wire/attribute-cursor.ts";
import {
  ATTRIBUTE_HEADER_SIZE,
  HEADER_SIZE,
  NLA_F_NESTED,
  NLA_TYPE_MASK,
} from "../../wire/header.ts";
import { looksLikeAttributes } from "../../decode/unknown.ts";
import { titleOf } from "../blame.ts";
import { attributeSetOf, isNest, swapBytes } from "./fields.ts";

const WRAP = 0x10000;
/** How many suspects of one group are followed up, since each costs a walk to the group's end. */
const SUSPECTS = 4;

/** For a group whose attributes did not divide cleanly. */
export function causeOfBadLengths(group: Field): Finding | undefined {
  return missingPadding(group) ?? swappedAttributeHeader(group);
}

function missingPadding(group: Field): Finding | undefined {
  const { children, view } = group;
  const suspects = children
    .filter((_, i) => {
      const gap = children[i + 1];
      return gap?.declared === PADDING && !view.isZero(gap.offset, gap.end);
    })
    .slice(-SUSPECTS);
  const before = suspects.find(({ end }) => attributesFollow(group, end));
  if (!before) return undefined;
  const text = `${titleOf(before)} takes ${counted(before.length, "byte")}, and the next attribute follows without padding. The kernel looks for it ${counted(-before.length & 3, "byte")} further on, and loses the rest.`;
  return finding("error", "misaligned", before, text);
}

/** Whether known attributes fill the group from `start`, with or without padding between them. */
function attributesFollow(group: Field, start: number): boolean {
  const { view, end } = group;
  const set = attributeSetOf(group);
  const attribute = new AttributeCursor(view);
  const startsOne = (at: number) =>
    attribute.enter(view, at, end).nextWhole() &&
    (!set || set.byType[attribute.type] !== undefined);
  let at = start;
  while (startsOne(at)) {
    const { length } = attribute;
    at += startsOne(at + length) ? length : align4(length);
  }
  return at > start && end - at < ATTRIBUTE_HEADER_SIZE;
}

function swappedAttributeHeader(group: Field): Finding | undefined {
  const last = group.children.at(-1);
  if (last?.rawType === undefined || last.missing <= group.missing) return undefined;
  const length = swapBytes(last.length + last.missing, 2);
  const spec = attributeSetOf(group)?.byType[swapBytes(last.rawType, 2) & NLA_TYPE_MASK];
  if (!spec || length < ATTRIBUTE_HEADER_SIZE || length > last.length) return undefined;
  const text = `This attribute's header makes sense only byte-swapped, as ${spec.symbol ?? spec.name} of length ${length}. nla_len and nla_type are in host order.`;
  return finding("error", "byte-swapped", { offset: last.offset, length: 4 }, text);
}

/** nla_len has 16 bits, and builders that do not check it write a larger nest's size modulo 65,536. */
export function wrappedLength(message: Field): Finding | undefined {
  if (message.length < WRAP || message.hasBlank) return undefined;
  const { view, end, children } = message;
  const set = attributeSetOf(message);
  // A length that wrapped to less than 4 leaves the rest unread, and not as an attribute.
  const fields = children.filter((field) => field.type !== undefined || field.length >= WRAP);
  const suspects = fields
    .filter((field, i) =>
      field.type === undefined
        ? field.declared === UNKNOWN
        : isNest(field.spec) && (field.findings.length > 0 || isOutOfPlace(fields[i + 1])),
    )
    .slice(0, SUSPECTS);
  for (const { offset } of suspects) {
    const written = view.u16(offset);
    const spec = set?.byType[view.u16(offset + 2) & NLA_TYPE_MASK];
    const length = written + WRAP * Math.floor((end - offset - written) / WRAP);
    const next = offset + align4(length);
    if (!spec || length < WRAP || (next < end && !looksLikeAttributes(view, next, end))) continue;
    const text = `${spec.symbol ?? spec.name} takes ${counted(length, "byte")}, which does not fit in nla_len: it wrapped to ${written}.`;
    return finding("error", "length-wrapped", { offset, length: 2 }, text);
  }
  return undefined;
}

function isOutOfPlace(field: Field | undefined): boolean {
  if (!field) return false;
  const marked = ((field.rawType ?? 0) & NLA_F_NESTED) !== 0;
  return field.declared === UNKNOWN || field.findings.length > 0 || (marked && !isNest(field.spec));
}

/** A datagram's next message starts where this one's padding should be. */
export function missingMessagePadding({ index }: Capture, row: number): Finding | undefined {
  const length = index.length[row] ?? 0;
  if (length % 4 === 0 || row + 1 >= index.count) return undefined;
  if (index.frameStart[row + 1] !== index.frameStart[row]) return undefined;
  const end = (index.start[row] ?? 0) + length;
  const left = (index.start[row + 1] ?? 0) + (index.length[row + 1] ?? 0) - end;
  if (left < HEADER_SIZE) return undefined;
  const { little } = index.view(row);
  const fits = (at: number) => {
    const next = index.bytes.u32(at, little);
    return next >= HEADER_SIZE && at + next <= end + left;
  };
  if (!fits(end) || fits(end + (-length & 3))) return undefined;
  const text = `The message takes ${counted(length, "byte")}, and the next one follows without padding, so it is read from the wrong place.`;
  return finding("error", "misaligned", { offset: 0, length: 4 }, text);
}

/** After one of these the kernel reads other attributes than were meant, and may say anything. */
export const MISFRAMED: readonly FindingCode[] = [
  "misaligned",
  "length-wrapped",
  "attribute-overrun",
  "bad-attribute-length",
  "bad-record-length",
];
