// What `nft --debug=netlink` prints, as does any program that calls libnftnl's fprintf functions.
// It prints objects and not messages, so each is rebuilt as the request that would add it.
import type { SpecLibrary } from "../../../spec/library.ts";
import { NLM_F_APPEND, NLM_F_CREATE, NLM_F_REQUEST } from "../../../wire/header.ts";
import type { RebuiltReading } from "../../text/beside.ts";
import type { Span } from "../../text/reading.ts";
import type { SourceText } from "../../text/source-text.ts";
import type { PrintedValue } from "../builder.ts";
import { messagesOf, typeDoubt } from "../by-name.ts";
import { Printout, type PrintedAttribute } from "../printout.ts";
import { familyOf } from "./expressions.ts";
import {
  elementOf,
  FAMILY,
  given,
  nameOf,
  objectOf,
  setOf,
  userdataOf,
  type NftObject,
} from "./objects.ts";
import { styleOf, type Style } from "./operands.ts";
import { piecesOf, type Piece } from "./pieces.ts";
import { expressionsOf, listOf } from "./rule.ts";

const TOOL = {
  name: "libnftnl",
  seen: "nft's --debug=netlink output",
  remedy: "run nft --debug=mnl, or the program under strace -e write=all",
};
const RULE = new RegExp(
  String.raw`(?:^| )${FAMILY} (?<table>\S+) (?<chain>\S+)(?: (?<handle>\d+))?(?: (?<position>\d+))?$`,
);
const OBJECT = new RegExp(String.raw`^(?:${FAMILY}|table|flow) .* use \d`);
const ENDS_RULE = /^\[\s*immediate\s+reg\s+0\s/;

/** An attribute's length has 16 bits, and nft too sends many elements in several messages. */
const MOST_ELEMENTS = 500;

/** In lines. */
const LONGEST_REMARK = 12;

type Found = NftObject & { span: Span; isPlain?: boolean };

export async function readNft(source: SourceText, library: SpecLibrary): Promise<RebuiltReading[]> {
  const registry = await library.registry(({ name }) => name === "nftables");
  const family = registry.family("nftables");
  if (!family) return [];
  const printout = new Printout(source, registry, TOOL);
  const found = objectsIn(piecesOf(source.text), { prints: styleOf(source.text) }, printout);
  const tables = new Map<string | undefined, Set<string | undefined>>();
  for (const { table, family, isPlain } of found)
    if (!isPlain)
      tables.set(table, (tables.get(table) ?? new Set<string | undefined>()).add(family));

  for (const { operation, table, attributes, span, isPlain, ...object } of found) {
    if (isPlain && !tables.has(table)) continue;
    const spec = messagesOf(family, true).find(({ name }) => name === operation);
    const flags = NLM_F_REQUEST | NLM_F_CREATE | (operation === "newrule" ? NLM_F_APPEND : 0);
    const doubt =
      "the print does not say what was done with this, so a request to add it stands in";
    const header = [
      { name: "nlmsg-type", value: spec?.value, doubt },
      { name: "nlmsg-flags", value: flags, doubt },
    ];
    const members = [nfprotoOf(object.family, tables.get(table)), { name: "version", value: 0 }];
    printout.add(
      { family, operation, toKernel: true, header, body: [...members, ...attributes] },
      { span },
    );
  }
  return printout.readings;
}

function nfprotoOf(
  family: string | undefined,
  ofItsTable = new Set<string | undefined>(),
): PrintedValue {
  const [other, ...more] = [...ofItsTable].filter((one) => one !== undefined);
  if (family !== undefined || more.length > 0)
    return { name: "nfgen-family", value: familyOf(family) };
  return {
    name: "nfgen-family",
    value: familyOf(other),
    doubt: other && "taken from another line of this table",
  };
}

function objectsIn(pieces: Piece[], style: Style, printout: Printout): Found[] {
  const found: Found[] = [];
  for (let i = 0; i < pieces.length;) {
    const { kind, text, start, end } = pieces[i] as Piece;
    const next = pieces[i + 1];
    const head = kind === "line" ? text : "";
    const rule = RULE.exec(head)?.groups;
    const set = setOf(head);
    const unwrapped = next?.kind === "line" && wrappedObject(head, next.text, style);
    if (unwrapped) {
      found.push({ ...unwrapped, span: [start, next.end] });
      i += 2;
      continue;
    }
    const object = objectOf(head, style);
    const isRule = kind === "expression" || (rule && !object && next?.kind === "expression");
    const isList = kind === "element" || (set && next?.kind === "element");
    const from = head ? i + 1 : i;
    const parts = isRule ? ruleAt(pieces, from) : isList ? runOf(pieces, from, "element") : [];
    const span = [start, parts.at(-1)?.end ?? end] as const;
    if (isRule) {
      if (!printout.refuses(span)) found.push({ ...ruleOf(rule, parts, style, printout), span });
    } else if (isList)
      for (let at = 0; at < parts.length; at += MOST_ELEMENTS) {
        const elements = parts.slice(at, at + MOST_ELEMENTS);
        const own = [parts[at - 1]?.end ?? start, elements.at(-1)?.end ?? end] as const;
        found.push({ ...elementListOf(set?.list, elements, style, printout), span: own });
      }
    else if (object) found.push({ ...object, span });
    else if (set && !head.includes("@")) found.push({ ...set.set, span, isPlain: set.isPlain });
    else if (OBJECT.test(head)) printout.warn(start, "this line is left out, as it cannot be read");
    else if (kind === "damage")
      printout.warn(start, "this expression is left out, as its start is missing");
    i = Math.max(i + 1, from + parts.length);
  }
  return found;
}

/** A chain's line is long enough for a mail to wrap. */
const wrappedObject = (line: string, below: string, style: Style) =>
  / use \d/.test(line) && !objectOf(below, style) ? objectOf(`${line} ${below}`, style) : undefined;

function runOf(pieces: Piece[], from: number, kind: Piece["kind"]): Piece[] {
  let to = from;
  while (pieces[to]?.kind === kind) to++;
  return pieces.slice(from, to);
}

/** Up to its verdict or an empty line. People put remarks between its lines. */
function ruleAt(pieces: Piece[], from: number): Piece[] {
  let to = from + 1;
  for (let piece; (piece = pieces[to]); to++) {
    const { kind, text, isApart } = piece;
    if (kind === "line" && /^userdata\b/.test(text)) return pieces.slice(from, to + 1);
    if (ENDS_RULE.test(pieces[to - 1]?.text ?? "") || isApart || kind === "element") break;
    if (kind === "line" && !isRemark(pieces, to)) break;
  }
  return pieces.slice(from, to);
}

/** Whether the rule goes on after this line, as it does where its print is spread over a program's comments. */
function isRemark(pieces: Piece[], at: number): boolean {
  const next = pieces
    .slice(at, at + LONGEST_REMARK)
    .find(({ kind, text, isApart }) => kind !== "line" || isApart === true || RULE.test(text));
  return next?.kind === "expression" && !next.isApart;
}

function ruleOf(
  head: Record<string, string | undefined> | undefined,
  parts: Piece[],
  style: Style,
  printout: Printout,
): NftObject {
  const { family, table, chain, handle = "0", position = "0" } = head ?? {};
  const prints = parts.filter(({ kind }) => kind === "expression");
  const expressions = expressionsOf(
    prints.map(({ text }) => text),
    { ...style, mayBeListing: !head || handle !== "0" },
    (i) =>
      printout.warn(prints[i]?.start ?? 0, "this expression could not be rebuilt, and is marked"),
  );
  const numbers: PrintedAttribute[] = given({
    handle: handle === "0" ? undefined : handle,
    position: position === "0" ? undefined : position,
  });
  if (numbers[0] && head?.position === undefined)
    numbers[0].madeUp = typeDoubt("a handle and a position are printed alike");
  const attributes = [
    nameOf("table", table),
    nameOf("chain", chain),
    ...numbers,
    { name: "expressions", ...listOf(expressions) },
    ...userdataOf(parts.at(-1)?.raw ?? ""),
  ];
  return { operation: "newrule", family, table, attributes };
}

function elementListOf(
  list: NftObject | undefined,
  parts: Piece[],
  style: Style,
  printout: Printout,
): NftObject {
  const elements = parts.map(({ raw, start }): PrintedAttribute => {
    const value = elementOf(raw, style);
    if (!value) printout.warn(start, "this element could not be rebuilt, and is marked");
    return { value, lost: value ? undefined : "this element could not be rebuilt" };
  });
  const { attributes, ...rest } = list ?? {
    operation: "newsetelem",
    attributes: [nameOf("table", undefined), nameOf("set", undefined)],
  };
  const lengthDoubt = "libnftnl does not print an element's timeout or its expressions";
  return {
    ...rest,
    attributes: [...attributes, { name: "elements", value: elements, lengthDoubt }],
  };
}
