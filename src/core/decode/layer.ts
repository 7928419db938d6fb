import { layerAt } from "../spec/layers/lookup.ts";
import type { Family } from "../spec/model.ts";
import type { Field } from "./field.ts";

/** The spec that describes a field. Netlink's own headers, and what no spec knows, have none. */
export function layerOf({ context: { family }, spec }: Field): Family | undefined {
  return family && spec.origin && layerAt(family, spec.origin);
}

/** "kettle.yaml", or "bundled rt-link". */
export const layerTitle = ({ place, name, files: [main] }: Family): string =>
  place === "bundled" ? `bundled ${name}` : main.path;
