// What an nftables message says, by the C names of its attributes.
import type { Fields } from "../../../access/fields.ts";
import type { Octets } from "../../../access/record-reader.ts";
import { unpackedTypes } from "./concatenation.ts";

export type Kind = "table" | "chain" | "rule" | "set" | "element" | "object" | "flowtable";

/** The attributes that name each kind of entry. Elements go by their set, and rules by their chain. */
export const NAMING: Record<Kind, { table: string; name: string; handle?: string; id?: string }> = {
  table: { table: "NFTA_TABLE_NAME", name: "NFTA_TABLE_NAME", handle: "NFTA_TABLE_HANDLE" },
  chain: {
    table: "NFTA_CHAIN_TABLE",
    name: "NFTA_CHAIN_NAME",
    handle: "NFTA_CHAIN_HANDLE",
    id: "NFTA_CHAIN_ID",
  },
  rule: {
    table: "NFTA_RULE_TABLE",
    name: "NFTA_RULE_CHAIN",
    handle: "NFTA_RULE_HANDLE",
    id: "NFTA_RULE_CHAIN_ID",
  },
  set: {
    table: "NFTA_SET_TABLE",
    name: "NFTA_SET_NAME",
    handle: "NFTA_SET_HANDLE",
    id: "NFTA_SET_ID",
  },
  element: {
    table: "NFTA_SET_ELEM_LIST_TABLE",
    name: "NFTA_SET_ELEM_LIST_SET",
    id: "NFTA_SET_ELEM_LIST_SET_ID",
  },
  object: { table: "NFTA_OBJ_TABLE", name: "NFTA_OBJ_NAME", handle: "NFTA_OBJ_HANDLE" },
  flowtable: {
    table: "NFTA_FLOWTABLE_TABLE",
    name: "NFTA_FLOWTABLE_NAME",
    handle: "NFTA_FLOWTABLE_HANDLE",
  },
};

const KINDS: Record<string, Kind | undefined> = {
  TABLE: "table",
  CHAIN: "chain",
  RULE: "rule",
  SET: "set",
  SETELEM: "element",
  OBJ: "object",
  FLOWTABLE: "flowtable",
};

export interface Operation {
  kind: Kind;
  verb: "NEW" | "GET" | "DEL" | "DESTROY";
}

/** Undefined for a message that is about no entry, such as NFT_MSG_NEWGEN. */
export function operationOf(symbol: string | null | undefined): Operation | undefined {
  const [, verb, noun = ""] = /^NFT_MSG_(NEW|GET|DEL|DESTROY)([A-Z]+)/.exec(symbol ?? "") ?? [];
  const kind = KINDS[noun];
  return kind && { kind, verb: verb as Operation["verb"] };
}

export const ANY_FAMILY = "unspec";

export interface Subject extends Operation {
  /** As the spec names it: inet, ipv4, bridge. */
  family: string;
  table?: string;
  name?: string;
  handle?: number;
  /** What stands for the name within one batch. */
  id?: number;
  /** Of an object. */
  type?: string;
}

export function subjectOf(message: Fields): Subject | undefined {
  const operation = operationOf(message.root.context.spec?.symbol);
  const family = message.text("nfgen_family");
  if (!operation || family === undefined) return undefined;
  const { table, name, handle, id } = NAMING[operation.kind];
  return {
    ...operation,
    family,
    table: message.string(table),
    name: message.string(name),
    handle: handle === undefined ? undefined : message.number(handle),
    id: id === undefined ? undefined : message.number(id),
    type: message.text("NFTA_OBJ_TYPE"),
  };
}

export interface Hook {
  /** prerouting, ingress and so on. */
  name?: string;
  priority?: number;
  devices: string[];
}

/** Of a chain or a flowtable. */
export function hookOf(message: Fields): Hook | undefined {
  const hook = message.nest("NFTA_CHAIN_HOOK") ?? message.nest("NFTA_FLOWTABLE_HOOK");
  if (!hook) return undefined;
  const devices = [
    ...hook.all("NFTA_HOOK_DEV"),
    ...hook.all("NFTA_HOOK_DEVS", "NFTA_DEVICE_NAME"),
    ...hook.all("NFTA_FLOWTABLE_HOOK_DEVS", "NFTA_DEVICE_NAME"),
  ];
  return {
    name: hook.text("NFTA_HOOK_HOOKNUM") ?? hook.text("NFTA_FLOWTABLE_HOOK_NUM"),
    priority: hook.number("NFTA_HOOK_PRIORITY") ?? hook.number("NFTA_FLOWTABLE_HOOK_PRIORITY"),
    devices: [...new Set(devices.map(({ value }) => String(value)))],
  };
}

/** What a set's elements must fit. */
export interface SetShape {
  /** C names. */
  flags: string[];
  /** nft's names of the types, several for a concatenation. Empty where there is no value. */
  keyTypes: string[];
  keyLength: number;
  dataTypes: string[];
  dataLength?: number;
  objectType?: string;
  size?: number;
}

export const shapeOf = (set: Fields): SetShape => ({
  flags: set.symbols("NFTA_SET_FLAGS"),
  keyTypes: typesOf(set, "NFTA_SET_KEY_TYPE"),
  keyLength: set.number("NFTA_SET_KEY_LEN") ?? 0,
  dataTypes: typesOf(set, "NFTA_SET_DATA_TYPE"),
  dataLength: set.number("NFTA_SET_DATA_LEN"),
  objectType: set.text("NFTA_SET_OBJ_TYPE"),
  size: set.number("NFTA_SET_DESC", "NFTA_SET_DESC_SIZE"),
});

