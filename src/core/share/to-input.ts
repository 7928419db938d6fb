// A share's contents as an input like any other, with what the sender's capture knew beside it.
import { GrowingBytes } from "../bytes/growing.ts";
import { counted, grouped, printable } from "../bytes/text.ts";
import { align4 } from "../bytes/view.ts";
import { REQUEST } from "../capture/passes/pairing.ts";
import type { Explanation } from "../decode/cause.ts";
import { FINDINGS, type Finding } from "../decode/finding.ts";
import type { AbsentRequest, Excerpt } from "../input/excerpt.ts";
import type { Frame, Input, Notice } from "../input/frame.ts";
import { framingOf } from "../spec/protocols.ts";
import { TRAITS, type Contents, type Description } from "./contents.ts";
import { GROUNDS, type Ground } from "./secrets/ledger.ts";

export function inputOf({ description, bytes }: Contents, more: Notice[] = []): Input {
  return {
    format: "share",
    reason: "it was shared from nlscope",
    bytes: GrowingBytes.of(bytes),
    excerpt: excerptOf(description),
    frames(report) {
      for (const notice of [...noticesOf(description), ...more]) report(notice);
      return framesOf(description);
    },
  };
}

/** Completes "which ...". */
export const WHY: Record<Ground, string> = {
  marked: "is secret",
  named: "is named like a secret",
  looks: "looks like a key",
};
/** The rest of a longer list is only counted. */
const NAMED_IN_LIST = 20;

export function blankedText(blanked: readonly { name: string; count: number }[]): string {
  const names = blanked
    .slice(0, NAMED_IN_LIST)
    .map(({ name, count }) => (count > 1 ? `${name} (${grouped(count)})` : name));
  const more = blanked.length - names.length;
  return names.join(", ") + (more > 0 ? ` and ${grouped(more)} more` : "");
}

function blankedNotices(blanked: Description["blanked"]): string[] {
  return GROUNDS.flatMap((ground) => {
    const own = blanked.filter(({ guess = "marked" }) => guess === ground);
    const what = ground === "marked" ? "these secrets" : `what ${WHY[ground]}`;
    return own.length > 0 ? `The sender blanked ${what}: ${blankedText(own)}.` : [];
  });
}

function noticesOf({ messages, total, blanked, addressesReplaced }: Description): Notice[] {
  const count = messages.number.length;
  return [
    count < total &&
      `The sender shared ${grouped(count)} of ${counted(total, "message")}, which keep their numbers.`,
    ...blankedNotices(blanked),
    addressesReplaced && "The sender replaced the addresses.",
  ].flatMap((text) => (text ? { severity: "note", text } : []));
}

/** Messages that were neighbours in a datagram share one again. */
function* framesOf({ messages, unreliable, calls }: Description): Generator<Frame> {
  const callAt = new Map(calls.map(({ row, ...call }) => [row, call]));
  const lost = new Map<number, Description["unreliable"]>();
  for (const range of unreliable) {
    const ranges = lost.get(range.row);
    if (ranges) ranges.push(range);
    else lost.set(range.row, [range]);
  }
  let frame: Frame | undefined;
  let [start, number, seconds, nextOffset] = [0, 0, 0, 0];
  for (const [row, length] of messages.length.entries()) {
    const at = (column: number[]) => column[row] ?? 0;
    const [traits, protocol] = [at(messages.traits), at(messages.protocol)];
    number += at(messages.frame);
    seconds += at(messages.seconds);
    const follows = at(messages.offset) === nextOffset && framingOf(protocol) === "standard";
    if (frame?.number !== number || !follows) {
      if (frame) yield frame;
      frame = {
        number,
        start,
        end: start,
        seconds: traits & TRAITS.untimed ? undefined : seconds,
        nanoseconds: at(messages.nanoseconds),
        protocol,
        byteOrder: traits & TRAITS.bigEndian ? "big" : "little",
        host: at(messages.host),
        isFragment: (traits & TRAITS.fragment) !== 0,
        call: callAt.get(row),
      };
    }
    frame.end = start + length;
    frame.snapped = (traits & TRAITS.snapped) !== 0;
    for (const { offset, length, reason, isBlank } of lost.get(row) ?? [])
      (frame.unreliable ??= []).push({
        offset: start - frame.start + offset,
        length,
        reason,
        isBlank,
      });
    start += align4(length);
    nextOffset = at(messages.offset) + align4(length);
  }
  if (frame) yield frame;
}

function excerptOf(description: Description): Excerpt {
  const { messages, total, start, families, interfaces, guesses } = description;
  let number = 0;
  const numbers = Uint32Array.from(messages.number, (step) => (number += step));
  const requestRows = new Map<number, number>();
  const left = new Map(description.absentRequests.map((request) => [request.number, request]));
  const absentRequests = new Map<number, AbsentRequest>();
  const request = Int32Array.from(numbers, (own, row) => {
    const asked = own - (messages.request[row] ?? 0);
    const [found, absent] = asked === own ? [] : [requestRows.get(asked), left.get(asked)];
    if (messages.role[row] === REQUEST) requestRows.set(own, row);
    if (absent && found === undefined) absentRequests.set(row, absent);
    return found ?? -1;
  });
  // A later nlscope may know more kinds of finding.
  const isKnown = (found: { code: string }): found is Finding =>
    Object.hasOwn(FINDINGS, found.code);
  return {
    total,
    numbers,
    offsets: Uint32Array.from(messages.offset),
    toKernel: Uint8Array.from(messages.traits, (traits) =>
      Number((traits & TRAITS.toKernel) !== 0),
    ),
    role: Uint8Array.from(messages.role),
    request,
    conversations: numbers.map((own, row) => own - (messages.conversation[row] ?? 0)),
    absentRequests,
    batches: new Map(
      description.batches.map(({ conversation, ...ending }) => [conversation, ending]),
    ),
    start,
    families,
    interfaces,
    findings: new Map(description.findings.map(({ row, list }) => [row, list.filter(isKnown)])),
    explanations: new Map(description.causes.map((own) => [own.row, explanationOf(own)])),
    guesses,
  };
}

/** A link's words are printed as they are, and anyone can write one. */
function explanationOf({ cause, checked }: Description["causes"][number]): Explanation {
  if (!cause) return { checked: checked && printable(checked) };
  const { code, text, fix } = cause;
  return { cause: { ...cause, code: printable(code), text: printable(text), fix: printable(fix) } };
}
