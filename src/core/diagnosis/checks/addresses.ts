// Checks that an address in a request has the size of its kind.
import { counted } from "../../bytes/text.ts";
import type { Field } from "../../decode/field.ts";
import { select } from "../../decode/scope.ts";
import { formatOf } from "../../formats/index.ts";
import type { Report } from "./report.ts";

const IPV4 = { family: "AF_INET", size: 4 };
const IPV6 = { family: "AF_INET6", size: 16 };
const FAMILIES = new Map([
  [2, IPV4],
  [10, IPV6],
]);

const numberAt = (field: Field, path: readonly string[] | undefined) =>
  path ? Number(select(field.parent, path).at(-1)?.value) : NaN;

const hasBytes = ({ title, size }: Field) => `${title} has ${counted(size, "byte")}`;

/** Returns whether it found a fault. */
export function checkAddressFamily(report: Report, field: Field): boolean {
  const wanted = FAMILIES.get(numberAt(field, field.spec.addressFamily));
  if (!wanted || field.size === wanted.size) return false;
  const { view, start, end, size, spec, context } = field;
  const text = `${hasBytes(field)}, but an ${wanted.family} address has ${wanted.size}.`;
  if (size > wanted.size) {
    // Some senders pass a union that has room for either family.
    const padded = view.isZero(start + wanted.size, end);
    const { invalid, accepted } = report.outcome;
    const fate = `The kernel reads no more than that${accepted ? "" : ", or refuses it"}.`;
    if (invalid) report.add("error", "address-family", field, text);
    else report.add(padded ? "note" : "warning", "address-family", field, `${text} ${fate}`);
    return true;
  }
  // A lookup is for a whole address.
  const isPrefix = wanted === IPV6 && context.spec?.requestKind !== "get";
  const bits = isPrefix ? numberAt(field, spec.prefixLength) : NaN;
  const needed = Math.ceil(bits / 8);
  if (!(needed < wanted.size)) report.refused("address-family", field, text);
  else if (size < needed) {
    const prefix = `an ${wanted.family} prefix of length ${bits} needs at least ${needed}`;
    report.refused("address-family", field, `${hasBytes(field)}, but ${prefix}.`);
  } else if (size === IPV4.size && !canStartIpv6(view.u8(start))) {
    const likely =
      "It is likely an IPv4 address, which the kernel takes for the start of an IPv6 one.";
    report.add(
      report.outcome.accepted ? "note" : "warning",
      "address-family",
      field,
      `${text} ${likely}`,
    );
  }
  return true;
}

/** All IPv6 addresses in use are in ::/8, 2000::/3 or fc00::/6. */
const canStartIpv6 = (byte: number) => byte === 0 || byte >> 5 === 1 || byte >= 0xfc;

/** For an address whose family no field gives. */
export function checkAddressSize(report: Report, field: Field): void {
  const { shortSize } = formatOf(field.spec);
  const short = shortSize?.(field.size);
  if (!short) return;
  const text = `${hasBytes(field)}, but ${short.usual}.`;
  if (!short.fitsOnly) report.refused("wrong-size", field, text);
  else if (report.outcome.invalid)
    report.add("warning", "wrong-size", field, `${text} That fits only ${short.fitsOnly}.`);
}
