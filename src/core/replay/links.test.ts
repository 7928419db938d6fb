import { expect, test } from "vitest";
import { attr, str, u16, u32, u8 } from "../../testing/build.ts";
import {
  ask,
  CREATE,
  DELLINK,
  event,
  EXCL,
  link,
  NEWLINK,
  replayed,
  textsOf,
} from "../../testing/rtnetlink.ts";

const kind = (name, data = "") => attr(18, attr(1, str(name)) + (data && attr(2, data)));
const told = (ifindex, name, ...attributes) =>
  event(NEWLINK, link(ifindex, name, 1) + attr(4, u32(1500)) + attributes.join(""));
const vethPair = (name, peer) =>
  ask(NEWLINK, CREATE | EXCL, link(0, name, 0) + kind("veth", attr(1, link(0, peer, 0))));

async function linksAfter(...exchanges) {
  const replay = await replayed(...exchanges);
  return replay.hostAt(replay.capture.count).links;
}

test("a description gives a link's limits, its lower link and its other names", async () => {
  const disabled = u32(0).repeat(26) + u32(1);
  const links = await linksAfter(
    told(2, "eth0", attr(52, attr(53, str("uplink"))), attr(26, attr(10, attr(2, disabled)))),
    told(
      3,
      "eth0.10",
      attr(5, u32(2)) + attr(50, u32(68)) + attr(51, u32(9000)) + attr(33, u8(0)),
      kind("vlan", attr(1, u16(10)) + attr(5, "88a8")),
      attr(26, attr(2, "")),
    ),
  );
  expect(links.called("uplink")).toMatchObject({ name: "eth0", ipv6: "disabled", toldIn: 0 });
  expect([...links.uppersOf(links.get(2))]).toMatchObject([
    { id: 10, vlanProtocol: 0x88a8, minMtu: 68, maxMtu: 9000, hasCarrier: false, ipv6: "absent" },
  ]);
});

test("a request for a veth makes both ends, and deleting one takes the other", async () => {
  const made = vethPair("a0", "b0");
  expect(await textsOf(await replayed(made), "links")).toEqual(["?: b0 <> veth", "?: a0 <> veth"]);
  const links = await linksAfter(made, ask(DELLINK, 0, link(0, "b0", 0)));
  expect(links.all.size).toBe(0);
  expect(links.departed("a0")).toMatchObject({ how: "deleted", row: 3, link: { madeIn: 0 } });
});

test("a deleted link takes its VLANs and frees its ports", async () => {
  const links = await linksAfter(
    told(2, "br0", kind("bridge")),
    told(3, "br0.5", attr(5, u32(2)), kind("vlan")),
    told(4, "eth0", attr(10, u32(2))),
    ask(DELLINK, 0, link(2, undefined, 0)),
  );
  expect([...links.all]).toMatchObject([{ name: "eth0", master: undefined }]);
});

test("a name or an index that is gone tells how it went", async () => {
  const links = await linksAfter(
    told(2, "eth0"),
    told(3, "eth1"),
    ask(NEWLINK, 0, link(2, "wan", 0)),
    ask(NEWLINK, 0, link(3, undefined, 0) + attr(28, u32(4))),
  );
  expect(links.departed("eth0")).toMatchObject({ how: "renamed", link: { name: "wan" } });
  expect(links.departed(3)).toMatchObject({ how: "moved", row: 5 });
  expect(links.departed(2)).toBeUndefined();
});

test("a change by an alternative name or to a port's options keeps the name and the kind", async () => {
  const replay = await replayed(
    told(2, "eth0", attr(52, attr(53, str("uplink"))), kind("veth")),
    ask(NEWLINK, 0, link(0, "uplink", 0) + attr(4, u32(1400)) + kind("bridge_slave")),
  );
  expect(await textsOf(replay, "links")).toEqual(["2: eth0 <UP> mtu 1400 veth"]);
});
