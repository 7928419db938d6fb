import { defineConfig } from "vite";
import { specs } from "../scripts/vite-plugin-specs.ts";

// The bundled specs exist only in a build.
export default defineConfig({
  plugins: [specs()],
  publicDir: false,
  build: {
    ssr: "fuzz/main.ts",
    outDir: "node_modules/.cache/nlscope-fuzz",
    target: "node20",
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
