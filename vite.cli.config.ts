import { defineConfig } from "vite";
import { specs } from "./scripts/vite-plugin-specs.ts";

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
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
