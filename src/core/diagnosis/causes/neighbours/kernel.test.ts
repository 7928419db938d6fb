import { judge, send, taken } from "../../../../testing/judge.ts";
import { smallHost } from "../../../../testing/judge/network.ts";

judge("neighbours", (seeded) => {
  const { up, other, net4, net6, scene } = smallHost(seeded);
  const [host, mtu, mac] = [seeded.number(2, 250), seeded.number(600, 1279), seeded.mac()];
  const address = net4.host(host);
  const base = {
    ndm_family: "AF_INET",
    ndm_ifindex: up,
    ndm_state: "NUD_PERMANENT",
    NDA_DST: address,
    NDA_LLADDR: mac,
  };
  const add = (changes, flags = "NLM_F_CREATE|NLM_F_EXCL") =>
    send({ family: "rt-neigh", operation: "RTM_NEWNEIGH", flags, body: { ...base, ...changes } });
  const dump = (body) =>
    send({
      family: "rt-neigh",
      operation: "RTM_GETNEIGH",
      flags: "NLM_F_DUMP",
      body,
      isStrict: true,
    });
  const added = `ip neighbour add ${address} lladdr ${mac} dev ${up}`;
  const table = (name) => `ip ntable change name ${name} dev ${up} retrans ${mtu}`;

  return {
    scene,
    mistakes: {
      "no link-layer address": {
        command: add({ NDA_LLADDR: undefined }),
        code: "missing-attribute",
        names: ["NDA_LLADDR", "PERMANENT", address],
        fix: ({ fix }) =>
          add(
            { NDA_LLADDR: undefined, [taken(fix, /Add (\w+)/)]: mac },
            `NLM_F_CREATE|${taken(fix, /Send (\w+)/)}`,
          ),
      },
      "a short link-layer address": {
        command: add({ NDA_LLADDR: Uint8Array.of(2, 0, 0, host) }),
        code: "wrong-size",
        certainty: "shown",
        names: [4, 6, up],
        fix: ({ fix }) =>
          add({ NDA_LLADDR: new Uint8Array(Number(taken(fix, /(\d+) bytes/))).fill(2) }),
      },
      "no address": {
        command: add({ NDA_DST: undefined }),
        code: "missing-attribute",
        names: ["NDA_DST"],
        fix: () => add({}),
      },
      "no family": {
        command: add({ ndm_family: 0 }),
        code: "bad-value",
        names: ["ndm_family"],
        fix: () => add({}),
      },
      "no device": {
        command: add({ ndm_ifindex: 0 }),
        code: "missing-value",
        names: ["ndm_ifindex", address],
        fix: () => add({}),
      },
      "a device that is not there": {
        command: add({ ndm_ifindex: mtu }),
        code: "no-such-device",
        names: [mtu],
        fix: (_, again) => `ip link add name made index ${mtu} type bridge; ${again}`,
      },
      "managed and permanent": {
        command: add({ NDA_FLAGS_EXT: "NTF_EXT_MANAGED" }),
        code: "bad-flags",
        names: ["NTF_EXT_MANAGED", "permanent"],
        fix: () => add({ NDA_FLAGS_EXT: "NTF_EXT_MANAGED", ndm_state: 0 }),
      },
      "an MTU too small for IPv6": {
        given: `ip link set ${other} mtu ${mtu}`,
        command: `ip neighbour add ${net6.host(host)} lladdr ${mac} dev ${other}`,
        code: "wrong-state",
        names: [other, mtu],
        fix: ({ fix }, again) => `ip link set ${other} mtu ${taken(fix, /to (\d+)/)}; ${again}`,
      },
      "an entry twice": {
        given: added,
        command: add({ NDA_LLADDR: seeded.mac() }),
        code: "exists",
        names: [address, mac, up, /added by .+ in message \d+/],
        fix: ({ fix }) => add({}, taken(fix, /Send (\w+)/)),
      },
      "a change of an entry that is not there": {
        command: add({}, "NLM_F_REPLACE"),
        code: "missing-create-flag",
        names: [address, up],
        fix: ({ fix }) => add({}, taken(fix, /Add (\w+)/)),
      },
      "a delete on another device": {
        given: added,
        command: `ip neighbour delete ${address} dev ${other}`,
        code: "not-found",
        names: [up, other],
        fix: ({ fix }, again) => again.replace(other, taken(fix, /which is (\w+)/)),
      },
      "a delete of a proxy entry as an ordinary one": {
        given: `ip neighbour add proxy ${address} dev ${up}`,
        command: `ip neighbour delete ${address} dev ${up}`,
        code: "not-found",
        names: ["a proxy entry"],
        fix: () => `ip neighbour delete proxy ${address} dev ${up}`,
      },
      "a lookup of an entry that went with its link": {
        given: `${added}; ip link set ${up} down`,
        command: `ip neighbour get ${address} dev ${up}`,
        code: "not-found",
        names: [address, /went in message \d+/],
        fix: (_, again) => `${added}; ${again}`,
      },
      "a strict dump by state": {
        command: dump({ ndm_family: "AF_INET", ndm_state: "NUD_REACHABLE" }),
        code: "bad-value",
        names: ["ndm_state"],
        fix: () => dump({ ndm_family: "AF_INET" }),
      },
      "a table's name": {
        command: table("arp").replace("ip ", "ip -4 "),
        code: "not-found",
        names: ["arp", "arp_cache"],
        fix: ({ fix }) => table(taken(fix, /to (\w+)/)),
      },
      "the defaults outside the first namespace": {
        command: `ip ntable change name arp_cache retrans ${mtu}`,
        code: "wrong-place",
        names: ["first namespace"],
        fix: () => table("arp_cache"),
      },
    },
  };
});
