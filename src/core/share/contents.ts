// The inside of a share: a description in JSON, then the messages' bytes. See docs/links.md.
import * as v from "valibot";
import { ROLES } from "../capture/passes/pairing.ts";
import { ROLLBACK_REASONS } from "../input/excerpt.ts";
import { ByteSink, concat } from "../bytes/sink.ts";
import { damaged, type Carrier, type Unpacked } from "./envelope.ts";

/** The bits of the `traits` column. */
export const TRAITS = { bigEndian: 1, snapped: 2, fragment: 4, toKernel: 8, untimed: 16 } as const;

const U32 = 0xffffffff;
const whole = (max = U32) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(max));
const text = (max = 1000) => v.pipe(v.string(), v.maxLength(max));
const list = <Item extends v.GenericSchema>(item: Item) => v.optional(v.array(item), []);
/** One check for the whole array, since it can have a million numbers. */
const column = (min: number, max: number) =>
  v.custom<number[]>(
    (input) =>
      Array.isArray(input) &&
      input.every((each) => Number.isInteger(each) && each >= min && each <= max),
  );
const range = { offset: whole(), length: whole() };
const option = v.optional(v.boolean());
const viewValue = v.union([v.string(), v.number()]);
const spec = v.object({
  file: text(),
  text: v.string(),
  parts: list(v.object({ path: text(), text: v.string() })),
});

const descriptionSchema = v.object({
  messages: v.object({
    /** These three are differences from the message before. */
    number: column(1, U32),
    frame: column(-U32, U32),
    seconds: column(-U32, U32),
    nanoseconds: column(0, U32),
    offset: column(0, U32),
    length: column(1, U32),
    protocol: column(0, 0xff),
    host: column(0, 0xffff),
    traits: column(0, 0xff),
    role: column(0, ROLES.length - 1),
    /** How many numbers back its request is; 0 for none. */
    request: column(0, U32),
    /** How many numbers back its conversation starts. */
    conversation: column(0, U32),
  }),
  /** How many messages the capture had. */
  total: whole(),
  start: v.optional(v.object({ seconds: whole(), nanoseconds: whole() })),
  absentRequests: list(
    v.object({ number: whole(), family: v.optional(text()), operation: v.optional(text()) }),
  ),
  batches: list(
    v.object({
      conversation: whole(),
      outcome: v.picklist(["committed", "rolled-back", "unknown"]),
      reason: v.optional(v.picklist(ROLLBACK_REASONS)),
      number: v.optional(whole()),
    }),
  ),
  families: list(
    v.object({
      from: whole(),
      host: whole(0xffff),
      id: whole(0xffff),
      name: v.optional(v.string()),
      origin: v.picklist(["fixed", "lookup", "later", "inferred", "user", "unknown"]),
      reason: v.optional(v.string()),
      multicastGroups: list(v.object({ name: v.string(), id: whole() })),
    }),
  ),
  interfaces: list(v.object({ from: whole(), index: whole(), name: v.string() })),
  unreliable: list(
    v.object({ row: whole(), ...range, reason: v.string(), isBlank: v.optional(v.boolean()) }),
  ),
  calls: list(
    v.object({
      row: whole(),
      sendError: v.optional(text()),
      earlierReceiveError: v.optional(text()),
      truncated: v.optional(v.object({ kept: whole(), size: v.optional(whole()) })),
      leftOut: v.optional(whole()),
      options: v.optional(
        v.object({
          NETLINK_EXT_ACK: option,
          NETLINK_GET_STRICT_CHK: option,
          NETLINK_CAP_ACK: option,
        }),
      ),
    }),
  ),
  findings: list(
    v.object({
      row: whole(),
      list: v.array(
        v.object({
          severity: v.picklist(["error", "warning", "note"]),
          code: text(),
          text: v.string(),
          ...range,
          advice: v.optional(v.string()),
        }),
      ),
    }),
  ),
  causes: list(
    v.object({
      row: whole(),
      cause: v.optional(
        v.object({
          code: text(),
          text: v.string(),
          fix: v.string(),
          certainty: v.picklist(["shown", "likely"]),
          evidence: v.array(whole()),
          field: v.optional(v.object(range)),
        }),
      ),
      checked: v.optional(v.string()),
    }),
  ),
  guesses: list(
    v.object({
      subject: v.picklist(["protocol", "byteOrder", "start"]),
      value: text(),
      reason: v.string(),
    }),
  ),
  decodeAs: list(
    v.object({
      row: whole(),
      ...range,
      target: v.object({
        family: text(),
        kind: v.picklist(["request", "reply", "attributes"]),
        name: text(),
      }),
      /** Only where the reading is a guess. */
      reason: v.optional(v.string()),
    }),
  ),
  specs: list(spec),
  /** A key of its own, which a reader that knows no layers ignores. */
  fallbackSpecs: list(spec),
  selection: v.optional(v.object({ row: whole(), field: v.optional(v.object(range)) })),
  view: v.optional(v.record(text(), v.union([viewValue, v.array(viewValue)])), {}),
  blanked: list(v.object({ name: text(), count: whole(), guess: v.optional(text()) })),
  addressesReplaced: v.optional(v.boolean(), false),
});

