// Serves the built page, and the one file that it is to open, on the loopback address.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { InputError } from "../core/input/frame.ts";
import { readOptions, type ReadFlags } from "./arguments.ts";
import { readBytes } from "./files.ts";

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
  if (flags.spec) throw new InputError("--spec works with decode and list, not yet with the page");
  const input = file === undefined ? undefined : await readBytes(file);
  const site = sirv(SITE, { etag: true });

  const server = createServer((request, response) => {
    // Another site can point its own name at this address, and would then count as the page's origin.
    if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/.test(request.headers.host ?? ""))
      response.writeHead(403).end("nlscope answers only to localhost\n");
    else if (request.url === "/input" && input)
      response
        .writeHead(200, { "Content-Type": "application/octet-stream", "Cache-Control": "no-store" })
        .end(input);
    else site(request, response);
  });
  const port = await listen(server, flags.port);

  const options = JSON.stringify(readOptions(flags));
  const fragment = new URLSearchParams({
    file: file === "-" ? "standard input" : path.basename(file ?? ""),
  });
  if (flags.filter) fragment.set("filter", flags.filter);
  if (options !== "{}") fragment.set("options", options);
  console.log(`http://${LOOPBACK}:${port}/${input ? `#${fragment.toString()}` : ""}`);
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
