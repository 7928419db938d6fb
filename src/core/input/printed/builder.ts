// Makes a message's bytes from the names and values that a tool printed, and marks what it did not.
import type { Range } from "../../decode/finding.ts";
import { encodeMessage, type EncodedMessage, type ValueRange } from "../../encode/message.ts";
import {
  NamedValueError,
  type EncodeOptions,
  type MessageValues,
  type NamedValue,
  type ValuePlace,
} from "../../encode/named-values.ts";
import { EncodeError } from "../../formats/slot.ts";
import type { Unreliable } from "../frame.ts";

/** A value without `value`, and a member that is left out, become zeros that are marked as blank. */
export interface PrintedValue extends NamedValue {
  value?: Exclude<NamedValue["value"], readonly NamedValue[]> | readonly PrintedValue[];
  /** Why it, or whatever is left out inside it, is blank: "strace has cut this string short". */
  lost?: string;
  /** Only this many bytes of `value` are the text's, and the rest is blank. */
  known?: number;
  /** Why `value` may not be what was sent, though it will do: "the text names the interface". */
  doubt?: string;
  /** Why an attribute's type, and perhaps its length too, is made up. */
  madeUp?: { part: "type" | "header"; reason: string };
}

export interface PrintedMessage extends MessageValues {
  header?: readonly PrintedValue[];
  body?: readonly PrintedValue[];
  echoed?: PrintedMessage;
}

export interface BuildOptions extends EncodeOptions {
  /** Why a byte is blank, where no value says: "pyroute2 does not print this". */
  lost: string;
}

export interface BuiltMessage {
  bytes: Uint8Array;
  unreliable: Unreliable[];
  /** Where each of its values lies. */
  ranges: ValueRange[];
}

/** A value that is worked out once its field is known. */
export function inItsField(
  outline: PrintedValue,
  rest: (place: ValuePlace) => PrintedValue,
): PrintedValue {
  outline.value = (place) => {
    const found = rest(place);
    const { value } = found;
    Object.assign(outline, found).value = value;
    return typeof value === "function" ? value(place) : value;
  };
  return outline;
}

/** Each costs an attempt at the whole message. */
const MOST_REFUSALS = 50;

/**
 * A value that its field cannot take is made blank, in `message` itself. Where that does not help,
 * as with a name that has no place, this throws an `EncodeError`.
 */
export function buildMessage(message: PrintedMessage, options: BuildOptions): BuiltMessage {
  for (let refusals = 0; ; refusals++)
    try {
      const encoded = encodeMessage(message, options);
      const { bytes, ranges } = encoded;
      return { bytes, ranges, unreliable: marksOf(encoded, options.lost) };
    } catch (error) {
      if (!(error instanceof NamedValueError)) throw error;
      const refused: PrintedValue | undefined = error.given;
      if (refused?.value === undefined || refusals === MOST_REFUSALS)
        throw new EncodeError(error.message);
      const lost = `what is printed here could not be read: ${error.reason.replace(/\.$/, "")}`;
      Object.assign(refused, { value: undefined, known: undefined, doubt: undefined, lost });
    }
}

function marksOf({ ranges, blanks }: EncodedMessage, lost: string): Unreliable[] {
  const blank = ({ offset, length }: Range, given: PrintedValue | undefined): Unreliable => ({
    offset,
    length,
    reason: given?.lost ?? lost,
    isBlank: true,
  });
  const marks = blanks.map((range) => blank(range, range.given));
  for (const range of ranges) {
    const { offset, length, start } = range;
    const given: PrintedValue | undefined = range.given;
    const size = offset + length - start;
    if (given?.madeUp) {
      const from = given.madeUp.part === "type" ? offset + 2 : offset;
      marks.push({ offset: from, length: start - from, reason: given.madeUp.reason });
    }
    if (given?.doubt && size > 0) marks.push({ offset: start, length: size, reason: given.doubt });
    else if (given?.known !== undefined && given.known < size)
      marks.push(blank({ offset: start + given.known, length: size - given.known }, given));
  }
  return joined(marks.sort((a, b) => a.offset - b.offset));
}

/** Neighbours that are blank for one reason are one range. */
function joined(marks: Unreliable[]): Unreliable[] {
  const ranges: Unreliable[] = [];
  for (const mark of marks) {
    const last = ranges.at(-1);
    const end = last ? last.offset + last.length : -1;
    if (last?.isBlank && mark.isBlank && last.reason === mark.reason && mark.offset <= end)
      last.length = Math.max(end, mark.offset + mark.length) - last.offset;
    else ranges.push(mark);
  }
  return ranges;
}
