// The decoder with each bundled spec, and the way back to bytes.
import { ByteView } from "../../src/core/bytes/view.ts";
import type { Capture } from "../../src/core/capture/capture.ts";
import { Fit } from "../../src/core/decode/fit.ts";
import { decodeMessage } from "../../src/core/decode/message.ts";
import { summaryOf } from "../../src/core/decode/summary.ts";
import type { Family } from "../../src/core/spec/model.ts";
import type { Registry } from "../../src/core/spec/registry.ts";
import { generateMessage } from "../generate.ts";
import { checkEncoding, checkText, checkTree } from "../invariants.ts";
import { HOSTILE, mutateBytes } from "../mutate.ts";
import type { Random } from "../random.ts";
import type { Target } from "../target.ts";

export function decoderTargets(registry: Registry, captures: Capture[]): Target[] {
  const recorded = new Map<string | undefined, Uint8Array[]>();
  for (const capture of captures)
    for (let row = 0; row < capture.count; row++) {
      const name = capture.familyName(row);
      if (!recorded.has(name)) recorded.set(name, []);
      recorded.get(name)?.push(capture.index.view(row).bytes());
    }

  function decoded(random: Random, family: Family, show: (input: unknown) => void) {
    const { name, protocol } = family;
    const toKernel = random.oneIn(2);
    const samples = recorded.get(name);
    const whole =
      samples && random.oneIn(4) ? random.pick(samples) : generateMessage(random, family, toKernel);
    const bytes = mutateBytes(random, whole);
    show({ family: name, toKernel, bytes });
    const interfaceName = (ifindex: number) => HOSTILE[ifindex];
    const surroundings = { registry, protocol, familyName: () => name, interfaceName };
    return decodeMessage(ByteView.of(bytes), surroundings, { toKernel });
  }

  const targets = registry.families.map((family): Target => ({
    name: `decode:${family.name}`,
    run(random, show) {
      const root = decoded(random, family, show);
      // The tree is read lazily, so the order of asking matters.
      if (random.oneIn(2)) checkTree(root);
      checkText("a summary", summaryOf(root));
      new Fit().addTree(root);
      checkTree(root);
    },
  }));
  const encode: Target = {
    name: "encode",
    run: (random, show) => checkEncoding(decoded(random, random.pick(registry.families), show)),
  };
  return [...targets, encode];
}
