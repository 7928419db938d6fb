import { toHex } from "../bytes/hex.ts";
import { isUnread, unreliabilityOf, type Unreliability } from "./blanks.ts";
import type { Field, Kind } from "./field.ts";
import { layerOf, layerTitle } from "./layer.ts";
import { fieldText } from "./text.ts";

/** A field as `nlscope decode --json` prints it. Keys may be added, never changed. */
export interface FieldJson {
  name: string;
  symbol: string | null;
  type?: number;
  kind: Kind;
  offset: number;
  length: number;
  value?: number | string | true;
  text: string;
  /** Only where a text did not give all of it. */
  unreliable?: Unreliability;
  /** The file of the user's spec that describes it. Absent for a bundled one. */
  spec?: string;
  fields?: FieldJson[];
}

export function jsonValue(field: Field): FieldJson["value"] {
  const { kind, value } = field;
  if (isUnread(field)) return undefined;
  if (kind === "bytes" || kind === "padding" || kind === "unknown") return toHex(field.payload);
  return typeof value === "bigint" ? String(value) : value;
}

function ownSpecOf(field: Field): string | undefined {
  const { family } = field.context;
  if (family?.place === "bundled" && !family.layers) return undefined;
  const layer = layerOf(field);
  return layer && layer.place !== "bundled" ? layerTitle(layer) : undefined;
}

export function fieldJson(field: Field): FieldJson {
  const { name, symbol, type, kind, offset, length, children } = field;
  const fields = kind === "group" || children.length > 0 ? children.map(fieldJson) : undefined;
  return {
    name,
    symbol,
    type,
    kind,
    offset,
    length,
    value: jsonValue(field),
    text: fieldText(field),
    unreliable: unreliabilityOf(field),
    spec: ownSpecOf(field),
    fields,
  };
}
