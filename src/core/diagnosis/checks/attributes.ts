// Walks a message's fields, and judges a request's as the kernel's validation would.
import { counted } from "../../bytes/text.ts";
import { PADDING, UNKNOWN } from "../../spec/field-spec.ts";
import type { Field } from "../../decode/field.ts";
import type { Finding, FindingCode } from "../../decode/finding.ts";
import { NLA_F_NESTED } from "../../wire/header.ts";
import { ROUTE } from "../../spec/protocols.ts";
import { attributeSetOf, holdsValue, isNest, mayHoldAttributes } from "./fields.ts";
import { isDumpRequest, strictCheckOf } from "./header.ts";
import { causeOfBadLengths, wrappedLength } from "./lengths.ts";
import { restsOnMarks } from "./marked.ts";
import type { Report } from "./report.ts";
import { checkValue } from "./values.ts";

/** What the decoder says of attributes that do not fill what holds them. */
const BAD_LENGTHS: readonly FindingCode[] = [
  "attribute-overrun",
  "bad-attribute-length",
  "leftover-bytes",
];

export function checkAttributes(report: Report): void {
  const { message } = report;
  checkGroup(report, message, message.context.toKernel && message.context.spec?.strict === true);
}

/** `inherited` is whether the group itself is validated strictly. */
function checkGroup(report: Report, group: Field, inherited: boolean): void {
  const { toKernel } = group.context;
  const rule = attributeSetOf(group)?.strict;
  const strict = typeof rule === "boolean" ? rule : inherited;
  const readable = checkLengths(report, group, strict);
  for (const field of group.children) {
    if (field.offset >= readable) break;
    // An echoed request is judged as a message of its own.
    if (field.context !== group.context) continue;
    const { type, declared } = field;
    if (declared === UNKNOWN) {
      if (type !== undefined) checkUnknown(report, field, strict);
    } else if (declared === PADDING) {
      if (toKernel && strict) checkTrailingZeros(report, field);
    } else if (toKernel) {
      checkSent(report, field, strict || (typeof rule === "number" && (type ?? 0) >= rule));
    } else checkReceived(report, field);
  }
}

/** Passes on what the decoder found in a group, and returns how far its fields mean anything. */
function checkLengths(report: Report, group: Field, strict: boolean): number {
  const { findings } = group;
  const wrapped = group === report.message ? wrappedLength(group) : undefined;
  if (!wrapped && findings.length === 0) return group.end;
  const isBroken = findings.some(({ code }) => BAD_LENGTHS.includes(code));
  const suspected = wrapped ?? (isBroken ? causeOfBadLengths(group) : undefined);
  const cause = suspected && !restsOnMarks(suspected, report.message) ? suspected : undefined;
  if (cause) report.add(cause.severity, cause.code, cause, cause.text);
  for (const found of findings)
    if (!cause || !BAD_LENGTHS.includes(found.code)) passOn(report, group, found, strict);
  return cause?.offset ?? group.end;
}

/** Inside a nest of the kernel's, or of a request that it took, the spec is the likelier to be wrong. */
function passOn(report: Report, field: Field, found: Finding, strict = false): void {
  const { code, text } = found;
  const { toKernel } = field.context;
  const excused =
    field !== report.message && code !== "too-deep" && (!toKernel || report.outcome.accepted);
  if (excused) report.add("note", code, found, text);
  else if (field === report.message && isUnreadByDump(report, found))
    weighUnreadByDump(report, found);
  else if (strict && found.severity === "warning") report.refused(code, found, text);
  else report.add(found.severity, code, found, text);
}

/** Old iproute2 asks for every dump with a zeroed ifinfomsg, which is longer than most headers. */
function isUnreadByDump(report: Report, { code, offset }: Finding): boolean {
  const { context: source, view } = report.message;
  return (
    code === "bad-attribute-length" &&
    source.surroundings.protocol === ROUTE &&
    isDumpRequest(source) &&
    view.u16(offset) === 0 &&
    (!report.outcome.invalid || strictCheckOf(report) !== undefined)
  );
}

