import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { workerLicenses } from "./scripts/licenses.ts";
import { offline } from "./scripts/vite-plugin-offline.ts";
import { contentPolicy } from "./scripts/vite-plugin-policy.ts";
import { specs } from "./scripts/vite-plugin-specs.ts";
import { standalone } from "./scripts/vite-plugin-standalone.ts";

// Checking the specs is most of the build, which is no news.
const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: "./",
  plugins: [react(), specs(), contentPolicy(), standalone(), offline()],
  worker: {
    format: "es",
    plugins: () => [specs(), workerLicenses("licenses-worker.txt")],
    rolldownOptions,
  },
  build: {
    outDir: "dist/site",
    modulePreload: { polyfill: false },
    license: { fileName: "licenses.txt" },
    rolldownOptions,
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["{src,scripts,specs,fuzz}/**/*.test.{ts,tsx}"],
          exclude: ["src/ui/stores/**"],
          isolate: false,
        },
      },
      {
        extends: true,
        // Isolated, so that no other test finds the browser's globals.
        test: {
          name: "page",
          include: ["src/ui/stores/*.test.ts"],
          setupFiles: "src/testing/page/setup.ts",
        },
      },
    ],
  },
});
