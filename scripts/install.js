// Installs what is missing, so that `npm start` and `npm test` work on a fresh clone.
// With --browser, that includes a Chromium. Only Node's own modules can be used here.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { findChromium } from "./chromium.js";

function run(command, options) {
  console.log(`> ${command}`);
  return spawnSync(command, { shell: true, stdio: "inherit", ...options }).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function packagesAreCurrent() {
  const read = (file) => JSON.parse(readFileSync(file, "utf8")).packages;
  if (!existsSync("node_modules/.package-lock.json")) return false;
  const installed = read("node_modules/.package-lock.json");
  return Object.entries(read("package-lock.json")).every(
    ([name, { version, optional }]) =>
      name === "" || optional || installed[name]?.version === version,
  );
}

async function installBrowser() {
  const { chromium } = await import("@playwright/test");
  if (findChromium() || existsSync(chromium.executablePath())) return;
  if (run("npx playwright install --no-shell chromium", { timeout: 300_000 })) return;
  console.log("Playwright's download is out of reach; trying Debian's package.");
  const apt = `${process.getuid?.() === 0 ? "" : "sudo "}apt-get`;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  if (!run(`${apt} update -qq && ${apt} install -y -qq chromium`, { env }))
    fail(
      "No Chromium could be installed. Install one, and put it on the PATH or in NLSCOPE_CHROMIUM.",
    );
}

if (!packagesAreCurrent() && !run("npm ci --include=dev --ignore-scripts --no-audit --no-fund"))
  fail("The npm packages could not be installed.");
if (process.argv.includes("--browser")) await installBrowser();
