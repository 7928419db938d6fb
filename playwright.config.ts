import { defineConfig } from "@playwright/test";
import { findChromium, QUIET_FLAGS } from "./scripts/chromium.js";

// Playwright sets FORCE_COLOR, and Node warns on stderr when it finds both.
delete process.env.NO_COLOR;

// The tests run against the production build, which e2e/page.ts serves under a sub-path.
export default defineConfig({
  testDir: "e2e",
  reporter: "dot",
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only when retried is still reported, as flaky.
  retries: process.env.CI ? 2 : 0,
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    channel: "chromium",
    viewport: { width: 1440, height: 900 },
    // Only the tests of offline use should pay for fetching the whole site.
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
});
