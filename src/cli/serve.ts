// Serves the built page, and the one file that it is to open, on the loopback address.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { openCapture } from "../core/capture/open.ts";
import { InputError } from "../core/input/frame.ts";
import { linkFragment } from "../core/share/marks.ts";
import { readSource } from "../core/open.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import type { SpecText } from "../core/spec/load-text.ts";
import { readOptions, type ReadFlags } from "./arguments.ts";
import { readContent } from "./files.ts";
import { answerRequests, type Given } from "./requests.ts";

/** The build puts this module in dist/cli/assets. */
const SITE = path.resolve(fileURLToPath(import.meta.url), "../../../site");
const LOOPBACK = "127.0.0.1";
/** The same address each time lets the browser keep what the page stores. */
const USUAL_PORT = 6543;

export async function serve(
  file: string | undefined,
  flags: ReadFlags & { port?: number },
): Promise<void> {
  if (!existsSync(path.join(SITE, "index.html")))
    throw new InputError("the page is not built; run npm run build");
  const given: Given = new Map();
  const fragment = new URLSearchParams();
  if (file !== undefined) {
    const body = await readContent(file);
    await refuseUnreadable(body, flags.format);
    given.set("/input", { type: "application/octet-stream", body });
    fragment.set("file", titleOf(file));
    if (flags.filter) fragment.set("filter", flags.filter);
    const options = JSON.stringify(readOptions(flags));
    if (options !== "{}") fragment.set("options", options);
  }
  if (flags.spec) {
    const body = Buffer.from(JSON.stringify(await specTexts(flags.spec)));
    given.set("/specs.json", { type: "application/json", body });
    fragment.set("specs", "1");
  }

  const port = await listen(createServer(answerRequests(SITE, given)), flags.port);
  console.log(`http://${LOOPBACK}:${port}/${fragment.size > 0 ? `#${fragment.toString()}` : ""}`);
}

function titleOf(file: string): string {
  if (file === "-") return "standard input";
  return linkFragment(file) === undefined ? path.basename(file) : "link";
}

/** Looks no further than the first frame, since the page will index the rest. */
async function refuseUnreadable(content: Uint8Array, format: string | undefined): Promise<void> {
  const { input } = await readSource(content, bundledSpecs, format);
  const [first] = input.frames(() => undefined);
  // Opening it gives the reason, in the same words as the other commands.
  if (!first) await openCapture(input, bundledSpecs);
}

/** Each family, and each part that one imports. */
async function specTexts(paths: string[]): Promise<SpecText[]> {
  const families = await (await import("./specs.ts")).customSpecs(paths);
  const texts = families.flatMap((family) => [family, ...family.parts.values()]);
  return [...new Map(texts.map(({ file, text }) => [file, { file, text }])).values()];
}

async function listen(server: Server, chosen: number | undefined): Promise<number> {
  const tryPort = (port: number) => once(server.listen(port, LOOPBACK), "listening");
  try {
    await (chosen === undefined ? tryPort(USUAL_PORT).catch(() => tryPort(0)) : tryPort(chosen));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `cannot serve on port ${chosen ?? 0}: ${code === "EADDRINUSE" ? "it is in use" : message}`,
    );
  }
  return (server.address() as AddressInfo).port;
}
