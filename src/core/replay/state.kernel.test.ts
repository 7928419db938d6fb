// Makes seeded changes in a throwaway namespace, and holds the replay to what `ip -j` then prints.
import { describe, expect, test } from "vitest";
import { Random } from "../../../fuzz/random.ts";
import { batch } from "../../testing/judge.ts";
import { Namespace, works } from "../../testing/judge/namespace.ts";
import { linesOf, replayOf } from "../../testing/rtnetlink.ts";

const FIRST_SEED = Number(process.env.JUDGE_SEED ?? 1);
const LINKS = [1, 2, 3];

const addresses = (n) => [
  `address add 10.${n}.0.1/24 dev e${n}`,
  `address add fd0${n}::1/64 dev e${n} nodad`,
];

const SCENE = batch(
  "ip",
  [
    "link set lo up",
    "address add fd09::9/128 dev lo nodad",
    ...LINKS.flatMap((n) => [
      `link add e${n} up type veth peer name p${n}`,
      `link set p${n} up`,
      ...addresses(n),
    ]),
  ].join("\n"),
);

const DUMPS = batch(
  "ip",
  "link show\naddress show\nroute show table all\nnexthop show\nrule show",
).concat("ip -6 rule show\n");

/** The kernel acts on a change of carrier a moment later. */
const SETTLED = `while ip -o link show up | grep -qE 'NO-CARRIER.*LOWER_UP|[<,]UP>.*state UP'; do sleep 0.02; done`;

/** Many of them are refused, which must change nothing. */
function additions(random: Random): string[] {
  const link = () => random.pick(LINKS);
  const via = (isV6, n = link()) =>
    `via ${isV6 ? `fd0${n}::` : `10.${n}.0.`}${2 + random.below(4)} dev e${n}`;
  const prefix = (isV6) =>
    isV6 ? `2001:db8:${1 + random.below(30)}::/64` : `172.16.${random.below(30)}.0/24`;
  const single = (isV6) => 1 + random.below(4) + (isV6 ? 4 : 0);
  const members = (isV6) =>
    [...new Set(random.some(3, () => single(isV6)))].map((id) => `${id},${1 + random.below(3)}`);
  const group = (isV6) => 10 + random.below(2) + (isV6 ? 2 : 0);
  const rule = (isV6) =>
    [
      random.pick(["", "", "pref 100", "pref 200"]),
      random.pick(["from all", `from ${isV6 ? "2001:db8:1::/48" : "172.16.0.0/16"}`]),
      random.pick(["", "fwmark 0x10", "fwmark 0x10/0xff", "iif e1", "ipproto tcp dport 80-90"]),
      random.pick(["lookup 7", "lookup 1000", "prohibit"]),
    ].join(" ");
  const kinds = [
    (isV6) => `nexthop replace id ${single(isV6)} ${via(isV6)}`,
    (isV6) => `nexthop replace id ${single(isV6)} ${via(isV6)}`,
    (isV6) => `nexthop replace id ${group(isV6)} group ${members(isV6).join("/")}`,
    (isV6) => `route add ${prefix(isV6)} nhid ${single(isV6)}`,
    (isV6) => `route add ${prefix(isV6)} nhid ${group(isV6)}`,
    (isV6) =>
      `route add ${prefix(isV6)} nexthop ${via(isV6, 1)} nexthop ${via(isV6, 2 + random.below(2))}`,
    (isV6) => `route add ${prefix(isV6)} ${via(isV6)}${isV6 ? " src fd09::9" : ""}`,
    (isV6) => `rule ${random.pick(["add", "add", "del"])} ${rule(isV6)}`,
  ];
  return Array.from({ length: 40 }, () => random.pick(kinds)(random.oneIn(2)));
}

function removal(random: Random): string[] {
  const n = random.pick(LINKS);
  return random.pick([
    [`nexthop del id ${1 + random.below(8)}`, `nexthop del id ${1 + random.below(13)}`],
    [`link set p${n} down`],
    [`link set e${n} down`],
    [`address del 10.${n}.0.1/24 dev e${n}`],
    ["address del fd09::9/128 dev lo"],
    [`link set p${n} up`, `link set e${n} up`, ...addresses(n)],
    random.oneIn(2) ? [`link del e${n}`] : ["address add fd09::9/128 dev lo nodad"],
  ]);
}

/** A lone hop's weight means nothing, and kernels differ in whether they give it. */
const hopTexts = (hops) =>
  hops.map(({ gateway, dev, device = dev, weight }) => [
    gateway,
    device,
    hops.length > 1 && weight,
  ]);

