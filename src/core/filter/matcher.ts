// What a comparison means for one field spec: `rtm_protocol == bgp` depends on the field's enum.
import { parseAddress, parseInteger } from "../bytes/literals.ts";
import type { Integer } from "../bytes/view.ts";
import { isKnownByName, isUnread } from "../decode/blanks.ts";
import type { Field } from "../decode/field.ts";
import { formatOf, readingFormatOf } from "../formats/index.ts";
import { parseValue } from "../formats/value-names.ts";
import type { FieldSpec } from "../spec/model.ts";
import type { Registry } from "../spec/registry.ts";
import {
  addressTest,
  bytesTest,
  numberTest,
  textTest,
  type BytesTest,
  type TextTest,
} from "./compare.ts";
import type { Comparison } from "./parse.ts";

/** A test for each kind of value that the field can turn out to have. */
export interface Matcher {
  integer?: (value: Integer) => boolean;
  /** For an interface index or a family id that only stands in, and whose number means nothing. */
  standIn?: (value: Integer) => boolean;
  string?: TextTest;
  address?: BytesTest;
  bytes?: BytesTest;
}

export interface MatcherContext {
  registry: Registry;
  /** At the message that is being tested. */
  interfaceName: (ifindex: number) => string | undefined;
}

export function matcherFor(
  spec: FieldSpec,
  comparison: Comparison,
  context: MatcherContext,
): Matcher {
  const format = readingFormatOf(spec);
  const kind = format.gives ?? spec.layout.kind;
  if (kind === "address") return { address: addressTest(comparison) };
  if (kind === "integer") return integerMatcher(spec, comparison, context);
  if (kind === "string") return { string: textTest(comparison), bytes: bytesTest(comparison) };
  return kind === "bytes" || kind === "unknown"
    ? {
        bytes: bytesTest(comparison, (text) =>
          format.parse?.(text, { spec, registry: context.registry }),
        ),
      }
    : {};
}

function integerMatcher(
  spec: FieldSpec,
  comparison: Comparison,
  { registry, interfaceName }: MatcherContext,
): Matcher {
  const byNumber = numberTest(comparison, (text) => parseValue(text, spec, registry));
  const names = comparison.values.filter(
    ({ text }) => parseInteger(text) === undefined && !text.includes(".."),
  );
  // The kernel negates an errno in some places and not in others, and a name means both.
  if (formatOf(spec).hasEitherSign && names.length > 0)
    return { integer: byNumber && ((value) => byNumber(value) || byNumber(-value)) };
  const byName = formatOf(spec).isInterfaceIndex
    ? textTest({ ...comparison, values: names })
    : undefined;
  if (!byName) return { integer: byNumber };
  const standIn = (value: Integer) => {
    const name = interfaceName(Number(value));
    return name !== undefined && byName(name);
  };
  return { integer: (value) => byNumber?.(value) === true || standIn(value), standIn };
}

export function matches(field: Field, matcher: Matcher): boolean {
  const { kind, value = "" } = field;
  if (isUnread(field)) return false;
  if (kind === "integer")
    return matcher[isKnownByName(field) ? "standIn" : "integer"]?.(value as Integer) ?? false;
  if (kind === "string") return matcher.string?.(String(value)) ?? false;
  const bytes =
    kind === "address"
      ? parseAddress(String(value))
      : kind === "bytes" || kind === "unknown"
        ? field.payload
        : undefined;
  return (
    bytes !== undefined &&
    (matcher[kind === "address" ? "address" : "bytes"]?.(bytes, 0, bytes.length) ?? false)
  );
}
