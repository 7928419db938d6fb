import { mkdirSync, writeFileSync } from "node:fs";
import { attr, genl, message, str, u32 } from "../src/testing/build.ts";
import { expect, GETLINK, OWN_LINK_SPEC, partsOf, test } from "./page.ts";

const KETTLE = message(
  { type: 900, flags: 1, seq: 1 },
  genl(77),
  attr(301, u32(95)),
  attr(302, str("sencha")),
);

const spec = (attribute = "degrees") => `name: kettle
attribute-sets:
  - name: kettle
    attributes:
      - { name: ${attribute}, type: u32, value: 301, x-unit: °C }
      - { name: leaf, type: string }
operations:
  list:
    - { name: brew, value: 77, attribute-set: kettle, do: { request: {} } }
`;

const editorOf = (page) => page.getByRole("textbox", { name: /^Spec / });

async function retype(page, text) {
  await editorOf(page).click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

async function addFile(app, name, buffer) {
  await app.upload({ name, mimeType: "text/yaml", buffer: Buffer.from(buffer) });
  await expect(app.page.getByRole("list", { name: "Your specs" })).toContainText(name);
}

const stored = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("nlscope").onsuccess = ({ target }) => {
          target.result.transaction("specs").objectStore("specs").getAll().onsuccess = (event) =>
            resolve(event.target.result);
        };
      }),
  );

test("writes a spec for an invented family, reloads, shares, and opens the link in a fresh profile", async ({
  app,
  page,
  browser,
}) => {
  await app.box.fill(KETTLE);
  await app.field("attribute 301").click();
  await app.button("Draft a spec").click();
  await expect(editorOf(page)).toContainText("value: 301");
  await retype(page, spec());
  await expect(app.field("KETTLE_A_DEGREES")).toContainText("95 °C");
  await expect(app.field("KETTLE_A_DEGREES")).toHaveAttribute("aria-selected", "true");

  await retype(page, spec("heat").replace("u32", "u23"));
  await expect(page.getByRole("status", { name: "Problems" })).toContainText(
    /5:23 unknown type "u23"/,
  );
  await expect(app.field("KETTLE_A_DEGREES")).toBeVisible();
  await retype(page, spec("heat"));
  await expect(app.field("KETTLE_A_HEAT")).toBeVisible();
  await expect
    .poll(() => stored(page))
    .toMatchObject([{ version: 1, text: spec("heat"), goodText: spec("heat") }]);

  await page.reload();
  await app.field("KETTLE_A_LEAF").click();
  await expect(app.detail).toContainText("leaf");
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("Your specs go along: kettle");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  const fresh = partsOf(await (await browser.newContext()).newPage());
  await fresh.page.goto(link);
  await expect(fresh.field("KETTLE_A_HEAT")).toContainText("95 °C");
  await expect(fresh.field("KETTLE_A_LEAF")).toHaveAttribute("aria-selected", "true");
  expect(await stored(fresh.page)).toEqual([]);
  await fresh.button("Specs").click();
  await fresh.button("Save to your specs").click();
  await expect.poll(() => stored(fresh.page)).toHaveLength(1);
});

test("a spec with a bundled name stands before it, visibly and reversibly", async ({
  app,
  page,
}) => {
  await app.box.fill(GETLINK);
  await app.field("IFLA_EXT_MASK").click();
  await app.button("Show in spec").click();
  await expect(page.locator(".cm-activeLine")).toContainText("name: ext-mask");
  await app.button("Edit a copy").click();
  await expect(page.getByRole("status", { name: "Problems" })).toHaveText("No problems.");
  await retype(page, OWN_LINK_SPEC);
  await expect(app.heading).toHaveText("RT_LINK_CMD_MINE");
  await app.button("Families").click();
  await expect(page.getByRole("list", { name: "Bundled specs" })).toContainText(
    "behind rt-link.yaml",
  );
  await app.button("Behind").click();
  await expect(app.heading).toHaveText("RTM_GETLINK");
  await page.getByRole("checkbox", { name: "Use rt-link", exact: true }).uncheck();
  await expect(app.heading).toHaveText("RT_LINK_CMD_MINE");
});

test("loads a folder, with a file as Windows saves it", async ({ app, page }, { outputDir }) => {
  mkdirSync(`${outputDir}/specs`, { recursive: true });
  writeFileSync(
    `${outputDir}/specs/kettle.yaml`,
    `\ufeff${spec().replaceAll("\n", "\r\n")}`,
    "utf16le",
  );
  writeFileSync(`${outputDir}/specs/README`, "no spec");
  await app.box.fill(KETTLE);
  await app.button("Specs").click();
  const chooser = page.waitForEvent("filechooser");
  await app.button("Add a folder").click();
  await (await chooser).setFiles(`${outputDir}/specs`);
  await expect(app.field("KETTLE_A_LEAF")).toContainText("sencha");
  await expect(page.getByRole("list", { name: "Your specs" }).getByRole("listitem")).toHaveCount(1);
});

