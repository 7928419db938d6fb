// Where a user's specs and the layers around them differ on a number, a type or a byte order.
import type { SpecLibrary } from "../library.ts";
import type { CustomSpec } from "../load-set.ts";
import type { Family } from "../model.ts";
import type { Origin, Place } from "../problem.ts";
import { layerAt } from "./lookup.ts";
import type { Disagreement, Statement } from "./merge.ts";
import { stack } from "./stack.ts";

/** At a line of a user's spec. */
export interface PlacedDisagreement extends Place {
  on: Disagreement["on"];
  text: string;
  /** With its place, as `nlscope check` prints it. */
  printed: string;
  origin: Origin;
  /** The spec's own file, where `origin` is in a part that it imports. */
  spec: string;
  family: string;
  /** Where the other layer says otherwise. */
  other: Origin | undefined;
}

/** `library` has the specs among its layers. */
export async function disagreementsOf(
  specs: readonly CustomSpec[],
  library: SpecLibrary,
): Promise<PlacedDisagreement[]> {
  const found = new Map<string, PlacedDisagreement>();
  for (const { family } of specs) {
    const [top, ...rest] = await library.layersNamed(family.name);
    if (!top) continue;
    const { family: whole, disagreements } = stack([top, ...rest]);
    // Layers of different protocols make no family together.
    const layers = whole.layers ? [whole] : [top, ...rest];
    const layerOf = ({ origin }: Statement) =>
      layers.flatMap((one) => layerAt(one, origin) ?? [])[0];
    for (const one of disagreements.flatMap((each) => placed(each, layerOf, specs) ?? []))
      found.set(one.printed, one);
  }
  return [...found.values()].sort(
    (a, b) => a.origin.file.localeCompare(b.origin.file) || a.line - b.line || a.column - b.column,
  );
}

function placed(
  { on, upper, lower, where, remark }: Disagreement,
  layerOf: (statement: Statement) => Family | undefined,
  specs: readonly CustomSpec[],
): PlacedDisagreement | undefined {
  const specOf = (statement: Statement) =>
    specs.find(({ family }) => family === layerOf(statement));
  const [own, other] = specOf(upper) ? [upper, lower] : [lower, upper];
  const [spec, { origin }] = [specOf(own), own];
  if (!spec || !origin) return undefined;
  const rival = specOf(other)?.file ?? "the bundled spec";
  const subject = where ? `${own.subject} ${where}` : own.subject;
  const namesake = other.subject === own.subject ? "" : `, which calls it ${other.subject}`;
  const text = `${subject} is ${own.says} here, and ${other.says} in ${rival}${namesake}${remark ? `; ${remark}` : ""}`;
  const { line, column, end } = spec.placeOf({ severity: "warning", text, origin });
  return {
    on,
    text,
    printed: `${origin.file}:${line}:${column}: ${on}: ${text}`,
    origin,
    line,
    column,
    end,
    spec: spec.file,
    family: spec.family.name,
    other: other.origin,
  };
}
