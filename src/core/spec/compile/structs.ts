import { LIMITS } from "../../bytes/limits.ts";
import { counted } from "../../bytes/text.ts";
import type { DefinitionDocument, MemberDocument } from "../document.ts";
import type { FieldSpec, Member, Struct } from "../model.ts";
import { suggestion, within, type Origin } from "../problem.ts";
import { cName, count, docOf, reportError, template, type Context } from "./context.ts";
import { compileField } from "./fields.ts";
import type { Declared } from "./namespace.ts";

const lowerName = (name: string) => name.replaceAll("-", "_");

/** Members are packed: a spec spells out the padding that a C compiler would add. */
export function compileStruct(
  context: Context,
  { document, origin }: Declared<DefinitionDocument>,
): Struct {
  const members: Member[] = [];
  let size = 0;
  let bitsUsed = 0;
  for (const [i, written] of (document.members ?? []).entries()) {
    const at = within(origin, "members", i);
    const member = withOurBitFields(written);
    const symbol =
      member.type === "pad" ? (member["x-c-name"] ?? null) : cName(member, lowerName(member.name));
    const identity = { name: member.name, symbol, origin: at };
    const spec = compileField(context, member, identity);
    if (members.length > 0 && members.at(-1)?.size === undefined)
      reportError(context, "only the last member can be x-flexible", at);
    const length = member["x-flexible"] ? undefined : sizeOf(context, member, spec, at);

    const width = member["x-bits"];
    if (width !== undefined && length !== undefined && spec.layout.kind === "integer") {
      const shares =
        bitsUsed > 0 && members.at(-1)?.size === length && bitsUsed + width <= 8 * length;
      if (shares) size -= length;
      else bitsUsed = 0;
      if (width < 1 || width > 8 * length)
        reportError(context, `${width} bits do not fit a ${member.type}`, at);
      else spec.layout = { ...spec.layout, bits: { width, before: bitsUsed } };
      bitsUsed += width;
    } else bitsUsed = 0;

    members.push({ spec, offset: size, size: length });
    size += length ?? 0;
  }
  return {
    name: document.name,
    symbol: cName(document, lowerName(document.name)),
    doc: docOf(document),
    origin,
    members,
    names: new Set(members.map(({ spec }) => spec.name)),
    size,
    length: lengthMember(context, document["x-length"], members, within(origin, "x-length")),
    align: document["x-align"] ?? 1,
    summary: template(context, document["x-summary"], within(origin, "x-summary")),
  };
}

/** Some third-party specs write a bit-field as `type: cbitfield`. */
function withOurBitFields(member: MemberDocument): MemberDocument {
  if (member.type !== "cbitfield") return member;
  return { ...member, type: member["sub-type"] ?? "u8", "x-bits": member.bits };
}

function sizeOf(
  context: Context,
  member: MemberDocument,
  { layout }: FieldSpec,
  origin: Origin,
): number {
  if (layout.kind === "integer" && layout.size !== undefined) return layout.size;
  if (layout.kind === "bitfield32") return 8;
  const length = count(context, member.len, within(origin, "len"));
  if (length !== undefined && length > LIMITS.specMemberSize)
    reportError(
      context,
      `a member can have at most ${counted(LIMITS.specMemberSize, "byte")}`,
      within(origin, "len"),
    );
  if (length !== undefined && length >= 0) return length;
  if (layout.kind === "record") return layout.struct?.size ?? 0;
  if (layout.kind !== "unknown")
    reportError(
      context,
      `member "${member.name}" needs a "len" that gives its size in bytes`,
      origin,
    );
  return 0;
}

function lengthMember(
  context: Context,
  written: string | undefined,
  members: Member[],
  origin: Origin,
): Struct["length"] {
  if (written === undefined) return undefined;
  const [name = "", plus = "0"] = written.split("+").map((part) => part.trim());
  const integers = members.filter(({ spec, size }) => spec.layout.kind === "integer" && size);
  const member = integers.find(({ spec }) => spec.name === name);
  if (member && /^\d+$/.test(plus)) return { member, plus: Number(plus) };
  const hint = member
    ? ""
    : suggestion(
        name,
        integers.map(({ spec }) => spec.name),
      );
  reportError(
    context,
    `x-length must be an integer member, as in "len" or "len + 2"${hint}`,
    origin,
  );
  return undefined;
}
