// Collects one message's findings, and weighs each against what the kernel was seen to do.
import type { Field } from "../../decode/field.ts";
import {
  finding,
  type Finding,
  type FindingCode,
  type Range,
  type Severity,
} from "../../decode/finding.ts";
import type { SocketOptions } from "../../input/frame.ts";
import { restsOnMarks } from "./marked.ts";
import type { Outcome } from "./outcome.ts";

export class Report {
  private known: Outcome | undefined = undefined;

  constructor(
    /** A message, or the request that an error echoes. */
    readonly message: Field,
    private readonly findings: Finding[],
    private readonly findOutcome: () => Outcome,
    /** Those of the socket that sent the request, where a trace shows them. */
    readonly options?: SocketOptions,
  ) {}

  /** Looked up only when there is something to weigh. */
  get outcome(): Outcome {
    return (this.known ??= this.findOutcome());
  }

  add(severity: Severity, code: FindingCode, range: Range, text: string): void {
    const found = finding(severity, code, range, text);
    if (!restsOnMarks(found, this.message)) this.findings.push(found);
  }

  /** Whether any of these has been found, as more than a note. */
  has(codes: readonly FindingCode[]): boolean {
    return this.findings.some(({ code, severity }) => severity !== "note" && codes.includes(code));
  }

  /** A finding that has taken the marks into account. It gives way to one on the same bytes. */
  addUnlessFound(found: Finding): void {
    const isAlike = ({ offset, length, severity, code }: Finding) =>
      offset === found.offset &&
      length === found.length &&
      code === found.code &&
      severity !== "note";
    if (!this.findings.some(isAlike)) this.findings.push(found);
  }

  /** By the spec, the kernel refuses this. */
  refused(code: FindingCode, range: Range, text: string): void {
    const { accepted, invalid } = this.outcome;
    if (accepted) this.add("note", code, range, `${text} This kernel accepted it.`);
    else this.add(invalid ? "error" : "warning", code, range, text);
  }

  /** The spec cannot tell whether the kernel minds, so only the kernel's own word makes it a fault. */
  doubted(code: FindingCode, field: Field, text: string): void {
    if (this.blames(field)) this.add("error", code, field, text);
    else if (!this.outcome.accepted) this.add("note", code, field, text);
  }

  blames({ offset }: Field): boolean {
    const { invalid, blamedOffset } = this.outcome;
    return invalid === true && blamedOffset === offset - this.message.offset;
  }
}
