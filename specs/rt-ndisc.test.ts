// The options are laid out by hand from RFC 4861, 8106, 8781 and 8910.
import { expect, test } from "vitest";
import { attr, message, str, u16, u32 } from "../src/testing/build.ts";
import { allFields, decodeAll, fieldsNamed } from "../src/testing/open.ts";

const PREFIX = "20010db8".padEnd(32, "0");
const ROUTER = `${"fe80".padEnd(31, "0")}1`;

function userOption(option, length = option.length / 2) {
  const header = `0a00${u16(length)}${u32(2)}8600${"00".repeat(6)}`;
  return decodeAll(message({ type: 68 }, header, option, attr(1, ROUTER)), { protocol: 0 });
}

test("an advertised prefix", async () => {
  const attributes = attr(1, PREFIX) + attr(2, u32(60), u32(0xffffffff));
  const hex = message({ type: 52 }, u32(10), u32(2), "0340c000", attributes);
  expect(await decodeAll(hex, { protocol: 0 })).toMatchObject([
    {
      symbol: "RTM_NEWPREFIX",
      summary: "prefix 2001:db8::/64 dev if2 autonomous,on-link valid forever preferred 60 s",
    },
  ]);
});

test.each([
  [`190500000000003c${PREFIX}${ROUTER}`, "rdnss 2001:db8::, fe80::1 lifetime 60 s"],
  [`1f0200000000003c036c616e00000000`, "dnssl lan lifetime 60 s"],
  [
    `030440900000005a0000003c00000000${PREFIX}`,
    "prefix-info 2001:db8::/64 prefer-pd,on-link valid 90 s preferred 60 s",
  ],
  [`2502${str("https://a.bc/")}`, "captive-portal https://a.bc/"],
  [`26020041${"0064ff9b".padEnd(24, "0")}`, "pref64 0064ff9b0000000000000000/64 lifetime 64 s"],
])("attributes follow the option %s", async (option, summary) => {
  const [notification] = await userOption(option);
  expect(notification).toMatchObject({ summary: `${summary} from fe80::1 dev if2`, findings: [] });
  expect(allFields(notification).filter(({ kind }) => kind === "unknown")).toEqual([]);
});

test("an option length past the end stays inside the message", async () => {
  const [notification] = await userOption("6301000000000000", 4000);
  const [header] = fieldsNamed(notification, "nduseroptmsg");
  expect(header.offset + header.length).toBe(notification.hex.length / 2);
});
