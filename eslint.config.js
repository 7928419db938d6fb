import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { importCircles } from "./scripts/import-circles.js";
import { importDirection } from "./scripts/import-direction.js";

const MODULE_VARIABLE = ":matches(Program, ExportNamedDeclaration) > VariableDeclaration";

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["**/*.test.{ts,tsx}", "e2e/**"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  { files: ["**/*.test.{ts,tsx}", "e2e/**/*.ts"], extends: [typescript.configs.recommended] },
  { files: ["src/ui/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["src/**"],
    ignores: ["**/*.test.{ts,tsx}", "src/testing/**"],
    plugins: {
      nlscope: { rules: { "import-direction": importDirection, "import-circles": importCircles } },
    },
    rules: { "nlscope/import-direction": "error", "nlscope/import-circles": "error" },
  },
  {
    files: ["src/ui/stores/**"],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `${MODULE_VARIABLE}[kind="let"], ${MODULE_VARIABLE} > * > NewExpression[callee.name=/Map|Set/][arguments.length=0]`,
          message: "Keep what changes in a store, where it can be watched and reset.",
        },
      ],
    },
  },
  {
    files: ["src/core/**"],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["window", "document", "self", "navigator", "location", "fetch", "process", "Buffer"],
      ],
    },
  },
);
