// The kinds that few test machines have, on a recording of Linux 6.12. Its commands are in links.log.
import { describe, expect, test } from "vitest";
import { withoutExtendedAcks } from "../../../../testing/judge/wordless.ts";
import { fixture } from "../../../../testing/open.ts";
import { buildCapture } from "../../../capture/builder.ts";
import { readInput } from "../../../input/read.ts";
import { bundledSpecs } from "../../../spec/bundled.ts";
import { refusalRows } from "../../refusal.ts";
import { causeOf, findCauses } from "../cause.ts";

/** Every refusal, in order: how its request starts, and its cause. */
const REFUSALS = [
  ["no interface", "probe", /iproute2/],
  ["eth0.5 up", "device-down", /eth0\.5 .* parent eth0 is down/],
  ["other", "exists", /eth0 already has VLAN 5, as eth0\.5/],
  ["big", "exceeds-limit", /9000, and eth0 has 1500/],
  ["eth0.x", "out-of-range", /4094.*5000/],
  ["wg0.5", "wrong-device", /Ethernet .* wg0/],
  ["orphan", "missing-attribute", /IFLA_LINK/],
  ["wg0 address", "not-supported", /wg0 is a wireguard/],
  ["mv0", "in-use", /eth1 .* ipvlan iv0/],
  ["eth1 master", "in-use", /ipvlan iv0 .* bond1/],
  ["eth2 up master", "device-up", /this request brings eth2 up/],
  ["bond1 type bond mode", "in-use", /bond1 has ports/],
  ["bond1 type bond ad-lacp-rate", "mismatch", /LACP_RATE .* 802\.3ad.* active-backup/],
  ["bond2 type bond miimon", "conflicting-values", /IFLA_BOND_ARP_INTERVAL/],
  ["bond2 type bond mode", "mismatch", /IFLA_BOND_PRIMARY .* asks for 802\.3ad/],
  ["lo master", "wrong-device", /loopback .* VRF red/],
  ["red", "cannot-change", /red is a vrf/],
  ["green", "missing-attribute", /IFLA_VRF_TABLE/],
  ["tun5", "unknown-kind", /cannot be made over netlink/],
  ["bond3", "unknown-kind", /called "bond"/],
  ["can0", "unknown-kind", /driver/],
  ["gre0 type", "exists", /gre0 .* ip_gre/],
  ["gre2", "exists", /gre1 .* local 192\.0\.2\.1 remote 192\.0\.2\.9 key 5/],
  ["gre3", "conflicting-values", /IFLA_GRE_PMTUDISC/],
  ["span1", "bad-flags", /GRE_SEQ and GRE_KEY/],
  ["ipip1", "exists", /fallback device/],
  ["xfrm2", "exists", /xfrm1 .* if_id 0x7/],
  ["gnv2", "exists", /gnv1 .* id 5 remote 192\.0\.2\.9/],
  ["gnv3", "in-use", /6081 with gnv1/],
  ["sec0", "exceeds-limit", /32 bytes.* eth0 has 1500/],
  ["eth0 vf 0", "wrong-device", /eth0 is a dummy/],
  ["gre0 netns", "cannot-change", /fallback device/],
];

describe.each([
  ["with", (input) => input],
  ["without", withoutExtendedAcks],
])("%s the kernel's words", async (_, change) => {
  const input = change(await readInput(fixture("refusals/links.pcap"), bundledSpecs));
  const { capture } = await buildCapture(input, bundledSpecs);
  await findCauses({ capture, library: bundledSpecs });
  const rows = refusalRows(capture);

  test.each(REFUSALS.map((each, i) => [...each, rows[i]]))("%s is %s", (start, code, text, row) => {
    expect(capture.summary(capture.requestOf(row)).slice(0, start.length)).toBe(start);
    expect(causeOf(capture, row)).toMatchObject({ code, text: expect.stringMatching(text) });
  });
});
