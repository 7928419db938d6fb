import { describe, expect, test } from "vitest";
import { attr, genl, message, pcap, str, u16, u32, zeros } from "../../testing/build.ts";
import { fixture, texts } from "../../testing/open.ts";
import { saved, tshark } from "../../testing/save.ts";
import { everyRow, messagesOf, openAny } from "../../testing/share.ts";
import { whyNotRunnable } from "../../testing/tools.ts";
import { makeShare } from "../share/make.ts";
import { keptNames, keptNamesNotes } from "./index.ts";

const captureOf = async (content, options?) => (await openAny(content, options)).capture;
const reopened = async (capture, format, rows) => captureOf(await saved(capture, format, rows));
const notes = async (capture, format, rows) =>
  keptNamesNotes(await keptNames(capture, rows, format), format);
const bindings = ({ genericFamilies }) =>
  genericFamilies.bindings
    .filter(({ id, messages }) => id !== 16 && messages > 0)
    .map(({ id, name, origin }) => [id, name, origin]);

const link = (index, name) =>
  message({ type: 16 }, u32(0), u32(index), zeros(8), attr(3, str(name)));
const route = (oif) => message({ type: 24 }, "02000000fe00000100000000", attr(4, u32(oif)));
const lookup = (id, name, command = 1) =>
  message({ type: 16, seq: 1, port: 9 }, genl(command), attr(1, u16(id)), attr(2, str(name)));
/** Its one command and no attributes fit many families, so only a lookup names it. */
const request = (id) => message({ type: id, flags: 1, seq: 7 }, genl(1));

describe.each(["pcap", "pcapng"])("%s", (format) => {
  test.each(["route.pcap", "generic.pcap", "wifi.pcap", "big-endian.pcap", "errors.pcap"])(
    "of a few messages of %s reads as they did",
    async (name) => {
      const capture = await captureOf(fixture(name));
      const original = messagesOf(capture);
      const step = Math.ceil(capture.count / 40);
      const rows = everyRow(capture).filter((row) => row % step === step - 1);
      const copy = messagesOf(await reopened(capture, format, rows));
      for (const row of rows) {
        const { hex, time, family, role, fields } = original[row];
        const same = copy.find((other) => other.hex === hex && other.time === time);
        // A DONE has no family of its own, and the blamed attribute's name is the request's.
        if (["request", "reply", "notification"].includes(role))
          expect({ family: same.family, fields: same.fields }).toEqual({ family, fields });
      }
    },
  );

  test("keeps each name that a renamed interface had, and no other interface's", async () => {
    const rows = [link(2, "old"), link(3, "other"), route(2), link(2, "new"), route(2), route(4)];
    const capture = await captureOf(pcap(0, ...rows));
    const file = await saved(capture, format, [2, 4, 5]);
    expect(texts(messagesOf(await captureOf(file)), "RTA_OIF")).toEqual([
      "old (2)",
      "new (2)",
      "4",
    ]);
    expect(Buffer.from(file).includes("other")).toBe(false);
  });

  test("keeps the names without decoding, where the messages are many", async () => {
    const routes = Array(10_001).fill(route(2));
    const capture = await captureOf(pcap(0, link(2, "old"), ...routes, link(2, "new"), route(2)));
    const rows = everyRow(capture).filter((row) => row !== 0 && row !== 10_002);
    const copy = await reopened(capture, format, rows);
    const [first, last] = [1, copy.count - 1].map((row) => copy.summary(row));
    expect([first, last]).toEqual([expect.stringContaining("old"), expect.stringContaining("new")]);
  });

  test("follows an id that is given up, and then given to another family", async () => {
    const rows = [lookup(30, "ethtool"), request(30), lookup(30, "ethtool", 2), request(30)];
    const capture = await captureOf(pcap(16, ...rows, lookup(31, "l2tp"), request(31)));
    expect(bindings(await reopened(capture, format, [1, 3]))).toEqual([
      [30, "ethtool", "lookup"],
      [30, undefined, "unknown"],
    ]);
    expect(await notes(capture, format, [5])).toEqual([
      "Added from the capture: 1 lookup to name generic families.",
    ]);
  });

  test("takes a lookup along that came only after the message", async () => {
    const capture = await captureOf(pcap(16, request(30), lookup(31, "l2tp"), lookup(30, "nfsd")));
    const copy = await reopened(capture, format, [0]);
    expect([copy.count, bindings(copy)]).toEqual([2, [[30, "nfsd", "later"]]]);
  });

  test("adds nothing where the chosen messages have it all", async () => {
    const capture = await captureOf(pcap(16, lookup(30, "ethtool"), request(31), request(30)));
    expect((await reopened(capture, format, [0, 2])).count).toBe(2);
    expect(await notes(capture, format, [0, 2])).toEqual([]);
  });

  test("lets tshark name the family", async ({ skip }) => {
    const reason = whyNotRunnable("tshark", "--version");
    skip(reason !== undefined, reason);
    const capture = await captureOf(fixture("wifi.pcap"));
    const row = everyRow(capture).findLast((own) => capture.kinds.of(own).familyName === "nl80211");
    const protocols = tshark(await saved(capture, format, [row]), "frame.protocols");
    expect(protocols.trim().split("\n").at(-1)).toContain("nl80211");
  });
});

