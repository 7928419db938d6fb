import { defineConfig } from "vite";
import { specs } from "./scripts/vite-plugin-specs.ts";

const SPEC_PART = /specs[\\/]([\w-]+)[\\/][\w-]+\.yaml$/;

export default defineConfig({
  plugins: [specs()],
  publicDir: false,
  // Everything is bundled, so the installed package has no dependencies.
  ssr: { noExternal: true },
  build: {
    ssr: "src/cli/nlscope.ts",
    outDir: "dist/cli",
    license: { fileName: "licenses.txt" },
    target: "node20",
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // Node takes a millisecond for each module, so a family's parts are one.
      output: { codeSplitting: { groups: [{ name: (id) => SPEC_PART.exec(id)?.[1] ?? null }] } },
    },
  },
});
