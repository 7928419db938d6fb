// What the parts of the merger share while they lay one spec over another.
import type { AttributeSet, Enumeration, Family, FieldSpec, Named, Struct } from "../model.ts";
import type { Origin } from "../problem.ts";
import type { Pair, PairMap, Pairs } from "./pairs.ts";

/** What one layer says, where the other says something else. */
export interface Statement {
  /** Its C name, or else its spec name. */
  subject: string;
  says: string;
  origin: Origin | undefined;
}

export interface Disagreement {
  on: "number" | "type" | "byte order";
  upper: Statement;
  lower: Statement;
  /** Tells the subject from others of its name: "for htb", "in struct tcmsg". */
  where?: string;
  remark?: string;
}

export interface Merge {
  upper: Family;
  lower: Family;
  /**
   * The upper layer is bundled, and so was written from the kernel's source: where it gives a field no
   * hint, check or case, the field has none. In any other spec, that may only have been left out.
   */
  isThorough: boolean;
  sets: Pairs<AttributeSet>;
  structs: Pairs<Struct>;
  enums: Pairs<Enumeration>;
  fields: PairMap<FieldSpec, FieldSpec>;
  /** Fields and what holds them are merged in terms of each other. */
  field(pair: Pair<FieldSpec>, role: "attribute" | "member"): FieldSpec;
  /** A merged struct with the members that only the lower layer has at its end. */
  grown: Map<Struct, Struct>;
  /** Work that waits until a set exists, since sets may hold each other. */
  deferred: (() => void)[];
  /** The names of all the upper layer's fields. */
  upperNames: ReadonlySet<string>;
  /** The upper layer's names for each operation of the lower. */
  operationNames: Map<string, Set<string>>;
  disagreements: Disagreement[];
  /**
   * How many more fields may be made or compared. Two large specs can pair their sets in every way, and
   * past this the upper one's stay as they are.
   */
  room: number;
}

export type Claim = readonly [subject: Named, says: string];

export function disagree(
  merge: Merge,
  on: Disagreement["on"],
  [upper, upperSays]: Claim,
  [lower, lowerSays]: Claim,
  more?: Pick<Disagreement, "where" | "remark">,
): void {
  const statement = ({ symbol, name, origin }: Named, says: string) => ({
    subject: symbol ?? name,
    says,
    origin,
  });
  merge.disagreements.push({
    on,
    upper: statement(upper, upperSays),
    lower: statement(lower, lowerSays),
    ...more,
  });
}
