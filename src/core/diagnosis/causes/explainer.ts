// What an explainer is given, and what it gives: a cause that only the rest of the capture can show.
import type { Fields } from "../../access/fields.ts";
import { printable } from "../../bytes/text.ts";
import type { BundledReader } from "../../capture/bundled-reader.ts";
import type { Capture } from "../../capture/capture.ts";
import { answersOf } from "../../capture/passes/answers.ts";
import type { Range } from "../../decode/finding.ts";
import { processText } from "../../list/row.ts";
import type { Describer } from "../../replay/describe.ts";
import type { Host } from "../../replay/host.ts";
import type { Entry } from "../../replay/records.ts";
import type { RuleCode } from "../../spec/cause-codes.ts";
import { ROUTE } from "../../spec/protocols.ts";
import { NLM_F_CREATE } from "../../wire/header.ts";
import { hasWords } from "./words.ts";

export interface Candidate {
  code: RuleCode;
  text: string;
  fix: string;
  /** A few of the kernel's own words for this fault. Other words rule it out. */
  says?: string | readonly string[];
  /** Without it, the cause is shown where the kernel's words match, and likely otherwise. */
  certainty?: "shown" | "likely";
  /** Rows. Those that are negative or undefined are left out. */
  evidence?: readonly (number | undefined)[];
  /** A field of the request. */
  field?: Range;
}

export type Explainer = (refused: Refused) => Candidate | undefined;

/** By the C name of an operation, or the name of a family or a protocol. They are tried in that order. */
export type Explainers = Record<string, readonly Explainer[]>;

/** A refusal whose request the capture has in full. */
export class Refused {
  /** By the bundled spec. */
  readonly request: Fields;

  constructor(
    readonly reader: BundledReader,
    readonly describer: Describer,
    /** As it stood just before the error. */
    readonly host: Host,
    readonly row: number,
    readonly requestRow: number,
    /** "EEXIST" */
    readonly errno: string,
    /** What the kernel said, if anything. */
    readonly words: string | undefined,
    /** Where the kernel points, from the start of the request. */
    readonly blamedOffset: number | undefined,
  ) {
    this.request = reader.read(requestRow);
  }

  get capture(): Capture {
    return this.reader.capture;
  }

  /** The request's C name; empty where no bundled spec has it. */
  get operation(): string {
    return this.request.root.context.spec?.symbol ?? "";
  }

  get flags(): number {
    return this.capture.index.flags(this.requestRow);
  }

  says(words: string | readonly string[]): boolean {
    return hasWords(this.words, words);
  }

  /** "eth0", or "if7" where the capture does not name it. */
  device(ifindex: number): string {
    return this.describer.device(this.host, ifindex, this.row);
  }

  /** "message 8" */
  cite(row: number): string {
    return `message ${this.capture.number(row)}`;
  }

  /** The message that best shows where an entry came from: the request that made it, or its first. */
  originRow(entry: Entry): number {
    const { capture } = this;
    const [first = entry.seen] = this.describer.trails.rowsOf(entry);
    const request = capture.conversations.request[first] ?? -1;
    return request >= 0 && capture.role(first) === "notification" ? request : first;
  }

  /** "added by ip[412] in message 49", "added in message 49" or "seen in message 141". */
  origin(entry: Entry | number): string {
    const { capture } = this;
    const row = typeof entry === "number" ? entry : this.originRow(entry);
    // Without NLM_F_CREATE, rtnetlink changes what is there.
    const mayCreate =
      capture.index.protocol[row] !== ROUTE || capture.index.flags(row) & NLM_F_CREATE;
    const isAdd =
      capture.role(row) === "request" &&
      capture.kinds.of(row).spec?.requestKind === "new" &&
      mayCreate;
    if (!isAdd) return `seen in ${this.cite(row)}`;
    const answer = answersOf(capture).to(row);
    const port = answer === undefined ? 0 : capture.index.port(answer);
    const sender = processText(capture, row) ?? (port ? `port ${port}` : undefined);
    return printable(`added ${sender ? `by ${sender} ` : ""}in ${this.cite(row)}`);
  }
}
