// Each request of the recording was built with one mistake, and Linux 6.12 refused it.
import { expect, test } from "vitest";
import { decodeAll, fixture } from "../../../testing/open.ts";

const messages = await decodeAll(fixture("refusals/hand-built.pcap"));
const causesOf = (family) =>
  messages.flatMap((message) =>
    message.family === family && message.error?.errno ? [message.error.cause?.text] : [],
  );

test.each([
  [
    "conntrack",
    [
      /lacks CTA_PROTO_ICMP_TYPE/,
      /type 3/,
      /lacks CTA_TUPLE_PROTO/,
      /CTA_TUPLE_ORIG alone/,
      /tcp and udp/,
      /CTA_TIMEOUT/,
      /TCP_STATE is 12/,
      /master connection.*10\.0\.0\.7/,
      /the id 5\b/,
      /update cannot give it "ftp"/,
      /labels/,
      /CTA_FILTER.*lacks CTA_TUPLE_ORIG/,
      /nfgen_family is 0/,
      /CTA_MARK_MASK needs CTA_MARK/,
      /no expectation/,
      /CTA_EXPECT_TUPLE/,
    ],
  ],
  [
    "ipset",
    [
      /IPSET_ATTR_PROTOCOL/,
      /"hash:ips"/,
      /lacks IPSET_ATTR_REVISION/,
      /named n exists/,
      /prefix length 0/,
      /comment/,
      /counters/,
      /no set named zz to be a member/,
      /m is a list:set/,
      /named l exists/,
      /no set named zz to swap/,
      /1\.1\.1\.1 is not in n/,
      /does not have 1\.1\.1\.1/,
      /all zeros/,
      /65536/,
      /n is in use/,
      /range/,
    ],
  ],
  ["nfqueue", [/NFQA_VERDICT_HDR/, /no packet with the id 4/, /stolen/]],
  ["inet-diag", [/sdiag_protocol is 0/, /no handler for icmp/, /No tcp socket/]],
])("the causes of %s name each mistake", (family, mistakes) => {
  expect(causesOf(family)).toEqual(mistakes.map((words) => expect.stringMatching(words)));
});

test("where xfrm gave words, a rule that quotes them holds", () => {
  const worded = messages.filter(({ family, error }) => family === "xfrm" && error?.message);
  expect(worded.length).toBeGreaterThan(25);
  for (const { error } of worded) {
    expect(error.cause.certainty, error.message).toBe("shown");
    expect(error.cause.code, error.message).not.toBe("kernel-says");
  }
});

test("xfrm's failed lookups name the entry that was meant", () => {
  expect(causesOf("xfrm").filter((text) => /message \d/.test(text))).toEqual([
    expect.stringMatching(/0x1000.*0x3e8, the same digits in another base/),
    expect.stringMatching(/0x3e8 has no direction/),
    expect.stringMatching(/reads the same but differs in other bytes/),
  ]);
});
