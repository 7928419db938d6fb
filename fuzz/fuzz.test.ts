import { expect, test } from "vitest";
import { InputError } from "../src/core/input/frame.ts";
import { attempt } from "./target.ts";
import { allTargets } from "./targets/index.ts";

const SEEDS = 40;
const targets = await allTargets();

test.each(targets.map((target) => [target.name, target]))("%s", async (name, target) => {
  for (let seed = 0; seed < SEEDS; seed++)
    expect(await attempt(target, seed), `npm run fuzz -- --replay ${name}@${seed}`).toBeOneOf([
      "taken",
      "refused",
    ]);
});

test("a seed always gives the same input, and another seed another", async () => {
  const inputs = [];
  for (const seed of [1, 1, 2]) await attempt(targets[0], seed, (input) => inputs.push(input));
  expect(inputs[1]).toEqual(inputs[0]);
  expect(inputs[2]).not.toEqual(inputs[0]);
});

test("only a refusal may be thrown", async () => {
  const throwing = (error) => attempt({ name: "", run: () => Promise.reject(error) }, 0);
  expect(await throwing(new InputError("no"))).toBe("refused");
  expect(await throwing(new RangeError("no"))).toBeInstanceOf(RangeError);
});
