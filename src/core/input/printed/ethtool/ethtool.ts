// ethtool's "offending message", and the trees that --debug 0x12 prints of all its messages.
import { hasPlaceFor } from "../../../encode/places.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import type { MessageSpec } from "../../../spec/model.ts";
import { CONTROLLER, GENERIC, ROUTE } from "../../../spec/protocols.ts";
import type { Registry } from "../../../spec/registry.ts";
import { NLM_F_ACK, NLM_F_REQUEST } from "../../../wire/header.ts";
import type { RebuiltReading } from "../../text/beside.ts";
import type { SourceText } from "../../text/source-text.ts";
import type { PrintedValue } from "../builder.ts";
import { messagesOf } from "../by-name.ts";
import { Printout } from "../printout.ts";
import { controlOf, FLAGS_DOUBT, isComplainedOf, refusalOf, type Rebuilt } from "./answers.ts";
import { outputIn, type Printed } from "./lines.ts";
import { Tree } from "./tree.ts";

const TOOL = {
  name: "ethtool",
  seen: "ethtool's decoded messages",
  remedy: "run it with strace -e read=all -e write=all, or with --debug 0xc",
};

export async function readEthtool(
  source: SourceText,
  library: SpecLibrary,
): Promise<RebuiltReading[]> {
  const { messages, complaints } = outputIn(source);
  const hasLinks = messages.some(({ name }) => name?.startsWith("RTM_"));
  const registry = await library.registry(
    ({ name, protocol }) =>
      name === "ethtool" || name === CONTROLLER.name || (hasLinks && protocol === ROUTE),
  );
  const printout = new Printout(source, registry, TOOL);
  // Where stdout is a pipe, the complaints of stderr come long before their messages.
  const isOffending = (printed: Printed | undefined) =>
    printed?.hasTree === true &&
    printed.length === undefined &&
    (complaints.length > 0 || printed.rows.some(({ hasArrow }) => hasArrow));
  let request: Rebuilt | undefined;

  for (const [i, printed] of messages.entries()) {
    const { start, end, length, name } = printed;
    const entry = {
      span: [start, end] as const,
      length,
      protocol: request?.message.family.protocol ?? GENERIC,
    };
    if (name === "error" || name === "done") {
      if (!isOffending(messages[i + 1]) || !isComplainedOf(printed))
        printout.add(controlOf(printed, request, printout), entry);
      continue;
    }
    if (printout.refuses(entry.span)) continue;
    const isRefused = isOffending(printed);
    const rebuilt = rebuiltOf(isRefused ? { ...printed, toKernel: true } : printed, printout);
    if (!rebuilt) continue;
    const summary = isComplainedOf(messages[i - 1]) ? messages[i - 1] : undefined;
    // With summaries, the request has been printed as it was sent.
    if (!isRefused || !summary || !request) printout.add(rebuilt.message, entry);
    if (rebuilt.message.toKernel) request = rebuilt;
    if (!isRefused) continue;
    const error = refusalOf(rebuilt, complaints.shift() ?? [], summary, printout);
    printout.add(error, { ...entry, length: summary?.length, protocol: GENERIC });
  }
  return printout.readings;
}

function rebuiltOf(printed: Printed, printout: Printout): Rebuilt | undefined {
  const { name, rows, details, start } = printed;
  const found = operationOf(printed, printout.registry);
  if (!found) {
    const family = printout.registry.family(CONTROLLER.name);
    if (family && printed.isController && !printed.hasTree) {
      const header = [
        ...printout.familyId({ family }),
        { name: "nlmsg-flags" },
        { name: "version" },
      ];
      return { message: { family, toKernel: printed.toKernel ?? false, header } };
    }
    if (name ?? printed.length)
      printout.warn(start, "this message is left out, as no spec has its operation");
    return undefined;
  }
  const { operation, toKernel } = found;
  const { family, layout } = operation;
  // An excerpt may start inside a nest.
  const first = name ? 0 : rows.findIndex((row) => hasPlaceFor(layout, String(row.name)));
  if (first > 0) printout.warn(start, "this is left out, as the nest that holds it is not here");
  const isMarked = toKernel || family.name === "ethtool";
  const nestDoubt = isMarked ? undefined : "ethtool does not show whether NLA_F_NESTED is set";
  const tree = new Tree(rows.slice(first), nestDoubt);
  const header: PrintedValue[] = [
    ...(family.protocol === GENERIC
      ? printout.familyId({ family })
      : [{ name: "nlmsg-type", value: operation.value }]),
    { name: "nlmsg-flags", value: toKernel ? NLM_F_REQUEST | NLM_F_ACK : 0, doubt: FLAGS_DOUBT },
  ];
  if (family.protocol === GENERIC) {
    const doubt = name
      ? undefined
      : "the text does not name the operation, so a likely one stands in";
    header.push(
      { name: "cmd", value: operation.value, doubt },
      {
        name: "version",
        value: toKernel ? 1 : (family.version ?? 1),
        doubt: "ethtool does not print the version",
      },
    );
  }
  const members =
    family.protocol === ROUTE && printed.hasTree ? linkHeader(details, operation) : [];
  const body = [...members, ...tree.attributes(layout)];
  return { message: { family, operation, toKernel, header, body }, blamed: tree.blamed };
}

function operationOf(
  { name, rows, toKernel: said }: Printed,
  registry: Registry,
): { operation: MessageSpec; toKernel: boolean } | undefined {
  const isIt = ({ symbol, layout, declared }: MessageSpec) =>
    name
      ? symbol === name
      : declared &&
        rows.some((row) => layout.attributes?.byType.some((spec) => spec?.symbol === row.name));
  for (const toKernel of said === undefined ? [true, false] : [said]) {
    const named = registry.families.flatMap((family) => messagesOf(family, toKernel).filter(isIt));
    const operation =
      named.find(({ match, dumpOnly }) => match.length === 0 && !dumpOnly) ?? named[0];
    if (operation) return { operation, toKernel };
  }
  return undefined;
}

/** Of an ifinfomsg, the members that are not zero are printed. */
function linkHeader(details: string, { layout }: MessageSpec): PrintedValue[] {
  if (!hasPlaceFor(layout, "ifi-change")) return [];
  return ["family", "type", "index", "flags", "change"].map((name) => ({
    name: `ifi-${name}`,
    value: new RegExp(` (?:if)?${name}=(\\w+)`).exec(details)?.[1] ?? 0,
  }));
}
