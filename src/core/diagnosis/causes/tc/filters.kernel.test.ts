import { judge, send, taken, type Body } from "../../../../testing/judge.ts";

type Values = Record<string, string | number>;

const mirredOptions = (parms: Values) => ({
  name: "TCA_ACT_OPTIONS",
  value: [
    {
      name: "TCA_MIRRED_PARMS",
      value: Object.entries(parms).map(([name, value]) => ({ name, value })),
    },
  ],
});

judge("filters and actions", (seeded) => {
  const dev = seeded.name("eth");
  const [priority, other, block] = [
    seeded.number(1, 99),
    seeded.number(100, 199),
    seeded.number(200, 299),
  ];
  const ALL = "u32 match u32 0 0";
  const qdisc = (rest: string) => `tc qdisc add dev ${dev} ${rest}`;
  const filter = (verb: string, rest: string) => `tc filter ${verb} dev ${dev} ${rest}`;
  const clsact = qdisc("clsact");
  const first = `${clsact}; ${filter("add", `ingress pref ${priority} protocol ip ${ALL}`)}`;
  const selector = { TCA_U32_SEL: { flags: 1 } };
  const built = (body: Body) =>
    send({
      family: "tc",
      operation: "RTM_NEWTFILTER",
      flags: "NLM_F_CREATE|NLM_F_EXCL",
      body: {
        tcm_ifindex: dev,
        tcm_parent: "ffff:fff2",
        tcm_info: { priority: 0, protocol: "ETH_P_ALL" },
        TCA_KIND: "u32",
        TCA_OPTIONS: selector,
        ...body,
      },
    });
  const action = (kind: string, parms: Values) =>
    built({
      TCA_OPTIONS: {
        ...selector,
        TCA_U32_ACT: [
          {
            name: 1,
            value: [
              { name: "TCA_ACT_KIND", value: kind },
              ...(kind === "mirred" ? [mirredOptions(parms)] : []),
            ],
          },
        ],
      },
    });
  const redirect = { eaction: 1, ifindex: "lo" };
  const MIRRED = `tc qdisc add dev lo clsact; tc filter add dev lo ingress ${ALL} action mirred egress mirror dev lo`;
  const BYTECODE = "bpf bytecode '1,6 0 0 0'";
  const BPF = `tc qdisc add dev lo clsact; tc filter add dev lo ingress ${BYTECODE}`;

  return {
    needs: `ip link add v0 type veth; tc qdisc add dev v0 root handle 1: htb; tc qdisc add dev v0 clsact
      tc filter add dev v0 ingress ${ALL}`,
    scene: `ip link add ${dev} up type veth`,
    mistakes: {
      "no ingress qdisc": {
        command: filter("add", `parent ffff: ${ALL}`),
        code: "not-found",
        certainty: "shown",
        names: [dev, "ingress"],
        fix: ({ fix }, again) => `${taken(fix, /`(.*)`/)}; ${again}`,
      },
      "no clsact": {
        command: filter("add", `egress ${ALL}`),
        code: "not-found",
        names: ["clsact"],
        fix: ({ fix }, again) => `${taken(fix, /`(.*)`/)}; ${again}`,
      },
      "ingress's parent on clsact": {
        given: clsact,
        command: filter("add", `parent ffff: ${ALL}`),
        code: "wrong-place",
        names: ["clsact"],
        fix: ({ fix }) => filter("add", `parent ${taken(fix, /to (\S+) for ingress/)} ${ALL}`),
      },
      "no such parent": {
        command: filter("add", `parent ${priority}: ${ALL}`),
        code: "not-found",
        certainty: "shown",
        names: [`${priority}:`, "noqueue"],
        fix: ({ fix }, again) =>
          `${qdisc(`root handle ${taken(fix, /handle (\S+)/)} htb`)}; ${again}`,
      },
      "the default root": {
        command: filter("add", ALL),
        code: "wrong-place",
        names: ["noqueue"],
        fix: () => `${clsact}; ${filter("add", `egress ${ALL}`)}`,
      },
      "the target class as the parent": {
        given: qdisc("root handle 1: htb"),
        command: filter("add", `parent 1:${priority} ${ALL}`),
        code: "not-found",
        names: [`1:${priority}`],
        fix: ({ fix }) => filter("add", `parent ${taken(fix, /qdisc, (\S+),/)} ${ALL}`),
      },
      "a shared block by its device": {
        given: qdisc(`ingress_block ${block} clsact`),
        command: filter("add", `ingress ${ALL}`),
        code: "wrong-place",
        names: [block],
        fix: ({ fix }) => `${taken(fix, /`(.*)`/)} ${ALL}`,
      },
      "a priority with another protocol": {
        given: first,
        command: filter("add", `ingress pref ${priority} protocol ipv6 ${ALL}`),
        code: "mismatch",
        certainty: "shown",
        names: [priority, "ip", "ipv6"],
        fix: (_, again) => again.replace(`pref ${priority}`, `pref ${other}`),
      },
      "a priority from before the capture": {
        unseen: `ip link add ${dev} up type veth; ${qdisc("root handle 1: htb")}
          ${filter("add", `parent 1: pref ${priority} protocol ip ${ALL}`)}`,
        scene: "",
        command: filter("add", `parent 1: pref ${priority} protocol ipv6 ${ALL}`),
        code: "mismatch",
        names: [/priority/],
        withoutWords: { code: "one-of", certainty: "likely" },
        fix: (_, again) => again.replace(`pref ${priority}`, `pref ${other}`),
      },
      "a priority with another kind": {
        needs: BPF,
        given: first,
        command: filter("add", `ingress pref ${priority} protocol ip ${BYTECODE}`),
        code: "mismatch",
        names: [priority, "u32", "bpf"],
        fix: (_, again) => again.replace(`pref ${priority}`, `pref ${other}`),
      },
      "a protocol in host order": {
        given: first,
        command: built({ tcm_info: { priority, protocol: 0x0008 } }),
        code: "mismatch",
        names: [/swapped/],
        fix: () => built({ tcm_info: { priority, protocol: 0x0800 } }),
      },
      "no protocol": {
        given: clsact,
        command: built({ tcm_info: 0 }),
        code: "missing-value",
        certainty: "shown",
        names: ["protocol"],
        fix: ({ fix }) => built({ tcm_info: { priority, protocol: taken(fix, /htons\((\w+)\)/) } }),
      },
      "a misspelt classifier": {
        given: clsact,
        command: built({ TCA_KIND: "U32", TCA_OPTIONS: undefined }),
        code: "unknown-kind",
        fix: ({ fix }) => built({ TCA_KIND: taken(fix, /"(\w+)"/) }),
      },
      "a classifier that the kernel lacks": {
        needs: "tc qdisc add dev lo clsact; ! tc filter add dev lo ingress basic",
        given: clsact,
        command: filter("add", "ingress basic"),
        code: "needs-kernel-option",
        names: ["CONFIG_NET_CLS_BASIC"],
        fix: () => filter("add", `ingress ${ALL}`),
      },
      "u32 with no selector": {
        given: clsact,
        command: built({ TCA_OPTIONS: { TCA_U32_CLASSID: "1:1" } }),
        code: "missing-attribute",
        names: ["TCA_U32_SEL"],
        fix: () => built({}),
      },
      "u32 with fewer keys than it counts": {
        given: clsact,
        command: built({ TCA_OPTIONS: { TCA_U32_SEL: { nkeys: 2 } } }),
        code: "conflicting-values",
        names: ["nkeys", 2],
        fix: () => built({}),
      },
      "a divisor that is no power of two": {
        given: clsact,
        command: built({ TCA_OPTIONS: { TCA_U32_DIVISOR: 100 } }),
        code: "out-of-range",
        names: [100],
        fix: () => built({ TCA_OPTIONS: { TCA_U32_DIVISOR: 128 } }),
      },
      "bpf with a closed descriptor": {
        needs: BPF,
        given: clsact,
        command: built({ TCA_KIND: "bpf", TCA_OPTIONS: { TCA_BPF_FD: other } }),
        code: "bad-value",
        names: [other],
        fix: () => filter("add", `ingress ${BYTECODE}`),
      },
      "a handle that is there": {
        needs: BPF,
        given: `${clsact}; ${filter("add", `ingress pref ${priority} handle 5 ${BYTECODE}`)}`,
        command: filter("add", `ingress pref ${priority} handle 5 ${BYTECODE}`),
        code: "exists",
        certainty: "shown",
        names: ["0x5", /added by/],
        fix: ({ fix }, again) => again.replace("add", taken(fix, /`tc filter (\w+)`/)),
      },
      "a delete with a protocol and no priority": {
        given: first,
        command: filter("del", "ingress protocol ip"),
        code: "missing-value",
        fix: (_, again) => `${again} pref ${priority}`,
      },
      "a delete at another priority": {
        given: first,
        command: filter("del", `ingress pref ${other}`),
        code: "not-found",
        certainty: "shown",
        names: [other, priority],
        fix: ({ fix }) => filter("del", `ingress pref ${taken(fix, /priority (\d+)/)}`),
      },
      "a delete of a priority that the kernel picked": {
        given: `${clsact}; ${filter("add", `ingress ${ALL}`)}`,
        command: filter("del", `ingress pref ${other}`),
        code: "not-found",
        fix: ({ fix }) => filter("del", `ingress pref ${taken(fix, /priority (\d+)/)}`),
      },
      "a delete on the other hook": {
        given: first,
        command: filter("del", `egress pref ${priority}`),
        code: "not-found",
        fix: ({ fix }) => filter("del", `${taken(fix, /(\w+)\) if/)} pref ${priority}`),
      },
      "a class that a filter sends to": {
        given: `${qdisc("root handle 1: htb")}; tc class add dev ${dev} parent 1: classid 1:5 htb rate 1mbit
          ${filter("add", `parent 1: pref ${priority} ${ALL} flowid 1:5`)}`,
        command: `tc class del dev ${dev} classid 1:5`,
        code: "in-use",
        names: ["u32", priority],
        fix: ({ text }, again) =>
          `${filter("del", `parent 1: pref ${taken(text, /priority (\d+)/)}`)}; ${again}`,
      },
      "a misspelt action": {
        needs: MIRRED,
        given: clsact,
        command: action("mirror", redirect),
        code: "unknown-kind",
        names: ["mirror", "mirred"],
        fix: ({ fix }) => action(taken(fix, /"(\w+)"/), redirect),
      },
      "an action that the kernel lacks": {
        needs: `${MIRRED}; ! tc filter add dev lo ingress ${ALL} action skbedit mark 1`,
        given: clsact,
        command: filter("add", `ingress ${ALL} action skbedit mark 1`),
        code: "needs-kernel-option",
        names: ["CONFIG_NET_ACT_SKBEDIT"],
        withoutWords: { code: "one-of", names: ["skbedit"] },
        fix: () => action("mirred", redirect),
      },
      "mirred with no direction": {
        needs: MIRRED,
        given: clsact,
        command: action("mirred", { ifindex: "lo" }),
        code: "bad-value",
        names: ["eaction"],
        fix: ({ fix }) => action("mirred", { ...redirect, eaction: taken(fix, /to (TCA_\w+)/) }),
      },
      "mirred to a device that is not there": {
        needs: MIRRED,
        given: clsact,
        command: action("mirred", { ...redirect, ifindex: 4000 + other }),
        code: "no-such-device",
        certainty: "shown",
        names: [4000 + other],
        fix: () => action("mirred", redirect),
      },
    },
  };
});
