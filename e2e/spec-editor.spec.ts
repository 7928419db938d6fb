import AxeBuilder from "@axe-core/playwright";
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
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/SpecEditor-*.js", (route) => held.then(() => route.continue()));
  await writeOne(app);
  await copy(page, KETTLE);
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+v");
  release();
  await expect(editorOf(page)).toContainText("name: brew");
  await expectMessageKept(app);
});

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

const listOf = (page) => page.getByRole("listbox", { name: "Completions" });
const lineOf = (page) => page.locator(".cm-activeLine");

/** Leaves the cursor on a new line below the attribute "heat". */
async function belowHeat(app) {
  const { page } = app;
  await writeOne(app);
  await expect(editorOf(page)).toContainText("my-family");
  await copy(page, KETTLE);
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+v");
  await editorOf(page).getByText("heat").click();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
}

test("completes a key, a type and a name inside a brace that is still open", async ({
  app,
  page,
}) => {
  await belowHeat(app);
  const first = listOf(page).getByRole("option").first();
  await page.keyboard.type("- { name: cup, ty");
  await expect(first).toContainText(/^type/);
  await page.keyboard.press("Tab");
  await expect(listOf(page)).toContainText("bitfield32");
  await page.keyboard.type("nes");
  await expect(first).toHaveText("nest");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.keyboard.type(", nested");
  await expect(first).toContainText("nested-attributes");
  await first.click();
  await expect(listOf(page).getByRole("option")).toHaveText(["kettle"]);
  await page.keyboard.press("Tab");
  await expect(lineOf(page)).toHaveText("- { name: cup, type: nest, nested-attributes: kettle");
  await expect(problemsOf(page).getByRole("button")).toHaveText([/^6:9 .*"\{" is never closed$/]);
  await page.keyboard.type(" }");
  await expect(problemsOf(page)).toHaveText("No problems.");
});

test("Enter takes only a completion that was asked for, and Escape closes the list", async ({
  app,
  page,
}) => {
  await belowHeat(app);
  await page.keyboard.type("- name: cup\ntype: nes");
  await expect(listOf(page)).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(lineOf(page)).toHaveText("");
  await expect(editorOf(page)).not.toContainText("nest");

  await page.keyboard.type("mul");
  await expect(listOf(page)).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(listOf(page)).toBeHidden();
  await expect(editorOf(page)).toBeFocused();
  await page.keyboard.press("Control+Space");
  await expect(listOf(page).getByRole("option", { selected: true })).toContainText("multi-attr");
  await page.keyboard.press("Enter");
  await expect(listOf(page).getByRole("option")).toHaveText(["true", "false"]);
  await expect(listOf(page).getByRole("option", { selected: true })).toHaveCount(0);
  await expect(lineOf(page)).toHaveText("multi-attr:");

  // With no list open, Tab leaves the editor.
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(editorOf(page)).not.toBeFocused();
});

for (const colorScheme of ["light", "dark"])
  test(`the list of completions passes axe and the policy in the ${colorScheme} theme`, async ({
    app,
    page,
  }) => {
    const violations = [];
    page.on(
      "console",
      (line) => /Content.Security.Policy/.test(line.text()) && violations.push(line.text()),
    );
    await page.emulateMedia({ colorScheme });
    await belowHeat(app);
    await page.keyboard.type("- { name: cup, t");
    await page.keyboard.press("Control+Space");
    await expect(listOf(page).getByRole("option", { selected: true })).toBeVisible();
    expect(violations).toEqual([]);
    const scan = await new AxeBuilder({ page }).setLegacyMode().include(".yaml-editor").analyze();
    expect(scan.violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
    expect(scan.passes.map(({ id }) => id)).toContain("color-contrast");
  });
