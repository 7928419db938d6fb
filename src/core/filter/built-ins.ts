// What a filter can ask of any message, whatever its family.
import { conversationNumber } from "../capture/conversation.ts";
import { causeOf } from "../diagnosis/causes/cause.ts";
import { messageFindings } from "../diagnosis/findings.ts";
import { parseInteger } from "../bytes/literals.ts";
import type { Integer } from "../bytes/view.ts";
import type { Capture } from "../capture/capture.ts";
import { givenErrno, marksOf } from "../capture/marked-rows.ts";
import { NO_HEADER } from "../capture/message-index.ts";
import { ROLES } from "../capture/passes/pairing.ts";
import { isOperationGiven } from "../list/row.ts";
import { summariser } from "../list/summaries.ts";
import { FINDINGS } from "../decode/finding.ts";
import { ACK_CODES, RULE_CODES } from "../spec/cause-codes.ts";
import type { Named } from "../spec/model.ts";
import { protocolNames, protocolNumber } from "../spec/protocols.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import type { BuiltInName } from "./built-in-names.ts";
import { bytesTest, containsBytes, numberTest, textTest, type BytesTest } from "./compare.ts";
import type { RowTest } from "./field-test.ts";
import type { Comparison } from "./parse.ts";

export interface BuiltIn {
  about: string;
  /** What it is compared with, in words. */
  takes: string;
  /** The names that it takes, for completion and for telling a slip from a value. */
  names?: (capture: Capture, registry: Registry) => string[];
  /** Undefined where the comparison makes no sense. With none, the test is for presence. */
  test(
    capture: Capture,
    comparison: Comparison | undefined,
    registry: Registry,
  ): RowTest | undefined;
}

type Parse = (text: string, registry: Registry) => Integer | undefined;

/** A fraction has no bits that `&` could test. */
const withoutBits = (builtIn: BuiltIn): BuiltIn => ({
  ...builtIn,
  test: (capture, comparison, registry) =>
    comparison?.operator === "&" ? undefined : builtIn.test(capture, comparison, registry),
});

function numeric(
  about: string,
  valueOf: (capture: Capture, row: number) => number | undefined,
  takes = "a number",
  parse: Parse = parseInteger,
): BuiltIn {
  return {
    about,
    takes,
    test(capture, comparison, registry) {
      const holds = comparison
        ? numberTest(comparison, (text) => parse(text, registry))
        : () => true;
      return (
        holds &&
        ((row) => {
          const value = valueOf(capture, row);
          return value !== undefined && holds(value);
        })
      );
    },
  };
}

function named(
  about: string,
  takes: string,
  names: NonNullable<BuiltIn["names"]>,
  testOf: (capture: Capture, holds: (name: string) => boolean) => RowTest,
): BuiltIn {
  return {
    about,
    takes,
    names,
    test(capture, comparison, registry) {
      const holds = comparison ? textTest(comparison, foldName) : () => true;
      const isKnown =
        !comparison ||
        comparison.operator === "contains" ||
        names(capture, registry).some((name) => holds?.(name));
      return holds && isKnown ? testOf(capture, holds) : undefined;
    },
  };
}

const spellings = ({ name, symbol }: Named) => (symbol === null ? [name] : [symbol, name]);
const errnos = (registry: Registry) => registry.control.enums.get("errno")?.entries ?? [];
const headerField =
  (name: "sequence" | "port", offset: number) =>
  ({ index }: Capture, row: number) =>
    index.has(row, NO_HEADER) || marksOf(index, row)?.hasBlank(offset, offset + 4)
      ? undefined
      : index[name](row);

const findingsAt = (capture: Capture, row: number) =>
  messageFindings(capture, row, capture.decode(row));

/** Blank bytes match nothing, so only a test that a part can pass looks at the bytes between them. */
function inMessage({ index }: Capture, holds: BytesTest, isOfPart = true): RowTest {
  const bytes = index.bytes.bytes();
  return (row) => {
    const start = index.start[row] ?? 0;
    const length = index.length[row] ?? 0;
    const marks = marksOf(index, row);
    if (!marks?.hasBlank(0, length)) return holds(bytes, start, start + length);
    const runs = isOfPart ? [...marks.filledRuns(0, length)] : [];
    return runs.some(([from, to]) => holds(bytes, start + from, start + to));
  };
}

