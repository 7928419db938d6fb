import { describe, expect, test } from "vitest";
import { attr, message, u32 } from "../../../testing/build.ts";
import { answer, EINVAL, ifinfomsg, request, setLink } from "../../../testing/findings.ts";
import { decodeMarked, openMarked } from "../../../testing/marked.ts";
import { decodeAll } from "../../../testing/open.ts";
import * as rt from "../../../testing/rtnetlink.ts";
import { messagesOf, openAny } from "../../../testing/share.ts";
import { Replay } from "../../replay/replay.ts";
import { makeShare } from "../../share/make.ts";

const verdicts = async (frames) =>
  (await decodeMarked(frames)).map(({ findings }) =>
    findings.map(({ severity, code }) => `${severity} ${code}`),
  );

async function replayed(frames) {
  const { capture, library } = await openMarked(frames);
  const replay = await Replay.of(capture, library);
  await replay.moveTo(Infinity);
  return replay;
}

describe("a send that failed", () => {
  const add = message(
    { type: rt.NEWROUTE, flags: rt.CREATE | 5, seq: 9 },
    rt.route("10.0.0.0/24", { dev: 2 }),
  );
  const frames = [{ hex: add, call: { sendError: "EMSGSIZE" } }, setLink(), answer(setLink(), 0)];

  test("says what its errno means, and misses no answer", async () => {
    expect((await decodeMarked(frames))[0].findings).toMatchObject([
      {
        severity: "error",
        code: "send-failed",
        text: expect.stringMatching(/EMSGSIZE, which usually .*send buffer/),
        advice: expect.stringContaining("SO_SNDBUF"),
      },
    ]);
  });

  test("changes no state", async () => {
    expect(await rt.textsOf(await replayed(frames), "routeChanges")).toEqual([]);
  });
});

describe("what a receive lost", () => {
  const [event] = rt.event(rt.NEWROUTE, rt.route("10.0.0.0/24"));
  const overran = { hex: event + event, call: { earlierReceiveError: "ENOBUFS" } };

  test("is said once for a datagram", async () => {
    const failed = { hex: event, call: { earlierReceiveError: "EIO" } };
    expect(await verdicts([overran, failed])).toEqual([
      ["warning no-buffer-space"],
      [],
      ["warning receive-failed"],
    ]);
  });

  test("leaves the state partial until the next dump", async () => {
    const dump = () => rt.dump(rt.GETROUTE, "00".repeat(12), []);
    expect((await replayed([...dump(), overran])).gaps("routes")).toEqual([
      expect.stringMatching(/dropped messages/),
    ]);
    expect((await replayed([overran, ...dump()])).gaps("routes")).toEqual([]);
  });

  test("to MSG_TRUNC is blamed on the program's buffer", async () => {
    const hex = event + event.slice(0, 56);
    const messages = await decodeMarked([
      { hex, snapped: true, call: { truncated: { kept: 64, size: 72 } } },
    ]);
    expect(messages.map(({ findings }) => findings)).toMatchObject([
      [],
      [{ code: "buffer-too-small", text: expect.stringContaining("64 bytes of a datagram of 72") }],
    ]);
  });
});

describe("a socket's options", () => {
  const on = (options, ...frames) => frames.map((hex) => ({ hex, call: options && { options } }));
  const sent = setLink(attr(4, u32(1)));

  test.each([
    [false, ["note no-extended-ack"]],
    [true, []],
    [undefined, []],
  ])(
    "explain a refusal with no text, where NETLINK_EXT_ACK is %s",
    async (NETLINK_EXT_ACK, found) => {
      expect(await verdicts(on({ NETLINK_EXT_ACK }, sent, answer(sent, EINVAL)))).toEqual([
        [],
        found,
      ]);
    },
  );

  const shortDump = request(rt.GETADDR, 0x301, u32(2));
  const longDump = request(rt.GETADDR, 0x301, ifinfomsg(0), attr(29, u32(1)));
  const refused = message({ type: 3, flags: 2, seq: 1, port: 7 }, u32(-EINVAL));
  test.each([
    [true, [shortDump], ["warning short-header"]],
    [true, [shortDump, refused], ["error short-header"]],
    [false, [shortDump, refused], []],
    [undefined, [shortDump], []],
    [true, [longDump], ["warning bad-attribute-length"]],
    [false, [longDump], ["note bad-attribute-length"]],
  ])(
    "judge a dump's header, where NETLINK_GET_STRICT_CHK is %s (%#)",
    async (NETLINK_GET_STRICT_CHK, frames, found) => {
      expect((await verdicts(on({ NETLINK_GET_STRICT_CHK }, ...frames)))[0]).toEqual(found);
    },
  );

  test("are in JSON, and go along in a link with the rest of the call", async () => {
    const call = { sendError: "EPERM", options: { NETLINK_EXT_ACK: true, NETLINK_CAP_ACK: false } };
    const sender = await openMarked([{ hex: sent, call }]);
    const { link } = await makeShare(sender, { rows: [0] });
    expect(messagesOf((await openAny(link)).capture)).toMatchObject([
      {
        socket: { NETLINK_EXT_ACK: true, NETLINK_GET_STRICT_CHK: null, NETLINK_CAP_ACK: false },
        findings: [{ code: "send-failed" }],
      },
    ]);
  });
});

test("a text that ends in dots is not blamed on a snap length", async () => {
  const [{ findings }] = await decodeAll(
    'b"\\x28\\0\\0\\0\\x12\\0\\1\\3\\1\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0"...',
  );
  expect(findings).toMatchObject([
    { code: "snapped", advice: expect.stringContaining("Paste the rest") },
  ]);
  expect(findings[0].text).toBe(
    "The text gives only the first 20 of its 40 bytes of this message.",
  );
});

test("a message that strace cut says so, also with times and in a link", async () => {
  const sender = await openMarked([{ hex: setLink().slice(0, 48), snapped: true, seconds: 1 }]);
  const { link } = await makeShare(sender, { rows: [0] });
  for (const { capture } of [sender, await openAny(link)])
    expect(messagesOf(capture)[0].findings).toMatchObject([
      {
        code: "snapped",
        text: expect.stringMatching(/^strace printed/),
        advice: expect.stringContaining("-s"),
      },
    ]);
});
