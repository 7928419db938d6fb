// The messages that pyroute2 has decoded, as Python prints them or as JSON.
import { align4 } from "../../../bytes/view.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import { GENERIC } from "../../../spec/protocols.ts";
import {
  HEADER_SIZE,
  NLM_F_CAPPED,
  NLM_F_REQUEST,
  NLMSG_ERROR,
  NLMSG_MIN_TYPE,
} from "../../../wire/header.ts";
import type { RebuiltReading } from "../../text/beside.ts";
import type { SourceText } from "../../text/source-text.ts";
import type { PrintedMessage } from "../builder.ts";
import { Printout } from "../printout.ts";
import { dictsIn, type FoundDict } from "./find.ts";
import { commonHeader, headerOf, numberOf, stated } from "./header.ts";
import { operationOf } from "./operation.ts";
import { Call, type Dict, type Value } from "./python.ts";
import { pairsOf, Placer, type OpenEnded } from "./values.ts";

const TOOL = {
  name: "pyroute2",
  seen: "pyroute2's dicts",
  remedy: "print msg.data[msg.offset : msg.offset + msg.length].hex()",
};

export async function readDicts(
  source: SourceText,
  library: SpecLibrary,
): Promise<RebuiltReading[]> {
  const found = dictsIn(source.text);
  const types = new Set(
    found.map(({ dict }) => (dict.has("cmd") ? undefined : stated(dict, "type"))),
  );
  const registry = await library.registry(
    (entry) =>
      types.has(undefined) || types.has(NLMSG_ERROR) || entry.types.some((type) => types.has(type)),
  );
  const printout = new Printout(source, registry, TOOL);
  let protocol: number | undefined;
  for (const one of found) {
    const { dict, span, isPartial } = one;
    if (printout.refuses(span)) continue;
    const isControl = (stated(dict, "type") ?? NLMSG_MIN_TYPE) < NLMSG_MIN_TYPE;
    const message = isControl ? controlOf(one, printout) : messageOf(one, printout);
    if (!message) {
      if (dict.has("header"))
        printout.warn(
          span[0],
          "this message is left out, as its names fit no spec; for its bytes, " + TOOL.remedy,
        );
      continue;
    }
    if (isPartial) printout.warn(span[0], "only a part of this message is in the text");
    const { family } = message.echoed ?? message;
    if (family !== registry.control) protocol = family.protocol;
    printout.add(message, { span, length: stated(dict, "length"), protocol });
  }
  return printout.readings;
}

function placerFor({ dict, wrapped }: FoundDict): Placer {
  const hasFlags = (value: Value): boolean =>
    value instanceof Map &&
    pairsOf(value).some(([, inner, flags]) => flags !== undefined || hasFlags(inner));
  return new Placer(headerOf(dict).get("stats") instanceof Call || hasFlags(dict), wrapped);
}

function messageOf(found: FoundDict, printout: Printout): PrintedMessage | undefined {
  const { dict, span } = found;
  const toKernel = ((stated(dict, "flags") ?? 0) & NLM_F_REQUEST) !== 0;
  const operation = operationOf(dict, toKernel, printout.registry);
  if (!operation) return undefined;
  const { family, value, symbol } = operation;
  const type = stated(dict, "type");
  const header = commonHeader(dict);
  const guess = "the text does not name the operation, so a likely one stands in";
  if (family.protocol === GENERIC) {
    if (type !== undefined) printout.standIns.families.state(family.name, type);
    header.push(...printout.familyId({ family }), {
      name: "cmd",
      value,
      doubt: dict.has("cmd") ? undefined : guess,
    });
    header.push(
      ...["version", "reserved"].map((name) => ({ name, value: numberOf(dict.get(name)) })),
    );
  } else
    header.push({
      name: "nlmsg-type",
      value,
      doubt: type !== undefined || dict.get("event") === symbol ? undefined : guess,
    });

  const placer = placerFor(found);
  const message = {
    family,
    operation,
    toKernel,
    header,
    body: placer.record(dict, operation.layout, true),
  };
  // Only once it is built have the values found their fields.
  printout.measure(message);
  fitToLength(placer.openEnded, stated(dict, "length"), printout, message);
  if (placer.unnamed.size > 0)
    printout.warn(
      span[0],
      `${family.name} has no ${[...placer.unnamed].slice(0, 3).join(" or ")}, whose place is marked`,
    );
  return message;
}

