import { readdirSync, readFileSync } from "node:fs";
import sirv from "sirv";
import { expect, partsOf } from "./page.ts";
import { test, untilOffline } from "./servers.ts";

test.use({ serviceWorkers: "allow" });

const MARK = "s3cr3tmark0";
const MARK_HEX = Buffer.from(MARK).toString("hex");
/** RTM_GETLINK, with the mark as its IFLA_IFNAME. */
const MARKED = `30000000 12000100 01000000 00000000 ${"00".repeat(16)} 10000300 ${MARK_HEX}00`;

function markedCapture() {
  const frame = Buffer.from(`00040338${"00".repeat(12)}${MARKED}`.replaceAll(" ", ""), "hex");
  const record = Buffer.alloc(16);
  for (const offset of [8, 12]) record.writeUInt32LE(frame.length, offset);
  const capture = readFileSync("fixtures/route.pcap");
  return Buffer.concat([capture.subarray(0, 24), record, frame, capture.subarray(24)]);
}

const HOSTS = {
  "a static host": async ({ host }) => (await host(sirv("dist/site"))).origin,
  "the command": async ({ serve }) => (await serve([])).origin,
};

for (const [name, start] of Object.entries(HOSTS)) {
  test(`on ${name}, only the site's files are requested`, async ({
    page,
    context,
    host,
    serve,
  }) => {
    const origin = await start({ host, serve });
    const [requests, violations] = [[], []];
    context.on("request", (request) => requests.push(request));
    // Chromium logs a violation in a worker here too.
    context.on("console", (message) => {
      if (/Content.Security.Policy/i.test(message.text())) violations.push(message.text());
    });
    await context.exposeFunction("reportViolation", (text) => violations.push(text));
    await context.addInitScript(() =>
      addEventListener("securitypolicyviolation", ({ violatedDirective, sourceFile }) =>
        window.reportViolation(`${violatedDirective} in ${sourceFile}`),
      ),
    );

    const app = partsOf(page);
    await page.goto(origin);
    await app.box.fill(MARKED);
    await expect(app.field("IFLA_IFNAME")).toContainText(MARK);
    await app.button(/^Protocol route/).click();
    await expect(page.getByRole("menu")).toBeVisible();
    await page.keyboard.press("Escape");
    await untilOffline(page);

    await app.upload({ name: `${MARK}.pcap`, mimeType: "", buffer: markedCapture() });
    await app.goTo(35);
    await page.getByRole("separator").first().hover({ force: true });
    await page.mouse.down();
    await page.mouse.move(700, 300);
    await page.mouse.up();
    const filter = page.getByRole("combobox", { name: "Filter" });
    await filter.fill(`IFLA_IFNAME == "${MARK}"`);
    await filter.press("Enter");
    await expect(app.rows).toHaveCount(1);
    await expect(page).toHaveURL(new RegExp(MARK));

    await app.field("IFLA_IFNAME").click();
    await app.button("Show in spec").click();
    await app.button("Edit a copy").click();
    await expect(page.getByRole("status", { name: "Problems" })).toBeVisible();
    await page.getByRole("textbox", { name: /^Spec / }).press("Control+End");
    await page.keyboard.insertText(`# ${MARK}`);
    const spec = page.waitForEvent("download");
    await app.button("Download").click();
    expect(readFileSync(await (await spec).path(), "utf8")).toContain(MARK);
    await app.field("IFLA_IFNAME").dblclick();
    await page.getByRole("textbox", { name: "Value" }).fill(`${MARK}b`);
    await page.keyboard.press("Enter");
    await expect(app.field("IFLA_IFNAME")).toContainText(`${MARK}b`);
    await app.button("Share").click();
    await expect(page.getByRole("textbox", { name: "Link", exact: true })).toHaveValue(/#share=/);
    await page.keyboard.press("Escape");
    await app.button("Save").click();
    const saved = page.waitForEvent("download");
    await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
    expect(readFileSync(await (await saved).path(), "latin1")).toContain(`${MARK}b`);

    await app.button("Keyboard shortcuts").click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await page.reload();
    await expect(app.button("Keyboard shortcuts").or(app.box).first()).toBeVisible();

    const files = readdirSync("dist/site", { recursive: true });
    const allowed = new Set(["", ...files].map((file) => `${origin}/${file}`));
    // A fragment is never sent.
    const urls = requests.map((request) => request.url().split("#")[0]);
    expect(urls.filter((url) => !allowed.has(url))).toEqual([]);
    for (const request of requests) {
      expect([request.method(), request.postData()]).toEqual(["GET", null]);
      expect(JSON.stringify(request.headers())).not.toMatch(new RegExp(`${MARK}|${MARK_HEX}`));
    }
    expect(violations).toEqual([]);
    // The worker's requests and the service worker's were among those seen.
    const specs = requests.filter((request) => request.url().includes("/assets/rt-link-"));
    expect(new Set(specs.map((request) => request.serviceWorker() !== null)).size).toBe(2);
  });

  test(`on ${name}, the policy stops requests and injected code`, async ({ page, host, serve }) => {
    const origin = await start({ host, serve });
    const other = await host((_, response) => response.end("reached"));
    const reach = (url) =>
      fetch(url, { mode: "no-cors" }).then(
        () => "sent",
        () => "stopped",
      );
    const nextWorker = async () =>
      (await Promise.all([page.waitForEvent("worker"), page.goto(origin)]))[0];

    let worker = await nextWorker();
    expect(await page.evaluate(reach, other.origin)).toBe("stopped");
    const violated = await page.evaluate(
      (url) =>
        new Promise((resolve) => {
          const blocked = new Set();
          addEventListener("securitypolicyviolation", ({ blockedURI }) => {
            if (blockedURI === `${url}/`) return;
            if (blocked.add(blockedURI).size === 3) resolve([...blocked].sort());
          });
          new Image().src = `${url}/image`;
          document.head.append(Object.assign(document.createElement("script"), { text: "1" }));
          // The debugger lifts the ban on eval only while this function itself runs.
          setTimeout(() => setTimeout("1"));
        }),
      other.origin,
    );
    expect(violated).toEqual(["eval", `${other.origin}/image`, "inline"]);

    // A static host sends no header, so there it is the service worker that binds the worker.
    if (name === "a static host") {
      await untilOffline(page);
      worker = await nextWorker();
    }
    expect(await worker.evaluate(reach, other.origin)).toBe("stopped");
    expect(other.requests).toEqual([]);

    // A page with no policy does reach it.
    await page.goto((await host((_, response) => response.end("no policy"))).origin);
    expect(await page.evaluate(reach, other.origin)).toBe("sent");
    expect(other.requests).toEqual(["/"]);
  });
}
