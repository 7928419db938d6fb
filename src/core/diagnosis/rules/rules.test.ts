import { describe, expect, test } from "vitest";
import { attr, genl, nest, pcap, str, u32 } from "../../../testing/build.ts";
import { answer, command, EINVAL, ENOENT, GENERIC, request } from "../../../testing/findings.ts";
import { asFamily, decodeAll, FAMILY_ID } from "../../../testing/open.ts";
import { loadSpecText } from "../../spec/load-text.ts";

const specWith = (...rules) => `
name: pump
definitions:
  - { name: speed, type: enum, entries: [slow, steady, fast] }
  - { name: options, type: flags, entries: [quiet, reverse] }
  - { name: models, type: enum, entries: [{ name: piston, x-note: CONFIG_PISTON }, rotary] }
attribute-sets:
  - name: pump
    attributes:
      - { name: id, type: u32 }
      - { name: speed, type: u32, enum: speed }
      - { name: options, type: u32, enum: options }
      - { name: model, type: string }
      - { name: peer, type: binary, display-hint: ipv4-or-v6 }
      - { name: len, type: u32 }
      - { name: valves, type: indexed-array, sub-type: nest, nested-attributes: valve }
  - name: valve
    attributes: [{ name: bore, type: u32 }]
operations:
  list:
    - { name: set, attribute-set: pump, do: {} }
    - { name: stop, attribute-set: pump, do: {} }
x-refusals: ${JSON.stringify(rules.map((rule) => ({ errno: "EINVAL", code: "bad-value", text: "No.", fix: "Mend it.", ...rule })))}
`;

const SENT = command(
  1,
  attr(2, u32(1)),
  attr(3, u32(2)),
  attr(4, str("pistn")),
  attr(5, "0a010248"),
  attr(6, u32(24)),
  nest(7, nest(1, attr(1, u32(5))), nest(2, attr(1, u32(9)))),
);

const read = (rules, ...frames) =>
  decodeAll(pcap(GENERIC, ...frames), { ...asFamily("pump"), spec: specWith(...rules) });
const causeWith = async (rules, extended?, errno = EINVAL) =>
  (await read(rules, SENT, answer(SENT, errno, extended)))[1].error.cause;

test.each([
  ["speed", "id"],
  ["not id", "not speed"],
  ["speed == slow, steady", "speed == fast"],
  ["speed != fast", "id != 1"],
  ["speed > slow and speed < 2 and speed <= steady and speed >= 1", "speed >= fast"],
  ["id or len == 0x18", "len and (id or speed == slow)"],
  ["options & quiet, reverse", "options & quiet"],
  ["options & 2", "options & 1"],
  ['model == "pistn" and not model in models', "model in models"],
  ["nearest(model, models) == piston", "nearest(speed, models)"],
  ["size(model) == 6 and length(model) == 5", "size(id) == 0"],
  ["count(valves) == 2 and count(id) == 0", "count(valves) == 1"],
  ["valves.bore == 9", "valves.bore == 7"],
  ["byte(peer, 0) == 10 and byte(peer, -1) == 72 and max(peer) == 72", "byte(peer, 4) == 0"],
  ["masked(len, 0x10) == 16", "masked(len, 7) > 0"],
  ["not is-zero(peer)", "is-zero(id)"],
  ['has-any(model, "/n")', 'has-any(model, "/ ")'],
  ['within(peer, "10.0.0.0/8")', 'within(peer, "10.0.0.0/16") or within(peer, "a00::/8")'],
  ["prefix-length(peer) == 29", "prefix-length(peer) <= value(len)"],
  ["$sequence == 1", "$sequence == 0"],
  ["$flags & ack and not $flags & create, dump", "$flags & excl"],
  ["$operation == set and $protocol == generic and $body > 4", "$operation == stop"],
])("%s holds, and %s does not", async (holds, fails) => {
  expect(await causeWith([{ when: holds }])).toMatchObject({ text: "No." });
  expect(await causeWith([{ when: fails }])).toBeNull();
});

test("fills in fields and functions, and keeps a value's brackets as text", async () => {
  const sent = command(1, attr(4, str("{id}[|")), attr(5, "0a010248"), attr(6, u32(24)));
  const text = "{network(peer, len)}/{len} for {value(model)}[ as {nearest(model, models)}].";
  const [, { error }] = await read([{ text }], sent, answer(sent, EINVAL));
  expect(error.cause.text).toBe("10.1.2.0/24 for {id}[|.");
});

test("a rule whose text lacks a value does not apply", async () => {
  expect(await causeWith([{ text: "Pump {id} is off." }])).toBeNull();
});

