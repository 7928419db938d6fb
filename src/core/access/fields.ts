// A decoded message or nest, read by C name, for code that knows a family by its names alone.
import { elementsOrSelf, isArray, type Field } from "../decode/field.ts";
import { briefText } from "../decode/text.ts";
import { entriesOf } from "../decode/value-text.ts";
import type { Octets } from "./record-reader.ts";

/**
 * A path goes down through nests, and through fixed headers and arrays as if they were not there.
 * A field that C has no name for goes by its spec name.
 */
export class Fields {
  constructor(readonly root: Field) {}

  all(...path: string[]): Field[] {
    let parents = [this.root];
    for (const name of path) {
      const found: Field[] = [];
      for (const parent of parents) addChildrenCalled(parent, name, found);
      parents = found;
    }
    return parents;
  }

  /** Of several, the kernel reads the last. */
  field(...path: string[]): Field | undefined {
    return this.all(...path).at(-1);
  }

  has(...path: string[]): boolean {
    return this.field(...path) !== undefined;
  }

  nest(...path: string[]): Fields | undefined {
    const field = this.field(...path);
    return field && new Fields(field);
  }

  /** Each nest at the path; of an array, each element. */
  nests(...path: string[]): Fields[] {
    return this.all(...path)
      .flatMap(elementsOrSelf)
      .map((field) => new Fields(field));
  }

  /** It is rounded past 2^53. */
  number(...path: string[]): number | undefined {
    const value = this.field(...path)?.value;
    return typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined;
  }

  /** A string, or an address as it is written. */
  string(...path: string[]): string | undefined {
    const value = this.field(...path)?.value;
    return typeof value === "string" ? value : undefined;
  }

  /** Empty where the field is absent. */
  octets(...path: string[]): Octets {
    const field = this.field(...path);
    if (!field) return "";
    const { view, start, end } = field;
    const characters: string[] = [];
    for (let at = start; at < end; at++) characters.push(String.fromCharCode(view.u8(at)));
    return characters.join("");
  }

  /** As a summary prints it: `eth0`, `main`, `1:10`. */
  text(...path: string[]): string | undefined {
    const field = this.field(...path);
    return field && briefText(field);
  }

  /** The C names of an enum's value, or of the flags that are set. */
  symbols(...path: string[]): string[] {
    const field = this.field(...path);
    return field ? entriesOf(field).entries.map(({ symbol, name }) => symbol ?? name) : [];
  }
}

/** The replay asks this a dozen times of each of a set's elements, so it allocates nothing. */
function addChildrenCalled(parent: Field, name: string, found: Field[]): void {
  const isTransparent = isArray(parent);
  for (const child of parent.children)
    if (child.declared.symbol === name || child.title === name) found.push(child);
    else if (child.isFixedHeader || isTransparent) addChildrenCalled(child, name, found);
}
