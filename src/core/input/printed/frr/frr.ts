// What zebra logs with `debug zebra kernel msgdump`.
import { align4 } from "../../../bytes/view.ts";
import type { MessageSpec } from "../../../spec/model.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import { ROUTE } from "../../../spec/protocols.ts";
import {
  HEADER_SIZE,
  NLM_F_ACK_TLVS,
  NLM_F_CAPPED,
  NLM_F_REQUEST,
  NLMSG_ERROR,
} from "../../../wire/header.ts";
import type { RebuiltReading } from "../../text/beside.ts";
import type { SourceText } from "../../text/source-text.ts";
import type { PrintedMessage, PrintedValue } from "../builder.ts";
import { errnoOfText } from "../by-name.ts";
import { Printout, type PrintedAttribute } from "../printout.ts";
import { numbersIn, recordsIn, type DumpRecord } from "./records.ts";
import { attributeOf, membersOf, vniEntriesOf } from "./values.ts";

const TOOL = {
  name: "zebra",
  seen: "FRR's message dump",
  remedy: "capture them on an nlmon interface, or trace zebra with strace -e read=all -e write=all",
};
const HEADER = { type: "nlmsg-type", flags: "nlmsg-flags", seq: "nlmsg-seq", pid: "nlmsg-pid" };
/** The fixed headers whose attributes are printed with their flags masked. */
const MASKING = ["ifinfomsg", "rtmsg"];
/** Those after which zebra prints every attribute. */
const WALKED = [...MASKING, "ndm", "frh", "ifa", "nhm", "ncm"];
/** What stands between messages, and belongs to none. */
const LOGGED = ["sent", "recv", "extack", "refusal"];

interface Dumped {
  head: DumpRecord;
  numbers: Map<string, number>;
  parts: DumpRecord[];
  toKernel: boolean;
  previous?: Dumped;
  lacksLines?: boolean;
  /** What zebra logs when it comes to handle an error. */
  extack?: string;
  refusal?: string;
}

export async function readFrr(source: SourceText, library: SpecLibrary): Promise<RebuiltReading[]> {
  const { messages, stray } = messagesIn(recordsIn(source.text));
  const types = new Set(messages.map(({ numbers }) => numbers.get("type")));
  const registry = await library.registry(
    (entry) => entry.protocol === ROUTE && entry.types.some((type) => types.has(type)),
  );
  const printout = new Printout(source, registry, TOOL);
  if (stray) printout.warn(stray.start, "this is left out, as its message's nlmsghdr is not here");
  const requests = new Map<number | undefined, PrintedMessage>();
  for (const dumped of messages) {
    const { head, numbers, parts, toKernel } = dumped;
    const [length, type] = [numbers.get("len"), numbers.get("type")];
    if (length === undefined || type === undefined || length < HEADER_SIZE) {
      printout.warn(head.start, "this message is left out, as its nlmsghdr cannot be read");
      continue;
    }
    if (!numbers.has("pid")) printout.warn(head.start, "the end of this nlmsghdr is missing");
    const message =
      type === NLMSG_ERROR
        ? errorOf(dumped, requests.get(numbers.get("seq")), printout)
        : messageOf(dumped, type, printout);
    const span = [head.start, (parts.at(-1) ?? head).end] as const;
    printout.add(message, { span, length, protocol: ROUTE });
    if (toKernel) requests.set(numbers.get("seq"), message);
  }
  return printout.readings;
}

function messagesIn(records: DumpRecord[]): { messages: Dumped[]; stray?: DumpRecord } {
  const messages: Dumped[] = [];
  let stray: DumpRecord | undefined;
  let open: Dumped | undefined;
  let extack: string | undefined;
  /** By sequence number. */
  const errors = new Map<number | undefined, Dumped>();
  for (const record of records) {
    const { kind, text } = record;
    const numbers = numbersIn(record);
    if (kind === "nlmsghdr") {
      const toKernel = ((numbers.get("flags") ?? 0) & NLM_F_REQUEST) !== 0;
      open = { head: record, numbers, parts: [], toKernel, previous: messages.at(-1) };
      messages.push(open);
      if (numbers.get("type") === NLMSG_ERROR) errors.set(numbers.get("seq"), open);
    } else if (!LOGGED.includes(kind)) {
      if (open) open.parts.push(record);
      else stray ??= record;
    } else if (kind === "extack") {
      extack = text;
      // With several errors in a datagram, only the line that follows says whose it is.
      const [only, other] = [...errors.values()];
      if (only && !other) only.extack = text;
    } else if (kind === "refusal") {
      const error = errors.get(Number(/seq=(\d+)/.exec(text)?.[1]));
      if (error) Object.assign(error, { refusal: text, extack: extack ?? error.extack });
      extack = undefined;
    } else if (kind === "recv") errors.clear();
  }
  return { messages, stray };
}

const headerOf = (numbers: Map<string, number>): PrintedValue[] =>
  Object.entries(HEADER).map(([printed, name]) => ({ name, value: numbers.get(printed) }));

