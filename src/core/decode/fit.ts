// Scores how well a decode explains its bytes. Guesses of protocol, family and fragment rest on it.
import { GENERIC } from "../spec/protocols.ts";
import { UNKNOWN } from "../spec/field-spec.ts";
import type { Field } from "./field.ts";
import { formatOf } from "../formats/index.ts";
import { HEADER_SIZE, NLA_F_NESTED } from "../wire/header.ts";
import { likelyText } from "./unknown.ts";
import { entriesOf } from "./value-text.ts";

/** Weighted evidence. Chance alone gives some in favour, so what speaks against weighs more. */
export class Fit {
  inFavour = 0;
  against = 0;
  attributes = 0;
  fittingAttributes = 0;

  get score(): number {
    return this.inFavour - this.against;
  }

  /** Whether what speaks against could be a newer kernel or a mistake in one field. */
  get plausible(): boolean {
    return this.inFavour > 0 && this.against <= this.inFavour / 2;
  }

  add(weight: number): void {
    if (weight > 0) this.inFavour += weight;
    else this.against -= weight;
  }

  /** Adds the evidence of a message or a fragment. */
  addTree(root: Field): this {
    this.addHeaders(root);
    this.addFindings(root);
    for (const field of root.children) this.addField(field);
    return this;
  }

  /** Adds the evidence of a field and of all that is in it. */
  addField(field: Field): this {
    this.addFindings(field);
    if (field.name === "request" && field.context !== field.parent?.context) this.addHeaders(field);
    else if (field.type !== undefined) this.addAttribute(field);
    else if (field.parent?.spec.origin?.file !== "netlink") this.add(this.memberWeight(field));
    for (const child of field.children) this.addField(child);
    return this;
  }

  protected attributeWeight(field: Field): number {
    return attributeWeight(field);
  }

  protected memberWeight(field: Field): number {
    return memberWeight(field);
  }

  private addHeaders(message: Field): void {
    const { spec, family, isControl, header, toKernel, surroundings } = message.context;
    if (isControl || (!header && !spec)) return;
    if (header && surroundings.protocol === GENERIC && message.size >= HEADER_SIZE + 4) {
      const [version, reserved] = [
        message.view.u8(message.start + HEADER_SIZE + 1),
        message.view.u16(message.start + HEADER_SIZE + 2),
      ];
      if (reserved !== 0) this.add(-4);
      // Senders put anything in the version, but the kernel gives the family's.
      if (family && version === (family.version ?? 1)) this.add(0.5);
      else if (family && !toKernel) this.add(-3);
    }
    if (!spec) this.add(-4);
    else this.add((spec.declared ? 1.5 : 0.5) + 2 * spec.match.length);
  }

  private addFindings({ findings }: Field): void {
    for (const { code } of findings)
      if (!code.startsWith("truncated") && code !== "snapped") this.add(-3);
  }

  private addAttribute(field: Field): void {
    // What is inside an unknown attribute is itself a guess.
    if (field.parent?.kind === "unknown" || field.missing > 0) return;
    const weight = this.attributeWeight(field);
    this.add(weight);
    if (field.label) return;
    this.attributes++;
    if (weight >= 0 && field.findings.length === 0) this.fittingAttributes++;
    const listed = field.parent?.parent ? undefined : field.context.spec?.listed;
    if (listed && field.kind !== "padding") this.add(listed.has(field.declared.name) ? 0.5 : -0.75);
  }
}

function attributeWeight(field: Field): number {
  const { kind, spec, size } = field;
  const markedNested = ((field.rawType ?? 0) & NLA_F_NESTED) !== 0;
  if (field.declared === UNKNOWN) return -1.5;
  if (field.findings.length > 0) return 0;
  if (markedNested && kind !== "group" && kind !== "unknown") return -3;
  const { exactLength = size, minLength = 0, maxLength = size } = spec.checks ?? {};
  if (kind !== "string" && (size !== exactLength || size < minLength || size > maxLength))
    return -2;
  const format = formatOf(spec);
  switch (kind) {
    case "string":
      return stringWeight(field);
    case "address":
      return size !== (format.soundSize ?? size) ? -2 : size === 4 ? 1 : 2;
    case "integer":
      // Most attributes of most families are 32 bits, so that size says least.
      return (size === 4 ? 1 : 1.5) + enumWeight(field) + byteOrderWeight(field);
    case "group": {
      const struct =
        spec.layout.kind === "record" && !spec.layout.attributes ? spec.layout.struct : undefined;
      if (struct?.members.at(-1)?.size === undefined) return 1;
      return size === struct.size ? 2 : -1;
    }
    case "flag":
      return 1.5;
    case "bytes":
      // A format has failed to read them, which only text may do.
      if (format.read && !format.isPlainText) return -2;
      return spec.checks?.exactLength ? 2 : 0;
    case "padding":
      return size === 0 ? 1 : -2;
    case "unknown":
      return spec.variants ? 0 : -1.5;
  }
}

function stringWeight({ spec, size, payload }: Field): number {
  const isText = likelyText(payload) !== undefined;
  // A format makes a string of any bytes, and one byte is a string by chance.
  if (size <= 1 || (spec.format && !(formatOf(spec).isPlainText && isText))) return 0.25;
  return isText || payload.every((byte, i) => byte >= 0x20 || (byte === 0 && i === size - 1))
    ? 2
    : -3;
}

/** Most numbers are small, so one that is smaller against the host's order is likely meant that way. */
function byteOrderWeight({ view, start, size, little }: Field): number {
  if (size < 2 || little === view.little) return 0;
  return (
    0.75 *
    Math.sign(
      Number(view.integer(start, size, false, !little)) -
        Number(view.integer(start, size, false, little)),
    )
  );
}

function memberWeight(field: Field): number {
  const { parent } = field;
  if (field.isFixedHeader) return field.missing > 0 && !parent?.missing ? -1 : 1;
  if (field.declared === UNKNOWN) return parent?.missing ? 0 : -1;
  // Zeros can round a message off, but in one that goes on they are an attribute of length 0.
  if (field.kind === "padding" && field.size >= 4 && parent?.missing && !parent.isFixedHeader)
    return -2;
  if (field.kind === "padding") return field.view.isZero(field.start, field.end) ? 0 : -0.5;
  return parent?.isFixedHeader ? enumWeight(field) : 0;
}

function enumWeight(field: Field): number {
  if (!field.spec.enumeration || field.kind !== "integer" || field.value === 0) return 0;
  const { entries, unnamed } = entriesOf(field);
  // An enum with a unit or a format only names a few special values.
  if (entries.length === 0 && (field.spec.unit || field.spec.format)) return 0;
  return entries.length > 0 && unnamed === 0n ? 0.5 : -0.75;
}
