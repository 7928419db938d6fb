import { expect, test } from "vitest";
import { attr, genl, message, nest, pcap, str, u16, u32, u64 } from "../../testing/build.ts";
import { allFields, decodeAll, familyFrom, fixture, open } from "../../testing/open.ts";
import { wireType } from "../spec/describe.ts";
import { draftSpec } from "./draft-spec.ts";

const typesOf = (set) =>
  Object.fromEntries(set.byType.flatMap((spec, type) => [[type, wireType(spec)]]));
const unread = (messages) =>
  messages
    .filter(
      (each) => each.operation === null || allFields(each).some(({ kind }) => kind === "unknown"),
    )
    .map(({ number }) => number);

test.each(["generic.pcap", "wifi.pcap", "nlctrl.pcap"])(
  "each family of %s gets a draft that reads all its messages",
  async (name) => {
    const { capture } = await open(fixture(name));
    const used = capture.genericFamilies.bindings.filter(
      ({ messages, id }) => messages > 0 && id !== 16,
    );
    const described = capture.genericFamilies.bindings.filter(({ origin }) => origin === "lookup");
    const names = new Set(
      (name === "nlctrl.pcap" ? described : used).map((binding) => binding.name),
    );
    expect(names.size).toBeGreaterThan(0);
    for (const family of names) {
      let draft;
      try {
        draft = draftSpec(capture, { name: family });
      } catch (error) {
        // Such as acpi_event, which has only a multicast group.
        expect(error.message).toMatch(/has no messages of/);
        expect(used.map((binding) => binding.name)).not.toContain(family);
        continue;
      }
      const messages = await decodeAll(fixture(name), { spec: draft.text });
      const own = messages.filter(
        (each) => each.family === family && !each.symbol?.startsWith("NLMSG_"),
      );
      expect(own).toHaveLength(draft.messages);
      expect([family, unread(own)]).toEqual([family, []]);
    }
  },
);

test("the kernel's policy gives the types of a family that sent nothing", async () => {
  const { capture } = await open(fixture("nlctrl.pcap"));
  const family = await familyFrom(draftSpec(capture, { name: "wireguard" }).text);
  const { attributes } = family.toKernel[1][0].layout;
  // device_policy in drivers/net/wireguard/netlink.c.
  expect(typesOf(attributes)).toEqual({
    1: "u32",
    2: "string",
    3: "binary",
    4: "binary",
    5: "u32",
    6: "u16",
    7: "u32",
    8: "nest",
  });
  expect(attributes.byType[2].checks.maxLength).toBe(15);
  expect(attributes.byType[3].checks).toMatchObject({ minLength: 32, maxLength: 32 });
  const netdev = await familyFrom(draftSpec(capture, { name: "netdev" }).text);
  expect(netdev.multicastGroups.map(({ name }) => name)).toEqual(["mgmt", "page-pool"]);
});

test("an unnamed family is drafted from one of its messages", async () => {
  const element = (index, value) => attr(index, attr(1, u32(value)));
  const bytes = pcap(
    16,
    message(
      { type: 77, flags: 1, seq: 1 },
      genl(203),
      attr(41, str("secret-name")),
      attr(42),
      attr(43 | 0x4000, u16(80)),
    ),
    message(
      { type: 77, seq: 1, port: 9 },
      genl(204),
      attr(44, u64(5)),
      attr(44, u64(6)),
      attr(45, "020000000001"),
      nest(46, element(1, 7), element(2, 8)),
    ),
    message({ type: 77 }, genl(209), attr(41, u16(1))),
  );
  const { text, name, assignTo } = draftSpec((await open(bytes)).capture, { row: 1 });
  expect([name, assignTo]).toEqual(["family-77", 77]);
  expect(text).not.toContain("secret-name");
  const messages = await decodeAll(bytes, { spec: text, families: { 77: name } });
  expect(messages.map(({ role, operation }) => `${role} ${operation}`)).toEqual([
    "request cmd-203",
    "reply cmd-203",
    "notification event-209",
  ]);
  expect(
    messages.map(({ fields }) =>
      fields
        .filter(({ type }) => type)
        .map(({ value, fields }) => value ?? fields.map(({ name }) => name)),
    ),
  ).toEqual([["secret-name", true, 0x5000], [5, 6, "02:00:00:00:00:01", ["[1]", "[2]"]], [1]]);
});

test("a raw protocol's types get their fixed headers", async () => {
  const { capture } = await open(fixture("neigh.pcap"), { protocol: 30 });
  const { text } = draftSpec(capture, { name: "protocol-30" });
  const family = await familyFrom(text);
  // RTM_NEWNEIGH starts with struct ndmsg, and RTM_NEWLINK with struct ifinfomsg.
  expect([28, 16].map((type) => family.fromKernel[type][0].layout.struct.size)).toEqual([12, 16]);
  const messages = await decodeAll(fixture("neigh.pcap"), { protocol: 30, spec: text });
  expect(
    unread(messages.filter(({ role }) => role === "reply" || role === "notification")),
  ).toEqual([]);
});

test.each([
  [{ familyId: 999 }, /No generic family has the id 999/],
  [{ name: "wiregard" }, /did you mean "wireguard"/],
  [{ name: "xfrm" }, /no messages of xfrm/],
])("%j is refused", async (target, cause) => {
  const { capture } = await open(fixture("nlctrl.pcap"));
  expect(() => draftSpec(capture, target)).toThrow(cause);
});
