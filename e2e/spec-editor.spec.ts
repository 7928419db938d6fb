import { expect, GETLINK, test } from "./page.ts";

const KETTLE = `name: kettle
attribute-sets:
  - name: kettle
    attributes:
      - { name: heat, type: u32 }
operations:
  list:
    - { name: brew, attribute-set: kettle, do: { request: {} } }
`;

const editorOf = (page) => page.getByRole("textbox", { name: /^Spec / });
const problemsOf = (page) => page.getByRole("status", { name: "Problems" });
const copy = (page, text) => page.evaluate((text) => navigator.clipboard.writeText(text), text);

async function writeOne(app) {
  await app.box.fill(GETLINK);
  await expect(app.heading).toHaveText("RTM_GETLINK");
  await app.button("Specs").click();
  await app.button("Write or paste one").click();
}

async function expectMessageKept(app) {
  await expect(app.box).toHaveValue(GETLINK);
  await app.page.reload();
  await expect(app.box).toHaveValue(GETLINK);
  await expect(app.heading).toHaveText("RTM_GETLINK");
}

test("a paste into the editor leaves the message alone", async ({ app, page }) => {
  await writeOne(app);
  await expect(editorOf(page)).toContainText("my-family");
  // Bytes too are only text there.
  for (const text of [KETTLE, "14000000 03000200 00000000 00000000 00000000"]) {
    await copy(page, text);
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Control+v");
    await expect(editorOf(page)).toHaveText(text.replaceAll("\n", ""));
    await expect(app.box).toHaveValue(GETLINK);
  }
  await expectMessageKept(app);
});

test("a spec that is pasted before the editor has come is not taken for bytes", async ({
  app,
  page,
}) => {
  const { promise: held, release } = hold();
  await page.route("**/SpecEditor-*.js", (route) => held.then(() => route.continue()));
  await writeOne(app);
  await copy(page, KETTLE);
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+v");
  release();
  await expect(editorOf(page)).toContainText("name: brew");
  await expectMessageKept(app);
});

function hold() {
  let release;
  return { promise: new Promise((resolve) => (release = resolve)), release };
}

test("the page's keys are text in the editor", async ({ app, page }) => {
  await writeOne(app);
  await expect(editorOf(page)).toContainText("my-family");
  await page.keyboard.press("Control+a");
  await page.keyboard.type("# a/b?");
  await expect(editorOf(page)).toHaveText("# a/b?");
  await expect(editorOf(page)).toBeFocused();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a file that is dropped on the editor is added, and is not written into it too", async ({
  app,
  page,
}) => {
  await writeOne(app);
  await expect(problemsOf(page)).toHaveText("No problems.");
  const before = await editorOf(page).textContent();
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "kettle.yaml"));
    return data;
  }, KETTLE);
  await editorOf(page).dispatchEvent("drop", { dataTransfer });
  await expect(app.button("kettle.yaml")).toBeVisible();
  await app.button("my-family.yaml").click();
  await expect(editorOf(page)).toHaveText(before);
  await expectMessageKept(app);
});

test("a picture that is pasted into a text field is not opened", async ({ app, page }) => {
  await writeOne(app);
  await expect(editorOf(page)).toContainText("my-family");
  const isTaken = (field) =>
    field.evaluate((element) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File(["\x89PNG"], "image.png"));
      const paste = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
      return !element.dispatchEvent(paste);
    });
  expect(await isTaken(app.filter)).toBe(false);
  expect(await isTaken(app.box)).toBe(true);
});
