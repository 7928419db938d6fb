import { judge, send, taken } from "../../../../testing/judge.ts";
import { smallHost } from "../../../../testing/judge/network.ts";

judge("addresses", (seeded) => {
  const { up, other, net4, net6, scene } = smallHost(seeded);
  const [new4, new6, host] = [seeded.subnet4(), seeded.subnet6(), seeded.number(2, 250)];
  const [mtu, index, lifetime] = [
    seeded.number(600, 1279),
    seeded.number(300, 599),
    seeded.number(300, 599),
  ];
  const base = {
    ifa_family: "AF_INET",
    ifa_prefixlen: 24,
    ifa_index: up,
    IFA_LOCAL: new4.host(host),
  };
  const add = (changes) =>
    send({ family: "rt-addr", operation: "RTM_NEWADDR", body: { ...base, ...changes } });
  const get = (body, flags?) =>
    send({ family: "rt-addr", operation: "RTM_GETADDR", flags, body, isStrict: true });
  const label = (operation, body) =>
    send({
      family: "rt-addrlabel",
      operation,
      body: { ifal_family: "AF_INET6", ifal_prefixlen: 64, IFAL_ADDRESS: new6.network, ...body },
    });
  const add6 = `ip address add ${new6.address(host)} dev ${other}`;

  return {
    scene,
    mistakes: {
      "only IFA_ADDRESS": {
        command: add({ IFA_LOCAL: undefined, IFA_ADDRESS: new4.host(host) }),
        code: "missing-attribute",
        names: ["IFA_LOCAL", new4.host(host)],
        fix: ({ fix }) => add({ IFA_LOCAL: taken(fix, /IFA_LOCAL with ([\d.]+\d)/) }),
      },
      "an IPv6 length for IPv4": {
        command: add({ ifa_prefixlen: 64 }),
        code: "bad-value",
        names: [64, 32],
        fix: ({ fix }) => add({ ifa_prefixlen: taken(fix, /to (\d+)/) }),
      },
      "a label in place of an index": {
        command: add({ ifa_index: 0, IFA_LABEL: up }),
        code: "missing-value",
        names: ["ifa_index", up],
        fix: () => add({}),
      },
      "a device that is not there": {
        command: add({ ifa_index: index }),
        code: "no-such-device",
        names: [index],
        fix: (_, again) => `ip link add name made index ${index} type bridge; ${again}`,
      },
      "lifetimes of zero": {
        command: add({ IFA_CACHEINFO: {} }),
        code: "bad-value",
        names: ["ifa_valid"],
        fix: ({ fix }) => {
          const forever = taken(fix, /(0x\w+)/);
          return add({ IFA_CACHEINFO: { ifa_valid: forever, ifa_prefered: forever } });
        },
      },
      "preferred for longer than valid": {
        command: add({ IFA_CACHEINFO: { ifa_valid: lifetime, ifa_prefered: 0xffffffff } }),
        code: "bad-value",
        names: ["ifa_prefered", "ifa_valid"],
        fix: ({ fix }) =>
          add({ IFA_CACHEINFO: { ifa_valid: lifetime, ifa_prefered: taken(fix, /to (\d+)/) } }),
      },
      "temporary addresses outside a /64": {
        command: `ip address add ${new6.host(host)}/80 dev ${up} mngtmpaddr`,
        code: "bad-flags",
        names: [80],
        fix: ({ fix }, again) => again.replace("/80", `/${taken(fix, /to (\d+)/)}`),
      },
      "a multicast address": {
        command: `ip address add ff05::${host} dev ${up}`,
        code: "bad-address",
        names: [`ff05::${host}`],
        fix: (_, again) => `${again} autojoin`,
      },
      "::1 on another device": {
        command: `ip address add ::1 dev ${up}`,
        code: "bad-address",
        names: [up],
        fix: ({ fix }) => `ip address add ::1 dev ${taken(fix, /to (\w+)/)}`,
      },
      "an MTU too small for IPv6": {
        given: `ip link set ${other} mtu ${mtu}`,
        command: add6,
        code: "wrong-state",
        certainty: "shown",
        names: [other, mtu, 1280],
        fix: ({ fix }, again) =>
          `ip link set ${taken(fix, /MTU of (\S+)/)} mtu ${taken(fix, /to (\d+)/)}; ${again}`,
      },
      "IPv6 turned off": {
        needs: "echo 1 >/proc/sys/net/ipv6/conf/lo/disable_ipv6",
        given: `echo 1 >/proc/sys/net/ipv6/conf/${other}/disable_ipv6`,
        command: add6,
        code: "wrong-state",
        names: [other, "disable_ipv6"],
        fix: ({ fix }, again) => `echo 0 >${taken(fix, /(\/proc\S+6)/)}; ${again}`,
      },
      "another scope in one subnet": {
        command: `ip address add ${net4.address(host)} dev ${up} scope link`,
        code: "bad-scope",
        certainty: "shown",
        names: [net4.host(1), "link", "global"],
        fix: ({ fix }, again) => again.replace("scope link", `scope ${taken(fix, /to (\d+)/)}`),
      },
      "an address twice": {
        command: `ip address add ${net4.address(1)} dev ${up}`,
        code: "exists",
        names: [net4.address(1), up, /added by .+ in message \d+/],
        fix: (_, again) => again.replace(" add ", " replace "),
      },
      "an IPv6 address with a second length": {
        command: `ip address add ${net6.host(1)}/96 dev ${up}`,
        code: "exists",
        names: [net6.address(1)],
        fix: ({ fix }, again) =>
          `ip address delete ${taken(fix, /Delete (\S+)/)} dev ${up}; ${again}`,
      },
      "a delete on another device": {
        command: `ip address delete ${net4.address(1)} dev ${other}`,
        code: "not-found",
        names: [up, other],
        fix: ({ fix }, again) => again.replace(other, taken(fix, /which is (\w+)/)),
      },
      "a delete without the length": {
        command: `ip address delete ${net6.host(1)} dev ${up}`,
        code: "not-found",
        names: [net6.address(1), `${net6.host(1)}/128`],
        fix: ({ fix }) => `ip address delete ${net6.host(1)}/${taken(fix, /to (\d+)/)} dev ${up}`,
      },
      "a delete without the peer": {
        given: `ip address add ${new4.host(1)} peer ${new4.host(host)} dev ${up}`,
        command: `ip address delete ${new4.host(1)}/32 dev ${up}`,
        code: "not-found",
        names: [new4.host(host)],
        fix: ({ fix }) =>
          `ip address delete ${new4.host(1)} peer ${taken(fix, /to (\S+),/)} dev ${up}`,
      },
      "a delete with another label": {
        command: `ip address delete ${net4.address(1)} dev ${up} label ${up}:1`,
        code: "not-found",
        names: [`${up}:1`],
        fix: ({ fix }, again) => again.replace(`${up}:1`, taken(fix, /to (\S+),/)),
      },
      "a delete of another address": {
        command: `ip address delete ${net4.address(host)} dev ${up}`,
        code: "not-found",
        names: [net4.host(host), net4.address(1)],
        fix: ({ fix }) => `ip address delete ${taken(fix, /Give (\S+)/)} dev ${up}`,
      },
      "a list without NLM_F_DUMP": {
        command: get({ ifa_family: "AF_INET" }),
        code: "wrong-flags",
        names: ["NLM_F_DUMP"],
        fix: ({ fix }) => get({ ifa_family: "AF_INET" }, taken(fix, /Add (\w+)/)),
      },
      "a strict dump by scope": {
        command: get({ ifa_family: "AF_INET", ifa_scope: "RT_SCOPE_LINK" }, "NLM_F_DUMP"),
        code: "bad-value",
        names: ["ifa_scope"],
        fix: () => get({ ifa_family: "AF_INET" }, "NLM_F_DUMP"),
      },
      "a prefix without its label": {
        command: label("RTM_NEWADDRLABEL", {}),
        code: "missing-attribute",
        names: ["IFAL_LABEL"],
        fix: ({ fix }) => label("RTM_NEWADDRLABEL", { [taken(fix, /Add (\w+)/)]: host }),
      },
      "a second label for a prefix": {
        given: `ip addrlabel add prefix ${new6.prefix} label 1`,
        command: `ip addrlabel add prefix ${new6.prefix} label ${host}`,
        code: "exists",
        names: [new6.prefix],
        fix: (_, again) => `ip addrlabel delete prefix ${new6.prefix} label 1; ${again}`,
      },
    },
  };
});
