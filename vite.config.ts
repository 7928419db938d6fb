import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { offline } from "./scripts/vite-plugin-offline.ts";
import { contentPolicy } from "./scripts/vite-plugin-policy.ts";
import { specs } from "./scripts/vite-plugin-specs.ts";
import { workerLicenses } from "./scripts/vite-plugin-worker-licenses.ts";

// Checking the specs is most of the build, which is no news.
const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: "./",
  plugins: [react(), specs(), contentPolicy(), offline()],
  worker: {
    format: "es",
    plugins: () => [specs(), workerLicenses("licenses-worker.txt")],
    rolldownOptions,
  },
  build: { outDir: "dist/site", license: { fileName: "licenses.txt" }, rolldownOptions },
  test: {
    include: ["{src,scripts,specs,fuzz}/**/*.test.{ts,tsx}"],
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
