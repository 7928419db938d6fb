// Stands in for core/spec/bundled-text.ts, so that the file holds each spec once.
import { Document, isCollection, isPair, isScalar, isSeq, visit, type Pair } from "yaml";
import { bundledSpecs } from "../core/spec/bundled.ts";

const NOTE = " Written out by the one-file page, without the original's comments and layout.";

/** Checking a spec has put its keys in the order of the schema, where these are not the first. */
const FIRST_KEYS: unknown[] = ["name", "type"];

function rankOf({ key }: Pair): number {
  const rank = FIRST_KEYS.indexOf(isScalar(key) ? key.value : key);
  return rank < 0 ? FIRST_KEYS.length : rank;
}

/** A file of specs/ as YAML that means the same, by the path that `x-import` gives it. */
export async function bundledText(path: string): Promise<string | undefined> {
  const spec = await bundledSpecs.bundle.load(path);
  if (!spec) return undefined;
  const document = new Document(spec, { sortMapEntries: (a, b) => rankOf(a) - rankOf(b) });
  document.commentBefore = NOTE;
  // A line for each attribute, member or list of names, as in the originals.
  visit(document, {
    Collection(_, node, ancestors) {
      if (isCollection(node) && (isSeq(node) || isSeq(ancestors.at(-1))))
        node.flow = node.items.every((item) => isScalar(isPair(item) ? item.value : item));
    },
  });
  return document.toString({ lineWidth: 0 });
}
