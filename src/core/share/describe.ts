// Takes some messages out of a capture, with all that is needed to read them the same way.
import { conversationNumber } from "../capture/conversation.ts";
import { align4 } from "../bytes/view.ts";
import type { Capture } from "../capture/capture.ts";
import { batchEndingAt } from "../capture/passes/batches.ts";
import type { Binding } from "../capture/passes/generic-families.ts";
import { BIG_ENDIAN, FRAGMENT, NO_TIME, SNAPPED } from "../capture/message-index.ts";
import { tellingPart } from "../capture/guess/trial.ts";
import type { AbsentRequest } from "../input/excerpt.ts";
import { GENERIC } from "../spec/protocols.ts";
import { TRAITS, type Columns, type Description } from "./contents.ts";

export type Rows = Uint32Array;

/** Where a row of the capture stands among the shared ones; -1 if it is not shared. */
export function positionOf(rows: Rows, row: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rows[middle] ?? 0) < row) low = middle + 1;
    else high = middle;
  }
  return rows[low] === row ? low : -1;
}

/** A copy of the messages' bytes, and where each starts in it. */
export function copyMessages(
  { index }: Capture,
  rows: Rows,
): { bytes: Uint8Array; starts: Uint32Array } {
  let size = 0;
  const starts = rows.map((row) => {
    const start = size;
    size += align4(index.length[row] ?? 0);
    return start;
  });
  const bytes = new Uint8Array(size);
  rows.forEach((row, i) => bytes.set(index.view(row).bytes(), starts[i]));
  return { bytes, starts };
}

/** All that can be said without decoding the messages. */
export function describeRows(capture: Capture, rows: Rows) {
  const { index, excerpt } = capture;
  const [seconds = 0, nanoseconds = NO_TIME] = [index.seconds[0], index.nanoseconds[0]];
  const ownStart = nanoseconds === NO_TIME ? undefined : { seconds, nanoseconds };
  return {
    messages: columnsOf(capture, rows),
    total: excerpt?.total ?? capture.count,
    start: excerpt ? excerpt.start : ownStart,
    absentRequests: absentRequests(capture, rows),
    batches: batchesOf(capture, rows),
    families: familiesOf(capture, rows),
    unreliable: Array.from(index.unreliable.size > 0 ? rows : []).flatMap((row, i) =>
      index.unreliableBytes(row).map((range) => ({ row: i, ...range })),
    ),
    calls: callsOf(capture, rows),
    decodeAs: (capture.options.decodeAs ?? [])
      .filter(({ row, offset, length }) => offset + length <= (index.length[row] ?? 0))
      .map(({ row, offset, length, target: { family, kind, name }, reason }) => ({
        row: positionOf(rows, row),
        offset,
        length,
        target: { family, kind, name },
        reason,
      }))
      .filter(({ row }) => row >= 0),
  } satisfies Partial<Description>;
}

function callsOf({ index }: Capture, rows: Rows): Description["calls"] {
  const calls: Description["calls"] = [];
  rows.forEach((row, i) => {
    const call = index.call(row);
    if (call) calls.push({ row: i, ...call });
  });
  return calls;
}

/** Also for a notification, which may have been caused by one. */
function requestNumber(capture: Capture, row: number): number | undefined {
  const request = capture.conversations.request[row] ?? -1;
  return request < 0 ? capture.excerpt?.absentRequests.get(row)?.number : capture.number(request);
}

function columnsOf(capture: Capture, rows: Rows): Columns {
  const { index } = capture;
  const column = (valueOf: (row: number) => number | undefined) =>
    Array.from(rows, (row) => valueOf(row) ?? 0);
  const steps = (values: number[]) => values.map((value, i) => value - (values[i - 1] ?? 0));
  const isUntimed = (row: number) => index.nanoseconds[row] === NO_TIME;
  return {
    number: steps(column((row) => capture.number(row))),
    frame: steps(column((row) => index.frame[row])),
    seconds: steps(column((row) => index.seconds[row])),
    nanoseconds: column((row) => (isUntimed(row) ? 0 : index.nanoseconds[row])),
    offset: column((row) => capture.frameOffset(row)),
    length: column((row) => index.length[row]),
    protocol: column((row) => index.protocol[row]),
    host: column((row) => index.host[row]),
    traits: column(
      (row) =>
        (index.has(row, BIG_ENDIAN) ? TRAITS.bigEndian : 0) |
        (index.has(row, SNAPPED) ? TRAITS.snapped : 0) |
        (index.has(row, FRAGMENT) ? TRAITS.fragment : 0) |
        (capture.kinds.of(row).toKernel ? TRAITS.toKernel : 0) |
        (isUntimed(row) ? TRAITS.untimed : 0),
    ),
    role: column((row) => capture.conversations.role[row]),
    request: column(
      (row) => capture.number(row) - (requestNumber(capture, row) ?? capture.number(row)),
    ),
    conversation: column((row) => capture.number(row) - conversationNumber(capture, row)),
  };
}

function absentRequests(capture: Capture, rows: Rows): AbsentRequest[] {
  const absent = new Map<number, AbsentRequest>();
  for (const row of rows) {
    const earlier = capture.excerpt?.absentRequests.get(row);
    if (earlier) absent.set(earlier.number, earlier);
    const request = capture.conversations.request[row] ?? -1;
    if (request < 0 || positionOf(rows, request) >= 0) continue;
    const { familyName, spec } = capture.kinds.of(request);
    const number = capture.number(request);
    absent.set(number, {
      number,
      family: familyName,
      operation: spec && (spec.symbol ?? spec.name),
    });
  }
  return [...absent.values()];
}

function batchesOf(capture: Capture, rows: Rows): Description["batches"] {
  const batches = new Map<number, Description["batches"][number]>();
  for (const row of rows) {
    const conversation = conversationNumber(capture, row);
    const ending = batches.has(conversation) ? undefined : batchEndingAt(capture, row);
    if (ending) batches.set(conversation, { conversation, ...ending });
  }
  return [...batches.values()];
}

function familiesOf({ index, genericFamilies }: Capture, rows: Rows): Description["families"] {
  const firstUses = new Map<Binding, number>();
  rows.forEach((row, i) => {
    if (index.protocol[row] !== GENERIC || (index.length[row] ?? 0) < 6) return;
    const binding = genericFamilies.at(
      index.host[row] ?? 0,
      tellingPart(index.view(row)).u16(4),
      row,
    );
    if (binding && !firstUses.has(binding)) firstUses.set(binding, i);
  });
  return [...firstUses].map(([{ host, id, name, origin, reason, multicastGroups }, from]) => ({
    from,
    host,
    id,
    name,
    origin,
    reason,
    multicastGroups,
  }));
}
