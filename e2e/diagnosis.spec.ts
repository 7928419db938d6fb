import { readFileSync } from "node:fs";
import { expect, test } from "./page.ts";

test("a capped ack shows the request, with the blamed attribute lit", async ({ app, page }) => {
  await app.upload("errors.pcap");
  await app.filter.fill("seq == 102 && role == error");
  const refusal = page.getByRole("group", { name: "Refusal" });
  await expect(app.rows).toHaveCount(1);
  await expect(refusal).toContainText("ERANGE");
  await expect(refusal).toContainText("Attribute failed policy validation");
  await expect(app.field("IFLA_MTU")).toHaveAttribute("aria-selected", "true");
  await expect(app.lit("header")).toHaveText(["06", "00", "04", "00"]);
  await app.button(/^Answer #/).click();
  await expect(app.field("NLMSGERR_ATTR_OFFS")).toContainText("32");
});

test("puts the kernel's policy in words", async ({ app, page }) => {
  await app.upload("errors.pcap");
  await app.filter.fill("family == netdev && errno == ERANGE");
  await expect(page.getByRole("group", { name: "Refusal" })).toContainText(
    "ifindex must be 1 to 4294967295; got 0",
  );
});

test("jumps along a conversation, and filters to it", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.goTo(34);
  await app.button("ack #36").click();
  await expect(app.heading).toContainText("#36 NLMSG_ERROR");
  await page.keyboard.press("Control+,");
  await expect(app.heading).toContainText("#35 ");
  await app.button("only these").click();
  await expect(app.rows).toHaveText([/request/, /notification/, /ack/]);
});

test("gathers the findings, each a click from its field and its filter", async ({ app, page }) => {
  await app.upload("errors.pcap");
  await app.button("Findings").click();
  await app.button(/IFLA_IFNAME must be at most 15/).click();
  await expect(app.field("IFLA_IFNAME")).toHaveAttribute("aria-selected", "true");
  await app.button("Filter on wrong-size").click();
  await expect(app.rows).toHaveCount(2);
  await expect(app.rows.first().getByRole("img", { name: "error" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Findings" })).toContainText(
    "Send the attribute with the size of its type.",
  );
});

test("compares two messages of the list", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.goTo(34);
  await app.button("Compare").click();
  await app.rows.filter({ hasText: "10.1.0.0/16 via 192.0.2.253 dev d0" }).click();
  const row = (name) => page.getByRole("table", { name: "Differences" }).getByRole("row", { name });
  await expect(row(/RTA_OIF/)).toContainText("added");
  await expect(row(/^moved/).first()).toContainText("RTA_");
  await expect(row(/nlmsg_flags/).locator("mark")).toHaveText(["NLM_F_REQUEST", "NLM_F_ACK"]);
  await expect(
    page.getByRole("group", { name: "Bytes of #35" }).locator('.byte[data-change="added"]'),
  ).toHaveText(["08", "00", "04", "00", "06", "00", "00", "00"]);
  await expect(row(/nlmsg_pid/)).toBeHidden();
  await page.getByRole("checkbox", { name: /sequence, port/ }).check();
  await expect(row(/nlmsg_pid/)).toBeVisible();
});

test("compares a paste with a second one", async ({ app, page }) => {
  const theirs = readFileSync("public/samples/route.txt", "utf8");
  await app.box.fill(theirs.replace("c00002fd", "fd0200c0"));
  await app.button("Compare").click();
  await page.getByRole("textbox", { name: "Bytes to compare with" }).fill(theirs);
  await expect(page.getByRole("table", { name: "Differences" }).getByRole("row")).toHaveText([
    /Field/,
    /RTA_GATEWAY253\.2\.0\.192192\.0\.2\.253/,
  ]);
});
