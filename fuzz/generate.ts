// Messages in the shape of a spec, to reach the attributes that no fixture has.
import { Buffer } from "node:buffer";
import type { Family, FieldSpec, MessageSpec, RecordLayout } from "../src/core/spec/model.ts";
import { framingOf, GENERIC } from "../src/core/spec/protocols.ts";
import { attr, genl, message, str, u64 } from "../src/testing/build.ts";
import { EDGES, HOSTILE } from "./mutate.ts";
import type { Random } from "./random.ts";

export const GENERIC_ID = 30;
const DEEPEST = 6;
const MOST_FIELDS = 40;

const present = new WeakMap<readonly unknown[], number[]>();

function numbersIn(table: readonly unknown[]): number[] {
  const numbers =
    present.get(table) ?? Object.keys(table).flatMap((key) => (table[+key] ? Number(key) : []));
  present.set(table, numbers);
  return numbers;
}

export function generateMessage(random: Random, family: Family, toKernel: boolean): Uint8Array {
  const tables = [family.toKernel, family.fromKernel].filter((each) => numbersIn(each).length > 0);
  const table = (toKernel ? tables[0] : tables.at(-1)) ?? [];
  const number = tables.length > 0 ? random.pick(numbersIn(table)) : 0;
  const spec: MessageSpec | undefined = table[number]?.at(-random.below(table[number].length));
  const body = spec ? new Generator(random).record(spec.layout, 0) : "";
  const flags = Number(toKernel) | random.pick([0, 2, 4, 0x300, 0x604]);
  const isGeneric = family.protocol === GENERIC;
  const header = { type: isGeneric ? GENERIC_ID : number, flags, seq: random.below(3) };
  const isBare = framingOf(family.protocol) === "headerless";
  const hex = isBare ? body : message(header, isGeneric ? genl(number) : "", body);
  return new Uint8Array(Buffer.from(hex, "hex"));
}

class Generator {
  /** What each selector must say for the variants that were picked. */
  private readonly selected = new Map<string, string>();
  private left = MOST_FIELDS;

  constructor(private readonly random: Random) {}

  /** What a selector decides is made before the selector. */
  record({ struct, attributes }: RecordLayout, depth: number): string {
    let hex = "";
    if (attributes && numbersIn(attributes.byType).length > 0) {
      const all = numbersIn(attributes.byType);
      const nests = all.filter((type) => attributes.byType[type]?.variants);
      const types = this.random.some(4, () => this.random.pick(all));
      if (nests.length > 0 && this.random.oneIn(2)) types.push(this.random.pick(nests));
      for (const type of types.slice()) {
        const name = attributes.byType[type]?.variants?.selector.at(-1) ?? "";
        types.push(...[attributes.types.get(name) ?? []].flat());
      }
      for (const type of types) {
        const spec = attributes.byType[type];
        if (spec) hex = attr(type, this.payload(spec, depth + 1)) + hex;
      }
    }
    if (!struct) return hex;
    const header = Buffer.alloc(Math.min(struct.size, 1024));
    let tail = "";
    for (const { spec, offset, size } of struct.members.toReversed()) {
      if (size === undefined) tail = this.payload(spec, depth + 1);
      else if (offset < header.length && (this.selected.has(spec.name) || this.random.oneIn(2)))
        header.subarray(offset, offset + size).write(this.payload(spec, depth + 1), "hex");
    }
    const fixed = header.toString("hex") + tail;
    return (hex ? fixed.padEnd(Math.ceil(fixed.length / 8) * 8, "0") : fixed) + hex;
  }

  private payload(declared: FieldSpec, depth: number): string {
    const { random } = this;
    const { layout, name, enumeration, variants } = declared;
    if (variants && variants.cases.size > 0 && depth < DEEPEST) {
      const [key, variant] = random.pick([...variants.cases]);
      this.selected.set(variants.selector.at(-1) ?? "", key);
      return this.payload(variant, depth + 1);
    }
    const wanted = this.selected.get(name);
    const inner = depth < DEEPEST && this.left-- > 0;
    if (layout.kind === "integer") {
      const entry = enumeration?.entries.find((each) => each.name === wanted);
      const value = entry?.value ?? Number(wanted);
      const any = random.oneIn(8) ? -1 : random.pick(EDGES);
      return u64(Number.isInteger(value) ? value : any).slice(0, 2 * (layout.size ?? 4));
    }
    if (layout.kind === "string") return str(wanted ?? random.pick(HOSTILE));
    if (layout.kind === "flag") return "";
    if (layout.kind === "record" && inner) return this.record(layout, depth);
    if ((layout.kind === "packed" || layout.kind === "indexed") && inner)
      return random
        .some(3, () => this.payload(layout.element, depth + 1))
        .map((element, i) => (layout.kind === "indexed" ? attr(i, element) : element))
        .join("");
    const bytes = random.some(6, () => u64(random.pick(EDGES)).slice(0, 8)).join("");
    return random.oneIn(4) ? str(random.pick(HOSTILE)) : bytes;
  }
}
