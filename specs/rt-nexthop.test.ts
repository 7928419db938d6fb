import { expect, test } from "vitest";
import { attr, message, nest, u16, u32, u64 } from "../src/testing/build.ts";
import { sentBy, summariesOf } from "../src/testing/iproute2.ts";
import { decodeAll, fieldsNamed } from "../src/testing/open.ts";

const fromKernel = (type, ...attributes) =>
  decodeAll(message({ type }, u64(0), ...attributes), { protocol: 0 });

test("a group has the weights of `group 1,3/20,5`", async () => {
  expect(await summariesOf("route.pcap", "RTM_NEWNEXTHOP")).toContain(
    "id 30 group 1 weight 3, 20 weight 5",
  );
});

test.each([
  [
    "resilient",
    "id 9 group 1, 2 weight 200 type resilient buckets 8 idle_timer 60 s unbalanced_timer 90 s",
  ],
  ["id 3 encap", "id 3 encap mpls 100 via 192.0.2.9 dev if1"],
  ["bucket get", "id 9 index 3"],
])("what ip sends for %s", async (words, summary) => {
  expect(await sentBy(words)).toMatchObject({ summary, findings: [] });
});

test("a weight of 1000 needs its high byte", async () => {
  const [group] = await fromKernel(104, attr(1, u32(9)), attr(2, u32(1), u16(999), u16(0)));
  expect(group.summary).toBe("id 9 group 1 weight 232 + 256 × 3");
});

test("a bucket, whose padding has type 0", async () => {
  const bucket = nest(13, attr(1, u16(3)), attr(3, u32(20)), attr(0), attr(2, u64(150)));
  expect(await fromKernel(116, attr(1, u32(9)), bucket)).toMatchObject([
    {
      symbol: "RTM_NEWNEXTHOPBUCKET",
      summary: "id 9 index 3 idle_time 1.5 s nhid 20",
      findings: [],
    },
  ]);
});

test("packet counts take 4 or 8 bytes", async () => {
  const entry = (id, packets) => nest(1, attr(1, u32(id)), attr(2, packets));
  const messages = await fromKernel(104, nest(15, entry(1, u32(7)), entry(2, u64(2 ** 40))));
  expect(fieldsNamed(messages, "NHA_GROUP_STATS_ENTRY_PACKETS")).toMatchObject([
    { value: 7 },
    { value: 2 ** 40 },
  ]);
  expect(messages[0].findings).toEqual([]);
});
