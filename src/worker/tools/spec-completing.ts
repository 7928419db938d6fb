// What may come next in a spec that is being typed.
import { files } from "virtual:spec-files";
import { knownUnits } from "../../core/decode/units.ts";
import { completeSpec } from "../../core/spec/completion/complete.ts";
import type { SpecText } from "../../core/spec/load-text.ts";
import type { OpenCaptures } from "../open-captures.ts";

export default class SpecCompleting {
  /** The same objects for unchanged texts, which are then not read again. */
  private others: SpecText[] = [];

  constructor(private readonly captures: OpenCaptures) {}

  complete({ file, text }: SpecText, cursor: number, others: SpecText[]) {
    const known = new Map(this.others.map((spec) => [spec.file, spec]));
    this.others = others.map((spec) => {
      const old = known.get(spec.file);
      return old?.text === spec.text ? old : spec;
    });
    return completeSpec(text, cursor, {
      file,
      others: this.others,
      bundle: this.captures.bundled.bundle,
      bundledPaths: files.map(([path]) => path),
      units: knownUnits(),
    });
  }
}
