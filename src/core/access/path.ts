// Which fields a name such as `linkinfo.kind` stands for.
import type { Field } from "../decode/field.ts";
import { formatOf } from "../formats/index.ts";
import { withBeneath } from "../spec/layers/lookup.ts";
import type { FieldSpec, Named } from "../spec/model.ts";
import { foldName } from "../spec/registry.ts";

/** The formats whose fields no spec lists, such as a uevent's keys. A path reaches them through their parent. */
export function makesFields(spec: FieldSpec): boolean {
  return spec.layout.kind === "bitfield32" || formatOf(spec).gives === "parts";
}

/**
 * `kind`, `linkinfo.kind`, `rt-link.kind`: each step is a C name or a spec name, somewhere inside
 * the one before. The first may be the family's.
 */
export class FieldPath {
  readonly steps: readonly string[];
  private readonly verdicts: Map<Named, boolean>[];

  constructor(text: string) {
    // A leading dot tells a spec's `port` from the built-in one.
    this.steps = foldName(text).replace(/^\./, "").split(".");
    this.verdicts = this.steps.map(() => new Map<Named, boolean>());
  }

  get last(): number {
    return this.steps.length - 1;
  }

  names(named: Named, step: number): boolean {
    const verdicts = this.verdicts[step];
    let verdict = verdicts?.get(named);
    if (verdict === undefined) {
      const wanted = this.steps[step];
      verdict = withBeneath(named).some(
        ({ name, symbol }) =>
          foldName(name) === wanted || (symbol !== null && foldName(symbol) === wanted),
      );
      // What no spec declares is made anew for each message, and not worth keeping.
      if (named.origin) verdicts?.set(named, verdict);
    }
    return verdict;
  }

  /** The step to look for at the top of a message of this family. */
  firstStep(family: string | undefined): number {
    return Number(this.last > 0 && family !== undefined && foldName(family) === this.steps[0]);
  }

  /** The step to look for inside a field. */
  stepInside(named: Named, step: number): number {
    return step < this.last && this.names(named, step) ? step + 1 : step;
  }

  /** The fields of a decoded message. An array of plain values stands for its elements too. */
  fieldsIn(root: Field): Field[] {
    const found: Field[] = [];
    const search = (parent: Field, step: number) => {
      for (const field of parent.children) {
        const named = field.label ?? field.spec;
        const isEcho = field.context !== parent.context;
        const isHeader =
          field.isFixedHeader ||
          (field.type === undefined &&
            field.kind === "group" &&
            parent.context !== parent.parent?.context);
        const counts =
          !isEcho && !isHeader && field.kind !== "padding" && field.spec.name !== "unknown";
        if (counts && step === this.last && this.names(named, step)) addWithElements(field, found);
        const inside = isEcho
          ? this.firstStep(field.context.familyName)
          : counts
            ? this.stepInside(named, step)
            : step;
        if (!makesFields(field.spec) || inside > step) search(field, inside);
      }
    };
    search(root, this.firstStep(root.context.familyName));
    return found;
  }
}

function addWithElements(field: Field, found: Field[]): void {
  found.push(field);
  const { kind } = field.spec.layout;
  if (kind === "packed" || kind === "indexed")
    for (const element of field.children)
      if (element.label && element.kind !== "group") found.push(element);
}
