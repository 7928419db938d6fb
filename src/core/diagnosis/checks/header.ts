// Checks a message's headers: its flags, its command and its family's own struct.
import { counted } from "../../bytes/text.ts";
import type { Range } from "../../decode/finding.ts";
import {
  HEADER_SIZE,
  NLM_F_CREATE,
  NLM_F_DUMP,
  NLM_F_REPLACE,
  NLM_F_REQUEST,
  NLMSG_MIN_TYPE,
  type Header,
} from "../../wire/header.ts";
import { bodyOffset } from "../../decode/identify.ts";
import type { MessageContext } from "../../decode/context.ts";
import { framingOf, GENERIC, protocolName, ROUTE, XFRM } from "../../spec/protocols.ts";
import type { Report } from "./report.ts";

/** RTM_MAX is 123 in Linux 6.12. */
const PAST_RTM_MAX = 200;
/** More commands than a family gains in years. */
const ROOM_TO_GROW = 32;

/** Where members of struct nlmsghdr are, in the message that starts at `offset`. */
export const typeRange = (offset = 0): Range => ({ offset: offset + 4, length: 2 });
export const flagsRange = (offset = 0): Range => ({ offset: offset + 6, length: 2 });

export const isDumpRequest = ({ toKernel, flagsKind, header }: MessageContext): boolean =>
  toKernel && flagsKind === "get" && ((header?.flags ?? 0) & NLM_F_DUMP) !== 0;

/** Whether the socket has NETLINK_GET_STRICT_CHK, which only rtnetlink heeds. Undefined where unknown. */
export const strictCheckOf = ({ message, options }: Report): boolean | undefined =>
  message.context.surroundings.protocol === ROUTE ? options?.NETLINK_GET_STRICT_CHK : undefined;

export function checkHeaders(report: Report): void {
  const { header, toKernel, spec } = report.message.context;
  if (!header || header.type < NLMSG_MIN_TYPE) return;
  if (!spec || (toKernel && !spec.declared)) checkCommand(report, header);
  if (!toKernel) return;
  checkFlags(report, header);
  checkFixedHeader(report);
}

function checkCommand(report: Report, { type }: Header): void {
  const { context: source, offset, length, view } = report.message;
  const { family, familyName, spec, toKernel, surroundings } = source;
  const generic = surroundings.protocol === GENERIC;
  const errnoName = toKernel ? report.outcome.errnoName : undefined;
  if (generic && !family) {
    if (familyName !== undefined || errnoName !== "ENOENT") return;
    const text = `Nothing here names the family with id ${type}, and ENOENT is what the kernel answers if there is none.`;
    report.add("note", "unknown-family", typeRange(offset), text);
    return;
  }
  if (generic && length <= HEADER_SIZE) return;
  const range = generic ? { offset: offset + HEADER_SIZE, length: 1 } : typeRange(offset);
  const what = generic
    ? `command ${view.u8(range.offset)} of ${familyName}`
    : `message type ${type} of the ${protocolName(surroundings.protocol)} protocol`;
  const text = spec
    ? `The spec has ${spec.symbol ?? spec.name}, but not as a request.`
    : `No spec describes ${what}.`;
  if (errnoName !== "EOPNOTSUPP") {
    if (!spec || !report.outcome.accepted) report.add("note", "unknown-command", range, text);
  } else if (report.outcome.message !== undefined)
    // Only a handler gives a reason.
    report.add("note", "unknown-command", range, text);
  else if (spec || isBeyondAnyKernel(source, generic ? view.u8(range.offset) : type))
    report.add("error", "unknown-command", range, `${text} The kernel does not support it.`);
  else {
    const either =
      "EOPNOTSUPP may come from the device or its driver, or from a kernel without it.";
    report.add("note", "unknown-command", range, `${text} ${either}`);
  }
}

/** A command that the specs lack may be one that kernels have, unless its number is far too high. */
function isBeyondAnyKernel({ family, surroundings }: MessageContext, command: number): boolean {
  if (surroundings.protocol === ROUTE) return command > PAST_RTM_MAX;
  return (
    surroundings.protocol === GENERIC && command > (family?.toKernel.length ?? 0) + ROOM_TO_GROW
  );
}

function checkFlags(report: Report, { flags }: Header): void {
  const { context: source, offset } = report.message;
  const {
    spec,
    surroundings: { protocol },
  } = source;
  // Other protocols have a receive loop of their own, or none in the kernel.
  const usualLoop =
    framingOf(protocol) === "standard" && (spec !== undefined || protocol === GENERIC);
  if (!(flags & NLM_F_REQUEST) && usualLoop) {
    const text =
      "NLM_F_REQUEST is not set, so the kernel does not act on the message, even if it acks it.";
    report.add("error", "missing-request-flag", flagsRange(offset), text);
  }
  const onlyChanges = spec?.requestKind === "new" && !(flags & (NLM_F_CREATE | NLM_F_REPLACE));
  const heedsFlags = protocol !== GENERIC && protocol !== XFRM;
  if (onlyChanges && heedsFlags && report.outcome.errnoName === "ENOENT") {
    const text =
      "Without NLM_F_CREATE this can only change what exists, which may be the reason for ENOENT.";
    report.add("note", "missing-create-flag", flagsRange(offset), text);
  }
}

function checkFixedHeader(report: Report): void {
  const { context: source, offset, length, missing } = report.message;
  const { struct, attributes } = source.spec?.layout ?? {};
  const body = bodyOffset(source.surroundings.protocol);
  if (missing > 0 || length >= body + (struct?.size ?? 0)) return;
  const lacksGeneric = length < body;
  const [name, start, size] = lacksGeneric
    ? ["genlmsghdr", HEADER_SIZE, body - HEADER_SIZE]
    : [struct?.symbol ?? struct?.name, body, struct?.size ?? 0];
  const range = { offset: offset + start, length: length - start };
  const text = `struct ${name} takes ${counted(size, "byte")}, but the request has only ${range.length} for it.`;
  const isDump = isDumpRequest(source);
  const isStrict = isDump ? strictCheckOf(report) : undefined;
  if (lacksGeneric || (attributes && !isDump)) report.refused("short-header", range, text);
  else if (isStrict) {
    const why = "The socket has NETLINK_GET_STRICT_CHK, so a dump needs all of it.";
    report.refused("short-header", range, `${text} ${why}`);
  }
  // A dump needs only the family's byte, and a struct with nothing after it may have grown since.
  else if (report.outcome.invalid && isStrict === undefined) {
    const why = isDump ? " With NETLINK_GET_STRICT_CHK a dump needs all of it." : "";
    report.add("error", "short-header", range, text + why);
  }
}
