import { describe, expect, test } from "vitest";
import { fixture } from "../../../../testing/open.ts";
import { linesOf, replayOf } from "../../../../testing/rtnetlink.ts";
import type { Replay } from "../../replay.ts";

interface PrintedVlans {
  ifname: string;
  vlans: { vlan: number; vlanEnd?: number; flags?: string[] }[];
}

type PrintedEntry = Record<"mac" | "ifname" | "state", string> &
  Partial<Record<"vlan" | "master" | "dst", string>>;

function printed(log: string) {
  const text = new TextDecoder().decode(fixture(log));
  const output = (command: string): unknown =>
    JSON.parse(text.split(`$ ${command}\n`)[1]?.split("\n")[0] ?? "");
  const vlans = (output("bridge -j -d vlan show") as PrintedVlans[]).flatMap(({ ifname, vlans }) =>
    vlans.map(({ vlan, vlanEnd = vlan, flags = [] }) =>
      [ifname, vlan, vlanEnd, flags.includes("PVID"), flags.includes("Egress Untagged")].join(),
    ),
  );
  const entries = (output("bridge -j fdb show") as PrintedEntry[]).map(
    ({ mac, ifname, vlan, master, dst, state }) =>
      [mac, ifname, vlan, master, dst, state || "dynamic"].join(),
  );
  return { vlans: vlans.sort(), entries: entries.sort() };
}

async function replayed(replay: Replay) {
  const vlans = (await linesOf(replay, "bridgeVlans")).map(
    ({ device, first, last, pvid, untagged }) => [device, first, last, pvid, untagged].join(),
  );
  const entries = (await linesOf(replay, "fdb")).map(
    ({ address, device, vlan, master, destination, state }) =>
      [address, device, vlan, master, destination, state].join(),
  );
  return { vlans: vlans.sort(), entries: entries.sort() };
}

const RTM_GETLINK = 18;
const AF_BRIDGE = 7;

/** Up to the dumps that end the recording, which would hide what the replay got wrong. */
async function beforeLastDumps(name: string): Promise<Replay> {
  const replay = await replayOf(fixture(name));
  const { index, count } = replay.capture;
  const dump = Array.from({ length: count }, (_, row) => row).findLast(
    (row) => index.type(row) === RTM_GETLINK && index.view(row).u8(16) === AF_BRIDGE,
  );
  await replay.moveTo((dump ?? 0) - 1);
  return replay;
}

describe.each([
  ["bridge.pcap", "bridge.log"],
  ["bridge-vlans.pcap", "bridge-vlans.log"],
  ["bridge-vlans-monitored.pcap.gz", "bridge-vlans-monitored.log"],
])("%s", (capture, log) => {
  const expected = printed(log);

  test("ends with the VLANs and entries that bridge printed", async () => {
    const replay = await replayOf(fixture(capture));
    expect(await replayed(replay)).toEqual(expected);
    expect([...replay.gaps("bridgeVlans"), ...replay.gaps("fdb")]).toEqual([]);
  });

  test("has the VLANs and the static entries before the dumps", async () => {
    const { vlans, entries } = await replayed(await beforeLastDumps(capture));
    const isStatic = (entry: string) => entry.endsWith("static");
    // Nothing in bridge.pcap shows the bridge's own VLAN before then.
    const isShown = (vlan: string) => capture !== "bridge.pcap" || !vlan.startsWith("br0");
    expect(vlans).toEqual(expected.vlans.filter(isShown));
    expect(entries.filter(isStatic)).toEqual(expected.entries.filter(isStatic));
    expect(expected.entries).toEqual(expect.arrayContaining(entries));
  });
});
