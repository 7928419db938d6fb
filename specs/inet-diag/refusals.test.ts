import { expect, test } from "vitest";
import { message, pcap, u32, u8, zeros } from "../../src/testing/build.ts";
import { answer, ENOENT, PORT, request } from "../../src/testing/findings.ts";
import { decodeAll } from "../../src/testing/open.ts";

const [SOCK_DIAG, BY_FAMILY, DUMP] = [4, 20, 0x301];
const inet = (protocol, flags) => request(BY_FAMILY, flags, u8(2), u8(protocol), zeros(54));
const causeOf = async (...frames) =>
  (await decodeAll(pcap(SOCK_DIAG, ...frames))).at(-1).error.cause;

test("a dump that ends in ENOENT lacks its protocol's module", async () => {
  const done = message({ type: 3, flags: 2, seq: 1, port: PORT }, u32(-ENOENT));
  expect((await causeOf(inet(17, DUMP), done)).text).toContain("CONFIG_INET_UDP_DIAG");
  expect((await causeOf(inet(0, DUMP), done)).text).toContain("sdiag_protocol is 0");
});

test("a lookup that gets ENOENT more likely found no socket", async () => {
  const sent = inet(6, 1);
  expect(await causeOf(sent, answer(sent, ENOENT))).toMatchObject({
    code: "not-found",
    certainty: "likely",
  });
});

test("a family with no diagnostics", async () => {
  const sent = request(BY_FAMILY, DUMP, u8(1), zeros(23));
  expect((await causeOf(sent, answer(sent, ENOENT))).text).toContain("CONFIG_UNIX_DIAG");
});
