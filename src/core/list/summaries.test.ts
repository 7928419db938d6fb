import fc from "fast-check";
import { expect, test } from "vitest";
import { fixture, open } from "../../testing/open.ts";
import { summariser } from "./summaries.ts";

const CAPTURES = [
  "route",
  "neigh",
  "link",
  "bridge",
  "tc",
  "nftables",
  "netfilter",
  "generic",
  "wifi",
  "sock-diag",
  "xfrm",
  "errors",
  "big-endian",
];

test.each(CAPTURES)(
  "stencils give the summaries that trees do, for %s.pcap followed by changed copies",
  async (name) => {
    const original = fixture(`${name}.pcap`);
    const { index } = (await open(original)).capture;
    // Each copy has one bit changed in every message, so that most meet a stencil that almost holds.
    const copies = [1, 2, 3].map((seed) => {
      const copy = original.slice();
      fc.sample(fc.tuple(fc.nat({ max: 120 }), fc.nat({ max: 7 })), {
        seed,
        numRuns: index.count,
        unbiased: true,
      }).forEach(([where, bit], row) => {
        if (index.length[row] > 16)
          copy[index.start[row] + 16 + (where % (index.length[row] - 16))] ^= 1 << bit;
      });
      return copy.subarray(24);
    });
    const { capture } = await open(
      new Uint8Array(Buffer.concat([original, ...copies, original.subarray(24)])),
    );
    const rows = Array.from({ length: capture.count }, (_, row) => row);
    expect(capture.count).toBe(5 * index.count);
    expect(rows.map(summariser(capture))).toEqual(rows.map((row) => capture.summary(row)));
  },
);
