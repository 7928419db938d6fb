// A copy of the bundled specs, in either place, must read every recording as they do alone.
import { expect, test } from "vitest";
import { fixture } from "../../../testing/open.ts";
import { messagesOf } from "../../../testing/share.ts";
import { openWhole } from "../../open.ts";
import { bundledText } from "../bundled-text.ts";
import { bundledSpecs } from "../bundled.ts";
import { loadSpecs } from "../load-set.ts";

const RECORDINGS = [
  "link",
  "route",
  "tc",
  "bridge",
  "nftables",
  "netfilter",
  "sock-diag",
  "xfrm",
  "generic-late",
  "errors",
];

async function decoded(name, specs) {
  const { capture } = await openWhole(fixture(`${name}.pcap`), bundledSpecs, { specs });
  return messagesOf(capture).map((one) =>
    JSON.stringify({ ...one, hex: "" }, (key, value) => (key === "spec" ? undefined : value)),
  );
}

test.each([false, true])("copies change nothing (fallback: %s)", async (isFallback) => {
  const texts = await Promise.all(
    bundledSpecs.bundle.catalog.map(async ({ path }) => ({
      file: `${path}.yaml`,
      text: await bundledText(path),
      isFallback,
    })),
  );
  const { specs } = await loadSpecs(texts, bundledSpecs);
  expect(specs).toHaveLength(texts.length);
  for (const name of RECORDINGS)
    expect(await decoded(name, specs)).toEqual(await decoded(name, []));
});
