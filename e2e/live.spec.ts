import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { attr, message, u16 } from "../src/testing/build.ts";
import { whyNotRunnable } from "../src/testing/tools.ts";
import { partsOf } from "./page.ts";
import { test as base } from "./servers.ts";
import { addRoute, answer, packets, PCAP_HEADER, routes } from "./traffic.ts";

const test = base.extend({
  /** The page, open on a stream that has had only a pcap's header. */
  live: async ({ page, start }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const command = start(["--follow", "-", "--port", "0"]);
    const write = (bytes) => command.child.stdin.write(bytes);
    write(PCAP_HEADER);
    await page.goto(await command.address());
    await use({ ...partsOf(page), command, write });
    expect(errors).toEqual([]);
  },
});

const notice = (page, text) => page.getByRole("status").filter({ hasText: text });

test("nlscope run shows a route being added to a real kernel, while the program runs", async ({
  page,
  start,
}) => {
  const why = whyNotRunnable("strace", "-o", "/dev/null", "unshare", "-rn", "ip", "link");
  test.skip(why !== undefined, why);
  const script = "ip link set lo up; read go; ip route add 10.9.0.0/16 dev lo; read go; exit 7";
  const { child, address, exit, printed } = start([
    "run",
    "--port",
    "0",
    "--",
    "unshare",
    "-rn",
    "sh",
    "-c",
    script,
  ]);
  const app = partsOf(page);
  await page.goto(await address());
  await expect(app.rows.filter({ hasText: "lo up" })).toHaveCount(1);
  const added = app.rows.filter({ hasText: "10.9.0.0/16 dev lo" });
  await expect(added).toHaveCount(0);

  child.stdin.write("\n");
  await expect(added).toContainText(/ip\[\d+\]/);
  await expect(app.rows.last()).toContainText("OK for RTM_NEWROUTE");
  await added.click();
  await expect(app.field("RTA_DST")).toContainText("10.9.0.0");
  await expect(app.status).toContainText("Live");

  child.stdin.write("\n");
  await expect(notice(page, "unshare exited with status 7.")).toBeVisible();
  await expect.poll(() => printed.stderr).toContain("Ctrl+C");
  await page.reload();
  await expect(added).toHaveCount(1);
  child.kill("SIGINT");
  expect(await exit).toBe(7);
  expect(printed.stdout).toBe("");
});

test("the list follows the tail until the user scrolls or selects", async ({ live, page }) => {
  await expect(notice(page, "Waiting for the first netlink message")).toBeVisible();
  const rowOf = (n) => live.rows.filter({ hasText: `10.0.${n}.0/24` });
  live.write(routes(1, 50));
  await expect(rowOf(50)).toBeInViewport();
  live.write(routes(51, 100));
  await expect(rowOf(100)).toBeInViewport();
  await expect(live.heading).toContainText("#200 ");

  await live.list.hover();
  await page.mouse.wheel(0, -440);
  await expect(live.button("Follow")).toBeVisible();
  await expect(rowOf(90)).toBeInViewport();
  live.write(routes(101, 150));
  await expect(live.status).toContainText("300 messages");
  await expect(rowOf(90)).toBeInViewport();

  await live.button("Follow").click();
  await rowOf(149).click();
  live.write(routes(151, 200));
  await expect(live.status).toContainText("400 messages");
  await expect(rowOf(149)).toBeInViewport();
  await expect(live.heading).toContainText("#297 ");
});

test("a pause loses nothing, even if the command is killed meanwhile", async ({ live, page }) => {
  live.write(routes(1, 2));
  await expect(live.status).toContainText("4 messages");
  await live.button("Pause").click();
  const cut = page.waitForEvent("requestfailed");
  live.write(routes(3, 5));
  // A second tab shows when the command has passed them on.
  const other = await page.context().newPage();
  await other.goto(await live.command.address());
  await expect(partsOf(other).status).toContainText("10 messages");
  live.command.child.kill("SIGKILL");
  await cut;
  await expect(live.status).toContainText(/Paused.*4 messages/);
  await live.button("Resume").click();
  await expect(live.status).toContainText("10 messages");
  await expect(notice(page, "The connection to the nlscope command was lost.")).toBeVisible();
});

