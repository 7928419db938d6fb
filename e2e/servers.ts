// Servers that a test starts on the loopback address, and that stop with it.
import { test as base, expect } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";

export const NLSCOPE = [process.execPath, "dist/cli/nlscope.js"];

export const test = base.extend({
  /** Serves with a handler, and notes each request's URL. */
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const stops = [];
    await use(async (handler) => {
      const requests = [];
      const server = createServer((request, response) => {
        requests.push(request.url);
        handler(request, response);
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      const stop = () => server.close().closeAllConnections();
      stops.push(stop);
      return { origin: `http://127.0.0.1:${server.address().port}`, requests, stop };
    });
    for (const stop of stops) stop();
  },

  /** Runs a command that serves, and gives the address that it prints. */
  // eslint-disable-next-line no-empty-pattern
  serve: async ({}, use) => {
    const children = [];
    await use(async (args, { command: [program, ...first] = NLSCOPE, cwd, input } = {}) => {
      const child = spawn(program, [...first, ...args, "--port", "0"], {
        cwd,
        stdio: ["pipe", "pipe", "inherit"],
      });
      children.push(child);
      child.stdin.end(input);
      for await (const line of createInterface(child.stdout)) return new URL(line);
      throw new Error("The command ended without printing an address.");
    });
    for (const child of children) child.kill();
  },

  /** Starts the command with its standard input open, and gathers what it prints. */
  // eslint-disable-next-line no-empty-pattern
  start: async ({}, use) => {
    const children = [];
    await use((args, { program: [program, ...first] = NLSCOPE } = {}) => {
      const child = spawn(program, [...first, ...args]);
      children.push(child);
      const printed = { stdout: "", stderr: "" };
      for (const name of ["stdout", "stderr"])
        child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
      const exit = once(child, "close").then(([code, signal]) => signal ?? code);
      async function address() {
        const found = () => /^http\S+(?=\n)/m.exec(printed.stdout + printed.stderr)?.[0];
        await expect.poll(found).toBeDefined();
        return found();
      }
      return { child, printed, exit, address };
    });
    for (const child of children) child.kill();
  },
});

/** Waits until the whole build is in the cache, and the page is answered from it. */
export const untilOffline = (page) =>
  page.waitForFunction(
    () =>
      navigator.serviceWorker.controller?.state === "activated" &&
      navigator.serviceWorker.controller.scriptURL.startsWith(new URL(".", location.href).href),
    undefined,
    { polling: 100 },
  );
