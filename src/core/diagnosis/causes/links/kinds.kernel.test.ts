import { batch, judge, send, taken } from "../../../../testing/judge.ts";

const raiseParent = ({ fix }, again) =>
  `ip link set ${taken(fix, /Raise (\w+)'s/)} mtu ${taken(fix, /to (\d+)/)}; ${again}`;
const deleteFirst = ({ fix }, again) => `ip link del ${taken(fix, /Delete (\w+) first/)}; ${again}`;

judge("macvlans", (seeded) => {
  const [a, br, first, second] = ["va", "br", "mv", "mw"].map((stem) => seeded.name(stem));
  const [mac, mtu] = [seeded.mac(), seeded.number(2000, 9000)];
  const add = (name, parent = a, options = "") =>
    `ip link add link ${parent} name ${name} ${options} type macvlan`;
  return {
    needs: "ip link add x type veth; ip link add link x type macvlan; ip link add y type bridge",
    scene: batch("ip", `link add ${a} address ${mac} type veth\nlink add ${br} type bridge`),
    mistakes: {
      "no parent": {
        command: `ip link add ${first} type macvlan`,
        code: "missing-attribute",
        names: ["IFLA_LINK"],
        fix: () => add(first),
      },
      "on loopback": {
        command: add(first, "lo"),
        code: "wrong-device",
        names: ["lo", "Ethernet"],
        fix: () => add(first),
      },
      "on a bridge's port": {
        given: `ip link set ${a} master ${br}`,
        command: add(first),
        code: "in-use",
        names: [a, br],
        fix: ({ fix }) => add(first, taken(fix, /on (\w+) instead/)),
      },
      "its parent into a bridge": {
        given: add(first),
        command: `ip link set ${a} master ${br}`,
        code: "in-use",
        names: [a, first, br],
        fix: deleteFirst,
      },
      "as a port of the bridge that it sits on": {
        given: add(first, br),
        command: `ip link set ${first} master ${br}`,
        code: "loop",
        names: [first, br],
        fix: () => `ip link set ${a} master ${br}`,
      },
      "beside one in passthru mode": {
        given: `${add(first)} mode passthru`,
        command: add(second),
        code: "in-use",
        names: [first, "passthru"],
        fix: deleteFirst,
      },
      "made with more than its parent's MTU": {
        command: add(first, a, `mtu ${mtu}`),
        code: "exceeds-limit",
        names: [mtu, 1500, a],
        fix: raiseParent,
      },
      "given more than its parent's MTU": {
        given: add(first),
        command: `ip link set ${first} mtu ${mtu}`,
        code: "exceeds-limit",
        names: [mtu, 1500, a],
        fix: raiseParent,
      },
      "up with its parent's address": {
        given: add(first, a, `address ${mac}`),
        command: `ip link set ${first} up`,
        code: "in-use",
        names: [mac, a],
        fix: (_, again) => `ip link set ${first} address ${seeded.mac()}; ${again}`,
      },
    },
  };
});

judge("VXLANs", (seeded) => {
  const [a, first, second] = ["va", "vx", "vy"].map((stem) => seeded.name(stem));
  const [vni, port] = [seeded.number(1, 99_999), seeded.number(20_000, 30_000)];
  const [ipv4, ipv6] = [seeded.subnet4(), seeded.subnet6()];
  const add = (name, options) => `ip link add ${name} type vxlan dstport ${port} ${options}`;
  const inGroup = (data) =>
    send({
      family: "rt-link",
      operation: "newlink",
      flags: "NLM_F_CREATE|NLM_F_EXCL",
      body: {
        IFLA_LINKINFO: {
          IFLA_INFO_KIND: "vxlan",
          IFLA_INFO_DATA: { IFLA_VXLAN_ID: vni + 1, IFLA_VXLAN_GROUP: "239.1.1.1", ...data },
        },
      },
    });
  return {
    needs: "ip link add x type veth; ip link add y type vxlan id 1 dstport 1",
    scene: `ip link add ${a} type veth; ${add(first, `id ${vni} dev ${a}`)}`,
    mistakes: {
      "a VNI that is taken": {
        command: add(second, `id ${vni} remote ${ipv4.host(9)}`),
        code: "exists",
        certainty: "shown",
        names: [first, vni, port],
        fix: ({ fix }, again) => `ip link del ${taken(fix, /Use (\w+)/)}; ${again}`,
      },
      "another VNI": {
        command: `ip link set ${first} type vxlan id ${vni + 1}`,
        code: "cannot-change",
        names: [vni, vni + 1],
        fix: () => `ip link del ${first}; ${add(first, `id ${vni + 1}`)}`,
      },
      "a change that repeats the port": {
        command: `ip link set ${first} type vxlan ttl 9 dstport ${port}`,
        code: "cannot-change",
        names: ["IFLA_VXLAN_PORT"],
        fix: (_, again) => again.replace(/ dstport.*/, ""),
      },
      "no room for its headers": {
        command: `ip link set ${first} mtu 1451`,
        code: "exceeds-limit",
        names: [1451, 1500, 50],
        fix: raiseParent,
      },
      "no room for its headers over IPv6": {
        needs: "ip link add y type vxlan id 1 dstport 1 local 2001:db8::1",
        given: add(second, `id ${vni + 1} dev ${a} local ${ipv6.host(1)}`),
        command: `ip link set ${second} mtu 1431`,
        code: "exceeds-limit",
        names: [1431, 1500, 70],
        fix: raiseParent,
      },
      "a multicast group without a link": {
        command: inGroup({}),
        code: "missing-attribute",
        names: ["239.1.1.1", "IFLA_VXLAN_LINK"],
        fix: () => inGroup({ IFLA_VXLAN_LINK: a }),
      },
      "IPv6 over a link that has it disabled": {
        needs: "echo 1 >/proc/sys/net/ipv6/conf/lo/disable_ipv6",
        given: `echo 1 >/proc/sys/net/ipv6/conf/${a}/disable_ipv6`,
        command: add(second, `id ${vni + 1} dev ${a} local ${ipv6.host(1)}`),
        code: "wrong-state",
        names: [a, "IPv6"],
        fix: ({ fix }, again) => `echo 0 >${taken(fix, /Write 0 to (\S+)/)}; ${again}`,
      },
      "up on a port whose socket has other options": {
        given: `ip link set ${first} up; ${add(second, "external")}`,
        command: `ip link set ${second} up`,
        code: "in-use",
        names: [first, port, "IFLA_VXLAN_COLLECT_METADATA"],
        fix: ({ fix }, again) => `ip link set ${taken(fix, /set (\w+) down/)} down; ${again}`,
      },
    },
  };
});
