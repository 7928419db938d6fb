import AxeBuilder from "@axe-core/playwright";
import { createHash } from "node:crypto";
import { inflateRawSync } from "node:zlib";
import { attr, genl, message, pcap, str, u16 } from "../src/testing/build.ts";
import { expect, test } from "./page.ts";

const keyOf = (seed) => createHash("sha256").update(String(seed)).digest("hex");
const lookup = message(
  { type: 16, seq: 9, port: 1 },
  genl(1, 2),
  attr(2, str("wireguard")),
  attr(1, u16(40)),
);
const request = (...attributes) => message({ type: 40, flags: 1 }, genl(1), ...attributes);

async function openDialog(app, ...requests) {
  const buffer = Buffer.from(pcap(16, lookup, ...requests));
  await app.upload({ name: "keys.pcap", mimeType: "application/octet-stream", buffer });
  await app.button("Share").click();
  await app.page.getByRole("dialog").getByRole("button", { name: /^All/ }).click();
  return app.page.getByRole("region", { name: "Secrets" });
}

test("lists what it blanks, and keeps the one that the sender picks", async ({ app, page }) => {
  const [marked, guessed] = [keyOf("marked"), keyOf("guessed")];
  const list = await openDialog(app, request(attr(3, marked), attr(77, guessed)));
  await expect(list.getByRole("listitem")).toHaveText([
    /attribute 77 in wireguard.*looks like a key.*#2/,
    /WGDEVICE_A_PRIVATE_KEY.*marked as secret.*#2/,
  ]);
  const keysInLink = async () => {
    const [, sealed] = (await page.getByRole("textbox", { name: "Link" }).inputValue()).split(
      "#share=",
    );
    const content = sealed && inflateRawSync(Buffer.from(sealed, "base64url").subarray(12));
    return content && [marked, guessed].filter((key) => content.toString("hex").includes(key));
  };
  await expect.poll(keysInLink).toEqual([]);

  const keep = list.getByRole("checkbox", { name: "Keep attribute 77 in wireguard" });
  await keep.check();
  await expect.poll(keysInLink).toEqual([guessed]);
  await expect(keep).toBeFocused();
  await expect(list).toContainText("1 goes along in the clear");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);

  await keep.uncheck();
  await expect.poll(keysInLink).toEqual([]);
});

test("keeps the list short where a capture has thousands", async ({ app, page }) => {
  const requests = Array.from({ length: 3000 }, (_, i) => request(attr(100 + (i % 150), keyOf(i))));
  const list = await openDialog(app, ...requests);
  await expect(list.getByRole("listitem")).toHaveCount(100);
  await expect(list.getByRole("listitem").first()).toContainText("#2 and 19 more");
  await expect(page.getByRole("textbox", { name: "Link" })).toBeInViewport();
  await list.getByRole("button", { name: /Show more/ }).click();
  await expect(list.getByRole("listitem")).toHaveCount(150);
});
