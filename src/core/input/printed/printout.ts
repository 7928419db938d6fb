// Gathers the messages of a tool that prints them decoded, and gives each the length that was printed.
import { counted, grouped, printable } from "../../bytes/text.ts";
import { align4 } from "../../bytes/view.ts";
import type { ValueRange } from "../../encode/message.ts";
import { isList } from "../../encode/named-values.ts";
import { EncodeError } from "../../formats/slot.ts";
import { CONTROLLER, framingOf, GENERIC } from "../../spec/protocols.ts";
import type { Registry } from "../../spec/registry.ts";
import type { Unreliable } from "../frame.ts";
import type { RebuiltDatagram, RebuiltReading } from "../text/beside.ts";
import type { Reading, Span } from "../text/reading.ts";
import type { SourceText } from "../text/source-text.ts";
import {
  buildMessage,
  type BuildOptions,
  type BuiltMessage,
  type PrintedMessage,
  type PrintedValue,
} from "./builder.ts";
import { StandIns } from "./stand-ins.ts";

export interface PrintedAttribute extends PrintedValue {
  /** Why its nla_len may not be what was sent. */
  lengthDoubt?: string;
}

export interface Tool {
  /** As the subject of a sentence: "pyroute2". */
  name: string;
  seen: string;
  /** How to get the true bytes, as a clause. */
  remedy: string;
}

export interface Entry {
  span: Span;
  /** nlmsg_len, where it is printed. */
  length?: number;
  /** That of a control message, which belongs to any. */
  protocol?: number;
  /** For parts of a value. */
  marks?: Unreliable[];
}

/** No tool's buffer is larger, and a damaged number must not cost memory. */
const LONGEST_MESSAGE = 1 << 17;
const LONGEST_PRINT = 300_000;
/** Leaves room in the 16 bits of the lengths of the nests round it. */
const LONGEST_BLANK = 1 << 12;

export class Printout {
  readonly standIns = new StandIns();
  private readonly datagrams: RebuiltDatagram[] = [];
  private readonly spans: Span[] = [];
  private readonly remarks: NonNullable<Reading["remarks"]> = [];
  private readonly options: BuildOptions;

  constructor(
    private readonly source: SourceText,
    readonly registry: Registry,
    private readonly tool: Tool,
  ) {
    this.options = {
      registry,
      lost: `${tool.name} does not print this`,
      familyId: (name) => this.standIns.families.numberOf(name),
    };
  }

  warn(index: number, text: string): void {
    this.remarks.push({ severity: "warning", index, text: printable(text) });
  }

  /** Says so where one message's print is too long to be one, and would take long to rebuild. */
  refuses(span: Span): boolean {
    if (span[1] - span[0] <= LONGEST_PRINT) return false;
    this.warn(
      span[0],
      `this message is left out, as its print has over ${grouped(LONGEST_PRINT)} characters`,
    );
    this.spans.push(span);
    return true;
  }

  /** Its size, and where each of its values lies. Undefined if it cannot be built. */
  measure(message: PrintedMessage): { size: number; ranges: ValueRange[] } | undefined {
    try {
      const { bytes, ranges } = buildMessage(message, this.options);
      return { size: bytes.length, ranges };
    } catch (error) {
      if (error instanceof EncodeError) return undefined;
      throw error;
    }
  }

  add(message: PrintedMessage, entry: Entry): void {
    try {
      const built = this.build(message, entry);
      const { ranges } = built;
      const unreliable = [
        ...built.unreliable,
        ...ranges.flatMap(lengthMarkOf),
        ...(entry.marks ?? []),
      ];
      const isControl = message.family === this.registry.control;
      this.datagrams.push({
        bytes: built.bytes,
        protocol: isControl ? entry.protocol : message.family.protocol,
        toKernel: message.toKernel,
        unreliable: unreliable
          .map((mark) => ({ ...mark, reason: printable(mark.reason) }))
          .sort((a, b) => a.offset - b.offset),
        leaves: ranges.filter(
          ({ start, offset, given }) => start > offset && !isList(given?.value),
        ),
      });
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
      const cause = error.message.replace(/[.?]$/, "");
      this.warn(entry.span[0], `this message is left out, as it cannot be rebuilt: ${cause}`);
    }
    this.spans.push(entry.span);
  }