test.each([
  ["rotray", "rotary"],
  ["PISTON", "piston"],
  ["pis", undefined],
])("%s is nearest to %s", async (model, near) => {
  const sent = command(1, attr(4, str(model)));
  const [, { error }] = await read(
    [{ text: "{nearest(model, models)}" }],
    sent,
    answer(sent, EINVAL),
  );
  expect(error.cause?.text).toBe(near);
});

test("a rule is for its operations and errnos, and is tried in each nest", async () => {
  expect(await causeWith([{ operations: "stop" }])).toBeNull();
  expect(await causeWith([{}], {}, ENOENT)).toBeNull();
  const inValves = { in: "valves", when: "bore > 5", text: "{bore} at {speed}." };
  expect(await causeWith([inValves])).toMatchObject({ text: "9 at steady." });
});

describe("the kernel's words", () => {
  const rule = { when: "speed", says: "too FAST" };
  test("prove a rule that has them, which is only likely without", async () => {
    expect(await causeWith([rule], { text: "Pump is too fast" })).toMatchObject({
      certainty: "shown",
    });
    expect(await causeWith([rule])).toMatchObject({ certainty: "likely" });
    expect(await causeWith([{ ...rule, certainty: "said" }])).toBeNull();
  });

  test("rule out one with other words, and a likely one with none", async () => {
    for (const other of [{ ...rule, certainty: "sure" }, { when: "speed" }])
      expect(await causeWith([other], { text: "Pump is dry" })).toMatchObject({
        code: "kernel-says",
        text: "The kernel says: Pump is dry.",
      });
  });
});

test("what is shown goes before what is likely, whatever their order", async () => {
  const rules = [{ text: "Maybe." }, { when: "speed", certainty: "shown", text: "Surely." }];
  expect(await causeWith(rules)).toMatchObject({ text: "Surely.", certainty: "shown" });
});

describe("a sure rule", () => {
  const rule = { when: "not id", certainty: "sure", code: "missing-attribute" };
  const findings = async (...frames) =>
    (await read([rule], ...frames))[0].findings.map(({ severity, code }) => `${severity} ${code}`);

  test("is an error with no answer, a warning beside another errno, and nothing if accepted", async () => {
    expect(await findings(SENT)).toEqual(["error missing-attribute"]);
    expect(await findings(SENT, answer(SENT, ENOENT))).toEqual(["warning missing-attribute"]);
    expect(await findings(SENT, answer(SENT, 0))).toEqual([]);
  });

  test("explains an error that stands alone, by its copy of the request", async () => {
    const [{ error }] = await read([rule], answer(SENT, EINVAL));
    expect(error.cause).toMatchObject({ code: "missing-attribute", certainty: "shown" });
  });

  test("says nothing of what may lie in bytes that are missing", async () => {
    expect(await findings(SENT.slice(0, 56))).toEqual(["error truncated-message"]);
    const [{ error }] = await read([rule], answer(SENT, EINVAL, { capped: true }));
    expect(error.cause).toBeNull();
  });
});

test("a hint is a note where there is no answer", async () => {
  const rule = { when: "nearest(model, models)", hint: true, code: "unknown-kind" };
  expect((await read([rule], SENT))[0].findings).toMatchObject([{ severity: "note" }]);
});

test("any family's EPERM names the capability", async () => {
  const sent = request(FAMILY_ID, 5, genl(2));
  expect((await read([], sent, answer(sent, 1)))[1].error.cause.text).toContain("CAP_NET_ADMIN");
});

test.each([
  [{ when: "speed ==" }, "a name or a value is missing at the end"],
  [{ when: "speed fast" }, 'expected "and" or "or", and found "fast"'],
  [{ when: "(speed" }, '")" is missing at the end'],
  [{ when: "sizr(id)" }, 'no function is named "sizr"; did you mean "size"?'],
  [{ when: "$flag & ack" }, 'nothing is named "$flag"; did you mean "$flags"?'],
  [{ when: "model in makes" }, 'no enum is named "makes"'],
  [{ when: `${"not ".repeat(99)}id` }, "a condition can nest at most 64 deep"],
  [{ when: "sped" }, 'no attribute or member is named "sped"; did you mean "speed"?'],
  [{ text: "[{id}" }, 'a "[" is never closed'],
  [{ operations: ["stp"] }, 'no request is named "stp"; did you mean "stop"?'],
  [{ errno: "einval" }, `"einval" is no errno's C name, such as EINVAL`],
  [{ certainty: "said" }, '"certainty: said" needs the key "says"'],
  [{ certainty: "sure" }, 'a sure rule needs the key "when"'],
  [{ certainty: "sure", when: "id", code: "exists" }, "a sure rule is a finding, so its code"],
])("a spec with %j is told what is wrong", async (rule, text) => {
  const { problems } = await loadSpecText({ file: "pump.yaml", text: specWith(rule) });
  expect(problems.map((problem) => problem.text)).toEqual([expect.stringContaining(text)]);
});
