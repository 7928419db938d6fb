// What the lint rules on imports share: where a file stands, and what it imports.
import path from "node:path";
import ts from "typescript";

const SOURCE = path.resolve(import.meta.dirname, "../src");

/** "core/spec/model.ts" for a file under src/, and undefined for any other. */
export function sourcePath(file) {
  const parts = path.relative(SOURCE, file).split(path.sep);
  return parts[0] === ".." ? undefined : parts.join("/");
}

function importAt(node) {
  if (ts.isImportDeclaration(node))
    return {
      name: node.moduleSpecifier,
      typesOnly: ts.isTypeOnlyImportDeclaration(node.importClause ?? node),
    };
  if (ts.isExportDeclaration(node))
    return { name: node.moduleSpecifier, typesOnly: node.isTypeOnly };
  if (ts.isImportTypeNode(node)) return { name: node.argument.literal, typesOnly: true };
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return { name: node.arguments[0], typesOnly: false };
  return {};
}

/**
 * Every import of a file, static or dynamic. `file` is what it leads to, and is undefined for a package.
 * `import { type A }` is not `typesOnly`, since it still loads the module.
 */
export function importsOf(importer, text) {
  const source = ts.createSourceFile(importer, text, ts.ScriptTarget.Latest, true);
  const imports = [];
  function visit(node) {
    const { name, typesOnly } = importAt(node);
    if (name && ts.isStringLiteralLike(name)) {
      const { line, character } = source.getLineAndCharacterOfPosition(name.getStart());
      imports.push({
        name: name.text,
        file: name.text.startsWith(".")
          ? path.resolve(path.dirname(importer), name.text)
          : undefined,
        typesOnly,
        loc: { line: line + 1, column: character },
      });
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  return imports;
}
