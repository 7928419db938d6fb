// Mistakes that only the rest of the capture shows.
import { batch, judge, send, taken } from "../../../../testing/judge.ts";
import { smallHost } from "../../../../testing/judge/network.ts";

judge("routes on a host", (seeded) => {
  const { up, other, down, net4, otherNet4, net6, scene } = smallHost(seeded);
  const [far4, farther4, far6, farther6] = [
    seeded.subnet4(),
    seeded.subnet4(),
    seeded.subnet6(),
    seeded.subnet6(),
  ];
  const [host, metric, table, id] = [
    seeded.number(3, 250),
    seeded.number(300, 900),
    seeded.number(300, 900),
    seeded.number(300, 900),
  ];
  const [via4, via6, stranger4] = [net4.host(host), net6.host(host), farther4.host(host)];
  const add4 = `ip route add ${far4.prefix}`;
  const add6 = `ip route add ${far6.prefix}`;
  const built = (operation, changes) =>
    send({
      family: "rt-route",
      operation,
      flags: operation === "RTM_NEWROUTE" ? "NLM_F_CREATE" : undefined,
      body: {
        rtm_family: "AF_INET",
        rtm_dst_len: 24,
        rtm_type: "RTN_UNICAST",
        RTA_DST: far4.network,
        ...changes,
      },
    });
  const bringUp = ({ fix }, again) => `ip link set ${taken(fix, /Bring (\S+) up/)} up; ${again}`;
  const firstHostOf = (subnet) =>
    subnet.replace(/(\.0|::)\/\d+$/, (end) => (end[0] === "." ? ".9" : "::9"));
  const inNamedSubnet = ({ fix }) => firstHostOf(taken(fix, /gateway in (\S+),/));
  const byIp = /added by .+ in message \d+/;

  return {
    scene,
    mistakes: {
      "a gateway on no subnet": {
        command: `${add4} via ${stranger4} dev ${up}`,
        code: "unreachable",
        certainty: "shown",
        names: [stranger4, net4.prefix, up],
        fix: (cause) => `${add4} via ${inNamedSubnet(cause)} dev ${up}`,
      },
      "an IPv6 gateway on no subnet": {
        command: `${add6} via ${farther6.host(host)}`,
        code: "unreachable",
        names: [farther6.host(host), net6.prefix],
        fix: (cause) => `${add6} via ${inNamedSubnet(cause)}`,
      },
      "one of several gateways on no subnet": {
        command: `${add4} nexthop via ${via4} nexthop via ${stranger4}`,
        code: "unreachable",
        names: [`The gateway ${stranger4}`],
        fix: (cause, again) => again.replace(stranger4, inNamedSubnet(cause)),
      },
      "a gateway on another device": {
        command: `${add4} via ${otherNet4.host(host)} dev ${up}`,
        code: "unreachable",
        names: [otherNet4.prefix, other, up],
        fix: ({ fix }, again) => again.replace(up, taken(fix, /Name (\S+) as/)),
      },
      "a gateway on a device that is down": {
        given: `ip address add ${farther4.address(1)} dev ${down}`,
        command: `${add4} via ${stranger4}`,
        code: "device-down",
        names: [down, farther4.prefix],
        fix: bringUp,
      },
      "a gateway in a subnet without its route": {
        given: `ip address add ${farther4.address(1)} dev ${up} noprefixroute`,
        command: `${add4} via ${stranger4}`,
        code: "unreachable",
        names: ["IFA_F_NOPREFIXROUTE"],
        fix: ({ fix }, again) =>
          `ip route add ${taken(fix, /route to (\S+)/)} dev ${taken(fix, / on (\S+) first/)}; ${again}`,
      },
      "a gateway behind another": {
        given: `ip route add ${farther4.prefix} via ${via4}`,
        command: `${add4} via ${stranger4}`,
        code: "unreachable",
        names: [farther4.prefix, via4],
        fix: ({ fix }) => `${add4} via ${taken(fix, /Use (\S+) as/)}`,
      },
      "a gateway whose route has too wide a scope": {
        given: `ip route add ${stranger4} dev ${up} scope global`,
        command: `${add4} via ${stranger4}`,
        code: "unreachable",
        names: ["RT_SCOPE_LINK"],
        fix: ({ fix }, again) =>
          `ip route replace ${taken(fix, /route to (\S+)/)} dev ${up} scope link; ${again}`,
      },
      "a gateway in the host's byte order": {
        command: `${add4} via ${net4.host(99).split(".").reverse().join(".")}`,
        code: "byte-swapped",
        names: [net4.host(99)],
        fix: ({ fix }) => `${add4} via ${taken(fix, /as ([\d.]+\d)/)}`,
      },
      "the broadcast address as a gateway": {
        command: `${add4} via ${net4.host(255)}`,
        code: "bad-address",
        names: ["broadcast", net4.prefix],
        fix: ({ fix }) => `${add4} via ${firstHostOf(taken(fix, / in (\S+)\.$/))}`,
      },
      "the host's own IPv6 address as a gateway": {
        command: `${add6} via ${net6.host(1)} dev ${up}`,
        code: "bad-address",
        names: [net6.host(1), up],
        fix: ({ fix }) => `${add6} dev ${taken(fix, /device (\w+)/)}`,
      },
      "a device that is down": {
        command: `${add4} nexthop dev ${up} nexthop dev ${down}`,
        code: "device-down",
        names: [down],
        fix: bringUp,
      },
      "a device that is not there": {
        command: built("RTM_NEWROUTE", { RTA_OIF: id }),
        code: "no-such-device",
        names: [id],
        fix: (_, again) => `ip link add name made index ${id} up type bridge; ${again}`,
      },
      "a device too small for IPv6": {
        given: `ip link set ${other} mtu ${metric}`,
        command: `${add6} dev ${other}`,
        code: "wrong-state",
        names: [other, metric, 1280],
        fix: ({ fix }, again) =>
          `ip link set ${taken(fix, /MTU of (\S+)/)} mtu ${taken(fix, /to (\d+)/)}; ${again}`,
      },
      "a device with IPv6 turned off": {
        needs: "echo 1 >/proc/sys/net/ipv6/conf/lo/disable_ipv6",
        given: `echo 1 >/proc/sys/net/ipv6/conf/${other}/disable_ipv6`,
        command: `${add6} dev ${other}`,
        code: "wrong-state",
        names: [other, "disable_ipv6"],
        fix: ({ fix }, again) => `echo 0 >${taken(fix, /(\/proc\S+6)/)}; ${again}`,
      },
      "a source of another host": {
        given: "ip address show",
        command: `${add4} dev ${up} src ${via4}`,
        code: "not-local",
        certainty: "shown",
        names: [via4, net4.host(1)],
        fix: ({ fix }) => `${add4} dev ${up} src ${taken(fix, /use ([\d.]+\d)/)}`,
      },
      "a source that is tentative": {
        given: `ip address add ${farther6.address(1)} dev ${down}`,
        command: `${add6} dev ${up} src ${farther6.host(1)}`,
        code: "not-local",
        names: [farther6.host(1), "tentative"],
        fix: ({ fix }, again) =>
          `ip address add ${taken(fix, /Add (\S+) with IFA_F_NODAD/)} dev ${up} nodad; ${again}`,
      },
      "a nexthop that is not there": {
        needs: "ip nexthop",
        command: `${add4} nhid ${id}`,
        code: "not-found",
        names: [id],
        fix: ({ text }, again) => `ip nexthop add id ${taken(text, /(\d+)/)} dev ${up}; ${again}`,
      },
      "an IPv4 nexthop for an IPv6 route": {
        needs: "ip nexthop",
        given: `ip nexthop add id ${id} via ${via4} dev ${up}`,
        command: `${add6} nhid ${id}`,
        code: "mismatch",
        names: [id, via4],
        fix: (_, again) => `ip nexthop replace id ${id} via ${via6} dev ${up}; ${again}`,
      },
      "a second route of one metric": {
        given: `${add4} via ${via4} metric ${metric}`,
        command: `${add4} dev ${other} metric ${metric}`,
        code: "exists",
        names: [far4.prefix, via4, byIp],
        fix: ({ fix }) => `${add4} dev ${other} metric ${taken(fix, /such as (\d+)/)}`,
      },
      "the same IPv6 route twice": {
        given: `${add6} via ${via6}`,
        command: `ip route append ${far6.prefix} via ${via6}`,
        code: "exists",
        names: [far6.prefix, via6, byIp],
        fix: () => `ip route replace ${far6.prefix} via ${via6}`,
      },
      "the route that an address brings": {
        command: `ip route add ${net4.prefix} dev ${up}`,
        code: "exists",
        names: [net4.address(1), up],
        fix: ({ fix }, again) => `${again} metric ${taken(fix, /such as (\d+)/)}`,
      },
      "a delete with another length": {
        given: `ip route add ${far4.host(128)}/25 dev ${up}`,
        command: `ip route delete ${far4.host(192)}/26`,
        code: "not-found",
        names: [`${far4.host(128)}/25`],
        fix: ({ fix }) =>
          `ip route delete ${taken(fix, /RTA_DST ([\d.]+\d)/)}/${taken(fix, /rtm_dst_len to (\d+)/)}`,
      },
      "a delete in another table": {
        given: `${add6} via ${via6} table ${table}`,
        command: `ip route delete ${far6.prefix}`,
        code: "not-found",
        names: [table, "table main"],
        fix: ({ fix }, again) => `${again} table ${taken(fix, /RTA_TABLE to (\d+)/)}`,
      },
      "a delete with another gateway and metric": {
        given: `${add4} via ${via4} metric ${metric}`,
        command: `ip route delete ${far4.prefix} via ${net4.host(2)} metric 7`,
        code: "not-found",
        names: [via4, net4.host(2), metric, 7],
        fix: ({ fix }) =>
          `ip route delete ${far4.prefix} via ${taken(fix, /RTA_GATEWAY to ([\d.]+\d)/)} metric ${taken(fix, /RTA_PRIORITY to (\d+)/)}`,
      },
      "a delete with another device than the kernel chose": {
        given: `${add4} via ${via4}`,
        command: `ip route delete ${far4.prefix} dev ${other}`,
        code: "not-found",
        names: [via4, other],
        fix: ({ fix }) =>
          `ip route delete ${far4.prefix} dev ${taken(fix, /RTA_OIF to \d+ \((\S+)\)/)}`,
      },
      "a delete with the scope and protocol of another route": {
        given: `${add4} dev ${up} proto bgp`,
        command: built("RTM_DELROUTE", { rtm_protocol: "RTPROT_STATIC" }),
        code: "not-found",
        names: ["bgp", "static", "scope link"],
        fix: ({ fix }) =>
          built("RTM_DELROUTE", {
            rtm_protocol: taken(fix, /rtm_protocol to (\d+)/),
            rtm_scope: taken(fix, /rtm_scope to (\d+)/),
          }),
      },
      "a delete of one hop of several": {
        given: `${add4} nexthop via ${net4.host(2)} nexthop via ${via4}`,
        command: `ip route delete ${far4.prefix} via ${via4}`,
        code: "not-found",
        names: ["one hop", via4],
        fix: () => `ip route replace ${far4.prefix} via ${net4.host(2)}`,
      },
      "a change of a route that went with its link": {
        given: `${add4} dev ${other}; ip link set ${other} down`,
        command: `ip route change ${far4.prefix} dev ${up}`,
        code: "not-found",
        names: [far4.prefix, /went in message \d+, when its link went down/],
        fix: (_, again) => again.replace("change", "replace"),
      },
      "a second delete": {
        given: `${add6} dev ${up}; ip route delete ${far6.prefix}; ip route delete ${far6.prefix} || true`,
        command: `ip route delete ${far6.prefix}`,
        code: "not-found",
        names: [far6.prefix, /was deleted by port \d+ in message/],
        fix: (_, again) => `${add6} dev ${up}; ${again}`,
      },
      "a change with another metric": {
        given: `${add4} via ${via4} metric ${metric}`,
        command: `ip route change ${far4.prefix} dev ${other}`,
        code: "not-found",
        names: ["NLM_F_CREATE", metric],
        fix: ({ fix }, again) => `${again} metric ${taken(fix, /RTA_PRIORITY to (\d+)/)}`,
      },
      "a lookup without a route": {
        command: `ip route get ${far6.host(host)}`,
        code: "unreachable",
        names: [far6.host(host)],
        fix: ({ fix }, again) =>
          `ip route add ${taken(fix, /covers (\S+),/)} via ${via6}; ${again}`,
      },
      "a lookup whose route is in another table": {
        needs: "ip rule add lookup 5",
        given: `${add4} via ${via4} table ${table}`,
        command: `ip route get ${far4.host(host)}`,
        code: "unreachable",
        names: [far4.prefix, table],
        fix: ({ fix }, again) => `ip rule add lookup ${taken(fix, /table (\d+)/)}; ${again}`,
      },
      "a lookup that ends in a blackhole": {
        given: batch("ip", `route add default via ${via4}\nroute add blackhole ${far4.prefix}`),
        command: `ip route get ${far4.host(host)}`,
        code: "unreachable",
        certainty: "shown",
        names: [`blackhole ${far4.prefix}`],
        fix: ({ fix }, again) => `ip route delete ${taken(fix, /route to (\S+),/)}; ${again}`,
      },
      "a lookup from another host": {
        given: "ip address show",
        command: `ip route get ${via4} from ${stranger4}`,
        code: "not-local",
        names: [stranger4, "RTA_IIF"],
        fix: () => `ip route get ${via4} from ${net4.host(1)}`,
      },
      "a lookup of a packet that is not forwarded": {
        needs: "echo 0 >/proc/sys/net/ipv4/ip_forward",
        given: "echo 0 >/proc/sys/net/ipv4/ip_forward",
        command: `ip route get ${via4} from ${otherNet4.host(host)} iif ${other}`,
        code: "wrong-state",
        names: [other, "forwarding"],
        fix: ({ fix }, again) =>
          `echo 1 >/proc/sys/${taken(fix, /sysctl (\S+)/).replaceAll(".", "/")}; ${again}`,
      },
    },
  };
});
