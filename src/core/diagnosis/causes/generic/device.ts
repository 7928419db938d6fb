// The link that a request names by index or by name.
import type { Field } from "../../../decode/field.ts";
import type { Link } from "../../../replay/links.ts";
import type { Refused } from "../explainer.ts";

export interface Device {
  /** "eth0", or "if7". */
  name: string;
  ifindex: number | undefined;
  link: Link | undefined;
  field: Field;
}

/** The index holds where there are both. */
export function deviceNamed(
  refused: Refused,
  index: Field | undefined,
  name?: Field,
): Device | undefined {
  const { links } = refused.host;
  if (typeof index?.value === "number") {
    const ifindex = index.value;
    return { name: refused.device(ifindex), ifindex, link: links.get(ifindex), field: index };
  }
  if (typeof name?.value !== "string") return undefined;
  const link = links.called(name.value);
  const ifindex = link?.ifindex === 0 ? undefined : link?.ifindex;
  return { name: name.value, ifindex, link, field: name };
}
