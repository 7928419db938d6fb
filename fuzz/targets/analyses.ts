import { isUnwanted } from "../../src/core/diagnosis/causes/probes.ts";
import { diffMessages } from "../../src/core/diff/diff.ts";
import { countsOf, overviewOf } from "../../src/core/list/overview.ts";
import { Replay } from "../../src/core/replay/replay.ts";
import type { Capture } from "../../src/core/capture/capture.ts";
import { rankTargets } from "../../src/core/capture/guess/decode-as.ts";
import { forEachField, type Field } from "../../src/core/decode/field.ts";
import { BYTE_FORMS, copyBytes, type ByteForm } from "../../src/core/export/index.ts";
import { bundledSpecs } from "../../src/core/spec/bundled.ts";
import type { Registry } from "../../src/core/spec/registry.ts";
import { open } from "../../src/testing/open.ts";
import { excerptOf, generatedCapture, type Sample } from "../captures.ts";
import { checkCapture, checkMessage, checkText } from "../invariants.ts";
import type { Random } from "../random.ts";
import type { Target } from "../target.ts";

const STATE_FAMILIES = [
  "rt-link",
  "rt-addr",
  "rt-route",
  "rt-neigh",
  "rt-nexthop",
  "rt-rule",
  "rt-bridge-vlan",
  "tc",
  "xfrm",
  "nftables",
];

export type Sampler = (random: Random, most: number) => Sample;

export function sampler(registry: Registry, captures: Capture[]): Sampler {
  return (random, most) =>
    random.oneIn(2)
      ? excerptOf(random, random.pick(captures), most)
      : generatedCapture(random, random.pick(registry.families), most);
}

export function anyField(random: Random, capture: Capture, row: number): Field {
  const root = capture.decode(row);
  const fields = [root];
  forEachField(root, (field) => fields.push(field));
  return random.pick(fields);
}

async function checkState(capture: Capture): Promise<void> {
  const replay = await Replay.of(capture, bundledSpecs);
  await replay.moveTo(capture.count - 1);
  for (const { name: kind } of replay.kinds) {
    const view = await replay.view(kind);
    for (const { text } of view.lines(0, view.count)) checkText(`a line of ${kind}`, text);
    checkText(`the gaps in ${kind}`, replay.gaps(kind).join());
  }
  for (const { id } of (await replay.view("neighbours")).lines(0, 10))
    for (const { text } of replay.neighbour(id)?.timers ?? []) checkText("a timer", text);
}

export function analysisTargets(registry: Registry, captures: Capture[]): Target[] {
  const sample = sampler(registry, captures);
  const routing = captures.filter((each) => STATE_FAMILIES.includes(each.familyName(0) ?? ""));
  const stateFamilies = registry.families.filter(({ name }) => STATE_FAMILIES.includes(name));
  const target = (
    name: string,
    make: (random: Random) => Sample,
    check: (capture: Capture, random: Random, made: Sample) => Promise<void> | void,
  ): Target => ({
    name: `analysis:${name}`,
    async run(random, show) {
      const made = make(random);
      show(made);
      await check((await open(made.file, made.options)).capture, random, made);
    },
  });
  return [
    target(
      "findings",
      (random) => sample(random, 6),
      (capture) => {
        checkCapture(capture);
        countsOf(capture, undefined, isUnwanted);
        overviewOf(capture, undefined, 10, isUnwanted);
      },
    ),
    target(
      "state",
      (random) =>
        random.oneIn(2)
          ? excerptOf(random, random.pick(routing), 30)
          : generatedCapture(random, random.pick(stateFamilies), 12),
      checkState,
    ),
    target(
      "diff",
      (random) => sample(random, 3),
      (capture, random) => {
        const [first, last] = [capture.decode(0), capture.decode(capture.count - 1)];
        diffMessages(first, last, { volatile: random.oneIn(2) });
        if (diffMessages(first, capture.decode(0), { volatile: true }).length > 0)
          throw new Error("a message differs from itself");
      },
    ),
    target(
      "copy",
      (random) => sample(random, 1),
      (capture, random) => {
        const form = random.pick(Object.keys(BYTE_FORMS)) as ByteForm;
        const code = copyBytes(capture.decode(0), form, { comments: true });
        checkText(`a copy as ${form}`, code.replace(/[\n\t]/g, ""));
      },
    ),
    target(
      "decode-as",
      (random) => sample(random, 1),
      async (capture, random, { file, options }) => {
        const { view, start, end } = anyField(random, capture, 0);
        const choices = rankTargets(view.slice(start, end), capture.registry);
        if (choices.length === 0) return;
        const target = random.pick(choices);
        const decodeAs = [{ row: 0, offset: start, length: end - start, target }];
        checkMessage((await open(file, { ...options, decodeAs })).capture, 0);
      },
    ),
  ];
}