export const BUILT_INS = new Map<string, BuiltIn>(
  Object.entries({
    protocol: {
      ...numeric(
        "route, generic, netfilter…",
        ({ index }, row) => index.protocol[row],
        "a protocol's name or number",
        protocolNumber,
      ),
      names: () => [...protocolNames],
    },
    family: named(
      "the message's family; an ack has its request's",
      "a family's name",
      ({ genericFamilies }, { families }) =>
        [...families, ...genericFamilies.bindings].flatMap(({ name }) => name ?? []),
      (capture, holds) => {
        const { table, column } = capture.kinds;
        const isMatch = (name: string | undefined) => name !== undefined && holds(name);
        const verdicts = table.map(({ familyName }) =>
          familyName === undefined ? undefined : isMatch(familyName),
        );
        return (row) =>
          verdicts[column[row] ?? 0] ??
          verdicts[column[capture.requestOf(row) ?? row] ?? 0] ??
          isMatch(capture.familyName(row));
      },
    ),
    operation: named(
      "by C name or spec name",
      "an operation's name",
      (_, { control, families }) =>
        [control, ...families].flatMap(({ toKernel, fromKernel }) =>
          [...toKernel, ...fromKernel].flatMap((messages) => messages?.flatMap(spellings) ?? []),
        ),
      (capture, holds) => {
        const { table, column } = capture.kinds;
        const verdicts = table.map(({ spec }) => spec !== undefined && spellings(spec).some(holds));
        return (row) => verdicts[column[row] ?? 0] === true && isOperationGiven(capture, row);
      },
    ),
    role: named(
      "request, reply, ack, error, done or notification",
      "a role",
      () => [...ROLES],
      ({ conversations: { role } }, holds) => {
        const verdicts = ROLES.map(holds);
        return (row) => verdicts[role[row] ?? 0] === true;
      },
    ),
    errno: {
      ...numeric(
        "of a refusal, by name or number",
        (capture, row) => givenErrno(capture, row) || undefined,
        "an errno's name or number",
        (text, registry) => {
          const bare = text.replace(/^-/, "");
          return (
            parseInteger(bare) ??
            errnos(registry).find(({ name }) => name === foldName(bare))?.value
          );
        },
      ),
      names: (_, registry) => errnos(registry).flatMap(({ symbol }) => symbol ?? []),
    },
    seq: numeric("the sequence number", headerField("sequence", 8)),
    port: numeric("the port id, nlmsg_pid", headerField("port", 12)),
    time: withoutBits(
      numeric(
        "seconds since the first message",
        (capture, row) => capture.sinceStart(row),
        "seconds",
        (text) => (/^-?\d*\.?\d+$/.test(text) ? Number(text) : undefined),
      ),
    ),
    number: numeric("the message's number", (capture, row) => capture.number(row)),
    conversation: numeric("the number of its conversation's first message", conversationNumber),
    frame: numeric("the frame's number, as Wireshark counts", ({ index }, row) => index.frame[row]),
    length: numeric("the message's size in bytes", ({ index }, row) => index.length[row]),
    finding: named(
      "the code of something wrong or notable in it",
      "a finding's code",
      () => Object.keys(FINDINGS),
      (capture, holds) => (row) => findingsAt(capture, row).some(({ code }) => holds(code)),
    ),
    severity: named(
      "of a finding: error, warning or note",
      "error, warning or note",
      () => ["error", "warning", "note"],
      (capture, holds) => (row) => findingsAt(capture, row).some(({ severity }) => holds(severity)),
    ),
    cause: named(
      "the code of a refusal's cause",
      "a cause's code",
      () => [...new Set([...RULE_CODES, ...ACK_CODES, ...Object.keys(FINDINGS)])],
      (capture, holds) => (row) => {
        const cause = causeOf(capture, row);
        return cause !== undefined && holds(cause.code);
      },
    ),
    summary: {
      about: "the line in the list",
      takes: "text",
      test(capture, comparison) {
        const holds = comparison ? textTest(comparison) : (summary: string) => summary !== "";
        const summaryOf = summariser(capture);
        return holds && ((row) => holds(summaryOf(row)));
      },
    },
    bytes: {
      about: "the message's own bytes",
      takes: "hex such as 0a:01, an address, or quoted text",
      test(capture, comparison) {
        const holds = comparison ? bytesTest(comparison) : () => true;
        return (
          holds && inMessage(capture, holds, !comparison || comparison.operator === "contains")
        );
      },
    },
  } satisfies Record<BuiltInName, BuiltIn>),
);

/** Quoted text on its own: in the bytes, the summary or a refusal's cause, in either case. */
export function searchTest(capture: Capture, text: string): RowTest {
  const inBytes = inMessage(capture, containsBytes(new TextEncoder().encode(text), true));
  const wanted = text.toLowerCase();
  const summaryOf = summariser(capture);
  const has = (line: string | undefined) => line?.toLowerCase().includes(wanted) === true;
  return (row) => inBytes(row) || has(summaryOf(row)) || has(causeOf(capture, row)?.text);
}
