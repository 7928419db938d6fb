// The lines that libnftnl prints for tables, chains, sets, elements and the like.
import { unescape } from "../../text/runs/escapes.ts";
import type { PrintedAttribute } from "../printout.ts";
import { dataOf, type Style } from "./operands.ts";
import { expressionsOf } from "./rule.ts";

export interface NftObject {
  operation: string;
  /** As printed: `ip6`, or a number. */
  family?: string;
  table?: string;
  attributes: PrintedAttribute[];
}

type Groups = Record<string, string | undefined>;

export const FAMILY = "(?<family>ip|ip6|inet|arp|bridge|netdev|unspec|unknown)";
const NFT_SET_MAP = 8;

export function nameOf(name: string, value: string | undefined): PrintedAttribute {
  if (value !== undefined && value !== "(null)") return { name, value };
  const lost = value
    ? "nft prints this before it sets the name"
    : "the line that names it is not in the text";
  return { name, size: 4, lost, lengthDoubt: lost };
}

/** Those that are printed. */
export const given = (values: Record<string, PrintedAttribute["value"]>): PrintedAttribute[] =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [{ name, value }]));

const hex = (digits: string | undefined) => digits && `0x${digits}`;
const unlessZero = (number: string | undefined) => (number === "0" ? undefined : number);

function hookOf({ hook, priority, devices }: Groups): PrintedAttribute[] | undefined {
  const names = devices?.match(/[^\s{},]+/g) ?? [];
  const devs = names.length > 1 ? names.map((value) => ({ name: "name", value })) : undefined;
  return hook ? given({ num: hook, priority, dev: devs ? undefined : names[0], devs }) : undefined;
}

const HOOK = String.raw`hook (?<hook>\w+) prio (?<priority>-?\d+)`;
const DEVICES = String.raw`(?: dev (?<devices>\{.*\}|\S+))?`;

const LINES: [
  pattern: string,
  operation: string,
  (printed: Groups, style: Style) => PrintedAttribute[],
][] = [
  [
    String.raw`table (?<table>\S+) ${FAMILY} flags (?<flags>[\da-f]+) use \d+(?: handle (?<handle>\d+))?`,
    "newtable",
    ({ table, flags, handle }) => [
      nameOf("name", table),
      ...given({ flags: hex(flags), handle: unlessZero(handle) }),
    ],
  ],
  [
    String.raw`${FAMILY} (?<table>\S+) (?<name>\S+) use \d+(?: type (?<type>\w+) ${HOOK}(?: policy (?<policy>\w+))? packets \d+ bytes \d+${DEVICES})?(?: flags (?<flags>[\da-f]+))?(?: id (?<id>[\da-f]+))?`,
    "newchain",
    ({ table, name, type, policy, flags, id, ...rest }) => [
      nameOf("table", table),
      nameOf("name", name),
      ...given({ policy, type, hook: hookOf(rest), flags: hex(flags), id: hex(id) }),
    ],
  ],
  [
    String.raw`flow table (?<table>\S+) (?<name>\S+) use \d+ size \d+ flags (?<flags>[\da-f]+)(?: ${HOOK}${DEVICES})?`,
    "newflowtable",
    ({ table, name, flags, hook, priority }) => [
      nameOf("table", table),
      nameOf("name", name),
      // It names the hook as if it were of another family, and flowtables have only the one.
      ...given({ hook: hook && hookOf({ hook: "ingress", priority }), flags: hex(flags) }),
    ],
  ],
  [
    String.raw`table (?<table>\S+) name (?<name>\S+) use \d+ (?<print>\[ (?<type>\w+) .*\])`,
    "newobj",
    ({ table, name, type, print = "" }, style) => [
      nameOf("table", table),
      nameOf("name", name),
      { name: "type", value: type },
      {
        name: "data",
        ...expressionsOf([print], style)[0]?.[1],
        lengthDoubt: "values of 0 may have been sent too",
      },
    ],
  ],
];
const PATTERNS = LINES.map(([pattern]) => new RegExp(`(?:^| )${pattern}$`));

