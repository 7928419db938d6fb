import { batch, judge, send, taken } from "../../../../testing/judge.ts";

const request = (operation, flags?) => (body) =>
  send({ family: "rt-nexthop", operation, flags, body });
const add = request("RTM_NEWNEXTHOP", "NLM_F_CREATE|NLM_F_EXCL");
const replace = (more = "") => request("RTM_NEWNEXTHOP", `NLM_F_REPLACE${more}`);
const remove = request("RTM_DELNEXTHOP");

judge("nexthop objects", (seeded) => {
  const [dev, peer, spare, sparePeer] = ["e", "p", "s", "t"].map((stem) => seeded.name(stem));
  const [v4, far, v6] = [seeded.subnet4(), seeded.subnet4(), seeded.subnet6()];
  const [one, two, group, fresh, absent] = Array.from({ length: 5 }, () => seeded.number(100, 999));
  const via = (host) => `via ${v4.host(host)} dev ${dev}`;
  const single = { nh_family: "AF_INET", NHA_ID: fresh, NHA_OIF: dev, NHA_GATEWAY: v4.host(9) };
  const members = new Uint8Array(new Uint32Array([one, 0, two, 0]).buffer);
  const both = { nh_family: "AF_UNSPEC", NHA_ID: fresh, NHA_GROUP: members };
  const built = (base, code, names, wrong, mend = base) => ({
    command: add({ ...base, ...wrong }),
    code,
    names,
    certainty: "shown" as const,
    fix: () => add(mend),
  });
  const spareLink = `ip link add ${spare} type veth peer name ${sparePeer}`;
  const carried = (name) => `until ip link show ${name} | grep -q 'state UP'; do sleep 0.02; done`;
  const grouped = `ip nexthop add id ${fresh} group ${one}/${two}`;
  return {
    needs: "ip link add type veth; ip nexthop",
    scene: batch(
      "ip",
      `link add ${dev} up type veth peer name ${peer}
       link set ${peer} up
       address add ${v4.address(1)} dev ${dev}
       address add ${v6.address(1)} dev ${dev} nodad
       nexthop add id ${one} ${via(2)}
       nexthop add id ${two} ${via(3)}
       nexthop add id ${group} group ${one}/${two}
       link show`,
    ),
    mistakes: {
      "a scope": built(single, "bad-scope", ["link"], { nh_scope: "RT_SCOPE_LINK" }),
      "a flag of the kernel's": built(single, "bad-flags", ["linkdown"], {
        nh_flags: "RTNH_F_LINKDOWN",
      }),
      "no family": built(single, "address-family", ["unspec"], {
        nh_family: "AF_UNSPEC",
        NHA_GATEWAY: undefined,
      }),
      "no device": built(single, "missing-attribute", ["NHA_OIF", v4.host(9)], {
        NHA_OIF: undefined,
      }),
      "a device that is not there": built(single, "no-such-device", [absent], { NHA_OIF: absent }),
      "a gateway of the other family": built(single, "address-family", [4, 16], {
        nh_family: "AF_INET6",
        NHA_GATEWAY: new Uint8Array([10, 0, 0, 1]),
      }),
      "onlink with no gateway": built(single, "conflicting-values", ["RTNH_F_ONLINK"], {
        nh_flags: "RTNH_F_ONLINK",
        NHA_GATEWAY: undefined,
      }),
      "a blackhole with a gateway": built(single, "conflicting-values", ["NHA_GATEWAY"], {
        NHA_BLACKHOLE: true,
      }),
      "an FDB nexthop with a device": built(
        single,
        "conflicting-values",
        ["NHA_OIF"],
        { NHA_FDB: true },
        { ...single, NHA_OIF: undefined, NHA_FDB: true },
      ),
      "a type of encapsulation alone": built(single, "missing-attribute", ["mpls"], {
        NHA_ENCAP_TYPE: "LWTUNNEL_ENCAP_MPLS",
      }),
      "a group with a family": built(both, "address-family", ["inet"], { nh_family: "AF_INET" }),
      "a group with a device": built(both, "conflicting-values", ["NHA_OIF"], { NHA_OIF: dev }),
      "a replace with no id": {
        command: replace("|NLM_F_CREATE")({ ...single, NHA_ID: undefined }),
        code: "missing-attribute",
        fix: () => replace("|NLM_F_CREATE")(single),
      },
      "a replace of nothing": {
        command: replace()(single),
        code: "not-found",
        names: [fresh],
        fix: ({ fix }) => replace(`|${taken(fix, /Set (\w+)/)}`)(single),
      },
      "a resilient group with no buckets": {
        command: `${grouped} type resilient`,
        code: "missing-attribute",
        fix: ({ fix }, again) => `${again} buckets ${taken(fix, /such as (\d+)/)}`,
      },
      "a delete that describes its nexthop": {
        command: remove({ ...single, NHA_ID: one }),
        code: "conflicting-values",
        fix: () => remove({ NHA_ID: one }),
      },
      "a delete with a protocol": {
        command: remove({ nh_protocol: "RTPROT_STATIC", NHA_ID: one }),
        code: "bad-value",
        names: ["nh_protocol"],
        fix: () => remove({ NHA_ID: one }),
      },
      "a blackhole while lo is down": {
        command: `ip nexthop add id ${fresh} blackhole`,
        code: "device-down",
        names: ["lo"],
        fix: ({ fix }, again) => `ip link set ${taken(fix, /Bring (\S+) up/)} up; ${again}`,
      },
      "a device that is down": {
        given: `${spareLink}; ip link set ${sparePeer} up`,
        command: `ip nexthop add id ${fresh} dev ${spare}`,
        code: "device-down",
        names: [`${spare} is down`],
        fix: ({ fix }, again) => `ip link set ${taken(fix, /Bring (\S+) up/)} up; ${again}`,
      },
      "a device with no carrier": {
        given: `${spareLink}; ip link set ${spare} up`,
        command: `ip nexthop add id ${fresh} dev ${spare}`,
        code: "device-down",
        names: [spare, "no carrier"],
        certainty: "shown",
        fix: ({ fix }, again) => `ip link set ${taken(fix, /Bring (\S+) up/)} up; ${again}`,
      },
      "a gateway on no subnet": {
        command: `ip nexthop add id ${fresh} via ${far.host(2)} dev ${dev}`,
        code: "unreachable",
        names: [far.host(2), v4.prefix],
        fix: (_, again) => `${again} onlink`,
      },
      "a gateway on another device": {
        given: `${spareLink}; ip link set ${spare} up; ip link set ${sparePeer} up`,
        command: `ip nexthop add id ${fresh} via ${v6.host(2)} dev ${spare}`,
        code: "unreachable",
        names: [v6.prefix, dev, spare],
        fix: ({ fix }, again) =>
          `${carried(dev)}; ${again.replace(spare, taken(fix, /Name (\S+)/))}`,
      },
      "its own address as the gateway": {
        command: `ip nexthop add id ${fresh} via ${v6.host(1)} dev ${dev}`,
        code: "bad-address",
        names: [v6.host(1), dev],
        fix: () => `ip -6 nexthop add id ${fresh} dev ${dev}`,
      },
      "an id that is taken": {
        command: `ip nexthop add id ${one} ${via(7)}`,
        code: "exists",
        names: [one, v4.host(2), /added by/],
        fix: (_, again) => again.replace("add", "replace"),
      },
      "a member twice": {
        command: `${grouped}/${one}`,
        code: "conflicting-values",
        names: [`${one} twice`],
        fix: () => grouped,
      },
      "a member that is not there": {
        given: "ip nexthop show",
        command: `${grouped}/${absent}`,
        code: "not-found",
        names: [absent],
        certainty: "shown",
        fix: ({ fix }, again) =>
          `ip nexthop add id ${taken(fix, /nexthop (\d+)/)} ${via(8)}; ${again}`,
      },
      "a member that went with its carrier": {
        given: `${carried(dev)}; ip link set ${peer} down; while ip nexthop | grep -q .; do sleep 0.02; done`,
        command: `ip nexthop add id ${fresh} group ${one}`,
        code: "not-found",
        names: [one, `${dev} lost its carrier`],
        fix: (_, again) => `ip link set ${peer} up; ip nexthop add id ${one} ${via(2)}; ${again}`,
      },
      "a group in a group": {
        command: `ip nexthop add id ${fresh} group ${one}/${group}`,
        code: "mismatch",
        names: [`id ${group} group ${one}/${two}`],
        fix: () => grouped,
      },
      "a blackhole among members": {
        given: `ip link set lo up; ip nexthop add id ${absent} blackhole`,
        command: `${grouped}/${absent}`,
        code: "mismatch",
        names: [`id ${absent} blackhole`],
        fix: ({ fix }, again) => again.replace(`/${taken(fix, /Leave (\d+)/)}`, ""),
      },
      "an FDB nexthop in a group for routes": {
        given: `ip nexthop add id ${absent} via ${far.host(2)} fdb`,
        command: `ip nexthop add id ${fresh} group ${absent}`,
        code: "mismatch",
        names: [absent, "NHA_FDB"],
        fix: (_, again) => `${again} fdb`,
      },
      "a group in place of a single nexthop": {
        command: `ip nexthop replace id ${one} group ${two}`,
        code: "cannot-change",
        names: [one, "a single nexthop"],
        fix: ({ fix }, again) => `ip nexthop del id ${taken(fix, /nexthop (\d+)/)}; ${again}`,
      },
      "another number of buckets": {
        given: `${grouped} type resilient buckets 16`,
        command: `ip nexthop replace id ${fresh} group ${one} type resilient buckets 32`,
        code: "cannot-change",
        names: [16, 32],
        fix: ({ fix }, again) => again.replace(/32$/, taken(fix, /give (\d+)/)),
      },
      "IPv4 in place of what an IPv6 route uses": {
        given: `ip nexthop add id ${fresh} via ${v6.host(2)} dev ${dev}; ip route add ${v6.host(77)} nhid ${fresh}`,
        command: `ip nexthop replace id ${fresh} ${via(4)}`,
        code: "in-use",
        names: [fresh, "IPv6 route"],
        fix: (_, again) => `ip route del ${v6.host(77)}; ${again}`,
      },
      "a delete of a group that lost its members": {
        given: `ip nexthop del id ${one}; ip nexthop del id ${two}`,
        command: `ip nexthop del id ${group}`,
        code: "not-found",
        names: [group, "lost its last member"],
        fix: (_, again) => `ip nexthop add id ${group} ${via(2)}; ${again}`,
      },
    },
  };
});
