// Makes seeded changes with nft in a throwaway namespace, and holds the replay to `nft -j list ruleset`.
import { describe, expect, test } from "vitest";
import { Random } from "../../../../../fuzz/random.ts";
import { Namespace, works } from "../../../../testing/judge/namespace.ts";
import { nft } from "../../../../testing/nftables.ts";
import { open } from "../../../../testing/open.ts";
import { linesOf, replayOf } from "../../../../testing/rtnetlink.ts";

const SEED = Number(process.env.JUDGE_SEED ?? 1);
const TABLES = ["inet a", "ip a"];

const skeleton = (at) => `
  add table ${at}
  add chain ${at} base { type filter hook input priority 5; }
  add chain ${at} c0
  add chain ${at} c1
  add set ${at} hosts { type ipv4_addr; }
  add set ${at} nets { type ipv4_addr; flags interval; }
  add set ${at} pairs { type ipv4_addr . inet_service; flags interval; }
  add map ${at} ports { type inet_service : verdict; }
  add counter ${at} tally`;

/** Batches of commands. Many are refused, and must then change nothing. */
function changes(random: Random, count: number): string[] {
  let rules = 0;
  const at = () => random.pick(TABLES);
  const regular = () => `c${random.below(3)}`;
  const chain = () => random.pick(["base", "c0", "c1"]);
  const body = () => {
    const match = random.pick([
      "ip saddr @hosts",
      `tcp dport { 1, ${2 + random.below(9)} }`,
      "counter name tally",
      "",
    ]);
    const end = random.pick(["accept", "jump c1", "udp dport vmap @ports", "jump { drop; }", ""]);
    return `counter ${match} ${end} comment "r${++rules}"`;
  };
  const member = () => {
    const n = random.below(6);
    return random.pick([
      `hosts { 10.0.0.${n} }`,
      `nets { 10.${n}.0.3-10.${n}.0.9 }`,
      `nets { 10.${n}.1.1 }`,
      `pairs { 10.0.${n}.1-10.0.${n}.6 . ${80 + n} }`,
      `ports { ${n + 1} : ${n % 2 ? "drop" : "goto c1"} }`,
    ]);
  };
  // The listing that gives the handle is in the trace too.
  const someRule = (place = `${at()} ${chain()}`) =>
    `${place} handle $(nft -a list chain ${place} | sed -n 's/.*comment.*handle //p' | ${random.pick(["head", "tail"])} -1)`;
  const additions = [
    () => `${random.pick(["add", "insert"])} rule ${at()} ${chain()} ${body()}`,
    () => `add element ${at()} ${member()}`,
  ];
  const others = [
    () => `${random.pick(["add", "insert", "replace"])} rule ${someRule()} ${body()}`,
    () => `delete rule ${someRule()}`,
    () => `delete element ${at()} ${member()}`,
    () => `${random.pick(["add", "flush", "delete"])} chain ${at()} ${regular()}`,
    () => `add chain ${at()} base { policy ${random.pick(["drop", "accept"])}; }`,
    () => `rename chain ${at()} ${random.pick(["c0 c2", "c2 c0"])}`,
    () => `flush set ${at()} ${random.pick(["hosts", "nets"])}`,
    () => `delete ${random.pick([`counter ${at()} tally`, `set ${at()} pairs`])}`,
    (own = at()) => random.pick([`flush table ${own}`, `delete table ${own}${skeleton(own)}`]),
  ];
  const command = () => random.pick(random.oneIn(3) ? others : additions)();
  return [
    `flush ruleset${TABLES.map(skeleton).join("")}`,
    ...Array.from({ length: count }, () => Array.from({ length: 3 }, command).join("\n")),
  ].map(
    (lines) =>
      `nft ${random.pick(["", "", "--echo"])} -f - >/dev/null <<END || true\n${lines}\nEND\n`,
  );
}

function keyText(key) {
  if (typeof key !== "object") return String(key);
  return key.range?.join("-") ?? key.concat.map(keyText).join(" . ");
}

const verdictText = (verdict) =>
  verdict.goto ? `goto ${verdict.goto.target}` : Object.keys(verdict)[0];

/** Rules keep their order, and go by their comments. */
function printed(json: string) {
  const [entries, rules, elements, handles] = [[], [], [], new Map()];
  for (const item of JSON.parse(json).nftables.slice(1)) {
    const [[kind, own]] = Object.entries(item);
    const at = `${own.family.replace(/ip$/, "ipv4")} ${own.table ?? own.name}`;
    if (kind === "rule" && !own.comment) continue;
    const title = kind === "rule" ? `${at} ${own.chain} ${own.comment}` : `${at} ${own.name}`;
    handles.set(title, own.handle);
    if (kind === "rule") rules.push(title);
    else if (!own.name.startsWith("__"))
      entries.push(kind === "chain" ? `${title} ${own.hook} ${own.prio} ${own.policy}` : title);
    for (const element of own.elem ?? [])
      elements.push(
        Array.isArray(element)
          ? `${title} ${keyText(element[0])} ${verdictText(element[1])}`
          : `${title} ${keyText(element)}`,
      );
  }
  return { entries: entries.sort(), rules: byChain(rules), elements: elements.sort(), handles };
}

