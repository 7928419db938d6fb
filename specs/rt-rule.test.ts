import { expect, test } from "vitest";
import { attr, message, u32 } from "../src/testing/build.ts";
import { messagesOf, sentBy } from "../src/testing/iproute2.ts";
import { decodeAll, fieldsNamed } from "../src/testing/open.ts";

test("a rule shows its real table where the header holds RT_TABLE_COMPAT", async () => {
  const rules = await messagesOf("route.pcap", "RTM_NEWRULE");
  const rule = rules.find(({ role, summary }) => role === "reply" && summary.startsWith("501:"));
  expect(rule.summary).toBe(
    "501: from 10.1.0.0/16 fwmark 0x10/0xff ipproto tcp dport 443 lookup 1000",
  );
  expect(fieldsNamed(rule, "header-table")).toMatchObject([
    { symbol: "table", value: 252, text: "RT_TABLE_COMPAT (the table is 1000)" },
  ]);
});

test.each([
  ["pref 7", "7: not from 10.0.0.0/8 iif lo uidrange 100-200 sport 1000-2000 tun_id 5 goto 9"],
  ["pref 8", "8: from all lookup main suppress_prefixlength 0"],
  ["pref 9", "9: from all lookup [l3mdev-table]"],
  ["pref 10", "10: from all to 2001:db8::/32 prohibit"],
])("what ip sends for the rule with %s", async (words, summary) => {
  expect(await sentBy(words)).toMatchObject({ summary, findings: [] });
});

test("a flow label is in network order", async () => {
  const hex = message({ type: 32 }, "0a000000fe000001", u32(0), attr(26, "00012345"));
  const messages = await decodeAll(hex, { protocol: 0 });
  expect(fieldsNamed(messages, "FRA_FLOWLABEL")).toMatchObject([{ value: 0x12345 }]);
});
