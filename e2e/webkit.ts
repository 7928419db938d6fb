// WebKitGTK through its own WebDriver server, on a display of its own. Playwright drives only its
// own patched build of WebKit, which lifts the rules on user activation that these tests are about.
import { expect } from "@playwright/test";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";

const PROGRAMS = ["WebKitWebDriver", "Xvfb", "xclip"];
/** WebDriver's key for an element's id. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const CONTROL = "\uE009";

/** Why tests in WebKit are skipped; undefined where they run. */
export function whyNoWebKit() {
  const missing = PROGRAMS.find((name) => spawnSync("sh", ["-c", `command -v ${name}`]).status);
  return missing && `${missing} is not installed`;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/**
 * Elements are named by XPath, and waited for. Clicks and keys are real input events.
 * With `httpProxy`, a host and port, that server gets every http request.
 */
export async function startWebKit({ httpProxy } = {}) {
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1440x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [display] = await once(createInterface(xvfb.stdout), "line");
  const env = { ...process.env, DISPLAY: `:${display}`, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1" };
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], {
    env,
    stdio: "ignore",
    detached: true,
  });
  function stop() {
    // The browser is in the driver's process group.
    process.kill(-driver.pid);
    xvfb.kill();
  }

  async function ask(path, body?) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: body ? "POST" : "GET",
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  let session;
  try {
    await expect(() => ask("/status")).toPass({ timeout: 30_000 });
    const alwaysMatch = {
      timeouts: { implicit: 30_000 },
      ...(httpProxy && { proxy: { proxyType: "manual", httpProxy } }),
    };
    session = `/session/${(await ask("/session", { capabilities: { alwaysMatch } })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const command = (path, body?) => ask(session + path, body);
  const find = async (xpath) =>
    `/element/${(await command("/element", { using: "xpath", value: xpath }))[ELEMENT]}`;

  return {
    stop,
    find,
    goto: (url) => command("/url", { url }),
    click: async (xpath) => command(`${await find(xpath)}/click`, {}),
    evaluate: (run, ...args) =>
      command("/execute/sync", { script: `return (${run})(...arguments)`, args }),
    screenshot: async () => Buffer.from(await command("/screenshot"), "base64"),
    pressWithControl(key) {
      const actions = [
        ...[CONTROL, key].map((value) => ({ type: "keyDown", value })),
        ...[key, CONTROL].map((value) => ({ type: "keyUp", value })),
      ];
      return command("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    /** As another program on the display gets it. */
    clipboard: () =>
      spawnSync("xclip", ["-out", "-selection", "clipboard"], {
        env,
        encoding: "utf8",
        timeout: 5000,
      }).stdout,
  };
}
