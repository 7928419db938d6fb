// One message from what strace prints of it: its header's fields, and then its payload.
import { integerBytes } from "../../../bytes/integers.ts";
import { concat } from "../../../bytes/sink.ts";
import { EncodeError } from "../../../formats/slot.ts";
import type { MessageSpec } from "../../../spec/model.ts";
import { CONTROLLER, framingOf, GENERIC } from "../../../spec/protocols.ts";
import {
  ECHO_OFFSET,
  GENERIC_HEADER_SIZE,
  HEADER_SIZE,
  NLM_F_CAPPED,
  NLM_F_REQUEST,
  NLMSG_ERROR,
} from "../../../wire/header.ts";
import {
  buildMessage,
  type BuiltMessage,
  type PrintedMessage,
  type PrintedValue,
} from "../builder.ts";
import { headerOf, type PrintedHeader } from "./header.ts";
import { matchMembers } from "./members.ts";
import { partsOf, type Headed, type Part } from "./parts.ts";
import {
  attributesOf,
  attributesSize,
  isSyntax,
  recordOf,
  structOf,
  whyMissing,
} from "./payloads.ts";
import {
  CUT_STRING,
  LEFT_OUT,
  NOT_PRINTED,
  numberOf,
  startingWith,
  whyUnread,
  type Context,
} from "./scalars.ts";
import { stringBytes } from "./strings.ts";
import { memberNames, memberOf, type Group, type Syntax } from "./syntax.ts";

export interface RebuiltMessage extends Omit<BuiltMessage, "ranges"> {
  /** Where its names or its structs show it. */
  protocol?: number;
}

/** A message's values, but for its size and direction. */
type Body = Partial<PrintedMessage> & { protocol?: number; lost?: string };

/** `room` is what is left of its buffer, and `protocol` its socket's. */
export function rebuildMessage(
  printed: Headed,
  room: number,
  protocol: number | undefined,
  context: Context,
): RebuiltMessage {
  const size = Math.max(HEADER_SIZE, Math.min(printed.length, room));
  try {
    return build(valuesOf(printed, size, protocol, context), context);
  } catch (error) {
    if (!(error instanceof EncodeError)) throw error;
    const bare = valuesOf({ ...printed, payload: [] }, size, protocol, context);
    return build(
      { ...bare, lost: "what is printed here does not fit the message's length" },
      context,
    );
  }
}

/** A message of a protocol that has no header, whose first bytes strace prints as a struct. */
export function rebuildHeaderless(
  parts: Part[],
  size: number,
  context: Context,
): RebuiltMessage | undefined {
  const printed = structOf(parts[0]);
  const spec =
    printed &&
    context.vocabulary
      .messagesWith(printed)
      .find(({ family }) => framingOf(family.protocol) === "headerless");
  const body = spec && withFixedHeader(spec, parts, size, context);
  return body && build({ family: spec.family, toKernel: false, size, ...body }, context);
}

export function build(values: PrintedMessage & Body, context: Context): RebuiltMessage {
  const { vocabulary, allowance, little } = context;
  allowance.spend(values.size ?? 0);
  const { bytes, unreliable } = buildMessage(values, {
    registry: vocabulary.registry,
    byteOrder: little ? "little" : "big",
    lost: values.lost ?? NOT_PRINTED,
  });
  return { bytes, unreliable, protocol: values.protocol };
}

function valuesOf(
  printed: Headed,
  size: number,
  socketProtocol: number | undefined,
  context: Context,
): PrintedMessage & Body {
  const parts = printed.payload;
  const isGeneric = socketProtocol === GENERIC || genericHeaderOf(parts) !== undefined;
  const header = headerOf(printed.header, isGeneric ? GENERIC : socketProtocol, context);
  const body = size > HEADER_SIZE ? bodyOf(header, parts, size, context) : {};
  return {
    family: context.vocabulary.registry.control,
    toKernel: (header.flags & NLM_F_REQUEST) !== 0,
    size,
    lost: whyMissing(parts),
    ...body,
    protocol: header.protocol ?? body.protocol,
    header: [...header.values, ...(body.header ?? [])],
  };
}

function bodyOf(header: PrintedHeader, parts: Part[], size: number, context: Context): Body {
  const [first] = parts;
  const printed = structOf(first);
  const room = size - HEADER_SIZE;
  if (!printed) return isSyntax(first) ? { body: [plainBody(first, room, context)] } : {};
  if (header.type === NLMSG_ERROR) {
    // Old versions put the extended ack inside the struct.
    const inside = partsOf(printed.items.filter(({ name }) => name === undefined));
    return errorOf(header, printed, [...inside, ...parts.slice(1)], size, context);
  }
  if (genericHeaderOf(parts)) return genericOf(header, printed, parts.slice(1), room, context);
  const undecoded = undecodedOf(printed, room, context);
  if (undecoded) return { body: [undecoded] };

  const spec = specOf(header, printed, context);
  return spec
    ? withFixedHeader(spec, parts, room, context)
    : { lost: `no spec has a header with the member ${memberNames(printed)[0] ?? ""}` };
}

/** A string, or the number that ends a dump. */
function plainBody(node: Syntax, size: number, context: Context): PrintedValue {
  if (node.kind === "quoted")
    return { size, ...startingWith(stringBytes(node, [size]).bytes, size, CUT_STRING) };
  const number = size === 4 ? numberOf(node, context) : undefined;
  return number === undefined
    ? { size, lost: whyUnread(node) }
    : { value: integerBytes(number, size, context.little) };
}

