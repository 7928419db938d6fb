// Stands in for core/spec/bundled-text.ts, so that the file holds each spec once.
import { Document, isCollection, isPair, isScalar, isSeq, visit } from "yaml";
import { bundledSpecs } from "../core/spec/bundled.ts";

const NOTE = " Written out by the one-file page, without the original's comments and layout.";

/** A file of specs/ as YAML that means the same, by the path that `x-import` gives it. */
export async function bundledText(path: string): Promise<string | undefined> {
  const spec = await bundledSpecs.bundle.load(path);
  if (!spec) return undefined;
  const document = new Document(spec);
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