export function objectOf(line: string, style: Style): NftObject | undefined {
  for (const [i, [, operation, attributesOf]] of LINES.entries()) {
    const groups = PATTERNS[i]?.exec(line)?.groups;
    if (groups)
      return {
        operation,
        family: groups.family,
        table: groups.table,
        attributes: attributesOf(groups, style),
      };
  }
  return undefined;
}

const SET =
  /^(?:family (?<family>\d+) )?(?<name>[\w%./-]+) (?<table>[\w./-]+) (?<flags>[\da-f]{1,3})(?: timeout (?<timeout>\d+)ms)?(?: gc_interval (?<interval>\d+)ms)?(?: policy (?<policy>\d+))?(?: size (?<size>\d+))?(?: backend \S+)?(?: count \d+)?$/;
const LISTED_SET = new RegExp(String.raw`^${FAMILY} (?<table>\S+) @(?<name>\S+)$`);

/** A set's line also heads its elements. Its form is so plain that other text can have it. */
export function setOf(
  line: string,
): { set: NftObject; list: NftObject; isPlain: boolean } | undefined {
  const printed = (SET.exec(line) ?? LISTED_SET.exec(line))?.groups;
  if (!printed) return undefined;
  const { family, table, name = "", flags, timeout, interval, policy, size } = printed;
  const isMap = (parseInt(flags ?? "0", 16) & NFT_SET_MAP) !== 0;
  const unprinted = (names: string[]) => names.map((one) => ({ name: one }));
  const attributes = [
    ...given({ table, name, flags: hex(flags) }),
    ...unprinted(["key-type", "key-len", ...(isMap ? ["data-type", "data-len"] : []), "id"]),
    ...given({ policy, desc: size && given({ size }), timeout, "gc-interval": interval }),
  ];
  const list = [...given({ table, set: name }), ...unprinted(["set-id"])];
  return {
    set: { operation: "newset", family, table, attributes },
    list: { operation: "newsetelem", family, table, attributes: list },
    isPlain: !family && !name.startsWith("__") && !timeout && !size,
  };
}

const WORDS = String.raw`[\da-f]{2,8}(?: (?:\. )?[\da-f]{2,8})*`;
const KEYS = String.raw`(?<key>${WORDS})?(?: ?- (?<end>${WORDS}))?`;
const DATA = String.raw`[a-z]+(?: -> \S+)?|${WORDS}`;
const ELEMENTS = [
  new RegExp(String.raw`^${KEYS} ?:(?: (?<data>${DATA}))? (?<flags>\d+) \[end\](?<rest>.*)`),
  new RegExp(
    String.raw`^${KEYS}(?: : (?<data>${DATA}|\S+))?(?: ?flags (?<flags>\d+))?(?<rest> userdata .*)?$`,
  ),
];

/** `text` is what follows the word "element". */
export function elementOf(text: string, style: Style): PrintedAttribute[] | undefined {
  const plain = text.replace(/\s+/g, " ").trim();
  const printed = ELEMENTS[style.prints === "bytes" ? 1 : 0]?.exec(plain)?.groups;
  if (!printed) return undefined;
  const { key, end, data, flags, rest = "" } = printed;
  const operand = (words: string | undefined) => words && [dataOf(words, {}, style)];
  return [
    ...given({
      flags: unlessZero(flags),
      key: operand(key),
      "key-end": operand(end),
      data: operand(data),
    }),
    ...userdataOf(rest.includes("userdata") ? text : ""),
  ];
}

/** Old versions print it as a C string, and new ones only its size. */
export function userdataOf(text: string): PrintedAttribute[] {
  const size = /userdata len (\d{1,3})\b/.exec(text)?.[1];
  if (size) return [{ name: "userdata", size: Number(size) }];
  const content = /userdata = \{ (.*) \}/.exec(text)?.[1];
  if (content === undefined) return [];
  // Before 1.2.4 what is not a letter or a digit was printed as a NUL, or not at all.
  if (!content.startsWith("\\x")) return [{ name: "userdata" }];
  const { bytes } = unescape(content.replace(/\\(?!x[\da-f]{2})/g, "\\\\"), { octal: false });
  return [{ name: "userdata", value: bytes }];
}