/** Of a type that it has no decoder for, strace prints `{family=AF_INET, data="..."}`. */
function undecodedOf(printed: Group, size: number, context: Context): PrintedValue | undefined {
  const [family, data] = printed.items;
  const isAll = data === undefined ? size === 1 : data.kind === "quoted";
  const number = family?.name === "family" && isAll ? numberOf(family, context) : undefined;
  if (number === undefined) return undefined;
  const rest = data?.kind === "quoted" ? [stringBytes(data, [size - 1]).bytes] : [];
  const bytes = concat([integerBytes(number, 1, true), ...rest]);
  return { size, ...startingWith(bytes, size, CUT_STRING) };
}

/**
 * The printed members decide, since strace's idea of a message's header may not be the spec's. Of
 * the messages that have them, the best is the one that a decoder would take.
 */
function specOf(header: PrintedHeader, printed: Group, context: Context): MessageSpec | undefined {
  const direction = header.flags & NLM_F_REQUEST ? "toKernel" : "fromKernel";
  let [best, bestScore]: [MessageSpec | undefined, number] = [undefined, -1];
  for (const spec of context.vocabulary.messagesWith(printed)) {
    const { family, value } = spec;
    let score = family.protocol === header.protocol ? 16 : 0;
    if (value === header.type)
      score +=
        8 + matchScore(spec, printed, context) + Number(family[direction][value]?.includes(spec));
    if (score > bestScore) [best, bestScore] = [spec, score];
  }
  return best;
}

function matchScore({ match, layout: { struct } }: MessageSpec, printed: Group, context: Context) {
  if (match.length === 0 || !struct) return 2;
  const { members } = matchMembers(printed, struct);
  const holds = match.every(({ member, values }) =>
    values.includes(Number(numberOf(members.get(member), context))),
  );
  return holds ? 4 : 0;
}

function withFixedHeader(spec: MessageSpec, parts: Part[], size: number, context: Context): Body {
  const { family, layout } = spec;
  return {
    family,
    protocol: family.protocol,
    // What the spec would fill in by itself is not what was printed.
    operation: { ...spec, match: [] },
    body: layout.struct && recordOf(parts, layout.struct, size, context),
  };
}

const genericHeaderOf = ([first]: Part[]) => {
  const printed = structOf(first);
  return printed?.items[0]?.name === "cmd" ? printed : undefined;
};

function genericOf(
  { type, flags }: PrintedHeader,
  printed: Group,
  attributes: Part[],
  room: number,
  context: Context,
): Body {
  const { registry } = context.vocabulary;
  const header = ["cmd", "version", "reserved"].map((name) => {
    const node = memberOf(printed, name);
    const isZero = name === "reserved" && !node && printed.isClosed;
    return { name, value: isZero ? 0 : numberOf(node, context), lost: whyUnread(node) };
  });
  const controller = registry.family(CONTROLLER.name);
  const own =
    type === CONTROLLER.id
      ? controller
      : registry.family(context.standIns.families.names[type ?? 0] ?? "");
  const table = flags & NLM_F_REQUEST ? own?.toKernel : own?.fromKernel;
  // strace takes all that follows for attributes, also a family's own header.
  const operation = table?.[Number(header[0]?.value)]?.find(({ layout }) => !layout.struct);
  const body = attributesOf(attributes, room - GENERIC_HEADER_SIZE, context);
  return { family: own ?? controller, operation, header, body };
}

export function errorSpecOf({ vocabulary }: Context): MessageSpec | undefined {
  const { toKernel, fromKernel } = vocabulary.registry.control;
  return (fromKernel[NLMSG_ERROR] ?? toKernel[NLMSG_ERROR])?.[0];
}

function errorOf(
  header: PrintedHeader,
  printed: Group,
  extendedAck: Part[],
  size: number,
  context: Context,
): Body {
  const operation = errorSpecOf(context);
  const errno = memberOf(printed, "error");
  const body: PrintedValue[] = [
    { name: "error", value: numberOf(errno, context), lost: whyUnread(errno) },
  ];
  const [request] = partsOf(printed.items.filter(({ name }) => name === "msg"));
  const room = size - ECHO_OFFSET;
  if (request?.kind === "quoted")
    return { operation, body: [...body, plainBody(request, room, context)] };

  const echoed =
    request?.kind === "message"
      ? valuesOf(request, Math.min(echoSizeOf(header, request), room), header.protocol, context)
      : elidedEcho(room - attributesSize(extendedAck), context);
  // strace does not skip the padding after the echo, and so misreads what follows one that has any.
  const attributes =
    echoed?.size !== undefined && echoed.size % 4 === 0
      ? attributesOf(extendedAck, room - echoed.size, context)
      : [];
  const lost = echoed?.lost === NOT_PRINTED ? whyMissing([printed, ...extendedAck]) : LEFT_OUT;
  return { operation, body: [...body, ...attributes], echoed, protocol: echoed?.protocol, lost };
}

const echoSizeOf = ({ flags }: PrintedHeader, { length }: Headed) =>
  flags & NLM_F_CAPPED ? HEADER_SIZE : Math.max(HEADER_SIZE, length);

/** For `msg={...}`. A length must stand in, or no reader would find what follows. */
function elidedEcho(size: number, { vocabulary }: Context): (PrintedMessage & Body) | undefined {
  if (size < HEADER_SIZE) return undefined;
  const header = [
    { name: "nlmsg-len", value: size, doubt: "the trace leaves out the request" },
    ...["nlmsg-type", "nlmsg-flags"].map((name) => ({ name, lost: LEFT_OUT })),
  ];
  return { family: vocabulary.registry.control, toKernel: true, header, size, lost: LEFT_OUT };
}
