import { bundledSpecs } from "../../src/core/spec/bundled.ts";
import { fixtureCaptures } from "../corpus.ts";
import type { Target } from "../target.ts";
import { analysisTargets, sampler } from "./analyses.ts";
import { causeTargets } from "./causes.ts";
import { decoderTargets } from "./decoder.ts";
import { filterTargets } from "./filter.ts";
import { inputTargets } from "./inputs.ts";
import { linkTargets } from "./links.ts";
import { printTargets } from "./prints.ts";
import { specTargets } from "./specs.ts";

export async function allTargets(): Promise<Target[]> {
  const [registry, captures] = [await bundledSpecs.registry(), await fixtureCaptures()];
  const sample = sampler(registry, captures);
  return [
    ...(await inputTargets()),
    ...printTargets(),
    ...decoderTargets(registry, captures),
    ...analysisTargets(registry, captures),
    ...(await causeTargets()),
    ...filterTargets(sample, captures),
    ...specTargets(),
    ...(await linkTargets(sample, captures)),
  ];
}
