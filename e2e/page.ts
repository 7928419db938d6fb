import { test as base, expect } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

export { expect };

export const GETLINK =
  "28000000 12000103 340ef95a 00000000 11000000 00000000 00000000 00000000 08001d00 01000000";

/** The page's parts, by role and name. */
export function partsOf(page) {
  const list = page.getByRole("grid", { name: "Messages" });
  const tree = page.getByRole("tree", { name: "Fields" });
  const hex = page.getByRole("group", { name: "Bytes" });
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  return {
    page,
    list,
    tree,
    hex,
    button,
    filter: page.getByRole("combobox", { name: "Filter" }),
    findings: page.getByRole("list", { name: "Findings" }),
    box: page.getByRole("textbox", { name: "Paste bytes" }),
    heading: page.getByRole("region", { name: "Message", exact: true }).getByRole("heading"),
    detail: page.getByRole("region", { name: "Field detail" }),
    status: page.getByRole("contentinfo"),
    rows: list.getByRole("rowgroup").getByRole("row"),
    field: (name) => tree.getByRole("treeitem", { name: new RegExp(`^${name}\\b`) }),
    byte: (offset) => hex.locator(`.byte[data-offset="${offset}"]`),
    lit: (part) => hex.locator(`.byte[data-selected="${part}"]`),
    async upload(file) {
      const chooser = page.waitForEvent("filechooser");
      await button(/^Open( a file)?$/).click();
      await (await chooser).setFiles(typeof file === "string" ? `fixtures/${file}` : file);
    },
    async goTo(number) {
      await list.focus();
      await page.keyboard.press("Control+g");
      await page.getByRole("spinbutton").fill(String(number));
      await page.keyboard.press("Enter");
      await expect(this.heading).toContainText(`#${number} `);
    },
  };
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const files = sirv("dist/site");
      const server = createServer((request, response) => {
        if (!request.url.startsWith("/some/where/")) return void response.writeHead(404).end();
        request.url = request.url.slice("/some/where".length);
        files(request, response);
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      await use(`http://127.0.0.1:${server.address().port}/some/where/`);
      server.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(site);
    await use(partsOf(page));
    expect(errors).toEqual([]);
  },
});

/** A spec that stands before rt-link, and reads GETLINK as RT_LINK_CMD_MINE. */
export const OWN_LINK_SPEC = `name: rt-link
protocol: netlink-raw
protonum: 0
definitions: [{ name: header, type: struct, members: [{ name: all, type: binary, len: 16 }] }]
attribute-sets: [{ name: main, attributes: [{ name: mask, type: u32, value: 29 }] }]
operations: { list: [{ name: mine, value: 18, fixed-header: header, attribute-set: main, dump: { request: {}, reply: {} } }] }`;