async function printed(namespace: Namespace) {
  const compat = "/proc/sys/net/ipv4/nexthop_compat_mode";
  const { output } = await namespace.run(`mode=$(cat ${compat}); echo 1 >${compat}
    ip -j route; ip -j -6 route; ip -j nexthop; echo $mode >${compat}; ip rule; ip -6 rule`);
  const [v4, v6, nexthops, ...rules] = output.trim().split("\n");
  return {
    routes: [v4, v6]
      .flatMap((json) => JSON.parse(json))
      .filter(({ protocol }) => protocol !== "kernel")
      .map(({ dst, nhid = null, prefsrc = null, nexthops: hops, gateway, dev }) =>
        JSON.stringify([dst, nhid, prefsrc, hopTexts(hops ?? [{ gateway, dev }])]),
      )
      .sort(),
    nexthops: JSON.parse(nexthops).map(({ id, gateway = null, dev = null, group = [] }) => [
      [id, gateway, dev],
      group.map((member) => ({ weight: 1, ...member })),
    ]),
    rules: rules.map((line) => line.replace(" [detached]", "").replace(/\s+/g, " ").trim()),
  };
}

async function replayed(trace: string) {
  const replay = await replayOf(new TextEncoder().encode(trace));
  return {
    routes: (await linesOf(replay, "routes"))
      .filter(({ protocol }) => protocol !== "kernel")
      .map(({ destination, nexthopId, preferredSource, nexthops }) =>
        JSON.stringify([destination, nexthopId, preferredSource, hopTexts(nexthops)]),
      )
      .sort(),
    nexthops: (await linesOf(replay, "nexthops")).map(({ nexthopId, gateway, device, group }) => [
      [nexthopId, gateway, device],
      group,
    ]),
    rules: (await linesOf(replay, "rules")).map(({ text }) => text.replace(/^inet6? /, "")),
  };
}

/** Waits until the listener has read all that came before. */
const heardAll = (mark: number) =>
  `until grep -q 'mtu ${mark}' heard; do
     ip link set lo mtu 65536; ip link set lo mtu ${mark}; sleep 0.02
   done`;

const LISTEN = `strace -o listened -f -e trace=%network -e read=all -e write=all \\
  sh -c 'echo $$ >listener; exec ip monitor' >heard &`;

/** The state is compared after each. A round's steps wait for the kernel between them. */
type Round = string[][];

function seededRounds(seed: number): Round[] {
  const random = new Random(seed);
  const removals = () => Array.from({ length: 3 }, () => removal(random));
  return Array.from({ length: 3 }, () => [additions(random), ...removals()]);
}

const overTwo = (n) => [
  `route add 172.16.${n}.0/24 nexthop via 10.1.0.2 dev e1 nexthop via 10.${n}.0.2 dev e${n}`,
  `route add 2001:db8:${n}::/64 nexthop via fd01::2 dev e1 nexthop via fd0${n}::2 dev e${n}`,
];

const DYING_HOPS: Round[] = [
  [overTwo(2), overTwo(3), ["address del 10.1.0.1/24 dev e1"]],
  [["link set e2 down"]],
  [["address add 10.1.0.1/24 dev e1", "link set e3 down"]],
  [["link del e1"]],
];

async function compare(rounds: Round[], compat: number, isListening: boolean) {
  await Namespace.with(async (namespace) => {
    await namespace.run(`${SCENE}echo ${compat} >/proc/sys/net/ipv4/nexthop_compat_mode`);
    let { trace } = await namespace.trace(DUMPS);
    const change = async (commands: string[]) => {
      // A rule's family is not in its words.
      const isV6 = (command) => command.startsWith("rule") && command.includes("::");
      const script = [batch("ip -force", commands.filter((one) => !isV6(one)).join("\n"))]
        .concat(batch("ip -force -6", commands.filter(isV6).join("\n")))
        .join("");
      if (isListening) await namespace.run(`set +e\n${script}`);
      else trace += (await namespace.trace(`set +e\n${script}`)).trace;
      await namespace.run(SETTLED);
    };
    if (isListening) await namespace.run(`${LISTEN}\n${heardAll(2000)}`);
    let compared = 0;
    try {
      for (const [round, steps] of rounds.entries()) {
        for (const step of steps) await change(step);
        const heard =
          isListening && (await namespace.run(`${heardAll(2001 + round)}\ncat listened`));
        const expected = await printed(namespace);
        compared += expected.routes.length;
        expect(await replayed(trace + (heard ? heard.output : "")), `round ${round}`).toEqual(
          expected,
        );
      }
      expect(compared).toBeGreaterThan(0);
    } finally {
      if (isListening) await namespace.run("kill $(cat listener)");
    }
  });
}

const canRun = works() && works(`${SCENE}ip nexthop add id 1 blackhole; ip -6 rule; ip rule`);

describe.runIf(canRun).concurrent("routes, nexthops and rules are the kernel's", () => {
  test("as hops die, from requests and acks", () => compare(DYING_HOPS, 1, false));
  test("as hops die, from notifications", () => compare(DYING_HOPS, 1, true));
  const seeds = Array.from(
    { length: Number(process.env.JUDGE_RUNS ?? 2) },
    (_, i) => FIRST_SEED + i,
  );
  for (const seed of seeds)
    for (const compat of [0, 1]) {
      const rounds = seededRounds(2 * seed + compat);
      const title = `with nexthop_compat_mode=${compat} and seed ${seed}`;
      test(`from requests and acks, ${title}`, () => compare(rounds, compat, false));
      test(`from notifications, ${title}`, () => compare(rounds, compat, true));
    }
});
