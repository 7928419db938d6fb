import fc from "fast-check";
import { expect, test } from "vitest";
import { Speller } from "../../testing/named-values.ts";
import { fixture, open } from "../../testing/open.ts";
import { EncodeError } from "../formats/slot.ts";
import { encodeMessage } from "./message.ts";

const small = fc.integer({ min: -2, max: 40 });
const value = fc.oneof(
  fc.string(),
  fc.ipV4(),
  fc.ipV6(),
  small,
  fc.double(),
  fc.bigInt(),
  fc.uint8Array(),
  fc.constantFrom(true, undefined, [], [{}], [{ name: 1 }], [{ name: "kind", value: "vlan" }]),
);
const mistake = fc.oneof(
  fc.record({ value }),
  fc.record({ value, size: small }),
  fc.record({ size: fc.oneof(small, fc.double()) }),
  fc.record({ name: fc.oneof(small, fc.string(), fc.double(), fc.constant(undefined)) }),
  fc.record({ typeFlags: fc.constantFrom(0, 1, 0x4000, 0x8000) }),
);

test("any mistake in named values gives a sentence, or bytes that hold every range", async () => {
  const files = ["tc", "errors", "nftables", "route", "xfrm", "sock-diag"];
  const opened = await Promise.all(files.map((name) => open(fixture(`${name}.pcap`))));
  const pick = fc.noBias(fc.nat());
  const outcomes = new Set();
  fc.assert(
    fc.property(pick, pick, pick, mistake, (file, row, which, change) => {
      const { capture } = opened[file % opened.length];
      const speller = new Speller(() => 0);
      const values = speller.message(capture.decode(row % capture.count));
      fc.pre(values !== undefined);
      Object.assign([...speller.fields.keys()][which % speller.fields.size], change);
      try {
        const { bytes, ranges } = encodeMessage(values, {
          registry: capture.registry,
          familyId: () => 40,
        });
        expect(ranges.filter(({ offset, length }) => offset + length > bytes.length)).toEqual([]);
        outcomes.add("bytes");
      } catch (error) {
        if (!(error instanceof EncodeError)) throw error;
        expect(error.message).toMatch(/[.?]$/);
        outcomes.add("sentence");
      }
    }),
    { seed: 4, numRuns: Number(process.env.RUNS ?? 400) },
  );
  expect(outcomes.size).toBe(2);
});
