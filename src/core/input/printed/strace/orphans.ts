// What an excerpt has of a message whose header it lacks. Its names still say what it is.
import { LIMITS } from "../../../bytes/limits.ts";
import { align4 } from "../../../bytes/view.ts";
import { EncodeError } from "../../../formats/slot.ts";
import type { RecordLayout } from "../../../spec/model.ts";
import {
  ECHO_OFFSET,
  HEADER_SIZE,
  NLM_F_ACK_TLVS,
  NLM_F_CAPPED,
  NLMSG_ERROR,
} from "../../../wire/header.ts";
import type { Datagram } from "../../text/reading.ts";
import type { PrintedValue } from "../builder.ts";
import {
  attributesOf,
  attributesSize,
  isAttribute,
  recordOf,
  structOf,
  typeNameOf,
} from "./payloads.ts";
import { build, errorSpecOf, rebuildMessage } from "./messages.ts";
import { partsOf, type Headed, type Part } from "./parts.ts";
import { LEFT_OUT, type Context } from "./scalars.ts";
import { stringBytes } from "./strings.ts";
import { memberOf, type Group, type Syntax } from "./syntax.ts";
import type { AttributeHome } from "./vocabulary.ts";

/** `parts` stand before the first header. `size` is their buffer's, where they are all that is in it. */
export function rebuildOrphans(
  parts: Part[],
  size: number | undefined,
  context: Context,
): Datagram[] {
  const datagrams: Datagram[] = [];
  for (let from = 0; from < parts.length;) {
    const printed = structOf(parts[from]);
    datagrams.push(...stringFragment(parts[from]));
    const attributes = runOfAttributes(parts, printed ? from + 1 : from, context);
    from += Math.max(1, attributes.length + (printed ? 1 : 0));
    try {
      if (printed && memberOf(printed, "error"))
        datagrams.push(errorOf(printed, attributes, size, context));
      else datagrams.push(...fragmentsOf(printed, attributes, context));
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
    }
  }
  return datagrams;
}

/** A string that is long and no text is the body of a message that strace has not decoded. */
function stringFragment(part: Part | undefined): Datagram[] {
  if (part?.kind !== "quoted") return [];
  const { bytes, isCut } = stringBytes(part, []);
  return bytes.length >= HEADER_SIZE && bytes.includes(0)
    ? [{ bytes, isFragment: true, snapped: isCut }]
    : [];
}

/** The text may start inside a nest, so a run ends where the names are another set's. */
function runOfAttributes(parts: Part[], from: number, context: Context): Headed[] {
  const run: Headed[] = [];
  let home: AttributeHome | undefined;
  for (let part = parts[from]; isAttribute(part); part = parts[from + run.length]) {
    const own = homeOf(part, context);
    if (home && own && own.set !== home.set) break;
    home ??= own;
    run.push(part);
  }
  return run;
}

function homeOf(attribute: Headed, { vocabulary }: Context): AttributeHome | undefined {
  const name = typeNameOf(attribute);
  return name && vocabulary.valueOf(name) !== undefined ? vocabulary.homeOf(name) : undefined;
}

function fragmentsOf(
  printed: Group | undefined,
  attributes: Headed[],
  context: Context,
): Datagram[] {
  const [spec] = printed ? context.vocabulary.messagesWith(printed) : [];
  const struct = spec?.layout.struct;
  if (printed && spec && struct) {
    const size = align4(struct.size) + attributesSize(attributes);
    const body = recordOf([printed, ...attributes], struct, size, context);
    return [{ ...bodyOf(spec.layout, body, size, context), protocol: spec.family.protocol }];
  }
  if (attributes.length === 0) return [];
  const home = attributes.map((one) => homeOf(one, context)).find(Boolean);
  const size = attributesSize(attributes);
  const layout: RecordLayout = { kind: "record", attributes: home?.set };
  const attributeSet = home && { family: home.family.name, name: home.set.name };
  return [
    { ...bodyOf(layout, attributesOf(attributes, size, context), size, context), attributeSet },
  ];
}

/** Builds a message round the values, and takes its header off again. */
function bodyOf(
  layout: RecordLayout,
  body: PrintedValue[],
  size: number,
  context: Context,
): Datagram {
  const family = context.vocabulary.registry.control;
  const any = errorSpecOf(context);
  const operation = any && { ...any, layout };
  const { bytes, unreliable } = build(
    { family, operation, toKernel: false, body, size: HEADER_SIZE + size, lost: LEFT_OUT },
    context,
  );
  return {
    bytes: bytes.subarray(HEADER_SIZE),
    isFragment: true,
    unreliable: unreliable.flatMap(({ offset, ...range }) =>
      offset < HEADER_SIZE ? [] : { ...range, offset: offset - HEADER_SIZE },
    ),
  };
}

/** Only an NLMSG_ERROR has this struct, so its header can be made up. */
function errorOf(
  printed: Group,
  extendedAck: Headed[],
  size: number | undefined,
  context: Context,
): Datagram {
  const [request] = partsOf(printed.items.filter(({ name }) => name === "msg"));
  const isWhole = request?.kind === "message" && request.payload.length > 0;
  const least =
    ECHO_OFFSET + (isWhole ? align4(request.length) : HEADER_SIZE) + attributesSize(extendedAck);
  const length = request?.kind === "message" ? least : Math.max(size ?? 0, least);
  const isCapped = request?.kind === "message" && !isWhole;
  const flags = (extendedAck.length > 0 ? NLM_F_ACK_TLVS : 0) | (isCapped ? NLM_F_CAPPED : 0);
  const items = Object.entries({
    nlmsg_len: length,
    nlmsg_type: NLMSG_ERROR,
    nlmsg_flags: flags,
  }).map(([name, value]): Syntax => ({ kind: "expression", name, text: String(value) }));
  const header: Group = { kind: "group", items, isClosed: true };
  const payload = [printed, ...extendedAck];
  const message = rebuildMessage(
    { kind: "message", header, length, payload },
    LIMITS.message,
    undefined,
    context,
  );
  const reason = "the excerpt lacks this error's header";
  const madeUp = [
    { offset: 0, length: 4, reason },
    { offset: 6, length: 2, reason },
  ];
  return { ...message, unreliable: [...madeUp, ...message.unreliable] };
}
