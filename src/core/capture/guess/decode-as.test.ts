import { expect, test } from "vitest";
import { attr, str, u32 } from "../../../testing/build.ts";
import { fixture, open } from "../../../testing/open.ts";
import { fromHex } from "../../bytes/hex.ts";
import { ByteView } from "../../bytes/view.ts";
import { forEachField } from "../../decode/field.ts";
import { bundledSpecs } from "../../spec/bundled.ts";
import { interpretationOf, rankTargets } from "./decode-as.ts";

const registry = await bundledSpecs.registry();

/** One recorded example of each layout with at least three attributes, cut out of its message. */
async function fragments() {
  const found = new Map();
  for (const name of ["link", "route", "tc", "nftables", "netfilter", "generic", "wifi"]) {
    const { capture } = await open(fixture(`${name}.pcap`));
    for (let row = 0; row < capture.count; row += 1) {
      const root = capture.decode(row);
      const add = (field, start) => {
        const { attributes, struct } = field.spec.layout;
        const enough = field.children.filter(({ type }) => type !== undefined).length >= 3;
        if (
          attributes &&
          enough &&
          (field === root || !struct) &&
          !root.context.isControl &&
          !found.has(attributes)
        )
          found.set(attributes, root.view.slice(start, field.end));
      };
      add(root, 16);
      if (row % 3 === 0) forEachField(root, (field) => add(field, field.start));
    }
  }
  return [...found];
}

test("the layout that a fragment was cut from is among the first three suggestions for most", async () => {
  const all = await fragments();
  const missed = all.filter(([attributes, bytes]) =>
    rankTargets(bytes, registry)
      .slice(0, 3)
      .every((target) => {
        const suggested = interpretationOf(target, registry)?.layout.attributes;
        return !target.reason || suggested?.byType[1]?.symbol !== attributes.byType[1]?.symbol;
      }),
  );
  expect(all.length).toBeGreaterThan(50);
  expect(missed.length / all.length).toBeLessThan(0.12);
});

const IPV6 = `20010db8${"00".repeat(11)}01`;

test.each([
  ["IFLA_VTI_*", attr(1, u32(9)) + attr(2, "00000007") + attr(4, IPV6) + attr(5, IPV6)],
  ["NLMSG_DONE", u32(2 ** 32 - 2) + attr(1, str("ipv4: FIB table does not exist"))],
])("%s is among the first three suggestions for its own bytes", (symbol, hex) => {
  const ranked = rankTargets(ByteView.of(fromHex(hex), "little"), registry).slice(0, 3);
  expect(ranked.filter(({ reason }) => reason).map((target) => target.symbol)).toContain(symbol);
});
