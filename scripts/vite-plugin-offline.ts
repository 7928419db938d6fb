// Builds the service worker once the site is written, since it holds a list of the site's files.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "vite";
import { CONTENT_POLICY } from "../src/cli/content-policy.ts";

const SOURCE = fileURLToPath(new URL("../src/offline/service-worker.ts", import.meta.url));
const OUTPUT = "service-worker.js";

const digest = (content: string | Buffer) => createHash("sha256").update(content).digest("base64");

export async function buildServiceWorker(site: string): Promise<void> {
  const files = Object.fromEntries(
    readdirSync(site, { recursive: true, encoding: "utf8" })
      .map((file) => file.replaceAll(path.sep, "/"))
      // Hosts often withhold hidden files, and one missing file fails the whole install.
      .filter((file) => file !== OUTPUT && !/(^|\/)\./.test(file))
      .filter((file) => statSync(path.join(site, file)).isFile())
      .sort()
      .map((file) => [file, `sha256-${digest(readFileSync(path.join(site, file)))}`]),
  );
  const version = digest(JSON.stringify(files)).slice(0, 16);
  await build({
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    define: { BUILD: JSON.stringify({ version, files, policy: CONTENT_POLICY }) },
    build: {
      outDir: site,
      emptyOutDir: false,
      rolldownOptions: { input: SOURCE, output: { format: "iife", entryFileNames: OUTPUT } },
    },
  });
}

export function offline(): Plugin {
  return {
    name: "nlscope-offline",
    apply: "build",
    writeBundle() {
      const { root, build } = this.environment.config;
      return buildServiceWorker(path.resolve(root, build.outDir));
    },
  };
}