test("answers what IFLA 43 is", async ({ app, page }) => {
  await app.button(/^Specs of your own/).click();
  await app.button("Reference").click();
  await page.getByRole("searchbox").fill("what is IFLA 43?");
  await expect(page.getByRole("row").first()).toContainText("IFLA_XDP");
});

test("two tabs keep each other's specs, also when both change one", async ({
  app,
  page,
  context,
  site,
}) => {
  await addFile(app, "kettle.yaml", spec());
  const other = partsOf(await context.newPage());
  // This tab hears nothing of the first one's changes, as when it is frozen.
  await other.page.addInitScript(() =>
    Object.defineProperty(BroadcastChannel.prototype, "onmessage", { set() {} }),
  );
  await other.page.goto(site);
  await addFile(other, "other.yaml", spec().replace("name: kettle\na", "name: other\na"));
  await expect(page.getByRole("list", { name: "Your specs" })).toContainText("other.yaml");

  await app.button("kettle.yaml").click();
  await retype(page, spec("first"));
  await expect.poll(async () => JSON.stringify(await stored(page))).toContain("name: first");
  await other.button("kettle.yaml").click();
  await retype(other.page, spec("second"));
  await expect(other.page.getByRole("alert")).toContainText(
    "This tab's is now kettle (this tab).yaml",
  );
  await expect
    .poll(async () => (await stored(page)).map(({ text }) => text))
    .toEqual(expect.arrayContaining([spec("first"), spec("second")]));
});

test("keeps a spec that is added before the stored ones are read", async ({
  app,
  page,
  context,
  site,
}) => {
  await addFile(app, "kettle.yaml", spec());
  await expect.poll(async () => (await stored(page))[0]?.goodText).toBe(spec());
  // An open transaction makes the next tab's read wait, as a slow disk would.
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("nlscope").onsuccess = ({ target }) => {
          const table = target.result.transaction("specs", "readwrite").objectStore("specs");
          const hold = () => window.released || (table.count().onsuccess = hold);
          resolve(void hold());
        };
      }),
  );
  const other = partsOf(await context.newPage());
  await other.page.goto(site);
  await addFile(other, "early.yaml", spec().replace("name: kettle\na", "name: early\na"));
  await expect(other.page.getByText("Added 1 spec")).toBeVisible();
  await page.evaluate(() => (window.released = true));
  await expect(other.button("kettle.yaml")).toBeVisible();
  await expect
    .poll(async () => (await stored(page)).map(({ file }) => file))
    .toEqual(["early.yaml", "kettle.yaml"]);
});

test("a value being typed outlasts a spec's change in another tab", async ({
  app,
  page,
  context,
  site,
}) => {
  await app.box.fill(KETTLE);
  await addFile(app, "kettle.yaml", spec());
  await app.field("KETTLE_A_LEAF").dblclick();
  const value = page.getByRole("textbox", { name: "Value" });
  await value.fill("oolong");

  const other = partsOf(await context.newPage());
  await other.page.goto(site);
  await other.button(/^Specs of your own/).click();
  await expect(other.button("kettle.yaml")).toBeVisible();
  await addFile(other, "kettle.yaml", spec("heat"));
  await expect(app.field("KETTLE_A_HEAT")).toBeVisible();
  await value.press("Enter");
  await expect(app.field("KETTLE_A_LEAF")).toContainText("oolong");
});

test("keeps a stored spec that no longer loads, as version 1 wrote it", async ({ app, page }) => {
  await addFile(app, "kettle.yaml", spec());
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const record = {
          version: 1,
          revision: "a",
          file: "old.yaml",
          text: "name: [old",
          enabled: true,
        };
        indexedDB.open("nlscope").onsuccess = ({ target }) => {
          target.result
            .transaction("specs", "readwrite")
            .objectStore("specs")
            .put(record, "spec:old.yaml").onsuccess = resolve;
        };
      }),
  );
  await page.reload();
  await app.button(/^Specs of your own/).click();
  await expect(page.getByRole("listitem").filter({ hasText: "old.yaml" })).toContainText("1 error");
  await app.button("old.yaml").click();
  await expect(editorOf(page)).toHaveText("name: [old");
});

for (const [what, script, told] of [
  [
    "denied",
    () =>
      (IDBFactory.prototype.open = () => {
        throw new DOMException("", "SecurityError");
      }),
    /does not let nlscope store/,
  ],
  [
    "full",
    () =>
      (IDBObjectStore.prototype.put = () => {
        throw new DOMException("", "QuotaExceededError");
      }),
    /storage is full/,
  ],
])
  test(`says so when storage is ${what}, and goes on`, async ({ app, page }) => {
    await page.addInitScript(`(${script})()`);
    await page.reload();
    await app.box.fill(KETTLE);
    await expect(app.field("attribute 301")).toBeVisible();
    await addFile(app, "kettle.yaml", spec());
    await expect(page.getByRole("alert")).toContainText(told);
    await expect(app.field("KETTLE_A_LEAF")).toBeVisible();
  });