  /** The header member for a generic family's id, which these tools give by name or not at all. */
  familyId({ family }: Pick<PrintedMessage, "family">): PrintedValue[] {
    if (family.protocol !== GENERIC) return [];
    const value = this.standIns.families.numberOf(family.name);
    const isKnown = this.standIns.families.isStated(family.name) || family.name === CONTROLLER.name;
    const doubt = isKnown ? undefined : `${this.tool.name} does not print the id of ${family.name}`;
    return [{ name: "nlmsg-type", value, doubt }];
  }

  get readings(): RebuiltReading[] {
    const { datagrams, spans, tool } = this;
    const [first] = spans;
    if (!first) return [];
    const isLossy = datagrams.some(({ unreliable = [] }) => unreliable.length > 0);
    const text = `the bytes are rebuilt from what ${tool.name} printed, and what it leaves out is marked; for the true bytes, ${tool.remedy}`;
    const remarks = this.remarks.map((remark) => ({
      ...remark,
      index: this.source.text.lastIndexOf("\n", remark.index) + 1,
    }));
    return [
      {
        datagrams,
        spans,
        seen: tool.seen,
        remarks: isLossy ? [{ severity: "note", index: first[0], text }, ...remarks] : remarks,
        problem: datagrams.length === 0 ? remarks[0] : undefined,
        families: this.standIns.families.names,
      },
    ];
  }

  private build(message: PrintedMessage, { length, span }: Entry): BuiltMessage {
    const { name } = this.tool;
    const natural = buildMessage(message, this.options);
    const size = natural.bytes.length;
    if (framingOf(message.family.protocol) === "headerless") return natural;
    if (length === undefined || align4(length) < size || length > LONGEST_MESSAGE) {
      if (length !== undefined)
        this.warn(
          span[0],
          `this message's length is printed as ${length}, but its values take ${counted(size, "byte")}`,
        );
      const reason = `worked out from the values that ${name} prints, which may not be all`;
      natural.unreliable.push({ offset: 0, length: 4, reason });
      return natural;
    }
    this.widen(message, align4(length) - size);
    message.header = [{ name: "nlmsg-len", value: length }, ...(message.header ?? [])];
    message.size = align4(length);
    const built = buildMessage(message, this.options);
    const rest = built.unreliable.find(({ offset }) => offset === size);
    if (rest)
      rest.reason = `the message had ${counted(rest.length, "byte")} more than the text gives, here or before`;
    return built;
  }

  /** Where one attribute's size is not printed, the bytes that the message lacks are likely its. */
  private widen(message: PrintedMessage, spare: number): void {
    if (spare === 0 || spare > LONGEST_BLANK) return;
    const [only, other] = (this.measure(message)?.ranges ?? []).filter(
      (range) => isUnsized(range) && range.start === range.offset + range.length,
    );
    if (only?.given && !other)
      Object.assign(only.given, {
        size: spare,
        lengthDoubt: "worked out from the message's length",
      });
  }
}

/** A blank attribute whose spec gives it no size either: it is empty, or an empty string. */
const isUnsized = ({ given, offset, start, length }: ValueRange) =>
  given !== undefined &&
  given.value === undefined &&
  given.size === undefined &&
  start > offset &&
  offset + length - start <= 1;

function lengthMarkOf(range: ValueRange): Unreliable[] {
  const { offset, start } = range;
  const given: PrintedAttribute | undefined = range.given;
  if (!given || start === offset || given.madeUp?.part === "header") return [];
  const reason =
    given.lengthDoubt ?? (isUnsized(range) ? (given.lost ?? "its size is not printed") : undefined);
  if (!reason) return [];
  const isString = isUnsized(range) && given.lost !== undefined && range.length > start - offset;
  const padding = { offset: start + 1, length: 3, reason, isBlank: true };
  return [{ offset, length: 2, reason }, ...(isString ? [padding] : [])];
}
