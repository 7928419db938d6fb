import { expect, test } from "vitest";
import { inputErrorOf, read } from "../../../../testing/input.ts";
import { decodeAll } from "../../../../testing/open.ts";
import { marksOn, printed, sent, valuesIn, wrongBytes } from "../../../../testing/rebuilt.ts";

const reprs = printed("pyroute2-repr").trim().split("\n");
const [address, , route] = reprs;

test.each([
  ["a list", `[${address}, ${route}]`],
  ["a tuple after a prompt", `>>> ip.dump()\n(${address}, ${route})`],
  ["a dict of the program's", `INFO got {'eth0': ${address}, 'more': [${route}]}`],
  [
    "Python 2, and lists",
    `${address}\n${route}`
      .replace(/'(lo|[\d.]+)'/g, "u'$1'")
      .replaceAll("4294967295", "$&L")
      .replace(/\(('[A-Z_]+', [^()]*)\)/g, "[$1]"),
  ],
  ["lines cut at 50 columns", `[${address}, ${route}]`.replace(/.{50}/g, "$&\n")],
])("reads %s", async (_, text) => {
  expect((await read(text)).hex).toEqual([sent("pyroute2")[0], sent("pyroute2")[2]]);
});

test("takes the operation from the event, and marks one that only the names suggest", async () => {
  const headless = route.replace(/'header': \{.*\}, /, "");
  expect(await valuesIn(headless.replace("NEWROUTE", "DELROUTE"), "nlmsg_type")).toEqual([25]);
  expect(await marksOn(headless, "nlmsg_type")).toEqual([]);
  const nameless = headless.replace(/, 'event'.*'/, "");
  expect(await valuesIn(nameless, "nlmsg_type")).toEqual([24]);
  expect(await marksOn(nameless, "nlmsg_type")).toEqual([expect.stringMatching(/likely/)]);
  expect(await marksOn(nameless, "nlmsg_len")).toEqual([expect.stringMatching(/worked out/)]);
});

test("an excerpt that ends anywhere has no wrong value", async () => {
  for (let end = address.indexOf("IFA_LOCAL"); end < address.length; end += 3) {
    const result = await read(address.slice(0, end));
    const wrong = wrongBytes(result, 0, sent("pyroute2")[0]);
    expect(wrong, address.slice(end - 20, end)).toEqual([]);
    expect(result.warnings).toEqual([expect.stringMatching(/only a part/)]);
  }
});

test("an excerpt that starts inside a struct gives the rest of its message", async () => {
  const text =
    "'rta_used': 1, 'flags': 9}), ('RTA_OIF', 2)], 'dst_len': 8, 'event': 'RTM_NEWROUTE'}";
  expect(await valuesIn(text, "RTA_OIF")).toEqual([2]);
  expect(await valuesIn(text, "rtm_dst_len")).toEqual([8]);
  expect(await marksOn(text, "rtm_flags")).toHaveLength(1);
});

test("keeps the place of a name that no spec has, with the size that is left", async () => {
  const text = route.replace("RTA_PRIORITY", "RTA_URGENCY");
  const result = await read(text);
  expect(wrongBytes(result, 0, sent("pyroute2")[2])).toEqual([]);
  expect(result.warnings).toEqual([expect.stringMatching(/no RTA_URGENCY/)]);
});

test("reads a family of the user's own", async () => {
  const text =
    "{'cmd': 1, 'version': 1, 'reserved': 0, 'attrs': [('LAMP_A_WATTS', 60)], 'header': {'length': 28, 'type': 41, 'flags': 0, 'sequence_number': 3, 'pid': 9}}";
  const spec = `name: lamp
attribute-sets: [{ name: lamp, name-prefix: lamp-a-, attributes: [{ name: watts, type: u16 }] }]
operations: { list: [{ name: get, attribute-set: lamp, do: { reply: { attributes: [watts] } } }] }`;
  expect((await inputErrorOf(text)).message).toMatch(/msg\.data/);
  expect(await decodeAll(text, { spec })).toMatchObject([
    { family: "lamp", hex: "1c00000029000000030000000900000001010000060001003c000000" },
  ]);
});
