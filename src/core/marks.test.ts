// Takes bytes away from recorded messages, and holds every use of the rest to the recording.
import { describe, expect, test } from "vitest";
import { checkEncoding, checkMessage } from "../../fuzz/invariants.ts";
import { Random } from "../../fuzz/random.ts";
import { attr, message, nest, str, u32 } from "../testing/build.ts";
import { blank, blanked, ETH0, ETH1, openMarked } from "../testing/marked.ts";
import { fixture, open } from "../testing/open.ts";
import * as rt from "../testing/rtnetlink.ts";
import { everyRow, messagesOf, openAny } from "../testing/share.ts";
import { toHex } from "./bytes/hex.ts";
import { forEachField } from "./decode/field.ts";
import { messageFindings } from "./diagnosis/findings.ts";
import { diffMessages } from "./diff/diff.ts";
import { openCopy, originOf } from "./edit/copy.ts";
import { addField, editorFor, moveField, removeField, setValue } from "./edit/index.ts";
import { copyBytes, copyWarning, saveNotes, saveRows } from "./export/index.ts";
import { compileFilter } from "./filter/compile.ts";
import { filterFor } from "./filter/from-field.ts";
import { summariser } from "./list/summaries.ts";
import { Replay } from "./replay/replay.ts";
import { makeShare } from "./share/make.ts";

function fieldsOf(root) {
  const fields = [];
  forEachField(root, (field) => fields.push(field));
  return fields;
}

const named = (root, symbol) => fieldsOf(root).find((field) => field.symbol === symbol);

test.each(["link", "route", "tc", "nftables", "generic", "errors", "xfrm"])(
  "blanks in %s.pcap make no value, finding or difference that the recording lacks",
  async (name) => {
    const random = new Random(1);
    const { capture: whole } = await open(fixture(`${name}.pcap`));
    const rows = everyRow(whole).slice(0, 250);
    const frames = rows.map((row) => {
      const { view, length } = whole.decode(row);
      // Past the headers that say what a message is and which it answers.
      const first = whole.kinds.of(row).isControl ? 36 : 20;
      const offset = first + random.below(Math.max(length - first, 1));
      const size = random.below(2)
        ? length - offset
        : Math.min(1 + random.below(12), length - offset);
      const isLookup = whole.familyName(row) === "nlctrl";
      const hex = toHex(view.bytes());
      return {
        hex: size > 0 && !isLookup ? blanked(hex, offset, size) : hex,
        protocol: whole.index.protocol[row],
      };
    });
    const { capture } = await openMarked(frames);
    const summaryOf = summariser(capture);
    const key = ({ name, offset, length, value }) => `${name} ${offset} ${length} ${value}`;
    const codes = (within, row) =>
      messageFindings(within, row, within.decode(row)).map(
        ({ code, offset }) => `${code} ${offset}`,
      );
    const { capture: unmarked } = await openMarked(
      frames.map((frame, row) => ({ ...frame, hex: toHex(whole.index.view(row).bytes()) })),
    );
    for (const row of rows) {
      const [root, truth] = [capture.decode(row), unmarked.decode(row)];
      checkMessage(capture, row);
      checkEncoding(root);
      expect(summaryOf(row)).toBe(capture.summary(row));
      const real = new Set(fieldsOf(truth).map(key));
      const values = fieldsOf(root).filter(({ value }) => value !== undefined);
      expect(values.map(key).filter((each) => !real.has(each))).toEqual([]);
      const raised = codes(capture, row).filter((code) => !code.startsWith("unreliable"));
      expect(codes(unmarked, row)).toEqual(expect.arrayContaining(raised));
      expect(diffMessages(root, truth, { volatile: true })).toEqual([]);
    }
  },
);

const ifinfomsg = (index = ETH0) => u32(0) + index + u32(0) + u32(0);
const link = (...attributes) =>
  message({ type: rt.NEWLINK, flags: 5, seq: 1 }, ifinfomsg(), ...attributes);
const CUT = link(
  attr(3, str("d0")),
  attr(20, "7570", blank(6)),
  attr(4, blank(4)),
  attr(13, u32(9)),
  blank(8),
);
const rootOf = async (hex, facts) => (await openMarked([hex], facts)).capture.decode(0);

