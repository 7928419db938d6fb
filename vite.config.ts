import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { specs } from "./scripts/vite-plugin-specs.ts";

// Checking the specs is most of the build, which is no news.
const rolldownOptions = { checks: { pluginTimings: false } };

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: "./",
  plugins: [react(), specs()],
  worker: { format: "es", plugins: () => [specs()], rolldownOptions },
  build: { outDir: "dist/site", rolldownOptions },
  test: {
    include: ["{src,scripts,specs}/**/*.test.{ts,tsx}"],
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
