// Numbers are those of linux/if_link.h, rtnetlink.h, if.h and ethtool_netlink.h.
import { expect, test } from "vitest";
import { bundledSpecs } from "./bundled.ts";
import { searchReference } from "./reference-search.ts";
import { familyReference } from "./reference.ts";

const registry = await bundledSpecs.registry();
const search = (query) => searchReference(registry.families, query);

test.each([
  ["IFLA 43", "IFLA_XDP"],
  ["what is IFLA 43?", "IFLA_XDP"],
  ["What's IFLA_* 0x2b", "IFLA_XDP"],
  ["IFLA 4", "IFLA_MTU"],
  ["ifla vxlan 1", "IFLA_VXLAN_ID"],
  ["IFLA_BOND 3", "IFLA_BOND_MIIMON"],
  ["RTM 24", "RTM_NEWROUTE"],
  ["RTA 5", "RTA_GATEWAY"],
  ["gateway", "RTA_GATEWAY"],
  ["rta_gateway", "RTA_GATEWAY"],
  ["0x1d", "RTM_DELNEIGH"],
  ["IFF 0x100", "IFF_PROMISC"],
  ["nl80211 attribute 3", "NL80211_ATTR_IFINDEX"],
  ["nl80211 command 33", "NL80211_CMD_TRIGGER_SCAN"],
  ["wireguard private", "WGDEVICE_A_PRIVATE_KEY"],
])("%s is %s", (query, symbol) => {
  expect(search(query)[0].symbol).toBe(symbol);
});

test("a hit says where it belongs, and comes once", () => {
  expect(search("IFLA_XDP").filter(({ symbol }) => symbol === "IFLA_XDP")).toMatchObject([
    { family: "rt-link", kind: "attributeSets", section: "link-attrs", number: 43, type: "nest" },
  ]);
  expect(search("0x1d").map(({ symbol }) => symbol)).toContain("IFLA_EXT_MASK");
});

test.each(["", "?", "zzzzqq", "IFLA 9999"])("%j finds nothing", (query) => {
  expect(search(query)).toEqual([]);
});

test("a reference is plain data, with each direction's own numbers", () => {
  const route = structuredClone(familyReference(registry.family("rt-route")));
  expect(route.operations.slice(0, 3).map(({ symbol, number }) => [symbol, number])).toEqual([
    ["RTM_NEWROUTE", 24],
    ["RTM_DELROUTE", 25],
    ["RTM_GETROUTE", 26],
  ]);
  const rtmsg = route.structs.find(({ name }) => name === "rtmsg");
  expect(rtmsg.size).toBe(12);
  expect(rtmsg.entries.at(-1)).toMatchObject({ symbol: "rtm_flags", number: 8, type: "u32" });
  const { operations } = familyReference(registry.family("ethtool"));
  expect(operations.filter(({ number }) => number === 3).map(({ symbol }) => symbol)).toEqual([
    "ETHTOOL_MSG_LINKINFO_SET",
    "ETHTOOL_MSG_LINKINFO_NTF",
  ]);
});

test("every link leads to a section", () => {
  for (const reference of registry.families.map(familyReference)) {
    const sections = [...reference.attributeSets, ...reference.structs];
    const links = [...reference.operations, ...sections.flatMap(({ entries }) => entries)].flatMap(
      ({ holds }) => holds,
    );
    expect(
      links.filter(({ kind, name }) => !reference[kind].some((section) => section.name === name)),
    ).toEqual([]);
  }
});
