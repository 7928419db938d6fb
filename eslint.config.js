import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { importCircles } from "./scripts/import-circles.js";
import { importDirection } from "./scripts/import-direction.js";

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
