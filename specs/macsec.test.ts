import { expect, test } from "vitest";
import { attr, genl, message, nest, pcap, str, u8, u16, u32, u64 } from "../src/testing/build.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

test("ip macsec add and show", async () => {
  const messages = (await decodeAll(fixture("generic.pcap"))).filter(
    ({ family }) => family === "macsec",
  );
  const first = (name) => fieldsNamed(messages, name)[0];
  expect(first("MACSEC_SA_ATTR_KEY").value).toBe("000102030405060708090a0b0c0d0e0f");
  expect(first("MACSEC_SECY_ATTR_SCI").text).toBe("0x200000001100001");
  expect(first("cipher-suite").text).toContain("(GCM-AES-128)");
  expect(first("validate").text).toBe("MACSEC_VALIDATE_STRICT");
  expect(first("txsa-list").text).toBe("sa 0 pn 1 on key id 01000000000000000000000000000000");
  expect(messages.flatMap(({ findings }) => findings)).toEqual([]);
  expect(fieldsNamed(messages, "unknown")).toEqual([]);
});

test("a receive association with a 64-bit packet number", async () => {
  const lookup = message({ type: 16 }, genl(1, 2), attr(1, u16(30)), attr(2, str("macsec")));
  const association = nest(3, attr(1, u8(2)), attr(3, u64(2 ** 40)), attr(8, "00000005"));
  const channel = nest(2, attr(1, "525400123456", "0001"));
  const add = message({ type: 30, flags: 1 }, genl(7), attr(1, u32(4)), channel, association);
  const [, decoded] = await decodeAll(pcap(16, lookup, add));
  expect(decoded).toMatchObject({
    symbol: "MACSEC_CMD_ADD_RXSA",
    summary: "if4 rx sci 0x5254001234560001 sa 2 pn 1099511627776",
    findings: [],
  });
  expect(fieldsNamed(decoded, "ssci")[0].value).toBe(5);
});
