// What every message about a qdisc, a class or a filter starts with.
import type { Fields } from "../../../access/fields.ts";
import { printable } from "../../../bytes/text.ts";
import type { PartContext } from "../part.ts";

export interface TcHeader {
  ifindex: number;
  handle: number;
  parent: number;
  kind: string | undefined;
}

export function readHeader(fields: Fields): TcHeader {
  const kind = fields.string("TCA_KIND");
  return {
    ifindex: (fields.number("tcm_ifindex") ?? 0) >>> 0,
    handle: fields.number("tcm_handle") ?? 0,
    parent: fields.number("tcm_parent") ?? 0,
    kind: kind === undefined ? undefined : printable(kind),
  };
}

/** The settings in the message at this row, as its summary has them. */
export function optionsAt(context: PartContext, row: number): string {
  const fields = context.read(row);
  return fields.field("TCA_OPTIONS")?.size ? (fields.text("TCA_OPTIONS") ?? "") : "";
}
