// Serves a live stream to the page, from its start and as it grows.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { settingsOf, type Settings } from "../open.ts";
import { tell } from "../output.ts";
import { answerWith, type Routes } from "../requests.ts";
import { startServer, titleOf, type ServeFlags } from "../serve.ts";
import { receive } from "./receive.ts";
import { explainSilence } from "./silence.ts";
import type { LiveStream } from "./stream.ts";

const PIECE = 1 << 20;
/** How long open pages get to hear how the stream ended, before the command exits. */
const FAREWELL_MS = 1000;

export interface StreamServer {
  address: string;
  /** For a stream that has ended. */
  close(): Promise<void>;
}

export async function serveFollowed(file: string, flags: ServeFlags): Promise<void> {
  const stream = await receive(file);
  const giveUp = (error: unknown): never => {
    stream.end("note", "");
    throw error;
  };
  const settings = await settingsOf(flags).catch(giveUp);
  const server = await serveStream(stream, titleOf(file), flags, settings).catch(giveUp);
  console.log(server.address);
  void explainSilence(stream.bytes, settings);
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.once(signal, () => {
      stream.end("note", "The nlscope command was stopped, so the stream has ended.");
      void server.close().then(() => process.kill(process.pid, signal));
    });
  await stream.bytes.grownPast(Infinity);
  if (stream.ending) tell(`${stream.ending.severity}: ${stream.ending.text}`);
}

/** A stream can hold keys, and every user of this machine can reach the port. So its path is a secret. */
export async function serveStream(
  stream: LiveStream,
  name: string,
  flags: ServeFlags,
  settings: Settings,
): Promise<StreamServer> {
  const token = randomBytes(16).toString("hex");
  /** How many pages are reading, or have read all and not yet asked why it ended. */
  let listeners = 0;
  const routes: Routes = new Map();
  routes.set(`/live/${token}`, (response) => {
    listeners++;
    send(stream, response).catch(() => listeners--);
  });
  routes.set(`/live/${token}/end`, (response) => {
    response.once("close", () => listeners--);
    answerWith("application/json", Buffer.from(JSON.stringify(stream.ending ?? null)))(response);
  });
  const { server, address } = await startServer(
    routes,
    new URLSearchParams({ live: token, name }),
    flags,
    settings,
  );
  return {
    address,
    async close() {
      for (let waited = 0; listeners > 0 && waited < FAREWELL_MS; waited += 10) await sleep(10);
      server.close().closeAllConnections();
    },
  };
}

/** Goes no faster than the page takes it. Throws if the page leaves. */
async function send({ bytes }: LiveStream, response: ServerResponse): Promise<void> {
  const left = new AbortController();
  response.once("close", () => left.abort());
  response.writeHead(200, { "Content-Type": "application/octet-stream" }).flushHeaders();
  for (let sent = 0; response.req.method === "GET";) {
    await bytes.grownPast(sent);
    left.signal.throwIfAborted();
    if (sent === bytes.length) break;
    const piece = bytes.view.bytes(sent, Math.min(sent + PIECE, bytes.length));
    sent += piece.length;
    if (!response.write(piece)) await once(response, "drain", { signal: left.signal });
  }
  response.end();
}