function weighUnreadByDump(report: Report, found: Finding): void {
  const { code, text } = found;
  const isStrict = strictCheckOf(report);
  const option = "NETLINK_GET_STRICT_CHK";
  if (isStrict)
    report.refused(code, found, `${text} The socket has ${option}, so a dump refuses them.`);
  else {
    const condition = isStrict === false ? "as the socket lacks" : "unless the socket has";
    report.add("note", code, found, `${text} A dump ignores them, ${condition} ${option}.`);
  }
}

function checkUnknown(report: Report, field: Field, strict: boolean): void {
  const { parent, type, context: source } = field;
  const set = parent && attributeSetOf(parent);
  // An empty set is a nest that the spec does not describe, and type 0 is the kernel's padding.
  if (!set || set.types.size === 0 || field.missing > 0 || (type === 0 && !source.toKernel)) return;
  const place = parent === report.message ? (source.spec?.symbol ?? "this message") : parent.title;
  const text = `The spec has no attribute ${type} in ${place}.`;
  if (source.toKernel && (report.blames(field) || (strict && type === 0)))
    report.refused("unknown-attribute", field, text);
  else if (source.toKernel && !report.outcome.accepted) {
    const fate = strict ? "refuses the request" : "usually ignores it";
    const suspect = strict && report.outcome.invalid && report.outcome.blamesNothing;
    report.add(
      suspect ? "warning" : "note",
      "unknown-attribute",
      field,
      `${text} A kernel that does not know it ${fate}.`,
    );
  } else report.add("note", "unknown-attribute", field, text);
}

function checkTrailingZeros(report: Report, field: Field): void {
  const { parent } = field;
  if (!parent || parent.missing > 0 || (field.offset - parent.start) % 4 !== 0) return;
  if (parent.spec.layout.kind !== "indexed" && attributeSetOf(parent)) {
    const text = `The attributes are followed by ${counted(field.length, "byte")} of zeros, which strict validation refuses.`;
    report.refused("leftover-bytes", field, text);
  }
}

/** The kernel's values are right by definition, so they are not read unless the spec disagrees on a size. */
function checkReceived(report: Report, field: Field): void {
  const { layout } = field.declared;
  if (mayHoldAttributes(field.declared)) descend(report, field, false);
  else if (layout.kind === "integer" && layout.size !== field.size)
    for (const found of field.findings) passOn(report, field, found);
}

function checkSent(report: Report, field: Field, strict: boolean): void {
  // nlmsghdr and genlmsghdr have checks of their own.
  if (field.parent === report.message && field.type === undefined && !field.isFixedHeader) return;
  if (field.type !== undefined) checkNestedFlag(report, field, strict);
  if (field.missing === 0) checkValue(report, field, strict);
  const { kind } = field.spec.layout;
  if (kind === "record" || kind === "packed" || kind === "indexed" || kind === "unknown")
    descend(report, field, strict);
}

function descend(report: Report, field: Field, strict: boolean): void {
  if (field.kind === "group") checkGroup(report, field, strict);
  else for (const found of field.findings) passOn(report, field, found);
}

function checkNestedFlag(report: Report, field: Field, strict: boolean): void {
  const { spec, title, label } = field;
  const marked = ((field.rawType ?? 0) & NLA_F_NESTED) !== 0;
  if (isNest(spec)) {
    // No policy covers an array's elements, but nla_parse_nested() demands the flag of any nest.
    const demanded = (strict && !label) || attributeSetOf(field)?.strict === true;
    if (marked) return;
    // The spec may not know that the kernel is strict here, but the kernel says so.
    if (!demanded && !(report.blames(field) && report.outcome.message?.includes("NLA_F_NESTED")))
      return;
    const text = `${label ? (field.parent?.title ?? "") : ""}${title} is a nest that the kernel parses strictly, but lacks NLA_F_NESTED.`;
    report.refused("missing-nested-flag", field, text);
  } else if (marked && !label) {
    const text = `${title} is no nest, but has NLA_F_NESTED.`;
    const isSaid = report.blames(field) && report.outcome.message?.includes("NLA_F_NESTED");
    if (isSaid || (strict && holdsValue(spec)))
      report.refused("unexpected-nested-flag", field, text);
    // Plain bytes may be a nest that the spec does not describe.
    else if (strict && spec.layout.kind === "bytes")
      report.doubted("unexpected-nested-flag", field, text);
  }
}
