import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { specs } from "./scripts/vite-plugin-specs.ts";

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: "./",
  plugins: [react(), specs()],
  worker: { format: "es", plugins: () => [specs()] },
  build: { outDir: "dist/site" },
  test: {
    include: ["{src,scripts,specs}/**/*.test.{ts,tsx}"],
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
