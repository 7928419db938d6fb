import { describe, expect, test } from "vitest";
import { attr, pcap, str, u32 } from "../../../testing/build.ts";
import { answer, ERANGE, ifinfomsg, request, ROUTE, setLink } from "../../../testing/findings.ts";
import { decodeAll, fixture, values } from "../../../testing/open.ts";
import { everyRow, messagesOf, openAny, unpacked } from "../../../testing/share.ts";
import { messageText } from "../../export/tree-text.ts";
import { compileFilter, filterRows } from "../../filter/compile.ts";
import { countsOf } from "../../list/overview.ts";
import { makeShare } from "../../share/make.ts";
import { refusalRows } from "../refusal.ts";
import { causeOf, findCauses } from "./cause.ts";
import { isProbe, isUnwanted } from "./probes.ts";

const EIO = 5;
// In refusals.pcap: `ip link set eth0.10 mtu 9000`, and a route through 198.51.100.77.
const [VLAN_MTU, FAR_GATEWAY] = [282, 228];

async function explained(content, options?) {
  const opened = await openAny(content, options);
  await findCauses(opened);
  return opened;
}

describe("49 mistakes that Linux 6.12 refused", async () => {
  const opened = await explained(fixture("refusals.pcap"));
  const { capture, library } = opened;
  const passing = async (filter) => [
    ...(await filterRows(await compileFilter(filter, capture, library), capture.count)),
  ];

  test("each has a cause of its own, and the rest are iproute2's probes", () => {
    const codes = refusalRows(capture).map((row) => causeOf(capture, row)?.code);
    const mistakes = codes.filter((code) => code !== "probe");
    expect(mistakes).toHaveLength(49);
    expect(mistakes.filter((code) => [undefined, "kernel-says", "one-of"].includes(code))).toEqual(
      [],
    );
  });

  test("a cause names the values, the message that shows them, and the field", () => {
    const { text, evidence, field } = causeOf(capture, VLAN_MTU);
    expect(text).toMatch(/9000.*eth0 has 1500 \(message 8\)/);
    expect(evidence).toEqual([8]);
    expect(capture.index.view(VLAN_MTU - 1).u32(field.offset + 4)).toBe(9000);
  });

  test("probes are known before any cause is, and are not counted", async () => {
    const { capture: fresh } = await openAny(fixture("refusals.pcap"));
    const probes = refusalRows(fresh).filter((row) => isProbe(fresh, row));
    expect(probes).toEqual(await passing("cause == probe"));
    const { errno } = countsOf(fresh, undefined, isUnwanted);
    expect(errno.reduce((sum, { count }) => sum + count, 0)).toBe(49);
  });

  test("quoted text finds what a cause says", async () => {
    expect(await passing(`"cannot exceed its parent"`)).toEqual([VLAN_MTU]);
  });

  test("the causes are the same when asked for one by one, from the last to the first", async () => {
    const other = await openAny(fixture("refusals.pcap"));
    for (const row of refusalRows(capture).toReversed()) await findCauses(other, [row]);
    expect(other.capture.explanations).toEqual(capture.explanations);
  });

  test("a spec of the user's in place of a bundled one leaves the capture's causes", async () => {
    const specs = {
      "rt-link.yaml":
        "name: rt-link\nprotocol: netlink-raw\nprotonum: 0\noperations: { list: [{ name: make, value: 16, do: {} }] }",
    };
    const { capture: own } = await explained(fixture("refusals.pcap"), { specs });
    expect(causeOf(own, VLAN_MTU).text).toBe(causeOf(capture, VLAN_MTU).text);
  });

  test("a link of one error carries its cause", async () => {
    const reader = await explained((await makeShare(opened, { rows: [VLAN_MTU] })).link);
    expect(messagesOf(reader.capture)[0].error.cause).toEqual(
      messagesOf(capture)[VLAN_MTU].error.cause,
    );
  });

  test("with addresses replaced, no cause in a link has a real one, and a subnet stays one", async () => {
    const { file } = await makeShare(opened, {
      rows: refusalRows(capture),
      replaceAddresses: true,
    });
    expect(unpacked(file).toString()).not.toMatch(/192\.0\.2\.|198\.51\.100\.|2001:db8:a/);
    const { capture: read } = await explained(file);
    const row = everyRow(read).find((own) => read.number(own) === FAR_GATEWAY + 1);
    const [gateway] = values(messagesOf(read)[row], "RTA_GATEWAY");
    expect(causeOf(read, row).text).toContain(gateway);
    expect(causeOf(read, row).text).toMatch(/\.0\/24/);
  });
});

test("a finding that explains the errno is the error's cause, also with no request but the error's copy", async () => {
  const sent = setLink(attr(4, "dc05"));
  for (const frames of [[sent, answer(sent, ERANGE)], [answer(sent, ERANGE)]])
    expect((await decodeAll(pcap(ROUTE, ...frames))).at(-1).error.cause).toMatchObject({
      code: "wrong-size",
      certainty: "shown",
      fix: expect.stringContaining("IFLA_MTU"),
    });
});

test("a finding does not explain an errno that validation never gives", async () => {
  const sent = setLink(attr(4, "dc05"));
  expect((await decodeAll(pcap(ROUTE, sent, answer(sent, EIO))))[1].error.cause).toBeNull();
});

test.each([
  [(sent) => [sent, answer(sent, EIO)], /checked against its spec.* and the messages before it\./],
  [(sent) => [answer(sent, EIO, { capped: true })], "has only a part of the request"],
])("with no cause, it says what was checked and how to get more", async (frames, checked) => {
  const { capture } = await explained(pcap(ROUTE, ...frames(setLink(attr(4, u32(1400))))));
  const text = messageText(capture, capture.count - 1);
  expect(text).toMatch(checked);
  expect(text).toContain("NETLINK_EXT_ACK");
});

test("a cause is at most 300 characters, and spells out controls", async () => {
  const sent = request(16, 0x605, ifinfomsg(0), attr(3, str("x")));
  const text = `\x1b[2J${"long ".repeat(100)}`;
  const { cause } = (await decodeAll(pcap(ROUTE, sent, answer(sent, EIO, { text }))))[1].error;
  expect(cause.text).toHaveLength(300);
  expect(cause.text).not.toContain("\x1b");
});