test("pcap takes the latest message that names an interface, and pcapng a comment", async ({
  skip,
}) => {
  const capture = await captureOf(pcap(0, link(2, "d0"), link(2, "d0"), route(2)));
  expect([...(await keptNames(capture, [2], "pcap")).rows]).toEqual([1, 2]);
  expect(await notes(capture, "pcap", [2])).toEqual([
    "Added from the capture: 1 message to name interfaces.",
  ]);
  const reason = whyNotRunnable("tshark", "--version");
  skip(reason !== undefined, reason);
  expect(tshark(await saved(capture, "pcapng", [2]), "frame.comment")).toBe(
    'interface 2 is "d0"\n',
  );
});

test("a message with a key is never added for the name in it", async () => {
  const key = "a7".repeat(32);
  const ifindex = attr(1, u32(5));
  const device = message({ type: 30 }, genl(0), ifindex, attr(2, str("wg0")), attr(3, key));
  const setDevice = message({ type: 30, flags: 1 }, genl(1), ifindex);
  const capture = await captureOf(pcap(16, lookup(30, "wireguard"), device, setDevice));
  for (const format of ["pcap", "pcapng"])
    expect(Buffer.from(await saved(capture, format, [2])).includes(key, "hex")).toBe(false);
  expect(await notes(capture, "pcap", [2])).toContain(
    "pcap cannot keep these names: wg0; pcapng can.",
  );
  const copy = await reopened(capture, "pcapng", [2]);
  expect(texts(messagesOf(copy), "WGDEVICE_A_IFINDEX")).toEqual(["wg0 (5)"]);
});

test("in pcapng a family that was guessed or chosen keeps its name, as a guess", async () => {
  const late = await captureOf(fixture("wifi-late.pcap"));
  const { id, from, reason } = late.genericFamilies.bindings.find(({ name }) => name === "nl80211");
  expect((await reopened(late, "pcapng", [from])).genericFamilies.bindings).toMatchObject([
    { id, name: "nl80211", origin: "inferred", reason },
  ]);
  const chosen = await captureOf(pcap(16, request(30)), { families: { 30: "l2tp" } });
  expect(bindings(await reopened(chosen, "pcapng", [0]))).toEqual([[30, "l2tp", "inferred"]]);
});

test("a comment takes any characters in a name", async () => {
  const name = 'a"\\\n: é';
  const copy = await reopened(await captureOf(pcap(0, link(2, name), route(2))), "pcapng", [1]);
  expect([copy.count, copy.interfaceNames.at(2, 0)]).toEqual([1, name]);
});

test("names outlast a link and a second saving", async () => {
  const name = "d0";
  const sender = await openAny(pcap(0, link(2, name), route(2), route(2)));
  const received = await captureOf((await makeShare(sender, { rows: [1, 2] })).file);
  const twice = await reopened(await reopened(received, "pcapng", [0, 1]), "pcapng", [1]);
  expect([twice.count, twice.interfaceNames.at(2, 0)]).toEqual([1, name]);
});

test("each host of a merged capture keeps its own names", async () => {
  const capture = await captureOf(fixture("inputs/two-hosts.pcapng"));
  const rows = everyRow(capture).filter((row) => capture.role(row) === "request");
  const [original, copy] = [capture, await reopened(capture, "pcapng", rows)].map((own) =>
    messagesOf(own)
      .filter(({ role }) => role === "request")
      .map(({ family, summary }) => [family, summary]),
  );
  expect(copy).toEqual(original);
});

test("JSON lines have the names written out", async () => {
  const capture = await captureOf(pcap(0, link(2, "d0"), route(2)));
  const line = JSON.parse(new TextDecoder().decode(await saved(capture, "jsonl", [1])));
  expect(texts(line, "RTA_OIF")).toEqual(["d0 (2)"]);
});