test("the filter, the counts, the findings and the state keep up", async ({ live, page }) => {
  const panel = page.getByRole("region", { name: /^(Counts|State|Findings)$/ });
  live.write(routes(1, 1));
  await live.filter.fill("errno == EEXIST");
  await live.filter.press("Enter");
  await expect(live.status).toContainText("0 of 2 messages");
  await live.button("Counts").click();
  live.write(packets(addRoute(2), answer(2, 17)));
  await expect(live.status).toContainText("1 of 4 messages");
  await expect(panel.getByRole("button", { name: "EEXIST 1" })).toBeVisible();

  await live.button("State").click();
  await expect(panel).toContainText("after message 4");
  live.write(packets(addRoute(3)));
  await expect(panel).toContainText("after message 5");
  live.write(packets(answer(3)));
  await expect(panel.getByRole("option", { name: /10\.0\.3\.0\/24/ })).toBeVisible();

  await live.button("Findings").click();
  await expect(panel).toContainText("Nothing is wrong");
  const shortMtu = message({ type: 19, flags: 1, seq: 9 }, "00".repeat(16), attr(4, u16(1)));
  live.write(packets(shortMtu, addRoute(4)));
  await expect(panel.getByRole("heading", { name: "wrong-size" })).toBeVisible();
  await expect(panel.getByRole("heading", { name: "no-answer" })).toBeHidden();
  live.command.child.stdin.end();
  await expect(panel.getByRole("heading", { name: "no-answer" })).toBeVisible();
});

test("a selected request gains its refusal when that comes", async ({ live, page }) => {
  live.write(packets(addRoute(1)));
  await live.field("RTA_DST").click();
  live.write(packets(answer(1, 17)));
  await expect(page.getByRole("button", { name: "EEXIST #2" })).toBeVisible();
  await expect(live.field("RTA_DST")).toHaveAttribute("aria-selected", "true");
});

test("a reload gets all from the start, and keeps the selection", async ({ live, page }) => {
  live.write(routes(1, 200));
  await expect(live.status).toContainText("400 messages");
  await live.goTo(301);
  await expect(page).toHaveURL(/message=301/);
  await page.reload();
  await expect(live.heading).toContainText("#301 ");
  live.write(routes(201, 201));
  await expect(live.status).toContainText("402 messages");
});

test("a writer that dies inside a packet is told of, and what came can be saved", async ({
  live,
  page,
}) => {
  live.write(routes(1, 3));
  live.command.child.stdin.end(packets(addRoute(4)).subarray(0, 9));
  await expect(notice(page, "its writer has finished or died")).toBeVisible();
  await expect(notice(page, "ends inside frame 7")).toBeVisible();
  await expect(live.button("Pause")).toBeHidden();
  await live.button("Save").click();
  await page.getByRole("dialog").getByRole("button", { name: "pcap", exact: true }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  const saved = readFileSync(await (await download).path());
  expect(saved.length).toBe(PCAP_HEADER.length + routes(1, 3).length);
});

test("only the printed address has the stream", async ({ live, page, request, start }) => {
  const address = new URL(await live.command.address());
  const token = new URLSearchParams(address.hash.slice(1)).get("live");
  expect(token).toMatch(/^[\da-f]{32}$/);
  expect(await start(["--follow", "-", "--port", "0"]).address()).not.toContain(token);
  for (const path of [
    "input",
    "live",
    "live/",
    `live/${"0".repeat(32)}`,
    `live/${token.slice(0, -1)}`,
  ])
    expect((await request.get(`${address.origin}/${path}`)).status(), path).toBe(404);
  const headers = { "Sec-Fetch-Site": "cross-site" };
  expect((await request.get(`${address.origin}/live/${token}`, { headers })).status()).toBe(403);

  await page.goto(`${address.origin}/#live=${"0".repeat(32)}`);
  await expect(page.getByRole("alert")).toContainText(
    "The nlscope command that served this stream has ended.",
  );
});
