import { batch, judge, send, taken } from "../../../../testing/judge.ts";

const NEW = "NLM_F_CREATE|NLM_F_EXCL";
const request = (operation, body, flags?, isStrict?) =>
  send({ family: "rt-link", operation, flags, body, isStrict });
const ofKind = (kind, data?) => ({ IFLA_LINKINFO: { IFLA_INFO_KIND: kind, IFLA_INFO_DATA: data } });

/** A process in a namespace of its own, whose id is in the file `other`. It ends by itself. */
const OTHER_NAMESPACE = `mkfifo ready
unshare -n sh -c 'echo $$ >other; echo >ready; exec sleep 60' >/dev/null 2>&1 &
read _ <ready`;
const andEndIt = (commands) => `${commands}\nkill $(cat other)`;

judge("links", (seeded) => {
  const [a, b, br, fresh, alt] = ["va", "vb", "br", "new", "alt"].map((stem) => seeded.name(stem));
  const [mac, mtu, stale] = [seeded.mac(), seeded.number(2000, 9000), seeded.number(100, 999)];
  const multicast = mac.replace(/^02/, "03");
  const bridge = { IFLA_IFNAME: fresh, ...ofKind("bridge") };
  const pair = (peer) => ({ IFLA_IFNAME: fresh, ...ofKind("veth", { VETH_INFO_PEER: peer }) });
  return {
    needs: "ip link add x type veth; ip link add y type bridge",
    scene: batch(
      "ip",
      `link add ${a} type veth peer name ${b}\nlink add ${br} type bridge\nlink show`,
    ),
    mistakes: {
      "a name that exists": {
        command: `ip link add ${br} type veth`,
        code: "exists",
        certainty: "shown",
        names: [br, "bridge", /added/],
        fix: ({ fix }, again) => `ip link del ${taken(fix, /delete (\S+) first/)}; ${again}`,
      },
      "a name that exists, in a capture that does not show it": {
        unseen: `ip link add ${fresh} type bridge`,
        scene: "",
        command: `ip link add ${fresh} type bridge`,
        code: "exists",
        names: [fresh],
        fix: (_, again) => `ip link del ${fresh}; ${again}`,
      },
      "a peer's name that exists": {
        command: `ip link add ${fresh} type veth peer name ${b}`,
        code: "exists",
        names: [b, "peer's"],
        fix: ({ fix }, again) => `ip link del ${taken(fix, /delete (\S+) first/)}; ${again}`,
      },
      "one name for both ends": {
        command: `ip link add ${fresh} type veth peer name ${fresh}`,
        code: "conflicting-values",
        names: [fresh],
        fix: (_, again) => `${again}p`,
      },
      "the parent's index in ifi_index": {
        command: request("newlink", { ifi_index: a, ...bridge }, NEW),
        code: "exists",
        names: [a, "ifi_index"],
        fix: () => request("newlink", bridge, NEW),
      },
      "a new name that another link has": {
        command: `ip link set ${a} name ${br}`,
        code: "exists",
        names: [a, br],
        fix: ({ fix }, again) =>
          `ip link set ${taken(fix, /rename (\S+) first/)} name ${fresh}; ${again}`,
      },
      "a name with a colon": {
        command: request("newlink", { ...bridge, IFLA_IFNAME: `${a}:1` }, NEW),
        code: "bad-name",
        names: [`${a}:1`],
        fix: () => request("newlink", bridge, NEW),
      },
      "a name with a line end": {
        command: request("setlink", { ifi_index: a, IFLA_IFNAME: `${fresh}\n` }),
        code: "bad-name",
        names: ["line end"],
        fix: () => request("setlink", { ifi_index: a, IFLA_IFNAME: fresh }),
      },
      "a name with %s": {
        command: "ip link add tap%s type bridge",
        code: "bad-name",
        names: ["tap%s"],
        fix: (_, again) => again.replace("%s", "%d"),
      },
      "an alternative name that is taken": {
        given: `ip link property add dev ${b} altname ${alt}`,
        command: `ip link property add dev ${a} altname ${alt}`,
        code: "exists",
        names: [alt, b],
        fix: (_, again) => `${again}x`,
      },
      "another link's alternative name": {
        given: `ip link property add dev ${b} altname ${alt}`,
        command: `ip link property del dev ${a} altname ${alt}`,
        code: "mismatch",
        names: [alt, a, b],
        fix: ({ fix }, again) => again.replace(a, taken(fix, /from (\w+)/)),
      },
      "a misspelt name": {
        command: `ip link show dev ${a.replace("va", "wa")}`,
        code: "no-such-device",
        certainty: "shown",
        names: [a],
        fix: ({ fix }) => `ip link show dev ${taken(fix, /Use (\S+)/)}`,
      },
      "a name that was changed": {
        given: `ip link set ${a} name ${fresh}`,
        command: request("dellink", { IFLA_IFNAME: a }),
        code: "no-such-device",
        names: [a, fresh, "renamed"],
        fix: ({ fix }) => `ip link del ${taken(fix, /Use (\w+)/)}`,
      },
      "the index of a link that was made again": {
        given: batch(
          "ip",
          `link add ${fresh} index ${stale} type bridge\nlink del ${fresh}\nlink add ${fresh} type bridge\nlink show`,
        ),
        command: request("setlink", { ifi_index: stale, IFLA_TXQLEN: 5 }),
        code: "no-such-device",
        names: [stale, fresh, "deleted"],
        fix: ({ fix }) =>
          request("setlink", { ifi_index: Number(taken(fix, /index (\d+)/)), IFLA_TXQLEN: 5 }),
      },
      "no index and no name": {
        command: request("setlink", { IFLA_MTU: mtu }),
        code: "missing-value",
        fix: () => request("setlink", { IFLA_IFNAME: a, IFLA_MTU: mtu }),
      },
      "an empty request that is no probe": {
        command: request("newlink", {}),
        code: "missing-value",
        fix: () => request("newlink", { ifi_index: a }),
      },
      "a list without NLM_F_DUMP": {
        command: request("getlink", {}),
        code: "wrong-flags",
        names: ["NLM_F_DUMP"],
        fix: () => request("getlink", {}, "NLM_F_DUMP"),
      },
      "a strict dump with ifi_change": {
        command: request("getlink", { ifi_change: 0xffffffff }, "NLM_F_DUMP", true),
        code: "bad-value",
        names: ["ifi_change"],
        fix: () => request("getlink", {}, "NLM_F_DUMP", true),
      },
      "no NLM_F_CREATE": {
        command: request("newlink", bridge),
        code: "missing-create-flag",
        names: [fresh],
        fix: () => request("newlink", bridge, NEW),
      },
      "NLM_F_REPLACE on a link that exists": {
        command: `ip link replace ${br} type bridge`,
        code: "wrong-flags",
        names: [br, "NLM_F_REPLACE"],
        fix: () => request("newlink", { IFLA_IFNAME: br, ...ofKind("bridge") }, "NLM_F_CREATE"),
      },
      "no kind": {
        command: request("newlink", { IFLA_IFNAME: fresh }, NEW),
        code: "missing-attribute",
        names: ["IFLA_INFO_KIND"],
        fix: () => request("newlink", bridge, NEW),
      },
      "a misspelt kind": {
        command: `ip link add ${fresh} type brigde`,
        code: "unknown-kind",
        names: ["bridge"],
        fix: ({ fix }) => `ip link add ${fresh} type ${taken(fix, /"(\w+)"/)}`,
      },
      "options of another kind": {
        given: `ip link set ${a} master ${br}`,
        command: `ip link set ${a} type bridge stp_state 1`,
        code: "wrong-device",
        names: [a, "veth", "bridge"],
        fix: ({ fix }, again) => again.replace(a, taken(fix, /for (\w+)/)),
      },
      "a peer that is up from the start": {
        command: request("newlink", pair({ ifi_flags: "IFF_UP", IFLA_IFNAME: alt }), NEW),
        code: "bad-flags",
        fix: () => `${request("newlink", pair({ IFLA_IFNAME: alt }), NEW)}; ip link set ${alt} up`,
      },
      "an MTU over the maximum": {
        command: `ip link set ${a} mtu ${65536 + mtu}`,
        code: "out-of-range",
        certainty: "shown",
        names: [65536 + mtu, 65535, a],
        fix: ({ fix }) => `ip link set ${a} mtu ${taken(fix, /to (\d+)/)}`,
      },
      "an MTU under the minimum": {
        command: `ip link set ${a} mtu 67`,
        code: "out-of-range",
        names: [67, 68],
        fix: ({ fix }) => `ip link set ${a} mtu ${taken(fix, /from (\d+)/)}`,
      },
      "IPv6 settings with a small MTU": {
        needs: "ip link set lo addrgenmode none",
        given: `ip link set ${a} mtu 1279`,
        command: `ip link set ${a} addrgenmode none`,
        code: "wrong-state",
        names: [1279, 1280],
        fix: ({ fix }, again) => `ip link set ${a} mtu ${taken(fix, /to (\d+)/)}; ${again}`,
      },
      "a multicast address": {
        command: `ip link set ${a} address ${multicast}`,
        code: "bad-address",
        names: [multicast, "multicast"],
        fix: (_, again) => again.replace(multicast, mac),
      },
      "an address of zeros": {
        command: `ip link add ${fresh} address 00:00:00:00:00:00 type bridge`,
        code: "bad-address",
        names: ["zeros"],
        fix: ({ fix }, again) => again.replace(/(00:)+00/, taken(fix, /such as ([\da-f:]+)/)),
      },
      "an address of four bytes": {
        command: request("setlink", { ifi_index: a, IFLA_ADDRESS: Uint8Array.of(2, 1, 1, 1) }),
        code: "wrong-size",
        names: [4, 6],
        fix: () => request("setlink", { ifi_index: a, IFLA_ADDRESS: mac }),
      },
      "a master that is no bridge": {
        command: `ip link set ${br} master ${a}`,
        code: "wrong-device",
        names: [a, "veth"],
        fix: ({ fix }) =>
          `ip link set ${taken(fix, /(\w+) as the link/)} master ${taken(fix, /(\w+) as its master/)}`,
      },
      "a master that is not there": {
        command: request("setlink", { ifi_index: a, IFLA_MASTER: stale }),
        code: "no-such-device",
        names: [stale, "IFLA_MASTER"],
        fix: () => request("setlink", { ifi_index: a, IFLA_MASTER: br }),
      },
      "a bridge in a bridge": {
        given: `ip link add ${fresh} type bridge`,
        command: `ip link set ${fresh} master ${br}`,
        code: "loop",
        names: [fresh, br],
        fix: () => `ip link set ${a} master ${fresh}; ip link set ${b} master ${br}`,
      },
      "loopback in a bridge": {
        command: `ip link set lo master ${br}`,
        code: "wrong-device",
        names: ["Ethernet", "loopback"],
        fix: (_, again) => again.replace(" lo ", ` ${a} `),
      },
      "a port's options for what is no port": {
        command: `ip link set ${a} type bridge_slave cost 5`,
        code: "not-bridge-port",
        certainty: "shown",
        names: [a],
        fix: (_, again) => `ip link set ${a} master ${br}; ${again}`,
      },
      "a port's priority as 802.1D has it": {
        given: `ip link set ${a} master ${br}`,
        command: `ip link set ${a} type bridge_slave priority 128`,
        code: "out-of-range",
        names: [128, 63],
        fix: ({ fix }, again) => again.replace(/128$/, taken(fix, /such as (\d+)/)),
      },
      "a backup port that is no port": {
        given: `ip link set ${a} master ${br}`,
        command: `ip link set ${a} type bridge_slave backup_port ${b}`,
        code: "not-bridge-port",
        names: [b],
        fix: ({ fix }, again) => `ip link set ${taken(fix, /Add (\w+)/)} master ${br}; ${again}`,
      },
      "the state of a port that is down": {
        given: `ip link set ${a} master ${br}`,
        command: `ip link set ${a} type bridge_slave state 0`,
        code: "device-down",
        names: [a],
        fix: (_, again) => `ip link set ${a} up; ${again}`,
      },
      "a bridge's time in seconds": {
        command: `ip link set ${br} type bridge hello_time 2`,
        code: "out-of-range",
        names: ["hundredths"],
        fix: ({ fix }, again) => again.replace(/2$/, taken(fix, /Send (\d+)/)),
      },
      "a bridge that forwards everything": {
        command: `ip link set ${br} type bridge group_fwd_mask 65535`,
        code: "bad-flags",
        names: ["LACP"],
        fix: ({ fix }, again) => again.replace("65535", taken(fix, /Send (\d+)/)),
      },
      "deleting loopback": {
        command: "ip link del lo",
        code: "not-supported",
        names: ["loopback"],
        fix: () => "ip link set lo down",
      },
      "moving a bridge": {
        unseen: OTHER_NAMESPACE,
        command: `ip link set ${br} netns $(cat other)`,
        code: "cannot-change",
        names: [br, "bridge"],
        fix: () => andEndIt(`ip link add ${fresh} netns $(cat other) type bridge`),
      },
      "moving to where the name is taken": {
        unseen: `${OTHER_NAMESPACE}\nip link add ${a} netns $(cat other) type bridge`,
        command: `ip link set ${a} netns $(cat other)`,
        code: "exists",
        names: [a, "other namespace"],
        fix: (_, again) => andEndIt(`${again} name ${fresh}`),
      },
      "a namespace's file that is not open": {
        command: request("setlink", { ifi_index: a, IFLA_NET_NS_FD: stale }),
        code: "bad-value",
        names: [stale, "IFLA_NET_NS_FD"],
        fix: () => `${request("setlink", { ifi_index: a, IFLA_NET_NS_FD: 9 })} 9</proc/self/ns/net`,
      },
      "a namespace's id without the namespace": {
        command: send({ family: "rt-nsid", operation: "newnsid", body: { NETNSA_NSID: stale } }),
        code: "missing-attribute",
        names: ["NETNSA_FD"],
        fix: () =>
          `${send({ family: "rt-nsid", operation: "newnsid", body: { NETNSA_NSID: stale, NETNSA_FD: 9 } })} 9</proc/self/ns/net`,
      },
      "two modes of XDP": {
        command: request("setlink", {
          ifi_index: a,
          IFLA_XDP: { IFLA_XDP_FD: -1, IFLA_XDP_FLAGS: 6 },
        }),
        code: "conflicting-values",
        fix: () =>
          request("setlink", { ifi_index: a, IFLA_XDP: { IFLA_XDP_FD: -1, IFLA_XDP_FLAGS: 2 } }),
      },
    },
  };
});
