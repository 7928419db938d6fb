import { expect, test } from "vitest";
import { attr, message, pcap, u32, zeros } from "../../testing/build.ts";
import { everyRow, messagesOf, openAny } from "../../testing/share.ts";
import { makeShare } from "./make.ts";

const layer = (attribute) =>
  `name: rt-link\nattribute-sets: [{ name: link-attrs, attributes: [${attribute}] }]`;
const NEWER = layer(
  "{ name: size, value: 4, type: u32 }, { name: novelty, value: 900, type: u32 }",
);
const link = (...attributes) => pcap(0, message({ type: 16 }, zeros(16), ...attributes));

async function sent(bytes, layers) {
  const sender = await openAny(bytes, layers);
  const share = await makeShare(sender, { rows: everyRow(sender.capture) });
  const reader = await openAny(share.link);
  const fields = messagesOf(reader.capture)[0].fields.slice(2);
  return { share, fields: fields.map(({ name, spec }) => `${name} ${spec ?? "bundled"}`) };
}

test("each spec keeps its place, also where two have one file name", async () => {
  const { share, fields } = await sent(link(attr(4, u32(1)), attr(13, u32(1)), attr(900, u32(1))), {
    specs: { "mine/link.yaml": layer("{ name: queue, value: 13, type: u32 }") },
    fallbacks: { "linux/link.yaml": NEWER },
  });
  expect(fields).toEqual(["mtu bundled", "queue link.yaml", "novelty link (2).yaml"]);
  expect(share.specs).toEqual(["rt-link"]);
});

test("a spec behind the bundled ones stays at home if it adds nothing to the messages", async () => {
  const { share, fields } = await sent(link(attr(4, u32(1))), {
    fallbacks: { "link.yaml": NEWER },
  });
  expect(fields).toEqual(["mtu bundled"]);
  expect(share.specs).toEqual([]);
});
