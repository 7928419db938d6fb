// Gathers in one place why the kernel refused a request, or what it warned of.
import { printable } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { ackOf } from "../decode/ack.ts";
import type { Cause } from "../decode/cause.ts";
import type { Field } from "../decode/field.ts";
import type { Range } from "../decode/finding.ts";
import { answersOf } from "../capture/passes/answers.ts";
import { onDemand, type Pass } from "../capture/passes/on-demand.ts";
import { DONE, ERROR } from "../capture/passes/pairing.ts";
import { blameIn, titleOf, type Blame } from "./blame.ts";
import { policyText } from "./policy.ts";

export interface BlamedAttribute {
  /** The C name; null where there is none or no spec knows the attribute. */
  symbol: string | null;
  /** Names from the outermost nest down to the attribute. Empty if the request is not at hand. */
  path: string[];
  /** Where it starts in the request, by the kernel's word. */
  offset: number;
  /** Its bytes in the message at `Refusal.request`. */
  inRequest?: Range;
  /** Its bytes in the refusal's own copy of the request, which a capped ack lacks. */
  inEcho?: Range;
}

export interface Refusal {
  /** The error, DONE or ack. */
  row: number;
  /** Positive; 0 for a warning on a request that succeeded. */
  errno: number;
  errnoName?: string;
  meaning?: string;
  /** The kernel's own words. */
  message?: string;
  /** The request's row, if the capture has it. */
  request?: number;
  /** The attribute that the kernel refused; with `missing`, the nest that lacks one. */
  blamed?: BlamedAttribute;
  missing?: { type: number; name?: string; symbol?: string };
  /** "ifindex must be 1 to 4294967295; got 0" */
  policy?: string;
}

/** For an error, a failed DONE, or an ack or DONE with a warning. `root` is that row's tree. */
export function refusalOf(capture: Capture, row: number, root?: Field): Refusal | undefined {
  const ack = capture.kinds.of(row).isControl ? ackOf(root ?? capture.decode(row)) : undefined;
  if (!ack || ack.isBlank || (ack.errno === 0 && ack.message === undefined)) return undefined;
  const request = capture.requestOf(row);
  const sent = blameIn(request === undefined ? undefined : capture.decode(request), ack);
  const echoed = blameIn(ack.echoed, ack);
  const field = sent.field ?? echoed.field;
  const policy = ack.attribute("policy");
  return {
    row,
    errno: ack.errno,
    errnoName: ack.errnoName,
    meaning: ack.errno === 0 ? undefined : ack.meaning,
    message: ack.message?.trim() === "" ? undefined : ack.message,
    request,
    blamed:
      sent.offset === undefined
        ? undefined
        : {
            symbol: field?.symbol ?? null,
            path: pathOf(field),
            offset: sent.offset,
            inRequest: rangeOf(sent),
            inEcho: rangeOf(echoed),
          },
    missing: missingOf(sent.missing?.spec ? sent : echoed),
    policy: policy && policyText(policy, field),
  };
}

class RefusalRows implements Pass {
  readonly rows: number[] = [];

  constructor(private readonly capture: Capture) {}

  addRows(first: number, end: number): void {
    const { role } = this.capture.conversations;
    for (let row = first; row < end; row++)
      if ((role[row] === ERROR || role[row] === DONE) && this.capture.errno(row) !== 0)
        this.rows.push(row);
  }
}

const refusalsIn = onDemand((capture: Capture) => new RefusalRows(capture));

/** The errors and the failed DONEs, in order. The list grows with the capture. */
export const refusalRows = (capture: Capture): readonly number[] => refusalsIn(capture).rows;

/** The refusal or warning that answered the request at this row. */
export function refusalFor(capture: Capture, request: number): Refusal | undefined {
  const answer = answersOf(capture).to(request);
  return answer === undefined ? undefined : refusalOf(capture, answer);
}

/** "ETHTOOL_A_HEADER_DEV_NAME is missing from ETHTOOL_A_RINGS_HEADER", or which attribute is to blame. */
export function blameText({ blamed, missing }: Refusal): string | undefined {
  const place = blamed && (blamed.path.join(" > ") || (missing ? "the nest" : "the attribute"));
  const where = blamed && printable(`${place} at byte ${blamed.offset} of the request`);
  if (!missing) return where && `the kernel points at ${where}`;
  const name = printable(missing.symbol ?? missing.name ?? `attribute ${missing.type}`);
  return `${name} is missing from ${where ?? "the request"}`;
}

/** Whether a cause only repeats the extended ack, for a view that shows that anyway. */
export const repeatsAck = ({ code, text }: Cause, refusal: Refusal): boolean =>
  code === "kernel-says" || code === "policy" || text === `${blameText(refusal) ?? ""}.`;

function rangeOf({ field }: Blame): Range | undefined {
  return field && { offset: field.offset, length: field.length };
}

function missingOf({ missing }: Blame): Refusal["missing"] {
  const { name, symbol } = missing?.spec ?? {};
  return missing && { type: missing.type, name, symbol: symbol ?? undefined };
}

function pathOf(field: Field | undefined): string[] {
  const path: string[] = [];
  for (let at = field; at && at.parent?.context === at.context; at = at.parent)
    path.unshift(titleOf(at));
  return path;
}
