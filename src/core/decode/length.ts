// Says what is missing from a message that is shorter than its header promises.
import { counted } from "../bytes/text.ts";
import { align4 } from "../bytes/view.ts";
import { framingOf } from "../spec/protocols.ts";
import type { Field } from "./field.ts";
import { finding, type Finding } from "./finding.ts";
import { HEADER_SIZE } from "../wire/header.ts";

export function lengthFindings(message: Field, fields: readonly Field[]): Finding[] {
  const { header, surroundings } = message.context;
  const { view, length, missing } = message;
  const framing = framingOf(surroundings.protocol);
  const cut = { offset: length, length: 0 };
  if (framing === "headerless") return [];
  if (!header) {
    const promise = length >= 4 ? ` nlmsg_len says that the message has ${view.u32(0)} bytes.` : "";
    const text = `The message ends after ${counted(length, "byte")}, inside its ${HEADER_SIZE}-byte header${whereItEnds(fields.at(-1))}.${promise}`;
    return [finding("error", "truncated-header", cut, text)];
  }
  if (
    header.length < HEADER_SIZE &&
    !(framing === "loose-length" && header.length + HEADER_SIZE === length)
  ) {
    const text = `nlmsg_len is ${header.length}, less than the ${HEADER_SIZE} bytes of the header itself; ${counted(length, "byte")} are here.`;
    return [finding("error", "bad-message-length", { offset: 0, length: 4 }, text)];
  }
  if (framing === "standard" && length > align4(header.length)) {
    const text = `nlmsg_len is ${header.length}, but the message has ${length} bytes; the kernel would take the rest for another message.`;
    return [finding("error", "bad-message-length", { offset: 0, length: 4 }, text)];
  }
  if (missing === 0) return [];
  const text = `nlmsg_len is ${header.length}, but the message ends after ${length} bytes, ${missing} short${whereItEnds(fields.at(-1))}.`;
  return [finding("error", "truncated-message", cut, text)];
}

function whereItEnds(last: Field | undefined): string {
  // As declared: to pick a variant would read the message's children, which are still being made.
  if (!last || last.declared.layout.kind === "padding") return "";
  const { layout, name, symbol } = last.declared;
  const title = symbol ?? name;
  if (last.missing === 0) return `: what follows ${title} is missing`;
  const members =
    layout.kind === "record" && last.type === undefined && name !== "request"
      ? (layout.struct?.members ?? [])
      : [];
  const lost = members
    .filter(({ offset, size = 0, spec }) => offset + size > last.size && spec.symbol)
    .map(({ spec }) => spec.symbol);
  if (lost.length === 0) return `: the rest of ${title} is missing`;
  const names = new Intl.ListFormat("en-GB").format(
    lost.length > 4 ? [...lost.slice(0, 3), "the rest"].map(String) : lost.map(String),
  );
  return `: ${names} of ${title} ${lost.length === 1 ? "is" : "are"} missing`;
}
