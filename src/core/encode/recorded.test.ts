// What real tools and kernels sent is built again from its names and values alone.
import fc from "fast-check";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { findingsOf } from "../../testing/edit.ts";
import { isAlignment, Speller } from "../../testing/named-values.ts";
import { fixture, open } from "../../testing/open.ts";
import { toHex } from "../bytes/hex.ts";
import { forEachField } from "../decode/field.ts";
import { encodeMessage } from "./message.ts";

const recordings = readdirSync(new URL("../../../fixtures", import.meta.url)).filter((name) =>
  /\.(pcap|hex)$/.test(name),
);

/** Some senders leave in their padding whatever was in the buffer. */
function withZeroPadding(root) {
  const bytes = root.view.bytes().slice();
  forEachField(root, (field) => isAlignment(field) && bytes.fill(0, field.offset, field.end));
  return toHex(bytes);
}

/** One message of each operation and length. No names and values make an attribute overrun. */
function samplesOf(capture) {
  const rows = new Map();
  for (let row = 0; row < capture.count; row++) {
    const { context, length } = capture.decode(row);
    rows.set(`${context.familyName} ${context.spec?.name} ${context.toKernel} ${length}`, row);
  }
  return [...rows.values()]
    .map((row) => ({ row, root: capture.decode(row) }))
    .filter(({ root }) => !findingsOf(root).some(({ code }) => code === "attribute-overrun"));
}

test.each(recordings)("%s, with names and values spelled at random", async (name) => {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: 3, numRuns: 1009 });
  let next = 0;
  const { capture } = await open(fixture(name));
  const samples = samplesOf(capture);
  let built = 0;
  for (const { row, root } of samples) {
    const speller = new Speller((limit) => numbers[next++ % numbers.length] % limit);
    const values = speller.message(root);
    if (!values) continue;
    const generic = root.children.find(({ name }) => name === "request") ?? root;
    const { bytes, ranges } = encodeMessage(values, {
      registry: capture.registry,
      byteOrder: root.view.order,
      familyId: () => generic.context.header.type,
    });
    expect(toHex(bytes), `message ${row + 1}`).toBe(withZeroPadding(root));

    const rangeOf = new Map(ranges.map((range) => [range.given, range]));
    const misplaced = [...speller.fields].filter(([given, field]) => {
      const { offset, start, length } = rangeOf.get(given) ?? {};
      return offset !== field.offset || start !== field.start || length !== field.length;
    });
    expect(misplaced.map(([, field]) => field.title)).toEqual([]);
    built++;
  }
  expect(built).toBeGreaterThan(0.9 * samples.length);
});
