// The groups that a compiled path is inside, and the selectors in their bytes.
import type { FieldSpec, RecordLayout, Variants } from "../spec/model.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { NLA_F_NET_BYTEORDER } from "../wire/header.ts";
import { attributesOffset } from "../wire/records.ts";
import {
  findDeclaring,
  resolverOf,
  type Dependant,
  type Nesting,
  type SelectorValue,
} from "../wire/selector.ts";
import type { Scan } from "./scan.ts";
import { integerIn, stringIn } from "./values.ts";

/** What the kind of a message says, which is known when its paths are compiled. */
export type Circumstances = Pick<Dependant, "toKernel" | "operation">;

/** A message or a group in it, and where its payload is in the message that is being read. */
export class Scope {
  start = 0;
  end = 0;
  readonly depth: number;

  /** An array has no `record`. */
  constructor(
    readonly record: RecordLayout | undefined,
    readonly circumstances: Circumstances,
    readonly outer?: Scope,
  ) {
    this.depth = (outer?.depth ?? 0) + 1;
  }

  inner(record?: RecordLayout): Scope {
    return new Scope(record, this.circumstances, this);
  }
}

const SCOPES: Nesting<Scope> = { recordOf: ({ record }) => record, outerOf: ({ outer }) => outer };

/** Picks the variant of a payload. Undefined means none. The answer does not count if the scan gave up. */
export type Chooser = (start: number, end: number) => FieldSpec | undefined;

export function chooser(scan: Scan, variants: Variants, repeats: boolean, scope: Scope): Chooser {
  const resolve = resolverOf(variants);
  const { toKernel, operation } = scope.circumstances;
  const selectorBefore = selectorSearch(scan, variants.selector, scope);
  const dependant = { toKernel, operation, size: 0, offset: 0, repeats, selectorBefore };
  return (start, end) => {
    dependant.offset = start;
    dependant.size = end - start;
    return resolve(dependant);
  };
}

/** Fields are placed by where their payloads start. */
function selectorSearch(
  scan: Scan,
  [name = "", ...rest]: readonly string[],
  innermost: Scope,
): Dependant["selectorBefore"] {
  const giveUp = (): SelectorValue | undefined => {
    scan.giveUp();
    return undefined;
  };
  const declaring = findDeclaring(SCOPES, innermost, name);
  if (!declaring) return () => undefined;
  const { scope } = declaring;
  const { member, attribute, type } = declaring.declarations;
  const spec = member?.spec ?? attribute;
  if (!spec || spec.variants || rest.length > 0 || (member && attribute)) return giveUp;
  const read = integerIn(scan, spec) ?? stringIn(scan, spec);
  if (!read) return giveUp;
  const found: { spec: FieldSpec; value: SelectorValue["value"] } = { spec, value: undefined };

  if (member) {
    const { offset, size } = member;
    if (!size) return giveUp;
    return (limit) => {
      const start = scope.start + offset;
      if (start + size > scope.end) return giveUp();
      found.value = read(start, start + size);
      return start < limit ? found : undefined;
    };
  }

  const attributesAt = attributesOffset(scope.record?.struct);
  if (attributesAt === undefined) return giveUp;
  const cursor = new AttributeCursor(scan.view);
  // Siblings that share a selector would each search for it again.
  const last = { row: -1, start: 0, limit: Infinity, isThere: false };
  return (limit) => {
    if (last.row !== scan.row || last.start !== scope.start || last.limit !== limit) {
      last.row = -1;
      last.isThere = false;
      cursor.enter(scan.view, scope.start + attributesAt, scope.end, scan.little);
      while (cursor.next() && cursor.start < limit) {
        if (cursor.type !== type) continue;
        if (!isRegular(cursor)) return giveUp();
        found.value = read(cursor.start, cursor.end);
        last.isThere = true;
      }
      last.row = scan.row;
      last.start = scope.start;
      last.limit = limit;
    }
    return last.isThere ? found : undefined;
  };
}

/** Whether an attribute is all there, and in the byte order that its spec gives. */
export const isRegular = (attribute: AttributeCursor): boolean =>
  !attribute.overruns && !(attribute.rawType & NLA_F_NET_BYTEORDER);
