// The lint rule that keeps imports running one way. See docs/architecture.md.
import path from "node:path";

/** Each folder of the core may import only those before it. */
const CORE = [
  "bytes",
  "spec",
  "wire",
  "formats",
  "decode",
  "encode",
  "access",
  "input",
  "capture",
  "list",
  "replay",
  "diagnosis",
  "diff",
  "spec-draft",
  "edit",
  "filter",
  "export",
  "share",
  "open.ts",
];
const IMPURE_PACKAGE = /^(node:|react|zustand|comlink|commander)/;

/** "core/spec", "ui"... for a file under src/. */
function layerOf(file) {
  const parts = file.split(path.sep);
  const [top, folder] = parts.slice(parts.lastIndexOf("src") + 1);
  return top === "core" ? `core/${folder}` : top;
}

function mayImport(from, to, typesOnly) {
  if (from === to) return true;
  if (!to.startsWith("core/")) return from === "ui" && (to === "worker" || to === "offline");
  // Types leave no code behind, so the page still reaches the core only through the worker.
  if (from === "ui") return typesOnly;
  if (!from.startsWith("core/")) return true;
  const [importer, imported] = [from, to].map((layer) => CORE.indexOf(layer.slice("core/".length)));
  return imported >= 0 && imported < importer;
}

export const importDirection = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const from = layerOf(context.filename);
    function check(node) {
      const target = node.source?.value;
      if (typeof target !== "string") return;
      if (target.startsWith(".")) {
        const resolved = path.resolve(path.dirname(context.filename), target);
        if (!resolved.split(path.sep).includes("src")) return;
        const to = layerOf(resolved);
        if (!mayImport(from, to, (node.importKind ?? node.exportKind) === "type"))
          context.report({ node, message: `${from} may not import ${to}.` });
      } else if (from.startsWith("core/") && IMPURE_PACKAGE.test(target)) {
        context.report({
          node,
          message: `The core is pure TypeScript and may not import ${target}.`,
        });
      }
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
