import { batch, judge, send, taken, type Body } from "../../../../testing/judge.ts";

judge("bridges", (seeded) => {
  const [br, port, other, loose, vx] = [
    seeded.name("br"),
    seeded.name("p"),
    seeded.name("q"),
    seeded.name("eth"),
    seeded.name("vx"),
  ];
  const [mac, remote, vlan] = [seeded.mac(), seeded.subnet4().host(1), seeded.number(2, 4000)];
  const group = `239.1.1.${seeded.number(1, 250)}`;
  const ZERO = "00:00:00:00:00:00";
  const fdb = (verb: string, device: string, rest: string, address = mac) =>
    `bridge fdb ${verb} ${address} dev ${device} ${rest}`;
  const mdb = (verb: string, bridge: string, member: string, address = group) =>
    `bridge mdb ${verb} dev ${bridge} port ${member} grp ${address} permanent`;
  const entry = (body: Body) =>
    send({
      family: "rt-neigh",
      operation: "RTM_NEWNEIGH",
      flags: "NLM_F_CREATE|NLM_F_EXCL",
      body: {
        ndm_family: "AF_BRIDGE",
        ndm_ifindex: port,
        ndm_state: "NUD_NOARP",
        ndm_flags: "NTF_MASTER",
        NDA_LLADDR: mac,
        ...body,
      },
    });
  const setting = (value: string) => `bridge link set dev ${port} ${value}`;
  const costOf = (nested: string) =>
    send({
      family: "rt-link",
      operation: "RTM_SETLINK",
      body: { ifi_family: "AF_BRIDGE", ifi_index: port, IFLA_PROTINFO: { IFLA_BRPORT_COST: 7 } },
    }).replace(/0c000c[08]0/, `0c000c${nested}`);
  const vlanInfo = (flags: string, vid: number | string) => ({
    name: "IFLA_BRIDGE_VLAN_INFO",
    value: [
      { name: "flags", value: `BRIDGE_VLAN_INFO_${flags}` },
      { name: "vid", value: vid },
    ],
  });
  const range = (first: number | string, last: number | string) =>
    send({
      family: "rt-link",
      operation: "RTM_DELLINK",
      body: {
        ifi_family: "AF_BRIDGE",
        ifi_index: port,
        IFLA_AF_SPEC: [vlanInfo("RANGE_BEGIN", first), vlanInfo("RANGE_END", last)],
      },
    });
  const join = ({ fix }: { fix: string }, again: string) =>
    `${taken(fix, /`(ip link .*) BRIDGE`/)} ${br}; ${again}`;
  const vxlan = `ip link add ${vx} type vxlan id 7 dstport 4789`;
  const VXLAN = "ip link add vx0 type vxlan id 7 dstport 4789";
  const MDB = "ip link add br0 up type bridge; bridge mdb add dev br0 port br0 grp 239.1.1.1";
  const VLANS = "ip link add br0 type bridge vlan_filtering 1";

  return {
    needs: "ip link add br0 type bridge; ip link add v0 type veth",
    scene: batch(
      "ip",
      `link add ${br} up type bridge
      link add ${port} up master ${br} type veth peer name ${loose}
      link add ${other} up master ${br} type veth
      link set ${loose} up
      link show`,
    ),
    mistakes: {
      "a setting for a device that is no port": {
        command: `bridge link set dev ${loose} cost 7`,
        code: "not-bridge-port",
        certainty: "shown",
        names: [loose],
        fix: join,
      },
      "a bridge's own VLAN without self": {
        command: `bridge vlan del dev ${br} vid ${vlan}`,
        code: "not-bridge-port",
        names: [br, /bridge itself/],
        fix: ({ fix }, again) => `${again} ${taken(fix, /the word `(\w+)`/)}`,
      },
      "self on a port": {
        command: setting("cost 7 self"),
        code: "wrong-flags",
        names: [port, "veth"],
        fix: () => setting("cost 7"),
      },
      "a kernel without VLAN filtering": {
        needs: `! ${VLANS}`,
        command: `bridge vlan add dev ${port} vid ${vlan}`,
        code: "needs-kernel-option",
        names: ["CONFIG_BRIDGE_VLAN_FILTERING", br],
        fix: () => setting("cost 7"),
      },
      "VLAN 0": {
        command: `bridge vlan del dev ${port} vid 0`,
        code: "out-of-range",
        names: [4094],
        fix: () => `bridge vlan del dev ${port} vid ${vlan}`,
      },
      "a range that runs backward": {
        command: range(vlan + 5, vlan),
        code: "out-of-range",
        names: [vlan, vlan + 5],
        fix: ({ fix }) => range(taken(fix, /(\d+) first/), taken(fix, /(\d+) last/)),
      },
      "a cost of 0": {
        command: `ip link set ${port} type bridge_slave cost 0`,
        errno: "ERANGE",
        code: "out-of-range",
        names: [65535],
        fix: () => setting("cost 1"),
      },
      "802.1D's priority": {
        command: setting("priority 128"),
        code: "out-of-range",
        names: [128, 63],
        fix: ({ fix }) => setting(`priority ${taken(fix, /such as (\d+) for 128/)}`),
      },
      "the state of a port that is down": {
        given: `ip link set ${port} down`,
        command: setting("state 3"),
        code: "device-down",
        names: [port],
        fix: (_, again) =>
          `ip link set ${port} up; ip link show ${port}; ${again} || { sleep 1; ${again}; }`,
      },
      "the state under the kernel's STP": {
        given: `ip link set ${br} type bridge stp_state 1`,
        command: setting("state 0"),
        code: "wrong-state",
        fix: ({ fix }, again) =>
          `ip link set ${br} type bridge ${taken(fix, /\((.*)\)/)}; ${again}`,
      },
      "settings without NLA_F_NESTED": {
        needs: `python3 -c 'import sys; sys.exit(sys.byteorder != "little")'`,
        command: costOf("00"),
        code: "missing-nested-flag",
        certainty: "shown",
        fix: () => costOf("80"),
      },

      "an entry on a device that is no port": {
        command: fdb("add", loose, "master static"),
        code: "not-bridge-port",
        certainty: "shown",
        names: [loose],
        fix: join,
      },
      "a static entry without master": {
        command: fdb("add", port, "static"),
        code: "wrong-flags",
        certainty: "shown",
        names: ["NTF_SELF", port],
        fix: ({ fix }, again) => `${again} ${taken(fix, /the word `(\w+)`/)}`,
      },
      "a delete without master": {
        given: fdb("add", port, "master static"),
        command: fdb("del", port, ""),
        code: "not-found",
        names: [mac, `master ${br}`],
        fix: ({ fix }, again) => `${again} ${taken(fix, /NTF_(\w+)/).toLowerCase()}`,
      },
      "a delete on another port": {
        given: fdb("add", other, "master static"),
        command: fdb("del", port, "master"),
        code: "not-found",
        certainty: "shown",
        names: [mac, port, other],
        fix: ({ fix }) => fdb("del", taken(fix, /the device (\S+)/), "master"),
      },
      "an entry that another port has": {
        given: fdb("add", other, "master static"),
        command: fdb("add", port, "master static"),
        code: "exists",
        names: [mac, other, /added by/],
        fix: ({ fix }) => fdb(taken(fix, /`bridge fdb (\w+)`/), port, "master static"),
      },
      "an entry in a VLAN that the port lacks": {
        needs: VLANS,
        command: fdb("add", port, `master static vlan ${vlan}`),
        code: "not-found",
        names: [port, vlan],
        fix: ({ fix }, again) => `${taken(fix, /`(.*)`/)}; ${again}`,
      },
      "a static entry on the bridge itself": {
        command: fdb("add", br, "self static"),
        code: "bad-flags",
        names: [br, "NUD_PERMANENT"],
        fix: () => fdb("add", br, "self permanent"),
      },
      "a dynamic entry on a port that is down": {
        given: `ip link set ${port} down`,
        command: fdb("add", port, "master dynamic"),
        code: "device-down",
        names: [port],
        fix: () => fdb("add", port, "master static"),
      },
      "no state": {
        command: entry({ ndm_state: 0 }),
        code: "bad-flags",
        fix: ({ fix }) => entry({ ndm_state: taken(fix, /Send (\w+)/) }),
      },
      "a flag that chooses no table": {
        command: entry({ ndm_flags: "NTF_STICKY" }),
        code: "bad-flags",
        fix: ({ fix }) => entry({ ndm_flags: `NTF_STICKY|${taken(fix, /Add (\w+)/)}` }),
      },
      "no address": {
        command: entry({ NDA_LLADDR: undefined }),
        code: "missing-attribute",
        names: ["NDA_LLADDR"],
        fix: () => entry({}),
      },
      "NDA_VLAN 0": {
        command: entry({ NDA_VLAN: 0 }),
        code: "out-of-range",
        fix: () => entry({}),
      },
      "a VXLAN entry with no remote": {
        needs: VXLAN,
        given: vxlan,
        command: fdb("add", vx, ""),
        code: "missing-attribute",
        names: [vx, "NDA_DST"],
        fix: (_, again) => `${again} dst ${remote}`,
      },
      "a second default remote": {
        needs: VXLAN,
        given: `${vxlan}; ${fdb("add", vx, `dst ${remote}`, ZERO)}`,
        command: fdb("add", vx, "dst 192.0.2.9", ZERO),
        code: "exists",
        names: [remote],
        fix: ({ fix }, again) => again.replace("add", taken(fix, /`bridge fdb (\w+)`/)),
      },
      "the default remote is replaced": {
        needs: VXLAN,
        given: vxlan,
        command: fdb("replace", vx, `dst ${remote}`, ZERO),
        code: "wrong-flags",
        fix: ({ fix }, again) => again.replace("replace", taken(fix, /`bridge fdb (\w+)`/)),
      },
      "a remote of the other family": {
        needs: VXLAN,
        given: vxlan,
        command: fdb("add", vx, "dst 2001:db8::1"),
        code: "address-family",
        names: ["2001:db8::1", vx],
        fix: () => fdb("add", vx, `dst ${remote}`),
      },

      "a group on a bridge that is down": {
        needs: MDB,
        given: `ip link set ${br} down`,
        command: mdb("add", br, port),
        code: "device-down",
        certainty: "shown",
        fix: ({ fix }, again) => `ip link set ${taken(fix, /Bring (\S+) up/)} up; ${again}`,
      },
      "a group with snooping off": {
        needs: MDB,
        given: `ip link set ${br} type bridge mcast_snooping 0`,
        command: mdb("add", br, port),
        code: "wrong-state",
        fix: ({ fix }, again) => `${taken(fix, /`(.*)`/)}; ${again}`,
      },
      "a group for a device that is no port": {
        needs: MDB,
        command: mdb("add", br, loose),
        code: "not-bridge-port",
        names: [loose],
        fix: ({ fix }, again) =>
          `ip link set ${loose} master ${taken(fix, /to (\S+) first/)}; ${again}`,
      },
      "a port in the place of the bridge": {
        needs: MDB,
        command: mdb("add", port, port),
        code: "wrong-device",
        fix: ({ fix }) => mdb("add", taken(fix, /index of (\S+)/), port),
      },
      "a group that is always flooded": {
        needs: MDB,
        command: mdb("add", br, port, "224.0.0.251"),
        code: "bad-address",
        names: ["224.0.0.251"],
        fix: () => mdb("add", br, port),
      },
      "a group that is joined": {
        needs: MDB,
        given: mdb("add", br, port),
        command: mdb("add", br, port),
        code: "exists",
        names: [port, group],
        fix: (_, again) => `${mdb("del", br, port)}; ${again}`,
      },
    },
  };
});
