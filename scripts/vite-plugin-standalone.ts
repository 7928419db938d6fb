// Builds nlscope.html, the whole inspector as one file, beside the site. See docs/architecture.md.
import { Zstd } from "@hpcc-js/wasm-zstd";
import react from "@vitejs/plugin-react";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, normalizePath, type InlineConfig, type Plugin, type Rolldown } from "vite";
import { crc32 } from "../src/core/bytes/crc32.ts";
import { EMPTY_PAGE } from "../src/core/share/page-slot.ts";
import { FIRST_STYLE, pageText } from "../src/standalone/page-text.ts";
import { SCRIPT, STYLE, WORKER, type Packing } from "../src/standalone/unpacked.ts";
import { noticesOf } from "./licenses.ts";
import { specs } from "./vite-plugin-specs.ts";

const inProject = (path: string) =>
  normalizePath(fileURLToPath(new URL(`../${path}`, import.meta.url)));

/** Each has a file of the same name in src/standalone, which takes its place. */
const REPLACED = new Set(
  ["offline/site.ts", "worker/spawn.ts", "core/spec/bundled-text.ts"].map((path) =>
    inProject(`src/${path}`),
  ),
);

const ZSTD_LEVEL = 19;
/** Mail takes lines of up to 998 characters. */
const LINE = /.{1,960}/g;

export function standalone(): Plugin {
  return {
    name: "nlscope-standalone",
    apply: "build",
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: EMPTY_PAGE, source: await emptyPage() });
    },
  };
}

async function emptyPage(): Promise<string> {
  const [page, worker] = await Promise.all([
    bundle("src/ui/main.tsx", { plugins: [react(), standIns()] }),
    bundle("src/standalone/worker.ts", { plugins: [specs(), standIns()] }),
  ]);
  const { packed, packing } = await pack([
    [SCRIPT, Buffer.from(page.script)],
    [STYLE, Buffer.from(page.style)],
    [WORKER, Buffer.from(worker.script)],
    ...readdirSync(inProject("public/samples")).map((name): PackedFile => [
      `samples/${name}`,
      readFileSync(inProject(`public/samples/${name}`)),
    ]),
  ]);
  const boot = await bundle("src/standalone/boot.ts", {
    define: { PACKING: JSON.stringify(packing) },
  });
  const licenses = [
    "\n# Licenses of nlscope and of the packages in this file\n",
    `## nlscope\n\n${readFileSync(inProject("LICENSE"), "utf8")}`,
    noticesOf([page, worker, boot].flatMap(({ output }) => output)),
  ].join("\n");
  return pageText({
    policy: policyFor([boot.script, page.script], [FIRST_STYLE, page.style]),
    icon: `data:image/svg+xml;base64,${readFileSync(inProject("public/icon.svg"), "base64")}`,
    boot: fitForScriptElement(boot.script),
    packed: `\n${packed.toString("base64").replace(LINE, "$&\n")}`,
    licenses: fitForScriptElement(inAscii(licenses)),
  });
}

function standIns(): Plugin {
  return {
    name: "nlscope-stand-ins",
    enforce: "pre",
    load: {
      filter: { id: [...REPLACED] },
      handler: (id) =>
        `export * from ${JSON.stringify(inProject(`src/standalone${id.slice(id.lastIndexOf("/"))}`))};`,
    },
  };
}

/** One classic script, in which what the site loads on demand is only run on demand. */
async function bundle(entry: string, config: InlineConfig) {
  const { output } = (await build({
    ...config,
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    build: {
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input: inProject(entry),
        checks: { bundlerTimings: false },
        // Vite's helper for preloading reads it, and is given nothing to preload.
        transform: { define: { "import.meta": "{}" } },
        output: { format: "iife", strict: true },
      },
    },
  })) as Rolldown.RolldownOutput;
  const [{ code: script }, ...others] = output;
  const [style, ...unexpected] = others.filter((other) => other.type === "asset");
  if (unexpected.length > 0 || (style && !style.fileName.endsWith(".css")))
    throw new Error(`${entry} needs files that ${EMPTY_PAGE} has no place for`);
  return { script, style: style ? Buffer.from(style.source).toString() : "", output };
}

type PackedFile = [path: string, content: Buffer];

/** As one frame, so that each file gains from those before it. */
async function pack(files: PackedFile[]): Promise<{ packed: Buffer; packing: Packing }> {
  const joined = Buffer.concat(files.map(([, content]) => content));
  const packed = Buffer.from((await Zstd.load()).compress(joined, ZSTD_LEVEL));
  return {
    packed,
    packing: {
      size: packed.length,
      crc32: crc32(packed),
      files: files.map(([path, { length }]) => [path, length]),
    },
  };
}

/** With no connect-src, neither the page nor its worker can reach anything. */
function policyFor(scripts: string[], styles: string[]): string {
  const hashes = (texts: string[]) =>
    texts.map((text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`).join(" ");
  return [
    "default-src 'none'",
    `script-src ${hashes(scripts)}`,
    "worker-src blob:",
    `style-src ${hashes(styles)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

const inAscii = (text: string) =>
  text
    .replaceAll("©", "(c)")
    .replace(/[“”]/g, '"')
    .replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0) ?? 0};`);

function fitForScriptElement(text: string): string {
  const [fault] = /<\/?script|<!--|[^\n\t -~]/i.exec(text) ?? [];
  if (fault) throw new Error(`${JSON.stringify(fault)} cannot stand in ${EMPTY_PAGE}`);
  return text;
}
