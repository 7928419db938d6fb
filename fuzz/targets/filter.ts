import assert from "node:assert";
import type { Capture } from "../../src/core/capture/capture.ts";
import { compileFilter, filterRows } from "../../src/core/filter/compile.ts";
import { complete } from "../../src/core/filter/complete.ts";
import { fieldTest } from "../../src/core/filter/field-test.ts";
import { filterFor } from "../../src/core/filter/from-field.ts";
import { FieldPath } from "../../src/core/access/path.ts";
import { BUILT_INS } from "../../src/core/filter/built-ins.ts";
import { bundledSpecs } from "../../src/core/spec/bundled.ts";
import { open } from "../../src/testing/open.ts";
import { mutateText } from "../mutate.ts";
import type { Target } from "../target.ts";
import { anyField, type Sampler } from "./analyses.ts";

const OPERATORS = ["==", "!=", "<", ">=", "&", "contains", "in"];
const VALUES = ["1", "-1", "0.5", '"a"', "{1, 8..24}", "10.0.0.0/8", "::/0", "ENOENT", "up|dump"];
const WORDS = [...BUILT_INS.keys(), ...OPERATORS, ...VALUES, " and ", " or ", "not "];
const FIRST_ROWS = 20;

export function filterTargets(sample: Sampler, captures: Capture[]): Target[] {
  const text: Target = {
    name: "filter:text",
    async run(random, show) {
      const capture = random.pick(captures);
      const tests = random.some(2, () => {
        const own = filterFor(anyField(random, capture, random.below(capture.count)));
        if (own && random.oneIn(2)) return own.filter;
        const name = own?.name ?? random.pick([...BUILT_INS.keys()]);
        return `${name} ${random.pick(OPERATORS)} ${random.pick(VALUES)}`;
      });
      const whole = tests.join(random.pick([" and ", " || !"]));
      const filter = random.oneIn(3) ? whole : mutateText(random, whole, WORDS);
      show(filter);
      complete(filter, random.below(filter.length + 1), capture);
      const test = await compileFilter(filter, capture, bundledSpecs);
      if (test) await filterRows(test, Math.min(capture.count, FIRST_ROWS));
    },
  };
  const probe: Target = {
    name: "filter:probe",
    async run(random, show) {
      const { file, options } = sample(random, 6);
      const { capture } = await open(file, options);
      for (let from = 0; from < Math.min(capture.count, 6); from++) {
        const own = filterFor(anyField(random, capture, from));
        if (!own) continue;
        show({ file, options, from, ...own });
        const path = new FieldPath(own.name);
        const isPresent = fieldTest(capture, path, undefined);
        for (let row = 0; row < capture.count; row++)
          if (isPresent(row) !== path.fieldsIn(capture.decode(row)).length > 0)
            assert.fail(`the probe and the tree disagree: ${own.name} in row ${row}`);
        const test = await compileFilter(own.filter, capture, bundledSpecs);
        assert(test?.(from), `a field's own filter misses it: ${own.filter}`);
      }
    },
  };
  return [text, probe];
}
