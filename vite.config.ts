import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { workerLicenses } from "./scripts/licenses.ts";
import { offline } from "./scripts/vite-plugin-offline.ts";
import { contentPolicy } from "./scripts/vite-plugin-policy.ts";
import { specs } from "./scripts/vite-plugin-specs.ts";
import { standalone } from "./scripts/vite-plugin-standalone.ts";

// Checking the specs is most of the build, which is no news.
const rolldownOptions = { checks: { bundlerTimings: false } };

// WebKit runs a worker's entry again when a chunk imports it, and two workers in one would answer
// each call. So what the entry needs goes in a chunk of its own, and nothing imports the entry.
const decoder = {
  name: "decoder",
  tags: ["$initial" as const],
  test: (id: string) => !id.endsWith("/worker/worker.ts"),
};

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: "./",
  plugins: [react(), specs(), contentPolicy(), standalone(), offline()],
  worker: {
    format: "es",
    plugins: () => [specs(), workerLicenses("licenses-worker.txt")],
    rolldownOptions: { ...rolldownOptions, output: { codeSplitting: { groups: [decoder] } } },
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
