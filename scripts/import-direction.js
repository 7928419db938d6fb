// The lint rule that keeps imports running one way. See docs/architecture.md.
import { importsOf, sourcePath } from "./source-files.js";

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
/** The page reaches the core's code only through the worker, by these files. Types it takes from anywhere. */
const WORKER_INTERFACE = [
  "worker/client.ts",
  "worker/spawn.ts",
  "worker/protocol.ts",
  "worker/outline.ts",
];
/** The page may import these too, since they hold only constants. */
const CONSTANT_LEAVES = [
  "core/export/forms.ts",
  "core/input/strace-command.ts",
  "core/share/file-extension.ts",
  "core/share/page-slot.ts",
];
const OPEN_TO_PAGE = [...WORKER_INTERFACE, ...CONSTANT_LEAVES];
const CODE = ":function, ClassBody, CallExpression, NewExpression, TaggedTemplateExpression";

/** "core/spec", "core/open.ts", "ui"... */
function layerOf(file) {
  const [top, folder] = file.split("/");
  return top === "core" ? `core/${folder}` : top;
}

function runsTheRightWay(from, to) {
  if (from === to) return true;
  if (!to.startsWith("core/"))
    return ["ui", "standalone"].includes(from) && ["worker", "offline"].includes(to);
  if (!from.startsWith("core/")) return true;
  const [importer, imported] = [from, to].map((layer) => CORE.indexOf(layer.slice("core/".length)));
  return imported >= 0 && imported < importer;
}

/** What is wrong with an import, if anything is. */
function faultOf(importer, { name, file, typesOnly }) {
  const from = layerOf(importer);
  if (CONSTANT_LEAVES.includes(importer) && !typesOnly)
    return "The page imports this file for its constants, so it may import only types.";
  if (!file && from.startsWith("core/") && IMPURE_PACKAGE.test(name))
    return `The core is pure TypeScript and may not import ${name}.`;
  const imported = file && sourcePath(file);
  if (!imported) return undefined;
  const to = layerOf(imported);
  if (!runsTheRightWay(from, to)) return `${from} may not import ${to}.`;
  const runsInPage = from === "ui" || from === "offline" || WORKER_INTERFACE.includes(importer);
  const runsInWorker = to === "worker" || to.startsWith("core/");
  if (runsInPage && runsInWorker && !typesOnly && !OPEN_TO_PAGE.includes(imported))
    return `This file runs in the page, which may import only types from ${imported}.`;
  return undefined;
}

export const importDirection = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const importer = sourcePath(context.filename);
    return {
      Program() {
        for (const imported of importsOf(context.filename, context.sourceCode.text)) {
          const message = faultOf(importer, imported);
          if (message) context.report({ loc: imported.loc, message });
        }
      },
      [CODE](node) {
        if (CONSTANT_LEAVES.includes(importer))
          context.report({
            node,
            message: "The page imports this file, so it may hold only constants.",
          });
      },
    };
  },
};
