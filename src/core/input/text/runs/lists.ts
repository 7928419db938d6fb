// Finds the lists of numbers in a text, with or without their brackets.
import { quote, type Remark } from "../reading.ts";
import { endOf, matchAt } from "../source-text.ts";

const ELEMENT = String.raw`(?:\(\w{2,8}\) ?)?(?:(-?0x[\da-f]{1,8}|-?[\da-f]{1,8})(?:_?[ui]8|u)?|b?'([ -&(-[\]-~]|\\0)')(?![\w']|[.:]\w)`;
const FIRST = new RegExp(String.raw`(?<![\w.:-])${ELEMENT}|(?<=:)${ELEMENT}`, "gi");
const NEXT = new RegExp(ELEMENT, "iy");
const SEPARATOR = /\s*(?:[,;]\s*)?/y;
const OPENER = /(?:[[{(]|<<)\s*$/;
const DAMAGED_FIRST = /[[{]\s*(\w{1,4}),?\s$/;
const CLOSER = /[\]})]|>>/y;
/** A stray word, and then the rest of a list. */
const MORE_NUMBERS = /\w{1,8}(?:(?:, ?| )(?:0x)?[\da-f]{1,3}\b){4}/y;
const ELLIPSIS = /\.\.\.?/y;

/** With no brackets, fewer numbers than this are not taken for bytes. */
export const FEWEST_BARE = 8;

export interface List {
  start: number;
  end: number;
  /** As written; a character literal is turned into 0x. */
  numbers: string[];
  /** The numbers that start a line, and where. */
  rows: { number: number; index: number }[];
  snapped: boolean;
}

export interface Found {
  lists: List[];
  problem?: Remark;
}

export function findLists(text: string): Found {
  const lists: List[] = [];
  let problem: Remark | undefined;
  for (let first = matchAt(FIRST, text, 0); first;) {
    const { list, stop } = readList(text, first.index);
    const ownStart = afterStrayLines(text, list);
    if (ownStart > list.start) {
      first = matchAt(FIRST, text, ownStart);
      continue;
    }
    const lead = text.slice(Math.max(0, list.start - 200), list.start);
    const opener = OPENER.exec(lead);
    const closer = matchAt(CLOSER, text, stop);
    const count = list.numbers.length;
    const isIndex = count === 1 && /\w[[(]$/.test(lead);
    const isCall = opener?.[0].startsWith("(") === true && count < FEWEST_BARE;
    const isWholeText = list.start < 200 && !/\w/.test(lead) && !matchAt(/\w/g, text, list.end);
    const isListed = opener
      ? !isIndex &&
        !isCall &&
        (closer !== null || count >= 4 || matchAt(MORE_NUMBERS, text, stop) !== null)
      : count >= (isWholeText ? 4 : FEWEST_BARE) && isUnpadded(list.numbers);

    const damagedFirst = count >= FEWEST_BARE ? DAMAGED_FIRST.exec(lead)?.[1] : undefined;
    if (damagedFirst !== undefined)
      problem ??= {
        index: list.start - lead.length + lead.lastIndexOf(damagedFirst),
        text: `${quote(damagedFirst)} is not a number`,
      };
    if ((isListed || damagedFirst) && list.numbers.some((number) => /\d/.test(number))) {
      list.snapped = matchAt(ELLIPSIS, text, stop) !== null;
      if (!closer && !list.snapped) problem ??= interruption(text, list, stop);
      if (closer) list.end = endOf(closer);
      if (opener) {
        list.start -= opener[0].length;
        // Between brackets a line break means nothing.
        list.rows = [{ number: 0, index: list.start }];
      }
      lists.push(list);
    }
    first = matchAt(FIRST, text, Math.max(list.end, first.index + 1));
  }
  return { lists, problem };
}

/** The lines above a bare list may each end in a number of their own: "len=84". */
function afterStrayLines(text: string, { rows, start }: List): number {
  const own = rows.find(({ number, index }, i) => {
    const next = rows[i + 1];
    return (
      next?.number !== number + 1 ||
      !/[^\s[{(<]\s?$/.test(text.slice(Math.max(0, index - 2), index)) ||
      text.slice(index, next.index).includes(",")
    );
  });
  return own?.index ?? start;
}

/** Bare numbers that all have two digits or 0x are plain hex, and some that have one are damaged hex. */
const isUnpadded = (numbers: string[]) =>
  numbers.some((number) => number.length === 1) &&
  !numbers.some((number) => /^0.|^\w{4}/.test(number) && !/^f{6}/i.test(number));

function readList(text: string, start: number): { list: List; stop: number } {
  const list: List = {
    start,
    end: start,
    numbers: [],
    rows: [{ number: 0, index: start }],
    snapped: false,
  };
  let at = start;
  for (let element = matchAt(NEXT, text, at); element; element = matchAt(NEXT, text, at)) {
    const [, number, character = ""] = element;
    if (at > list.end && text.slice(list.end, at).includes("\n"))
      list.rows.push({ number: list.numbers.length, index: at });
    list.numbers.push(
      number ?? `0x${(character === "\\0" ? 0 : character.charCodeAt(0)).toString(16)}`,
    );
    list.end = endOf(element);
    at = list.end + (matchAt(SEPARATOR, text, list.end)?.[0].length ?? 0);
    if (at === list.end) break;
  }
  return { list, stop: at };
}

/** A word in the middle of a list: after it, the numbers go on or the list closes. */
function interruption(text: string, list: List, stop: number): Remark | undefined {
  const word = matchAt(
    /([^\s,\]}]{1,40})(?:,?\s{0,80}[\]}]|,\s{0,80}(?:-?\d|[\da-f]{1,2}\b)|(?: -?\d{1,3}\b){3}|(?: \d{1,3}){1,2}\])/y,
    text,
    stop,
  )?.[1];
  const isNewLine = text.slice(list.end, stop).includes("\n");
  if (word === undefined || (isNewLine && !/^\d|^.x..$|^[A-Z_]+$/.test(word)) || word.endsWith(":"))
    return undefined;
  return { index: stop, text: `${quote(word)} is not a number` };
}