describe("a filter", () => {
  test.each([
    ["IFLA_TXQLEN == 9", true],
    ["IFLA_MTU", true],
    ["IFLA_MTU == 0", false],
    ['IFLA_IFALIAS == "up"', false],
    ["ifi_index == eth0", true],
    ["ifi_index == 1000001", false],
    ["bytes contains 75:70", true],
    ["bytes contains 75:70:00", false],
    ["seq == 0", false],
  ])("%s is %s", async (filter, passes) => {
    const { capture, library } = await openMarked([blanked(CUT, 8, 4)]);
    expect((await compileFilter(filter, capture, library))(0)).toBe(passes);
  });

  test("is made from an interface's name", async () => {
    expect(filterFor(named(await rootOf(CUT), "ifi_index")).filter).toBe('ifi_index == "eth0"');
  });
});

describe("a comparison", () => {
  const changes = (a, b) =>
    diffMessages(a, b, { volatile: false }).map(({ change, name }) => `${change} ${name}`);
  const real = (index, ...attributes) =>
    message({ type: rt.NEWLINK, flags: 5 }, ifinfomsg(index), ...attributes);

  test("goes by the names of interfaces", async () => {
    const own = await rootOf(link());
    const other = (name) => rootOf(real(u32(7)), { interfaces: { 7: name } });
    expect(changes(own, await other("eth0"))).toEqual([]);
    expect(changes(own, await other("eth1"))).toEqual(["changed ifi_index"]);
    expect(changes(own, await rootOf(link(), { interfaces: { 1_000_001: "wan" } }))).toEqual([
      "changed ifi_index",
    ]);
  });

  test("finds what differs beside the blanks", async () => {
    const other = link(
      attr(3, str("d0")),
      attr(20, str("down ab")),
      attr(4, u32(1400)),
      attr(13, u32(8)),
      attr(27, u32(1)),
    );
    expect(changes(await rootOf(CUT), await rootOf(other))).toEqual([
      "changed IFLA_IFALIAS",
      "changed IFLA_TXQLEN",
    ]);
  });
});

describe("an edit", () => {
  const ranges = ({ marks }) => marks.map(({ offset, length }) => `${offset}+${length}`).join(" ");

  test.each([
    ["keeps the marks", (root) => setValue(named(root, "IFLA_TXQLEN"), "5"), "20+4 46+6 56+4 68+8"],
    [
      "moves them with the bytes",
      (root) => setValue(named(root, "IFLA_IFNAME"), "dummy0"),
      "20+4 50+6 60+4 72+8",
    ],
    [
      "clears that of a value that is set",
      (root) => setValue(named(root, "IFLA_MTU"), "0"),
      "20+4 46+6 68+8",
    ],
    [
      "clears that of a stand-in",
      (root) => setValue(named(root, "ifi_index"), "3"),
      "46+6 56+4 68+8",
    ],
    [
      "drops that of what is removed",
      (root) => removeField(named(root, "IFLA_IFALIAS")),
      "20+4 44+4 56+8",
    ],
    ["takes one along", (root) => moveField(named(root, "IFLA_MTU"), "up"), "20+4 44+4 54+6 68+8"],
    ["adds before a blank tail", (root) => addField(root, 27), "20+4 46+6 56+4 76+8"],
  ])("%s", async (_, edit, expected) => {
    expect(ranges(edit(await rootOf(CUT)))).toBe(expected);
  });

  test("starts from what is given", async () => {
    const root = await rootOf(CUT);
    const editors = ["IFLA_IFALIAS", "IFLA_MTU", "ifi_index"].map((name) =>
      editorFor(named(root, name)),
    );
    expect(editors).toMatchObject([{ kind: "string", text: "up" }, { text: "" }, { text: "" }]);
  });

  test("is of a copy that reads as the original does", async () => {
    const { capture, library } = await openMarked([CUT]);
    const { index } = capture;
    const copy = await openCopy(
      index.view(0).bytes(),
      originOf(capture, 0),
      library,
      index.unreliableBytes(0),
    );
    expect(messagesOf(copy.capture)).toEqual(messagesOf(capture));
  });
});

