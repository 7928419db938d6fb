// Chromium's DecompressionStream, unlike Node's, fails at whatever follows the first member.
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { message, pcap } from "../src/testing/build.ts";
import { expect, test } from "./page.ts";

/** Its bodies do not pack, so that a file is large enough to be shown before it has all come. */
function capture(count) {
  const body = (seq) => createHash("sha512").update(String(seq)).digest("hex");
  return pcap(
    0,
    ...Array.from({ length: count }, (_, seq) => message({ type: 1, seq }, body(seq))),
  );
}

function membersOf(bytes) {
  const third = Math.ceil(bytes.length / 3);
  return [0, 1, 2].map((i) => gzipSync(bytes.subarray(i * third, (i + 1) * third)));
}

const upload = (app, parts) =>
  app.upload({
    name: "netlink.pcap.gz",
    mimeType: "application/gzip",
    buffer: Buffer.concat(parts),
  });
const counted = (count) => new RegExp(`(?<![\\d,])${count.toLocaleString("en")} messages`);

for (const count of [6, 6000]) {
  const members = membersOf(capture(count));

  for (const [what, parts] of Object.entries({
    "three members": members,
    "zeros after each member": members.flatMap((member) => [member, Buffer.alloc(512)]),
  }))
    test(`${count} messages are read from a gzip file with ${what}`, async ({ app }) => {
      await upload(app, parts);
      await expect(app.status).toContainText(counted(count));
      await expect(app.page.getByText(/The gzip/)).toHaveCount(0);
    });

  test(`${count} messages are read from a gzip file with text after it`, async ({ app }) => {
    await upload(app, [...members, Buffer.from("not gzip\n".repeat(100))]);
    await expect(app.page.getByText(/followed by 900 bytes of something else/)).toBeVisible();
    await expect(app.status).toContainText(counted(count));
  });

  test(`${count} messages are read from a gzip file whose last member is cut`, async ({ app }) => {
    const cut = gzipSync(capture(1).subarray(24), { level: 0 }).subarray(0, 20);
    await upload(app, [...members, cut]);
    await expect(app.page.getByText(/damaged or cut short/)).toBeVisible();
    await expect(app.status).toContainText(counted(count));
  });
}
