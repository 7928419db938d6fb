// The dict that pyroute2 keeps of a message's nlmsghdr.
import type { PrintedValue } from "../builder.ts";
import type { Dict, Value } from "./python.ts";

export const numberOf = (value: Value) => (typeof value === "bigint" ? Number(value) : undefined);

export function headerOf(dict: Dict): Dict {
  const header = dict.get("header");
  return header instanceof Map ? header : new Map<string, Value>();
}

/** A message that is not yet sent has zeros for what is filled in then. */
export const stated = (dict: Dict, key: string) => numberOf(headerOf(dict).get(key)) || undefined;

export function commonHeader(dict: Dict): PrintedValue[] {
  const header = headerOf(dict);
  return Object.entries({
    flags: "nlmsg-flags",
    sequence_number: "nlmsg-seq",
    pid: "nlmsg-pid",
  }).map(([key, name]) => ({ name, value: numberOf(header.get(key)) }));
}