describe("taking a message away", () => {
  test("as code says in comments which bytes are not real, and pastes back", async () => {
    const root = await rootOf(CUT);
    for (const form of ["c", "python"]) {
      const code = copyBytes(root, form, { header: false });
      expect(code).toMatch(
        /^(\/\/|#) Bytes 4 to 7 only stand in: .*\n.* Bytes 30 to 35 are not given/,
      );
      expect(copyWarning(root, form)).toBeUndefined();
      const pasted = await openAny(copyBytes(root, form, { comments: true }));
      expect(messagesOf(pasted.capture)).toMatchObject([{ hex: toHex(root.view.bytes()) }]);
    }
  });

  test("as hex warns, if the copy has such bytes", async () => {
    const root = await rootOf(CUT);
    expect(copyWarning(root, "hex")).toContain("18 are not given and 4 only stand in");
    expect(copyWarning(root, "hex", { range: { offset: 0, length: 16 } })).toBeUndefined();
  });

  test("as a capture warns, and pcapng has a comment", async () => {
    const { capture } = await openMarked([CUT]);
    expect(saveNotes(capture, [0], "pcap").join()).toContain(
      "stand-ins in 1 message for real bytes",
    );
    const chunks = [];
    for await (const chunk of saveRows(capture, [0], "pcapng")) chunks.push(chunk);
    const file = Buffer.concat(chunks);
    expect(file.toString("latin1")).toContain("bytes 56 to 59 not given");
    expect((await openAny(new Uint8Array(file))).capture.count).toBe(1);
  });

  test("as a link keeps the marks and the names", async () => {
    const sender = await openMarked([link(), CUT]);
    const { link: address } = await makeShare(sender, { rows: [1] });
    const [{ fields, findings, summary }] = messagesOf((await openAny(address)).capture);
    expect(messagesOf(sender.capture)[1]).toMatchObject({ fields, findings, summary });
  });

  test("as a link gives away no half of an address that is to be replaced", async () => {
    const half = message({ type: rt.NEWROUTE }, rt.route("2001:db8:1234::1/128"));
    const sender = await openMarked([blanked(half, 40)]);
    const { link: address } = await makeShare(sender, { rows: [0], replaceAddresses: true });
    expect(messagesOf((await openAny(address)).capture)[0].hex).not.toContain("0db81234");
  });
});

describe("the replay", () => {
  async function replayed(...exchanges) {
    const { capture, library } = await openMarked(exchanges.flat());
    const replay = await Replay.of(capture, library);
    await replay.moveTo(Infinity);
    return replay;
  }
  const route = rt.route("10.0.0.0/24") + attr(4, ETH1);

  test("makes no route of blanks, and says so", async () => {
    const replay = await replayed(
      rt.event(rt.NEWROUTE, blanked(route, 12)),
      rt.event(rt.NEWROUTE, blanked(route, 16, 4)),
      rt.ask(rt.NEWROUTE, rt.CREATE, route + blank(8)),
    );
    expect(await rt.textsOf(replay, "routes")).toEqual([]);
    expect(replay.gaps("routes").at(-1)).toMatch(/the text gives too little are left out: 3/);
  });

  test("takes a route whose blanks it has no use for, with its interface by name", async () => {
    const replay = await replayed(rt.event(rt.NEWROUTE, route + attr(12, blank(32))));
    expect(await rt.linesOf(replay, "routes")).toMatchObject([
      { text: "10.0.0.0/24 dev eth1", nexthops: [{ ifindex: null, device: "eth1" }] },
    ]);
  });

  test("keeps what a dump with blanks may have listed", async () => {
    const header = u32(2) + u32(0) + u32(0);
    const replay = await replayed(
      rt.event(rt.NEWROUTE, route),
      rt.dump(rt.GETROUTE, header, [blanked(route, 12)]),
    );
    expect(await rt.textsOf(replay, "routes")).toEqual(["10.0.0.0/24 dev eth1"]);
  });

  test("takes what a link's message gives", async () => {
    const body =
      ifinfomsg() + attr(4, blank(4)) + nest(18, attr(1, str("veth")), blank(8)) + blank(8);
    const replay = await replayed(rt.event(rt.NEWLINK, body));
    expect(await rt.linesOf(replay, "links")).toMatchObject([
      { text: "eth0 <> veth", ifindex: null, mtu: null },
    ]);
    expect(replay.gaps("links").at(-1)).toMatch(/gives only a part/);
  });
});
