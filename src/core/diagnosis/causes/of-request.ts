// The causes that a refusal and its request show by themselves.
import type { Capture } from "../../capture/capture.ts";
import { adviceFor, type Finding, type FindingCode, type Range } from "../../decode/finding.ts";
import type { Field } from "../../decode/field.ts";
import { isEchoWithoutBody } from "../../decode/text.ts";
import type { RefusalRule } from "../../spec/refusals/model.ts";
import { attributeAt } from "../blame.ts";
import { MISFRAMED } from "../checks/lengths.ts";
import { messageFindings } from "../findings.ts";
import { blameText, type Refusal } from "../refusal.ts";
import { applyRules } from "../rules/apply.ts";
import { RANK, weigh, type Weighed } from "./ranking.ts";
import { hasWords } from "./words.ts";

/** A refusal, with its request: the message itself, or else the error's copy. */
export interface Case {
  capture: Capture;
  refusal: Refusal;
  errno: string;
  request: Field;
  /** The row that `request` lies in. */
  row: number;
}

const inRequest = ({ request }: Case, range: Range | undefined) =>
  range && { offset: range.offset - request.offset, length: range.length };

export function* ruleCauses(
  given: Case,
  isWanted: (rule: RefusalRule) => boolean = () => true,
): Generator<Weighed> {
  const { capture, row, request, errno, refusal } = given;
  const applied = applyRules(
    capture,
    row,
    request,
    (rule) => isWanted(rule) && rule.errnos.includes(errno),
  );
  for (const { rule, text, fix, range } of applied) {
    const { code, says, certainty } = rule;
    if (certainty === "said" && !hasWords(refusal.message, says ?? [])) continue;
    const isSure = certainty === "sure" || code === "probe";
    const stated = certainty === "likely" || certainty === undefined ? certainty : "shown";
    // The family of a bare header is often a guess.
    const own = isEchoWithoutBody(request) && refusal.message === undefined ? "likely" : stated;
    const field = inRequest(given, range);
    const weighed = weigh({ code, text, fix, says, certainty: own, field }, refusal.message);
    if (!weighed) continue;
    yield isSure ? { ...weighed, rank: code === "probe" ? RANK.probe : RANK.sure } : weighed;
  }
}

/** The errnos that a finding can explain, where they are not validation's. */
const EXPLAINED: Partial<Record<FindingCode, readonly string[]>> = {
  "unknown-command": ["EOPNOTSUPP"],
  "unknown-family": ["ENOENT"],
  "missing-create-flag": ["ENOENT"],
  "byte-swapped": ["EINVAL", "ERANGE", "ENODEV", "ENOENT", "EOPNOTSUPP", "EAFNOSUPPORT"],
};

/** These are about the input or the answer, and not about what was sent. */
const BESIDE_THE_POINT: readonly FindingCode[] = [
  "truncated-header",
  "truncated-message",
  "snapped",
  "too-deep",
  "missing-request-flag",
  "no-answer",
  "unfinished-dump",
  "dump-interrupted",
  "no-buffer-space",
  "send-failed",
  "receive-failed",
  "buffer-too-small",
  "no-extended-ack",
];

/** What lib/nlattr.c and the dumps' strict checks say. */
const OF_VALIDATION = ["policy", "attribute", "nested", "header", "out of range", "reserved bit"];

export function* findingCauses(given: Case): Generator<Weighed> {
  const { capture, row, request, refusal } = given;
  for (const found of messageFindings(capture, row, request.parent ?? request)) {
    // One with advice of its own is a rule's, which is tried as such.
    if (found.advice !== undefined || !canExplain(found, given)) continue;
    const field = inRequest(given, found);
    const attribute = attributeAt(request, found.offset);
    const subject = attribute?.type === undefined ? undefined : attribute.symbol;
    const isBlamed = field?.offset === refusal.blamed?.offset;
    const fitsWords =
      refusal.message === undefined ||
      isBlamed ||
      (!refusal.blamed && hasWords(refusal.message, OF_VALIDATION));
    const isProved = found.severity === "error" && fitsWords;
    const comesFirst =
      isProved || MISFRAMED.includes(found.code) || (found.code === "byte-swapped" && fitsWords);
    yield {
      rank: comesFirst ? RANK.finding : RANK.leftOver,
      code: found.code,
      text: found.text,
      fix: adviceFor(found).replace(/\b(the|this) attribute\b/, (words) => subject ?? words),
      certainty: isProved ? "shown" : "likely",
      field,
    };
  }
}

function canExplain({ code, severity, offset }: Finding, { errno, request }: Case): boolean {
  if (offset < request.offset || BESIDE_THE_POINT.includes(code)) return false;
  if (EXPLAINED[code]) return EXPLAINED[code].includes(errno);
  if (severity === "note" || errno === "EPERM") return false;
  return MISFRAMED.includes(code) || errno === "EINVAL" || errno === "ERANGE";
}

/** What the extended ack itself says. */
export function* kernelCauses({ refusal }: Case): Generator<Weighed> {
  const { message, missing, policy, blamed } = refusal;
  const field =
    blamed?.inRequest ?? (blamed?.inEcho && { ...blamed.inEcho, offset: blamed.offset });
  const shown = { certainty: "shown", field } as const;
  if (missing) {
    const name = missing.symbol ?? missing.name ?? `attribute ${missing.type}`;
    const text = `${blameText(refusal) ?? name}.`;
    yield { ...shown, rank: RANK.policy, code: "missing-attribute", text, fix: `Add ${name}.` };
  } else if (policy) {
    const text = `By the kernel's policy, ${policy}.`;
    const fix = `Send ${blamed?.symbol ?? "the attribute"} as the policy asks.`;
    yield { ...shown, rank: RANK.policy, code: "policy", text, fix };
  } else if (message !== undefined) {
    const place = blamed?.path.length ? ` of ${blamed.path.join(" > ")}` : "";
    const text = `The kernel says${place}: ${message.replace(/\.?$/, ".")}`;
    const fix = "Look for these words in the kernel's source, to see the test that failed.";
    yield { ...shown, rank: RANK.bareWords, code: "kernel-says", text, fix };
  }
}
