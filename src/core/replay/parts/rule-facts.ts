// What a rule message says, in one form for a request and for the kernel's description.
import type { Fields } from "../../access/fields.ts";
import { printable } from "../../bytes/text.ts";
import { words } from "../words.ts";

export interface RuleFacts {
  family: "IPv4" | "IPv6";
  /** Undefined where a request leaves it to the kernel. */
  priority: number | undefined;
  /** Of two with one priority, the lower is tried first. */
  place: number;
  isInverted: boolean;
  action: string;
  table: number;
  /** By the word that `ip rule` has for it, in its order. What matches anything is left out. */
  values: Record<string, string>;
}

const ALL_ONES = 0xffffffff;

/** Undefined for the multicast routing rules. */
export function ruleFamily(fields: Fields): RuleFacts["family"] | undefined {
  const [family] = fields.symbols("family");
  return family === "AF_INET" ? "IPv4" : family === "AF_INET6" ? "IPv6" : undefined;
}

/** The kernel leaves out a priority of 0, so its messages give that as `noPriority`. */
export function readRule(fields: Fields, noPriority?: number): RuleFacts | undefined {
  const family = ruleFamily(fields);
  if (!family) return undefined;
  const unless = (name: string, unset: number) =>
    (fields.number(name) ?? unset) === unset ? undefined : fields.text(name);
  const masked = (name: string, mask: string, whole: number) => {
    const bits = unless(mask, whole);
    return fields.has(name) && `${fields.text(name)}${bits ? `/${bits}` : ""}`;
  };
  const prefix = (name: string, length: string) =>
    fields.number(length) && `${fields.text(name) ?? "any"}/${fields.number(length)}`;
  const range = (name: string) => {
    const [start, end] = [fields.number(name, "start"), fields.number(name, "end")];
    return start !== undefined && (start === end ? `${start}` : `${start}-${end}`);
  };
  const ports = (name: string, mask: string) => {
    const bits = fields.number(mask) ? unless(mask, 0xffff) : undefined;
    return range(name) && `${range(name)}${bits ? `/${bits}` : ""}`;
  };
  const tableField = fields.has("FRA_TABLE") ? "FRA_TABLE" : "table";
  const [action = "FR_ACT_UNSPEC"] = fields.symbols("action");
  const values = {
    from: prefix("FRA_SRC", "src_len"),
    to: prefix("FRA_DST", "dst_len"),
    tos: unless("tos", 0),
    dscp: masked("FRA_DSCP", "FRA_DSCP_MASK", 0x3f),
    flowlabel: masked("FRA_FLOWLABEL", "FRA_FLOWLABEL_MASK", 0xfffff),
    fwmark: markText(fields.number("FRA_FWMARK") ?? 0, fields.number("FRA_FWMASK")),
    iif: printable(fields.string("FRA_IIFNAME") ?? ""),
    oif: printable(fields.string("FRA_OIFNAME") ?? ""),
    uidrange: range("FRA_UID_RANGE"),
    ipproto: unless("FRA_IP_PROTO", 0),
    sport: ports("FRA_SPORT_RANGE", "FRA_SPORT_MASK"),
    dport: ports("FRA_DPORT_RANGE", "FRA_DPORT_MASK"),
    tun_id: unless("FRA_TUN_ID", 0),
    lookup: fields.number("FRA_L3MDEV") ? "[l3mdev-table]" : unless(tableField, 0),
    suppress_prefixlength: unless("FRA_SUPPRESS_PREFIXLEN", ALL_ONES),
    suppress_ifgroup: unless("FRA_SUPPRESS_IFGROUP", ALL_ONES),
    realms: unless("FRA_FLOW", 0),
    goto: unless("FRA_GOTO", 0),
    proto: unless("FRA_PROTOCOL", 0),
  };
  return {
    family,
    priority: fields.number("FRA_PRIORITY") ?? noPriority,
    place: 0,
    isInverted: fields.symbols("flags").includes("FIB_RULE_INVERT"),
    action: action.replace("FR_ACT_", "").toLowerCase().replace("to_tbl", "lookup"),
    table: fields.number(tableField) ?? 0,
    values: Object.fromEntries(
      Object.entries(values).flatMap(([word, value]) => (value ? [[word, value]] : [])),
    ),
  };
}

/** A mark with no mask is compared whole, and a mark of 0 not at all. */
function markText(mark: number, mask = mark ? ALL_ONES : 0): string | undefined {
  if (!mark && !mask) return undefined;
  return `0x${mark.toString(16)}${mask === ALL_ONES ? "" : `/0x${mask.toString(16)}`}`;
}

export function ruleText({ priority, isInverted, action, values }: RuleFacts): string {
  const { proto, ...others } = { from: "all", ...values } as RuleFacts["values"];
  return words(
    `${priority ?? "?"}:`,
    isInverted && "not",
    ...Object.entries(others).flat(),
    !["unspec", "lookup", "goto"].includes(action) && action,
    proto && proto !== "kernel" && `proto ${proto}`,
  );
}

export interface Difference {
  word: string;
  asked: string;
  held: string | undefined;
}

/** What a delete gives and a rule does not have. rule_find does not compare `not` or a goto's target. */
export function differences(asked: RuleFacts, rule: RuleFacts): Difference[] {
  const given = Object.entries(asked.values).filter(([word]) => word !== "goto");
  const found: Difference[] = given
    .map(([word, value]) => ({ word, asked: value, held: rule.values[word] }))
    .filter(({ word, asked: value, held }) => value !== held && !isAnyMask(word, value, held));
  if (asked.action !== "unspec" && asked.action !== rule.action)
    found.push({ word: "action", asked: asked.action, held: rule.action });
  if (asked.priority !== undefined && (rule.priority ?? asked.priority) !== asked.priority)
    found.push({ word: "priority", asked: String(asked.priority), held: String(rule.priority) });
  return found;
}

/** rule_exists compares these only where the new rule gives them. */
const LOOSE = ["from", "to", "tos", "dscp", "flowlabel", "realms"];

/** Whether NLM_F_EXCL refuses a rule because of one with its priority. */
export function repeats(asked: RuleFacts, rule: RuleFacts): boolean {
  const isCompared = (word: string) =>
    word !== "goto" && (word in asked.values || !LOOSE.includes(word));
  return (
    asked.action === rule.action &&
    Object.keys({ ...asked.values, ...rule.values })
      .filter(isCompared)
      .every((word) => asked.values[word] === rule.values[word])
  );
}

/** rule_find compares a mark and its mask each only if it is not 0. */
function isAnyMask(word: string, asked: string, held = "0x0/0x0"): boolean {
  if (word !== "fwmark") return false;
  const parts = (text: string) => [...text.split("/").map(Number), ALL_ONES].slice(0, 2);
  const own = parts(held);
  return parts(asked).every((value, i) => !value || value === own[i]);
}
