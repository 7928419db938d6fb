// A test of one field against whole messages: by probe where it can, by tree where it must.
import { messageProbe, type MessageProbe } from "../access/message-probe.ts";
import type { FieldPath } from "../access/path.ts";
import { Prober, type Probe } from "../access/probe.ts";
import { Scan } from "../access/scan.ts";
import { addressEndIn, integerIn, isOpaque, stringIn } from "../access/values.ts";
import type { Capture } from "../capture/capture.ts";
import { marksOf } from "../capture/marked-rows.ts";
import { BIG_ENDIAN, NO_HEADER } from "../capture/message-index.ts";
import type { FieldSpec } from "../spec/model.ts";
import { matcherFor, matches, type Matcher } from "./matcher.ts";
import type { Comparison } from "./parse.ts";

export type RowTest = (row: number) => boolean;

export function fieldTest(
  capture: Capture,
  path: FieldPath,
  comparison: Comparison | undefined,
): RowTest {
  const { index, registry, kinds } = capture;
  const scan = new Scan(index.bytes);
  const context = {
    registry,
    interfaceName: (ifindex: number) => capture.interfaceNames.at(ifindex, scan.row),
  };
  const matchers = new WeakMap<FieldSpec, Matcher>();
  const matcherOf =
    comparison &&
    ((spec: FieldSpec) => {
      const matcher = matchers.get(spec) ?? matcherFor(spec, comparison, context);
      matchers.set(spec, matcher);
      return matcher;
    });
  const prober = new Prober(
    scan,
    path,
    matcherOf && ((spec) => valueProbe(scan, spec, matcherOf(spec))),
  );
  const probes: (MessageProbe | null | undefined)[] = kinds.table.map(() => undefined);
  const reinterpreted = new Set(capture.options.decodeAs?.map(({ row }) => row));

  const hasMarks = index.unreliable.size > 0;

  const byTree = (row: number) =>
    path
      .fieldsIn(capture.decode(row))
      .some((field) => !matcherOf || matches(field, matcherOf(field.spec)));

  return (row) => {
    const traits = index.traits[row] ?? 0;
    scan.row = row;
    if (traits & NO_HEADER || (reinterpreted.size > 0 && reinterpreted.has(row)))
      return byTree(row);
    if (hasMarks && marksOf(index, row)) return byTree(row);
    const id = kinds.column[row] ?? 0;
    let probe = probes[id];
    if (probe === undefined)
      probe = probes[id] = messageProbe(prober, registry.control, kinds.of(row));
    if (probe === null) return false;
    const start = index.start[row] ?? 0;
    scan.little = !(traits & BIG_ENDIAN);
    const found = probe(start, start + (index.length[row] ?? 0), index.protocol[row] ?? 0);
    if (!scan.gaveUp) return found;
    scan.gaveUp = false;
    return byTree(row);
  };
}

function valueProbe(
  scan: Scan,
  spec: FieldSpec,
  { integer, string, address, bytes }: Matcher,
): Probe | undefined {
  if (!integer && !string && !address && !bytes) return undefined;
  const findEnd = addressEndIn(spec);
  if (address && findEnd)
    return (start, end) => {
      const addressEnd = findEnd(start, end);
      return addressEnd === undefined ? scan.giveUp() : address(scan.bytes, start, addressEnd);
    };
  const readInteger = integerIn(scan, spec);
  if (integer && readInteger)
    return (start, end) => {
      const value = readInteger(start, end);
      return value === undefined ? scan.giveUp() : integer(value);
    };
  const readString = stringIn(scan, spec);
  if (string && readString) return (start, end) => string(readString(start, end) ?? "");
  return bytes && isOpaque(spec) ? (start, end) => bytes(scan.bytes, start, end) : scan.giveUp;
}