function typesOf(set: Fields, attribute: string): string[] {
  const known = set.field(attribute)?.spec.enumeration?.byValue;
  const packed = set.number(attribute) ?? 0;
  const whole = known?.get(packed);
  if (whole) return [whole.name];
  return unpackedTypes(packed).map((type) => known?.get(type)?.name ?? String(type));
}

/** Something of the same table that a rule or an element needs. */
export interface Reference {
  kind: "chain" | "set" | "object" | "flowtable";
  name?: string;
  id?: number;
  /** Of an object. An element's takes that of its set. */
  type?: string;
  /** The nest that has the name. */
  holder: Fields;
  attribute: string;
}

function referenceIn(
  holder: Fields | undefined,
  kind: Reference["kind"],
  attribute: string,
  idAttribute?: string,
): Reference | undefined {
  const name = holder?.string(attribute);
  const id = idAttribute === undefined ? undefined : holder?.number(idAttribute);
  if (!holder || (name === undefined && id === undefined)) return undefined;
  return { kind, name, id, type: holder.text("NFTA_OBJREF_IMM_TYPE"), holder, attribute };
}

function jumpIn(data: Fields | undefined): Reference | undefined {
  const verdict = data?.nest("NFTA_DATA_VERDICT");
  const [code] = verdict?.symbols("NFTA_VERDICT_CODE") ?? [];
  return code === "NFT_JUMP" || code === "NFT_GOTO"
    ? referenceIn(verdict, "chain", "NFTA_VERDICT_CHAIN", "NFTA_VERDICT_CHAIN_ID")
    : undefined;
}

export interface Expression {
  name: string;
  /** Its NFTA_LIST_ELEM. */
  whole: Fields;
  data?: Fields;
  reference?: Reference;
}

export const expressionsOf = (rule: Fields): Expression[] =>
  rule.nests("NFTA_RULE_EXPRESSIONS", "NFTA_LIST_ELEM").map((whole) => {
    const name = whole.string("NFTA_EXPR_NAME") ?? "";
    const data = whole.nest("NFTA_EXPR_DATA");
    return { name, whole, data, reference: referenceOf(name, data) };
  });

function referenceOf(expression: string, data: Fields | undefined): Reference | undefined {
  switch (expression) {
    case "immediate":
      return jumpIn(data?.nest("NFTA_IMMEDIATE_DATA"));
    case "lookup":
      return referenceIn(data, "set", "NFTA_LOOKUP_SET", "NFTA_LOOKUP_SET_ID");
    case "dynset":
      return referenceIn(data, "set", "NFTA_DYNSET_SET_NAME", "NFTA_DYNSET_SET_ID");
    case "objref":
      return (
        referenceIn(data, "set", "NFTA_OBJREF_SET_NAME", "NFTA_OBJREF_SET_ID") ??
        referenceIn(data, "object", "NFTA_OBJREF_IMM_NAME")
      );
    case "flow_offload":
      return referenceIn(data, "flowtable", "NFTA_FLOW_TABLE_NAME");
    default:
      return undefined;
  }
}

/** What the kernel gives back of an expression just as it was sent. It renumbers registers, and counters run on. */
export function constantsOf({ name, data }: Expression): string {
  if (!data) return name;
  switch (name) {
    case "cmp":
      return `cmp ${data.number("NFTA_CMP_OP")} ${data.octets("NFTA_CMP_DATA", "NFTA_DATA_VALUE")}`;
    case "payload":
      return `payload ${data.number("NFTA_PAYLOAD_OFFSET")}`;
    case "meta":
      return `meta ${data.number("NFTA_META_KEY")}`;
    case "immediate": {
      const code = data.number("NFTA_IMMEDIATE_DATA", "NFTA_DATA_VERDICT", "NFTA_VERDICT_CODE");
      return `immediate ${code ?? data.octets("NFTA_IMMEDIATE_DATA", "NFTA_DATA_VALUE")}`;
    }
    default:
      return name;
  }
}

export interface ElementFacts {
  /** Empty for the catch-all. */
  key: Octets;
  keyEnd: Octets;
  /** It is the first key past an interval. */
  isEnd: boolean;
  /** What it maps to: bytes, or the name of a verdict. */
  data: Octets;
  verdict?: string;
}

export interface ReadElement extends ElementFacts {
  whole: Fields;
  reference?: Reference;
}

export function elementsOf(message: Fields): ReadElement[] {
  const list = "NFTA_SET_ELEM_LIST_ELEMENTS";
  const isArray = message.field(list)?.spec.layout.kind === "indexed";
  return (isArray ? message.nests(list) : message.nests(list, "NFTA_LIST_ELEM")).map((whole) => {
    const data = whole.nest("NFTA_SET_ELEM_DATA");
    return {
      key: whole.octets("NFTA_SET_ELEM_KEY", "NFTA_DATA_VALUE"),
      keyEnd: whole.octets("NFTA_SET_ELEM_KEY_END", "NFTA_DATA_VALUE"),
      isEnd: whole.symbols("NFTA_SET_ELEM_FLAGS").includes("NFT_SET_ELEM_INTERVAL_END"),
      data: data?.octets("NFTA_DATA_VALUE") ?? "",
      verdict: data?.text("NFTA_DATA_VERDICT", "NFTA_VERDICT_CODE"),
      whole,
      reference: jumpIn(data) ?? referenceIn(whole, "object", "NFTA_SET_ELEM_OBJREF"),
    };
  });
}

/** What tells an element from the others of its set. It sorts as the keys do, with an end before a start. */
export const elementName = ({ key, keyEnd, isEnd }: ElementFacts): string =>
  key + (isEnd ? "\0" : "\x01") + (keyEnd === key ? "" : keyEnd);
