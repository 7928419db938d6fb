// Random commands, of which the replay sees only the requests and their acks, against what tc then prints.
import { expect, test } from "vitest";
import { Random } from "../../../../../fuzz/random.ts";
import { Namespace, works } from "../../../../testing/judge/namespace.ts";
import { linesOf, replayOf } from "../../../../testing/rtnetlink.ts";

const LINKS = "ip link add v0 type veth peer name v1";
const NEEDS = `${LINKS}; tc qdisc add dev v0 root handle 1: htb; tc qdisc add dev v1 root tbf rate 1mbit burst 9k limit 9k
tc qdisc add dev v0 clsact; tc filter add dev v0 ingress u32 match u32 0 0`;

function command(random: Random): string {
  const pick = (...choices: string[]) => choices[random.below(choices.length)] ?? "";
  const major = pick("1", "1", "1", "2");
  const id = () => `${major}:${pick("1", "2", "3", "4")}`;
  const verb = () => pick("add", "add", "replace");
  const leaf = pick("pfifo limit 9", "bfifo", "tbf rate 1mbit burst 9k limit 9k");
  const hook = pick(`parent ${major}:`, `parent ${major}:`, `parent ${id()}`, "ingress", "egress");
  const chain = pick("", "", "chain 3");
  const filter = `protocol ip u32 match u32 0 0 flowid ${id()}`;
  const common = [
    `class ${verb()} dev v0 parent ${pick(`${major}:`, id())} classid ${id()} htb rate 1mbit`,
    `qdisc ${verb()} dev v0 parent ${id()} handle ${pick("3:", "4:", "5:", "6:")} ${leaf}`,
    `filter add dev v0 ${hook} ${chain} ${pick("pref 1", "pref 2", "")} ${filter}`,
  ];
  return pick(
    ...common,
    ...common,
    `qdisc add dev v0 ${pick("root handle 1: htb", "clsact", `parent 1:${pick("1", "2")} handle 2: htb`)}`,
    `class del dev v0 classid ${id()}`,
    `filter del dev v0 ${hook} ${chain} ${pick("pref 1", "pref 2", "pref 49152", "")}`,
    pick(
      `qdisc del dev v0 parent ${id()}`,
      `qdisc del dev v0 parent ${id()}`,
      `qdisc change dev v0 handle 3: ${leaf}`,
      `qdisc del dev v0 ${pick("root", "clsact")}\nqdisc add dev v0 root handle 1: htb`,
    ),
  );
}

const unique = (lines: string[]) => [...new Set(lines)].sort();

test.runIf(works() && works(NEEDS)).each([1, 2, 3, 4, 5, 6])("seed %i", (seed) =>
  Namespace.with(async (namespace) => {
    const random = new Random(seed);
    const commands = Array.from({ length: 150 }, () => command(random));
    const { trace } = await namespace.trace(
      `${LINKS}\ntc -force -batch - <<'END'\nqdisc add dev v0 root handle 1: htb\n${commands.join("\n")}\nEND`,
    );
    const replay = await replayOf(new TextEncoder().encode(trace));
    const printed = async (shown: string, pattern: RegExp) => {
      const { output } = await namespace.run(shown);
      return unique(Array.from(output.matchAll(pattern), (match) => match.slice(1).join(" ")));
    };

    const qdiscs = await linesOf(replay, "qdiscs");
    expect(qdiscs.length).toBeGreaterThan(0);
    expect(
      unique(qdiscs.map(({ kind, handle, parent }) => [kind, handle, parent].join(" "))),
    ).toEqual(
      await printed("tc qdisc show dev v0", /^qdisc (\S+) ([1-9a-f]\S+) (?:parent )?(\S+)/gm),
    );
    const classes = await linesOf(replay, "classes");
    expect(unique(classes.map(({ id, parent, leaf }) => [id, parent, leaf].join(" ")))).toEqual(
      await printed("tc class show dev v0", /^class htb (\S+) (?:parent )?(\S+)(?: leaf (\S+))?/gm),
    );
    const hooks = ["ingress", "egress", "parent 1:", "parent 2:"];
    hooks.push(...classes.map(({ id }) => `parent ${String(id)}`));
    const shown = hooks.map((hook) => `tc filter show dev v0 ${hook} | sed 's/^/${hook} /'`);
    const filters = (await linesOf(replay, "filters")).map(({ parent, priority, chain }) =>
      [parent, priority, chain].join(" "),
    );
    expect(unique(filters)).toEqual(
      await printed(shown.join("\n"), /^(?:parent )?(\S+) filter .*pref (\d+) u32 chain (\d+)/gm),
    );
  }),
);
