// Random commands, of which the replay sees only the requests and their acks, against what bridge then prints.
import { expect, test } from "vitest";
import { Random } from "../../../../../fuzz/random.ts";
import { Namespace, works } from "../../../../testing/judge/namespace.ts";
import { linesOf, replayOf } from "../../../../testing/rtnetlink.ts";

const LINKS = `ip link add br0 type bridge; ip link add br1 type bridge; ip link add v0 type veth peer name v1
ip link add vx type vxlan id 7 dstport 4789
for port in v0 v1 vx; do ip link set $port master br0; done`;

function command(random: Random): string {
  const pick = (...choices: string[]) => choices[random.below(choices.length)] ?? "";
  const address = `02:aa:00:00:00:0${pick("1", "2", "3", "4")}`;
  const port = pick("v0", "v1", "vx");
  const remote = `dst 192.0.2.${pick("1", "2", "3")} ${pick("", "", "vni 7", "vni 8", "port 4789")}`;
  const flooded = pick(address, "00:00:00:00:00:00");
  const adding = [
    `bridge fdb ${pick("add", "replace")} ${address} dev ${port} master ${pick("static", "permanent")}`,
    `bridge fdb ${pick("add", "append", "replace")} ${flooded} dev vx self ${remote}`,
  ];
  return pick(
    ...adding,
    ...adding,
    ...adding,
    `bridge fdb add ${address} dev ${pick("v0", "br0")} self`,
    `bridge fdb del ${address} dev ${pick("v0", "v1", "br0")} ${pick("master", "self")}`,
    `bridge fdb del ${flooded} dev vx self ${pick(remote, remote, "")}`,
    pick(
      `ip link set ${port} ${pick("nomaster", "master br0", "master br1")}`,
      `bridge fdb flush dev br0 brport ${port} ${pick("static", "permanent", "nopermanent")}`,
    ),
  );
}

interface Printed {
  mac: string;
  ifname: string;
  master?: string;
  dst?: string;
  vni?: number;
  vlan?: number;
  state: string;
}

const isOurs = (line: string) => /^(02:aa:00:00:00|00:00:00:00:00)/.test(line);

test.runIf(works() && works(LINKS)).each([1, 2, 3, 4])("seed %i", (seed) =>
  Namespace.with(async (namespace) => {
    const random = new Random(seed);
    const commands = Array.from({ length: 60 }, () => `${command(random)} || true`);
    const { trace } = await namespace.trace([LINKS, "ip link", ...commands].join("\n"));
    const replay = await replayOf(new TextEncoder().encode(trace));
    const printed = (JSON.parse((await namespace.run("bridge -j fdb show")).output) as Printed[])
      // A kernel with VLAN filtering adds each entry to VLAN 1 too, which no request shows.
      .filter(({ vlan }) => vlan === undefined)
      .map(({ mac, ifname, master, dst, vni, state }) =>
        [mac, ifname, master, dst, vni, state].join(),
      )
      .filter(isOurs);
    const entries = (await linesOf(replay, "fdb")).map(
      ({ address, device, master, destination, state, text }) =>
        [address, device, master, destination, /vni (\d+)/.exec(text)?.[1], state].join(),
    );
    expect(printed.length).toBeGreaterThan(0);
    expect(entries.sort()).toEqual(printed.sort());
  }),
);
