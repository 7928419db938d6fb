import { expect, test } from "./page.ts";

test("shows a neighbour's timeline beside its table's timers", async ({ app, page }) => {
  await app.upload("neigh.pcap");
  await app.button("State").click();
  // The capture has no routes, so the panel opens on what it does have.
  await page.getByRole("option", { name: /^198\.51\.100\.2 / }).click();
  const steps = page.getByRole("list", { name: "Timeline" }).getByRole("listitem");
  // It answers the first ping, and is gone for the last.
  await expect(steps.first()).toContainText(/REACHABLE.*02:00:00:00:01:11/);
  await expect(steps.last()).toContainText("FAILED");
  await expect(
    page.getByRole("table", { name: "Timers" }).getByRole("row", { name: /RetransTimer/ }),
  ).toContainText("300 ms");
  await steps.last().getByRole("button").click();
  await expect(app.field("ndm_state")).toContainText("NUD_FAILED");
});

test("replays the routes up to the selected message", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.goTo(47);
  await app.button("State").click();
  const line = (name) => page.getByRole("listbox", { name: "State" }).getByRole("option", { name });
  await expect(line(/blackhole 10\.40\.1\.0\/24/)).toContainText(/port \d+/);
  await expect(page.getByRole("region", { name: "State" })).toContainText("may be partial");
  await app.button("At the end").click();
  await expect(line(/^10\.60\.1\.0\/24/)).toBeVisible();
  await expect(line(/blackhole/)).toBeHidden();
  await app.button("Route changes").click();
  await page.getByRole("searchbox").fill("dead");
  await expect(line(/2001:db8:dead::\/48/)).toContainText("not there");
});

test("offers the kinds that the capture has, and leads from a line to who added it", async ({
  app,
  page,
}) => {
  const kinds = page.getByRole("group", { name: "What to show" }).getByRole("button");
  const line = (name) => page.getByRole("listbox", { name: "State" }).getByRole("option", { name });
  await app.upload("route.pcap");
  await app.button("State").click();
  await expect(kinds).toHaveText([
    "Links",
    "Addresses",
    "Routes",
    "Route changes",
    "Routing rules",
    "Nexthops",
  ]);
  await app.button("Nexthops").click();
  await expect(line(/^id 30 group 1,3\/20,5/)).toBeVisible();
  await app.button("Routing rules").click();
  await expect(page.getByRole("region", { name: "State" })).toContainText("no dump of IPv6 rules");
  await line(/501: from 10\.1\.0\.0\/16/).click();
  await page
    .getByRole("region", { name: "Where this came from" })
    .getByRole("button", { name: /^request/ })
    .click();
  await expect(app.field("FRA_PRIORITY")).toContainText("501");
});
