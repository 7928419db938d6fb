import { expect, test } from "./page.ts";

const TRACE = `socket(AF_NETLINK, SOCK_RAW|SOCK_CLOEXEC, NETLINK_ROUTE) = 3
setsockopt(3, SOL_NETLINK, NETLINK_EXT_ACK, [1], 4) = 0
sendto(3, [{nlmsg_len=96, nlmsg_type=RTM_SETLINK, nlmsg_flags=NLM_F_REQUEST|NLM_F_ACK, nlmsg_seq=1, nlmsg_pid=0}, {ifi_family=AF_UNSPEC, ifi_type=ARPHRD_NETROM, ifi_index=if_nametoindex("eth0"), ifi_flags=0, ifi_change=0}, [[{nla_len=8, nla_type=IFLA_MTU}, 1400], [{nla_len=24, nla_type=IFLA_IFALIAS}, "uplink t"...], ...]], 96, 0, NULL, 0) = -1 EMSGSIZE (Message too long)`;

test.beforeEach(({ app }) => app.box.fill(TRACE));

test("what a trace does not give is drawn as such, and summed up in one line", async ({
  app,
  page,
}) => {
  await expect(app.field("ifi_index")).toHaveText("ifi_index eth0~");
  await expect(app.field("IFLA_IFALIAS")).toContainText('"uplink t"...');
  await expect(app.byte(20)).toHaveAttribute("data-mark", "stand-in");
  await expect(app.byte(51)).toHaveText("74");
  await expect(app.byte(52)).toHaveText("??");

  const note = page.getByRole("group", { name: "Not in the text" });
  await expect(note).toContainText("Of 96 bytes, 44 are not given and 4 only stand in.");
  await expect(note.getByRole("listitem")).toHaveCount(0);
  await note.getByText("Why?").click();
  await note.getByRole("button", { name: /^Bytes 20 to 23/ }).click();
  await expect(app.field("ifi_index")).toHaveAttribute("aria-selected", "true");
});

test("the call's failure and the socket's options come with the message", async ({ app, page }) => {
  await expect(app.findings.getByRole("listitem")).toHaveText([/EMSGSIZE.*SO_SNDBUF/]);
  await expect(page.getByText("socket with EXT_ACK")).toHaveAttribute(
    "title",
    /NETLINK_CAP_ACK off/,
  );
});

test("a copy keeps its marks until a field is set, also over a reload", async ({ app, page }) => {
  await app.field("IFLA_IFALIAS").dblclick();
  await page.getByRole("textbox", { name: "Value" }).fill("up");
  await page.keyboard.press("Enter");
  const note = page.getByRole("group", { name: "Not in the text" });
  await expect(note).toContainText("Of 80 bytes, 32 are not given and 4 only stand in.");
  await expect(app.byte(47)).toHaveText("00");
  await expect(app.byte(48)).toHaveText("??");

  await page.reload();
  await app.button(/^Copy of/).click();
  await expect(note).toContainText("Of 80 bytes, 32 are not given");
  await expect(app.field("ifi_index")).toContainText("eth0");
});
