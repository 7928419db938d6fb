// Serves the built page, and the one file that it is to open, on the loopback address.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { GrowingBytes } from "../core/bytes/growing.ts";
import { InputError } from "../core/input/frame.ts";
import { linkFragment } from "../core/share/marks.ts";
import { CaptureReader } from "../core/open.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import type { CustomSpec } from "../core/spec/load-set.ts";
import type { SpecText } from "../core/spec/load-text.ts";
import type { FollowFlags } from "./arguments.ts";
import { readContent } from "./files.ts";
import { settingsOf, type Settings } from "./open.ts";
import { answerRequests, answerWith, type Routes } from "./requests.ts";
import { builtSite } from "./site.ts";

const LOOPBACK = "127.0.0.1";
/** The same address each time lets the browser keep what the page stores. */
const USUAL_PORT = 6543;
/** Enough of a capture to show that it holds netlink. */
const START = 128 << 10;

export interface ServeFlags extends FollowFlags {
  port?: number;
}

export async function serve(file: string | undefined, flags: ServeFlags): Promise<void> {
  const input =
    file === undefined ? undefined : { name: titleOf(file), body: await readContent(file) };
  const settings = await settingsOf(flags);
  const routes: Routes = new Map();
  const fragment = new URLSearchParams();
  if (input) {
    await refuseUnreadable(input.body, settings);
    routes.set("/input", answerWith("application/octet-stream", input.body));
    fragment.set("file", input.name);
  }
  console.log((await startServer(routes, fragment, flags, settings)).address);
}

/** `fragment` names what the page is to open from the `routes`, if anything. */
export async function startServer(
  routes: Routes,
  fragment: URLSearchParams,
  flags: ServeFlags,
  settings: Settings,
): Promise<{ server: Server; address: string }> {
  const site = builtSite("index.html");
  if (fragment.size > 0) {
    if (flags.filter) fragment.set("filter", flags.filter);
    const options = JSON.stringify(settings.options);
    if (options !== "{}") fragment.set("options", options);
  }
  if (settings.specs.length > 0) {
    const body = Buffer.from(JSON.stringify(specTexts(settings.specs)));
    routes.set("/specs.json", answerWith("application/json", body));
    fragment.set("specs", "1");
  }
  const server = createServer(answerRequests(site, routes));
  const port = await listen(server, flags.port);
  const hash = fragment.size > 0 ? `#${fragment.toString()}` : "";
  return { server, address: `http://${LOOPBACK}:${port}/${hash}` };
}

export function titleOf(file: string): string {
  if (file === "-") return "standard input";
  return linkFragment(file) === undefined ? path.basename(file) : "link";
}

/** Looks no further than the first messages, since the page will read the rest. */
async function refuseUnreadable(body: Uint8Array, settings: Settings): Promise<void> {
  const content = new GrowingBytes(body.length);
  const reader = new CaptureReader(content, bundledSpecs, settings);
  if (body.length > START) {
    content.growInto(body.subarray(0, START));
    if ((await reader.readOn())?.capture.count) return;
  }
  content.growInto(body);
  content.end();
  await reader.readOn();
}

/** Each family, and each part that one imports. */
function specTexts(families: readonly CustomSpec[]): SpecText[] {
  const texts = families.flatMap((family) => [family, ...family.parts.values()]);
  return texts
    .filter(({ file }, i) => texts.findIndex((other) => other.file === file) === i)
    .map(({ file, text, isFallback }) =>
      isFallback ? { file, text, isFallback } : { file, text },
    );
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
