// What the format's schema expects where the cursor stands.
import { documentSchema } from "../document.ts";
import { isRecord, type SchemaNode } from "../shape.ts";
import type { Cursor, Mapping, Step } from "./sketch.ts";

/** A place for a key or for a value. */
export class Site {
  /** The keys that lead here. A value's own is the last. */
  readonly keys: string[];

  constructor(
    readonly trail: Step[],
    readonly isKey: boolean,
    /** Of the mapping that takes the key, or of the value. */
    readonly schema: SchemaNode,
  ) {
    this.keys = (isKey ? trail.slice(0, -1) : trail).flatMap(({ key }) => key ?? []);
  }

  /** The mappings around the cursor, the innermost first. */
  get mappings(): Mapping[] {
    return this.trail.flatMap(({ node }) => (isRecord(node) ? [node] : [])).reverse();
  }

  /** The keys that the innermost mapping has already, or the items of the innermost list. */
  get taken(): unknown[] {
    const node = this.trail.at(-1)?.node ?? [];
    return Array.isArray(node) ? node : this.isKey ? Object.keys(node) : [];
  }

  /** The item that the cursor is in, of the list under this key. */
  itemOf(list: string): Mapping | undefined {
    const at = this.trail.findIndex(({ key }) => key === list);
    const item = at < 0 ? undefined : this.trail[at + 2]?.node;
    return isRecord(item) ? item : undefined;
  }

  endsIn(...keys: string[]): boolean {
    return this.keys.slice(-keys.length).join() === keys.join();
  }
}

export function unwrap(schema: SchemaNode, data: unknown): SchemaNode {
  const inner = schema.wrapped ?? schema.getter?.(data);
  return inner ? unwrap(inner, data) : schema;
}

export function siteOf({ trail, isKey }: Cursor): Site | undefined {
  let schema: SchemaNode | undefined = documentSchema;
  for (const [i, { node, key = "" }] of trail.entries()) {
    const here = unwrap(schema, node);
    const { entries, value, item } = here;
    if (isKey && i === trail.length - 1) {
      if (entries ?? value ?? item) return new Site(trail, true, here);
      // A word on a line of its own was taken for a key, and is a value or a list's item.
      return new Site(trail.slice(0, -1), false, here);
    }
    if (Array.isArray(node)) schema = here.type === "unknown" ? here : item;
    else schema = entries && Object.hasOwn(entries, key) ? entries[key] : value;
    if (!schema) return undefined;
  }
  return new Site(trail, false, unwrap(schema, ""));
}
