import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "./page.ts";

test("lists an uploaded capture, and walks it with Wireshark's keys", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.goTo(34);
  await page.keyboard.press("ArrowDown");
  await expect(app.list.getByRole("row", { selected: true })).toContainText(
    "10.1.0.0/16 via 192.0.2.253 dev d0 table 1000",
  );
  await expect(app.field("rtm_table")).toContainText("RT_TABLE_COMPAT (the table is 1000)");

  await app.field("RTA_METRICS").click();
  await page.keyboard.press("ArrowLeft");
  await expect(app.field("RTAX_MTU")).toBeHidden();
  // The group stays closed and selected in the next message that has it.
  await page.keyboard.press("Control+ArrowUp");
  await expect(app.heading).toContainText("#34 ");
  await expect(app.field("RTA_METRICS")).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(app.field("RTAX_MTU")).toHaveAttribute("aria-selected", "true");

  await page.keyboard.press("Control+End");
  await expect(app.rows.last()).toHaveAttribute("aria-selected", "true");
  await expect(app.heading).toContainText("#241 ");
});

test("sorts, hides and resizes columns, and remembers the layout", async ({ app, page }) => {
  await app.upload("route.pcap");
  const header = (name) => app.list.getByRole("columnheader", { name });
  await header("Length").click();
  await header("Length").click();
  await expect(header("Length")).toHaveAttribute("aria-sort", "descending");
  await app.list.press("Home");
  await expect(async () => {
    const lengths = (await app.rows.locator(":nth-child(9)").allTextContents()).map(Number);
    expect(lengths[0]).toBeGreaterThan(1500);
    expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));
  }).toPass();

  const { x, y, width } = await header("Family").boundingBox();
  await page.mouse.move(x + width - 1, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + width + 59, y + 12);
  await page.mouse.up();
  await app.button("Columns").click();
  await page.getByRole("menuitemcheckbox", { name: "Port" }).click();

  await page.reload();
  await app.upload("route.pcap");
  expect((await header("Family").boundingBox()).width).toBe(width + 60);
  await expect(header("Port")).toBeHidden();
});

test("opens a dropped file", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "dropped"));
      return transfer;
    },
    [...readFileSync("fixtures/nlctrl.pcap")],
  );
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await expect(app.heading).toContainText("CTRL_CMD_GETFAMILY");
});

test("keeps the open capture when another file cannot be read", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.goTo(34);
  await app.upload({
    name: "notes.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("no bytes to see"),
  });
  await expect(page.getByRole("alert")).toContainText("notes.txt");
  await app.goTo(37);
  await expect(app.field("RTA_MULTIPATH")).toBeVisible();
});

test("opens every sample", async ({ app, page }) => {
  const samples = page.locator(".samples").getByRole("button");
  await expect(samples).toHaveCount(6);
  for (let i = 0; i < 6; i++) {
    await samples.nth(i).click();
    await expect(app.heading).toContainText(/[A-Z]+_[A-Z]+/);
    await app.button("nlscope").click();
  }
});

test("the command serves the page with its file open", async ({ app, page }) => {
  const server = spawn(process.execPath, [
    "dist/cli/nlscope.js",
    "fixtures/neigh.pcap",
    "--port",
    "0",
  ]);
  try {
    const [address] = await once(server.stdout, "data");
    await page.goto(String(address).trim());
    await expect(app.status).toContainText("neigh.pcap");
    await expect(app.rows.first()).toContainText("RTM_");
  } finally {
    server.kill();
  }
});

test("lists guessed generic families, and lets the user set and clear them", async ({
  app,
  page,
}) => {
  await app.upload("wifi-late.pcap");
  await app.status.getByRole("button", { name: /^Generic families/ }).click();
  const row = page.getByRole("dialog").getByRole("row").filter({ hasText: "fit nl80211" });
  await expect(row).toContainText("guess");
  const id = await row.getByRole("cell").first().textContent();
  await row.getByRole("combobox").selectOption("no family");
  await expect(page.getByRole("dialog")).toContainText("cleared by you");
  await page.getByRole("combobox", { name: `Family of id ${id}` }).selectOption("nl80211");
  await expect(page.getByRole("dialog")).toContainText("set by you");
});

/**
 * The page presses Cancel itself, since a test's click could come too late. This ends once the page is
 * watching, which must be before the load starts, and gives a function that waits for the press.
 */
async function cancelOnceItShows(place, text) {
  const watch = await place.evaluateHandle(
    (element, awaited) => ({
      pressed: new Promise((resolve) =>
        new MutationObserver((_, watcher) => {
          if (!element.textContent.includes(awaited)) return;
          watcher.disconnect();
          resolve(element.querySelector("progress + button").click());
        }).observe(element, { childList: true, characterData: true, subtree: true }),
      ),
    }),
    text,
  );
  return () => watch.evaluate(({ pressed }) => pressed);
}

test("a load that has shown no message yet can be cancelled", async ({ app, page }, {
  outputDir,
}) => {
  mkdirSync(outputDir, { recursive: true });
  const bytes = Buffer.alloc(
    16 * 8_000_000,
    Buffer.from("10000000120001030000000000000000", "hex"),
  );
  // The first message is longer than the start that is read first. Exactly 256 KiB would also be a
  // big-endian 1,024.
  bytes.writeUint32LE(256 * 1024 + 16);
  writeFileSync(`${outputDir}/many`, bytes);
  const cancelled = await cancelOnceItShows(page.locator(".paste-actions"), "Cancel");
  const chooser = page.waitForEvent("filechooser");
  await app.button("Open a file").click();
  await (await chooser).setFiles(`${outputDir}/many`);
  await cancelled();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect(app.button("Open a file")).toBeVisible();
});

test("a load that is cancelled keeps its first messages, and can go on", async ({ app, page }, {
  outputDir,
}) => {
  mkdirSync(outputDir, { recursive: true });
  const request = Buffer.from("10000000120001030000000000000000", "hex");
  writeFileSync(`${outputDir}/many`, Buffer.alloc(16 * 4_000_000, request));
  await app.upload("route.pcap");
  const cancelled = await cancelOnceItShows(app.status, "loading…Cancel");
  const chooser = page.waitForEvent("filechooser");
  await app.button("Open").click();
  await (await chooser).setFiles(`${outputDir}/many`);
  await cancelled();
  await expect(app.status).toContainText("the first 8,192 messages");
  await app.goTo(35);
  await app.button("Read the rest").click();
  await expect(app.status).toContainText("4,000,000 messages");
  await expect(app.heading).toContainText("#35 ");
});
