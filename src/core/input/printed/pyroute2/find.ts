// Finds the dicts of messages in a text, also the end of one whose start is not there.
import type { Span } from "../../text/reading.ts";
import { matchAt } from "../../text/source-text.ts";
import { Call, PythonParser, type Dict, type Value } from "./python.ts";

export interface FoundDict {
  dict: Dict;
  span: Span;
  /** Its start or its end is not in the text. */
  isPartial: boolean;
  wrapped: ReadonlySet<string>;
}

/** A dict, an entry of one, or an attribute. */
const START = /\{\s*u?["']|u?["']\w{1,40}["']:|[([]\s*u?["'][A-Z][A-Z\d_]{2,60}["'],/g;
/** A nest or a struct ends, with its attribute. */
const INNER_END = /\s*\]?\s*\}\s*(?:\]\s*)?(?:,\s*\d+\s*)?[)\]]/y;

const isMessage = (dict: Dict) => {
  const header = dict.get("header");
  return dict.has("attrs") || dict.has("event") || (header instanceof Map && header.has("pid"));
};

export function dictsIn(text: string): FoundDict[] {
  const found: FoundDict[] = [];
  for (let from = 0, match; (match = matchAt(START, text, from));) {
    const parser = new PythonParser(text, match.index);
    const isOpened = match[0].startsWith("{");
    const value = isOpened ? parser.value() : restOfDict(parser, text);
    const { wrapped, isCut } = parser;
    for (const dict of messagesIn(value))
      found.push({
        dict,
        span: parser.spans.get(dict) ?? [match.index, parser.at],
        isPartial: isCut || !isOpened,
        wrapped,
      });
    from = Math.max(parser.at, match.index + 1);
  }
  return found;
}

/** Programs wrap messages in dicts and lists of their own. */
function messagesIn(value: Value): Dict[] {
  if (value instanceof Map)
    return isMessage(value) ? [value] : [...value.values()].flatMap(messagesIn);
  const items = value instanceof Call ? value.items : value;
  return Array.isArray(items) ? items.flatMap(messagesIn) : [];
}

/** Attributes and entries up to the end of their dict. Undefined if that was not a message's. */
function restOfDict(parser: PythonParser, text: string): Dict | undefined {
  const dict: Dict = new Map();
  const attributes: Value[] = [];
  do {
    if (!matchAt(/\s*(?:[([]\s*)?u?["']/y, text, parser.at)) break;
    const item = parser.value();
    if (Array.isArray(item) && typeof item[0] === "string") attributes.push(item);
    else if (typeof item === "string" && parser.takes(":")) dict.set(item, parser.value());
    else break;
  } while (
    !parser.isCut &&
    (parser.takes(",") || (!endsInner() && parser.takes("]") && parser.takes(",")))
  );
  if (attributes.length > 0) dict.set("attrs", attributes);
  return endsInner() && !dict.has("header") && !dict.has("event") ? undefined : dict;

  function endsInner() {
    return matchAt(INNER_END, text, parser.at) !== null;
  }
}
