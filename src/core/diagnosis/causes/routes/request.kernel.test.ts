// Mistakes that a request shows by itself.
import { judge, send, taken } from "../../../../testing/judge.ts";
import { smallHost } from "../../../../testing/judge/network.ts";

judge("route requests", (seeded) => {
  const { up, other, net4, net6, scene } = smallHost(seeded);
  const [far4, far6, host] = [seeded.subnet4(), seeded.subnet6(), seeded.number(2, 250)];
  const [via4, via6] = [net4.host(host), net6.host(host)];
  const base4 = {
    rtm_family: "AF_INET",
    rtm_dst_len: 24,
    rtm_type: "RTN_UNICAST",
    RTA_DST: far4.network,
    RTA_GATEWAY: via4,
  };
  const base6 = {
    ...base4,
    rtm_family: "AF_INET6",
    rtm_dst_len: 64,
    RTA_DST: far6.network,
    RTA_GATEWAY: via6,
  };
  const add = (changes, base = base4, flags = "NLM_F_CREATE") =>
    send({ family: "rt-route", operation: "RTM_NEWROUTE", flags, body: { ...base, ...changes } });
  const get = (body, flags?) =>
    send({ family: "rt-route", operation: "RTM_GETROUTE", flags, body, isStrict: true });
  /** Does what a fix of the form "Set FIELD to VALUE" says. */
  const set = ({ fix }) => ({ [taken(fix, /Set (\w+) to/)]: taken(fix, /Set \w+ to (\w+)/) });
  const lookup = { rtm_family: "AF_INET", rtm_dst_len: 32, RTA_DST: via4 };
  const reversed = (address) => address.split(".").reverse().join(".");

  return {
    scene,
    mistakes: {
      "host bits": {
        command: `ip route add ${far4.address(host)} dev ${up}`,
        code: "host-bits",
        names: [far4.address(host), far4.prefix],
        fix: ({ fix }) => `ip route add ${taken(fix, /Send (\S+),/)} dev ${up}`,
      },
      "no prefix length": {
        command: add({ rtm_dst_len: 0 }),
        code: "host-bits",
        names: ["rtm_dst_len", far4.network],
        fix: ({ fix }) => add({ rtm_dst_len: taken(fix, /at least (\d+)/) }),
      },
      "a destination in the host's byte order": {
        command: add({ RTA_DST: reversed(far4.network) }),
        code: "host-bits",
        names: [far4.network, "reversed"],
        fix: ({ fix }) => add({ RTA_DST: taken(fix, /as ([\d.]+\d)/) }),
      },
      "no family": {
        command: add({ rtm_family: 0 }),
        code: "missing-value",
        names: ["rtm_family"],
        fix: () => add({}),
      },
      "no type": {
        command: add({ rtm_type: 0 }),
        code: "missing-value",
        names: ["rtm_type"],
        fix: (cause) => add(set(cause)),
      },
      "no hop": {
        command: `ip route add ${far4.prefix}`,
        code: "missing-attribute",
        names: [far4.prefix, "RTA_OIF"],
        fix: () => add({ RTA_GATEWAY: undefined, RTA_OIF: up }),
      },
      "ECN bits in the tos": {
        command: add({ rtm_tos: 0x13 }),
        code: "bad-value",
        names: ["0x13"],
        fix: (cause) => add(set(cause)),
      },
      "a dump's flags": {
        command: add({ rtm_flags: "RTNH_F_LINKDOWN" }),
        code: "bad-flags",
        names: ["RTNH_F_LINKDOWN"],
        fix: () => add({}),
      },
      "a gateway with the link's scope": {
        command: add({ rtm_scope: "RT_SCOPE_LINK" }),
        code: "bad-scope",
        names: [via4, "RT_SCOPE_LINK"],
        fix: (cause) => add(set(cause)),
      },
      "a hop's gateway with the link's scope": {
        command: `ip route add ${far4.prefix} scope link nexthop dev ${other} nexthop via ${via4}`,
        code: "bad-scope",
        names: [via4],
        fix: (_, again) => again.replace("scope link", "scope global"),
      },
      "a gateway with the host's scope": {
        command: add({ rtm_scope: "RT_SCOPE_HOST" }),
        code: "bad-scope",
        names: [via4, "RT_SCOPE_HOST"],
        fix: (cause) => add(set(cause)),
      },
      "a delete's scope": {
        command: add({ rtm_scope: "RT_SCOPE_NOWHERE" }),
        code: "bad-scope",
        fix: (cause) => add(set(cause)),
      },
      "a local route with the widest scope": {
        command: add({ rtm_type: "RTN_LOCAL", RTA_GATEWAY: undefined, RTA_OIF: up }),
        code: "bad-scope",
        names: ["RTN_LOCAL"],
        fix: (cause) =>
          add({ rtm_type: "RTN_LOCAL", RTA_GATEWAY: undefined, RTA_OIF: up, ...set(cause) }),
      },
      "a blackhole with a device": {
        command: `ip route add blackhole ${far4.prefix} dev ${up}`,
        code: "conflicting-values",
        names: ["blackhole", up],
        fix: () => `ip route add blackhole ${far4.prefix}`,
      },
      "a nexthop object and a hop": {
        given: `ip nexthop add id ${host} via ${via4} dev ${up}`,
        needs: "ip nexthop",
        command: add({ RTA_NH_ID: host }),
        code: "conflicting-values",
        names: [host, "RTA_GATEWAY"],
        fix: () => add({ RTA_NH_ID: host, RTA_GATEWAY: undefined }),
      },
      "onlink without a device": {
        command: `ip route add ${far4.prefix} via ${via4} onlink`,
        code: "missing-attribute",
        names: [via4, "RTA_OIF"],
        fix: (_, again) => `${again} dev ${up}`,
      },
      "onlink without a gateway": {
        command: `ip route add ${far4.prefix} dev ${up} onlink`,
        code: "bad-flags",
        names: ["RTNH_F_ONLINK"],
        fix: (_, again) => again.replace(" onlink", ""),
      },
      "an IPv6 gateway in IPv4's RTA_GATEWAY": {
        command: add({
          RTA_GATEWAY: Uint8Array.of(0xfe, 0x80, ...Array(13).fill(0), host),
          RTA_OIF: up,
        }),
        code: "bad-address",
        names: [`fe80::${host.toString(16)}`],
        fix: ({ fix }) =>
          `ip route add ${far4.prefix} via inet6 ${taken(fix, /Send (\S+) in RTA_VIA/)} dev ${up}`,
      },
      "a link-local gateway without a device": {
        command: `ip route add ${far6.prefix} via fe80::${host}`,
        code: "missing-attribute",
        names: [`fe80::${host}`],
        fix: (_, again) => `${again} dev ${up}`,
      },
      "a link-local gateway of an IPv4 route without a device": {
        command: `ip route add ${far4.prefix} via inet6 fe80::${host}`,
        code: "missing-attribute",
        names: [`fe80::${host}`],
        fix: (_, again) => `${again} dev ${up}`,
      },
      "an IPv6 gateway of zeros": {
        command: add({ RTA_GATEWAY: "::", RTA_OIF: up }, base6),
        code: "bad-address",
        names: ["RTA_GATEWAY"],
        fix: () => add({ RTA_GATEWAY: undefined, RTA_OIF: up }, base6),
      },
      "an IPv6 hop without a gateway": {
        command: `ip route add ${far6.prefix} nexthop via ${via6} nexthop dev ${other}`,
        code: "missing-attribute",
        names: [other],
        fix: (_, again) => `${again} via fe80::1`,
      },
      "an IPv6 hop twice": {
        command: `ip route add ${far6.prefix} nexthop via ${via6} nexthop via ${via6}`,
        code: "conflicting-values",
        names: [via6],
        fix: ({ fix }) =>
          `ip route add ${far6.prefix} nexthop via ${taken(fix, /Give (\S+) once/)} weight 2`,
      },
      "an unknown congestion control": {
        command: `ip route add ${far4.prefix} dev ${up} src ${net4.host(1)} congctl cubik`,
        code: "needs-kernel-option",
        names: ["cubik"],
        fix: (_, again) => again.replace("cubik", "reno"),
      },
      "no NLM_F_CREATE": {
        command: add({}, base4, ""),
        code: "missing-create-flag",
        names: ["NLM_F_CREATE", far4.prefix],
        fix: ({ fix }) => add({}, base4, taken(fix, /Add (\w+)/)),
      },
      "a change of an IPv6 route that is not there": {
        command: add({}, base6, "NLM_F_REPLACE"),
        code: "missing-create-flag",
        names: [far6.prefix],
        fix: ({ fix }) => add({}, base6, `NLM_F_REPLACE|${taken(fix, /Add (\w+)/)}`),
      },
      "a strict lookup of a prefix": {
        command: get({ ...lookup, rtm_dst_len: 24 }),
        code: "bad-value",
        names: [24, 32],
        fix: (cause) => get({ ...lookup, ...set(cause) }),
      },
      "a strict lookup in a table": {
        command: get({ ...lookup, RTA_TABLE: host }),
        code: "conflicting-values",
        names: ["RTA_TABLE"],
        fix: () => get(lookup),
      },
      "a list without NLM_F_DUMP": {
        command: get({}),
        code: "missing-value",
        names: ["NLM_F_DUMP"],
        fix: ({ fix }) => get({}, taken(fix, /Add (\w+)/)),
      },
      "a strict dump by destination": {
        command: get({ rtm_family: "AF_INET", RTA_DST: via4 }, "NLM_F_DUMP"),
        code: "conflicting-values",
        names: ["RTA_DST"],
        fix: () => get({ rtm_family: "AF_INET" }, "NLM_F_DUMP"),
      },
      "a dump of a table that has no routes": {
        command: `ip route show table ${host}`,
        code: "not-found",
        names: [host],
        fix: ({ text }, again) =>
          `ip route add ${far4.prefix} dev ${up} table ${taken(text, /table (\d+)/)}; ${again}`,
      },
    },
  };
});