function messageOf(dumped: Dumped, type: number, printout: Printout): PrintedMessage {
  const { numbers, parts, toKernel } = dumped;
  const { registry } = printout;
  const fixed = parts[0] && isFixedHeader(parts[0]) ? parts[0] : undefined;
  const room = (numbers.get("len") ?? 0) - HEADER_SIZE;
  const family = fixed && numbersIn(fixed).get("family");
  const specs = registry.rawMessages(ROUTE, type, toKernel);
  const sizeOf = (spec: MessageSpec | undefined) => align4(spec?.layout.struct?.size ?? 0);
  const operation =
    specs.find(({ match }) => match[0]?.values.includes(family ?? NaN)) ??
    specs.find((spec) => spec.match.length === 0 && sizeOf(spec) <= room) ??
    specs[0];
  const header = headerOf(numbers);
  const message = { family: operation?.family ?? registry.control, operation, toKernel, header };
  const members = fixed ? membersOf(fixed, operation) : [];
  // An old-style dump request has only an rtgenmsg.
  if (sizeOf(operation) > room)
    return { ...message, size: HEADER_SIZE + room, body: members.slice(0, 1) };
  if (!fixed || !WALKED.includes(fixed.kind))
    return { ...message, body: [...members, ...(fixed ? vniEntriesOf(fixed) : [])] };
  const attributes = attributesOf(dumped, room - sizeOf(operation), printout);
  return { ...message, body: [...members, ...attributes] };
}

const isFixedHeader = ({ kind }: DumpRecord) => kind !== "rta" && kind !== "linkinfo";

/** Those that fill `room`. zebra's threads log at the same time, so other messages' lines can be among them. */
function attributesOf(dumped: Dumped, room: number, printout: Printout): PrintedAttribute[] {
  const { head, toKernel, previous } = dumped;
  const [fixed, ...parts] = dumped.parts;
  const facts = { toKernel, isMasked: MASKING.includes(fixed?.kind ?? "") };
  const attributes: PrintedAttribute[] = [];
  let [left, next] = [room, 0];
  for (let part; (part = parts[next]) && part.kind === "rta";) {
    const inside: PrintedAttribute[] = [];
    let end = next + 1;
    for (let inner; (inner = parts[end]) && inner.kind === "linkinfo"; end++)
      inside.push(...[attributeOf(inner, [], { toKernel, isMasked: false }) ?? []].flat());
    const attribute = attributeOf(part, inside, facts);
    const size = 4 + (attribute?.size ?? Infinity);
    if (!attribute || size > left) break;
    attributes.push(attribute);
    [left, next] = [left - align4(size), end];
  }
  dumped.lacksLines = left > 0;
  const stray = parts[next];
  if (previous?.lacksLines && (stray || left > 0) && parts.length > 0) {
    printout.warn(
      head.start,
      "the lines of two messages may be mixed here, so its attributes are left blank",
    );
    return [];
  }
  if (stray)
    printout.warn(stray.start, "this is left out, as it does not fit the message above it");
  else if (left > 0) printout.warn(head.start, "lines of this message are missing");
  return attributes;
}

/** zebra prints only the errno. The rest follows from the request, and from what it logs next. */
function errorOf(
  { numbers, parts, extack, refusal = "" }: Dumped,
  request: PrintedMessage | undefined,
  { registry }: Printout,
): PrintedMessage {
  const [length = 0, flags = 0] = [numbers.get("len"), numbers.get("flags")];
  const [, reason = "", type, seq, pid] =
    /^(.*), type=\w+\((\d+)\), seq=(\d+), pid=(\d+)/.exec(refusal) ?? [];
  const printed = parts[0] && numbersIn(parts[0]).get("error");
  const logged = errnoOfText(registry, reason);
  const error = { name: "error", value: printed ?? (logged && -logged) };
  const isWhole = !(flags & NLM_F_CAPPED) && error.value !== 0;
  const room = length - HEADER_SIZE - 4;
  const fits = request?.size !== undefined && request.size <= room;
  const header = request?.header ?? [
    { name: "nlmsg-len", value: HEADER_SIZE, doubt: "zebra does not print the request's length" },
    { name: "nlmsg-type", value: type },
    { name: "nlmsg-flags" },
    { name: "nlmsg-seq", value: seq ?? numbers.get("seq") },
    { name: "nlmsg-pid", value: pid },
  ];
  const echoed =
    isWhole && fits
      ? request
      : { family: registry.control, toKernel: true, header, size: HEADER_SIZE };
  const hasText = extack !== undefined && flags & NLM_F_ACK_TLVS && (fits || !isWhole);
  const textFits = (extack?.length ?? 0) + 5 <= room - (echoed.size ?? 0);
  return {
    family: registry.control,
    operation: "error",
    toKernel: false,
    header: headerOf(numbers),
    body: [error, ...(hasText && textFits ? [{ name: "msg", value: extack }] : [])],
    echoed: room >= HEADER_SIZE ? echoed : undefined,
  };
}
