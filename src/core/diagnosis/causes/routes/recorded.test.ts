// What needs VRFs, MPLS or SRv6, on a recording of Linux 6.12. Its commands are in routes.log.
import { describe, expect, test } from "vitest";
import { buildCapture } from "../../../capture/builder.ts";
import { readInput } from "../../../input/read.ts";
import { bundledSpecs } from "../../../spec/bundled.ts";
import { withoutExtendedAcks } from "../../../../testing/judge/wordless.ts";
import { decodeAll, fixture } from "../../../../testing/open.ts";
import { refusalRows } from "../../refusal.ts";
import { causeOf, findCauses } from "../cause.ts";

const MISTAKES = [
  ["10.1.0.0/16 via 198.51.100.2", "unreachable", /eth1 is in the VRF red/],
  ["src 198.51.100.1", "not-local", /eth1 .* VRF red/],
  ["via 224.0.0.1", "bad-address", /224\.0\.0\.1 is a multicast/],
  ["lock cwnd", "bad-value", /RTAX_CWND/],
  ["via fe80::1 dev lo", "bad-address", /loopback/],
  ["::/0", "not-found", /no IPv6 default route/],
  ["from 224.0.0.1", "bad-address", /from 224\.0\.0\.1/],
  ["iif eth0", "missing-attribute", /RTA_SRC/],
  ["100 as to 200", "needs-kernel-option", /mpls_router/],
  ["101 as to 200", "wrong-state", /Label 101 .*platform_labels/],
  ["7 as to 200", "bad-value", /Label 7 is reserved/],
  ["102 as to 201 via inet 192.0.2.2", "exists", /Label 102/],
  ["102 as to 201 via inet 192.0.2.3", "wrong-flags", /NLM_F_APPEND/],
  ["103 as to 201", "missing-create-flag", /label 103/],
  ["104 as to 200", "conflicting-values", /RTA_PRIORITY/],
  ["105 as to 200", "bad-value", /rtm_table 5/],
  ["106 as to 200", "unreachable", /203\.0\.113\.2/],
  ["mode inline", "conflicting-values", /10\.2\.0\.0\/16 is an IPv4/],
  ["10.3.0.0/16", "conflicting-values", /only on IPv6/],
  ["vrftable 10", "wrong-state", /strict_mode/],
  ["vrftable 11", "not-found", /table 11/],
  ["end-x", "one-of", /seg6-local lacks/],
  ["encap rpl", "needs-kernel-option", /CONFIG_IPV6_RPL_LWTUNNEL/],
];

describe.each([
  ["with", (input) => input],
  ["without", withoutExtendedAcks],
])("%s the kernel's words", async (_, change) => {
  const input = change(await readInput(fixture("refusals/routes.pcap"), bundledSpecs));
  const { capture } = await buildCapture(input, bundledSpecs);
  await findCauses({ capture, library: bundledSpecs });
  const refusals = refusalRows(capture);

  test.each(MISTAKES)("%s is %s", (request, code, text) => {
    const row = refusals.find((each) => capture.summary(capture.requestOf(each)).includes(request));
    expect(causeOf(capture, row)).toMatchObject({ code, text: expect.stringMatching(text) });
  });
});

test("an error pasted alone gets its cause from the request that it holds", async () => {
  const recorded = await decodeAll(fixture("refusals/routes.pcap"));
  const error = recorded.find(({ summary }) => summary.startsWith("ENETUNREACH"));
  const [alone] = await decodeAll(error.hex, { protocol: 0 });
  expect(alone.error.cause).toMatchObject({
    code: "unreachable",
    text: expect.stringContaining("198.51.100.2 is on no connected subnet"),
    evidence: [],
  });
});