const byChain = (rules) =>
  rules.toSorted((a, b) => a.replace(/ r\d+$/, "").localeCompare(b.replace(/ r\d+$/, "")));

async function expectAsPrinted(replay, { json, text }, knowsHandles: boolean, hasRequests = true) {
  const { handles, ...expected } = printed(json);
  const isNamed = (name) => name !== null && !name.startsWith("__");
  const all = await linesOf(replay, "ruleset");
  const lines = all.filter((line) => isNamed(line.kind === "rule" ? line.chain : line.name));
  const titleOf = ({ kind, family, table, name, chain, text }) =>
    `${family} ${table} ${kind === "rule" ? `${chain} ${/comment "(\w+)"/.exec(text)?.[1]}` : name}`;
  const chainText = ({ hook, priority, policy }) =>
    ` ${hook ?? undefined} ${priority ?? undefined} ${policy ?? undefined}`;
  // A notification can place a rule after one that it has yet to announce.
  const isDisordered = replay.gaps("ruleset").some((gap) => gap.includes("another order"));
  const ordered = (rules) => (isDisordered && !hasRequests ? rules.toSorted() : byChain(rules));
  expect({
    entries: lines
      .filter(({ kind }) => kind !== "rule")
      .map((line) => titleOf(line) + (line.kind === "chain" ? chainText(line) : ""))
      .sort(),
    rules: ordered(lines.filter(({ kind }) => kind === "rule").map(titleOf)),
    elements: (await linesOf(replay, "setElements"))
      .filter(({ set }) => isNamed(set))
      .map(({ family, table, set, key, data }) =>
        [family, table, set, key, data ?? []].flat().join(" "),
      )
      .sort(),
  }).toEqual({ ...expected, rules: ordered(expected.rules) });
  for (const line of lines.filter(({ handle }) => knowsHandles || handle !== null))
    expect(line.handle, line.text).toBe(handles.get(titleOf(line)));
  // nft prints an anonymous set or chain inside its rule.
  const anonymous = all.filter(({ kind, name }) => kind !== "rule" && !isNamed(name));
  expect(anonymous.filter(({ kind }) => kind === "set")).toHaveLength(
    text.split("dport {").length - 1,
  );
  expect(anonymous.filter(({ kind }) => kind === "chain")).toHaveLength(
    text.split("jump {").length - 1,
  );
}

const listed = async (namespace) => ({
  json: (await namespace.run("nft -j list ruleset 2>/dev/null")).output,
  text: (await namespace.run("nft list ruleset")).output,
});
const bytesOf = (trace: string) => new TextEncoder().encode(trace);

/** Prints its process id, and reads NFNLGRP_NFTABLES dry after each of these scripts. */
const listening = (scripts: string[]) => `python3 -IS - <<'PYTHON'
import os, select, socket
listener = socket.socket(socket.AF_NETLINK, socket.SOCK_RAW, 12)
listener.bind((0, 1 << 6))
print(os.getpid(), flush=True)
for script in ${JSON.stringify(scripts)}:
    os.system(script)
    while select.select([listener], [], [], 0)[0]:
        listener.recv(65536)
PYTHON`;

describe.concurrent.runIf(works() && works(nft(skeleton("ip a"))))(
  `the ruleset is what nft prints, with JUDGE_SEED=${SEED}`,
  () => {
    test("after each batch, and from a dump alone", () =>
      Namespace.with(async (namespace) => {
        const steps = [];
        for (const commands of changes(new Random(SEED), 20)) {
          const { trace } = await namespace.trace(commands);
          steps.push({ trace, listing: await listed(namespace) });
        }
        const replay = await replayOf(bytesOf(steps.map(({ trace }) => trace).join("")), -1);
        for (const { trace, listing } of steps) {
          await replay.moveTo(replay.row + (await open(trace)).capture.count);
          await expectAsPrinted(replay, listing, false);
        }
        const dump = await namespace.trace("nft list ruleset");
        const dumped = await replayOf(bytesOf(dump.trace));
        await expectAsPrinted(dumped, steps.at(-1).listing, true);
        expect([...dumped.gaps("ruleset"), ...dumped.gaps("setElements")]).toEqual([]);
      }));

    test("with a listener, from requests and notifications, and from notifications alone", () =>
      Namespace.with(async (namespace) => {
        const { trace, output } = await namespace.trace(
          listening(changes(new Random(SEED + 1), 20)),
        );
        const listing = await listed(namespace);
        await expectAsPrinted(await replayOf(bytesOf(trace)), listing, true);
        await expectAsPrinted(
          await replayOf(bytesOf(linesOfProcess(trace, parseInt(output)))),
          listing,
          true,
          false,
        );
      }));
  },
);

/** strace starts a call's line with its process, and the lines of its bytes with a space. */
const linesOfProcess = (trace: string, pid: number) =>
  trace
    .split(/^(?=\d)/m)
    .filter((call) => parseInt(call) === pid)
    .join("");