export type Description = v.InferOutput<typeof descriptionSchema>;
export type Columns = Description["messages"];
/** Whatever the page wants back: the filter, the sort, added columns. */
export type View = Description["view"];

export interface Contents {
  description: Description;
  /** The messages in order, each padded with zeros to a multiple of four. */
  bytes: Uint8Array;
}

type Upgrader = (older: { description: unknown; bytes: Uint8Array }) => {
  description: unknown;
  bytes: Uint8Array;
};

/**
 * The first takes version 1 to version 2, and so on; adding one raises the version. A key that
 * older readers can ignore needs none.
 */
const UPGRADERS: readonly Upgrader[] = [];
export const VERSION = UPGRADERS.length + 1;

export function writeContents({ description, bytes }: Contents): Unpacked {
  const isDefault = (key: string, value: unknown) =>
    key in description && (value === false || (Array.isArray(value) && value.length === 0));
  const brief = Object.entries(description).filter(([key, value]) => !isDefault(key, value));
  const json = new TextEncoder().encode(JSON.stringify(Object.fromEntries(brief)));
  return {
    version: VERSION,
    content: concat([new ByteSink().u32(json.length).bytes, json, bytes]),
  };
}

export function readContents(
  { version, content }: Unpacked,
  carrier: Carrier,
  upgraders = UPGRADERS,
): Contents {
  const { description, bytes } = upgraders
    .slice(version - 1)
    .reduce((older, upgrade) => upgrade(older), divide(content, carrier));
  const result = v.safeParse(descriptionSchema, description, { abortEarly: true });
  const wrong = result.success
    ? inconsistency(result.output, bytes)
    : (v.getDotPath(result.issues[0]) ?? "description");
  if (!result.success || wrong !== undefined)
    throw damaged(carrier, `"${wrong?.slice(0, 80) ?? ""}" in it is not valid`);
  return { description: result.output, bytes };
}

function divide(content: Uint8Array, carrier: Carrier): ReturnType<Upgrader> {
  try {
    const end =
      4 + new DataView(content.buffer, content.byteOffset, content.length).getUint32(0, true);
    const description: unknown = JSON.parse(new TextDecoder().decode(content.subarray(4, end)));
    return { description, bytes: content.subarray(end) };
  } catch {
    throw damaged(carrier, "its description is not JSON");
  }
}

/** The key whose values do not fit the rest, if there is one. */
function inconsistency(description: Description, bytes: Uint8Array): string | undefined {
  const { messages, selection } = description;
  const count = messages.number.length;
  const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
  const rise = (items: { from: number }[]) =>
    items.every(({ from }, i) => from < count && from >= (items[i - 1]?.from ?? 0));
  const fits = ({
    row,
    offset = 0,
    length = 0,
  }: {
    row: number;
    offset?: number;
    length?: number;
  }) => offset + length <= (messages.length[row] ?? -1);
  const holds = {
    messages: count > 0 && Object.values(messages).every(({ length }) => length === count),
    "messages.number": sum(messages.number) <= U32,
    "messages.length":
      sum(messages.length.map((length) => 4 * Math.ceil(length / 4))) === bytes.length,
    families: rise(description.families),
    interfaces: rise(description.interfaces),
    unreliable: description.unreliable.every(fits),
    calls: description.calls.every(fits),
    findings: description.findings.every(fits),
    causes: description.causes.every(fits),
    decodeAs: description.decodeAs.every(fits),
    selection: !selection || fits({ row: selection.row, ...selection.field }),
  };
  return Object.entries(holds).find(([, held]) => !held)?.[0];
}