/** Kernels have added members that pyroute2 does not print. The message's length may show how many. */
function fitToLength(
  openEnded: OpenEnded[],
  length: number | undefined,
  printout: Printout,
  message: PrintedMessage,
): void {
  if (openEnded.length === 0) return;
  for (const { attribute, least } of openEnded) attribute.size = least;
  let spare = align4(length ?? 0) - (printout.measure(message)?.size ?? 0);
  if (spare === 0) return;
  const isSettled =
    openEnded.reduce((sum, { least, usual }) => sum + align4(usual) - align4(least), 0) === spare;
  for (const { attribute, least, usual } of openEnded) {
    const more = Math.max(0, Math.min(spare, usual - least));
    spare -= align4(least + more) - align4(least);
    attribute.size = least + more;
    if (!isSettled)
      attribute.lengthDoubt = "pyroute2 prints only the members that it knows, and not the size";
  }
}

/** Of an error pyroute2 keeps an exception, and the request that it echoes. */
function controlOf(found: FoundDict, printout: Printout): PrintedMessage | undefined {
  const { dict } = found;
  const { control } = printout.registry;
  const [type = 0, length = 0, flags = 0] = ["type", "length", "flags"].map((key) =>
    stated(dict, key),
  );
  const operation = control.fromKernel[type]?.[0];
  if (!operation) return undefined;
  const [exception, request] = ["error", "errmsg"].map((key) => headerOf(dict).get(key));
  const error = dict.get("error") ?? (type === NLMSG_ERROR ? errorOf(exception) : undefined);
  const body = placerFor(found).record(
    new Map([
      ["error", error],
      ["attrs", extendedAckOf(dict)],
    ]),
    operation.layout,
    true,
  );
  const message = { family: control, operation, toKernel: false, header: commonHeader(dict), body };
  if (type !== NLMSG_ERROR) return message;

  const echo = request instanceof Map ? request : new Map<string, Value>();
  const echoLength = stated(echo, "length");
  const isCapped = (flags & NLM_F_CAPPED) !== 0 || length === 2 * HEADER_SIZE + 4;
  const whole = isCapped || !echoLength ? undefined : messageOf({ ...found, dict: echo }, printout);
  const size = isCapped
    ? HEADER_SIZE
    : align4(Math.min(echoLength ?? Infinity, length - (printout.measure(message)?.size ?? 0)));
  const lengths = {
    name: "nlmsg-len",
    value: echoLength ?? size,
    doubt: echoLength ? undefined : "pyroute2 does not print the request's length",
  };
  const bare = {
    family: control,
    toKernel: true,
    header: [{ name: "nlmsg-type", value: stated(echo, "type") }, ...commonHeader(echo)],
  };
  const echoed = whole && (printout.measure(whole)?.size ?? Infinity) <= size ? whole : bare;
  return {
    ...message,
    echoed: {
      ...echoed,
      header: [lengths, ...(echoed.header ?? [])],
      size: Math.max(size, HEADER_SIZE),
    },
  };
}

/** pyroute2 takes the echoed request for attributes too, and where that is capped it loses its way. */
function extendedAckOf(dict: Dict): Value[] {
  const pairs = pairsOf(dict);
  const first = pairs.findIndex(([name]) => /^NLMSGERR_ATTR_(?!UNUSED)/.test(name));
  return first < 0 ? [] : pairs.slice(first);
}

/** `NetlinkError(19, 'No such device')`, which JSON has as a string. */
function errorOf(exception: Value): bigint | undefined {
  if (exception === null) return 0n;
  const [code] = exception instanceof Call ? exception.items : [exception];
  const digits = typeof code === "string" ? /\d+/.exec(code)?.[0] : code;
  return typeof digits === "string" || typeof digits === "bigint" ? -BigInt(digits) : undefined;
}
