import { expect, test } from "vitest";
import { genl, message, pcap, u32 } from "../../../testing/build.ts";
import { decodeAll } from "../../../testing/open.ts";

const [NEWLINK, GETLINK, NEWROUTE, GETROUTE] = [16, 18, 24, 26];
const body = "00".repeat(16);
const send = (type, flags, seq = 5) => message({ type, flags, seq }, body);
const answer = (type, port, flags = 0, seq = 5) => message({ type, flags, seq, port }, body);
const ack = (request, port, errno = 0) =>
  message({ type: 2, flags: 0x100, seq: 5, port }, u32(-errno), request.slice(0, 32));
const done = (port, seq = 5) => message({ type: 3, flags: 2, seq, port }, u32(0));

const links = async (...frames) =>
  (await decodeAll(pcap(0, ...frames))).map(({ role, request }) =>
    `${role} ${request ?? ""}`.trim(),
  );

test("a notification with its cause's sequence number answers nothing", async () => {
  const add = send(NEWROUTE, 0x605);
  expect(await links(add, answer(NEWROUTE, 9, 0x600), ack(add, 9))).toEqual([
    "request",
    "notification",
    "ack 1",
  ]);
});

test("the end of a dump whose request is missing does not answer another", async () => {
  expect(await links(send(GETLINK, 1), answer(NEWLINK, 8), done(7))).toEqual([
    "request",
    "reply 1",
    "done",
  ]);
});

test("NLM_F_ECHO makes it a reply", async () => {
  expect(await links(send(NEWROUTE, 0x609), answer(NEWROUTE, 9))).toEqual(["request", "reply 1"]);
});

test("processes that share a sequence number are told apart by header and port", async () => {
  const add = send(NEWLINK, 0x605);
  const frames = [
    send(GETROUTE, 0x301),
    answer(NEWROUTE, 7, 2),
    send(GETLINK, 0x301),
    answer(NEWLINK, 8, 2),
    add,
    answer(NEWROUTE, 7, 2),
    done(7),
    ack(add, 9, 17),
    done(8),
  ];
  expect(await links(...frames)).toEqual([
    "request",
    "reply 1",
    "request",
    "reply 3",
    "request",
    "reply 1",
    "done 1",
    "error 5",
    "done 3",
  ]);
});

test("a get takes one reply", async () => {
  expect(await links(send(GETLINK, 1), answer(NEWLINK, 7), answer(NEWLINK, 0, 0, 0))).toEqual([
    "request",
    "reply 1",
    "notification",
  ]);
});

test("a DONE with no sequence number ends no dump", async () => {
  expect(await links(send(GETLINK, 0x301, 0), done(0, 0))).toEqual(["request", "done"]);
});

test("a get without NLM_F_REQUEST is still a request", async () => {
  expect(await links(send(GETLINK, 0))).toEqual(["request"]);
});

test("a datagram's requests that share a header are acked in order", async () => {
  const add = send(NEWROUTE, 0x605);
  const count = 300;
  const found = await links(add.repeat(count), ...Array(count).fill(ack(add, 9)));
  expect(found.slice(count)).toEqual(Array.from({ length: count }, (_, i) => `ack ${i + 1}`));
});

test("an error's copy of the request picks among requests with one header", async () => {
  const adds = [1, 2, 3].map((n) => message({ type: NEWROUTE, flags: 0x601, seq: 5 }, u32(n)));
  const error = message({ type: 2, seq: 5, port: 9 }, u32(-17), adds[1]);
  expect((await links(adds.join(""), error)).at(-1)).toBe("error 2");
});

test("every echo of one request is its reply", async () => {
  const add = send(NEWROUTE, 0x60d);
  expect(await links(add, answer(NEWROUTE, 9), answer(NEWROUTE, 9), ack(add, 9))).toEqual([
    "request",
    "reply 1",
    "reply 1",
    "ack 1",
  ]);
});

test("a filter's notification repeats the request's flags and port, and is no request", async () => {
  const NEWTFILTER = 44;
  const add = answer(NEWTFILTER, 9, 0x605);
  const told = message({ type: NEWTFILTER, flags: 0x605, seq: 5, port: 9 }, body, u32(0));
  expect(await links(add, told, ack(add, 9))).toEqual(["request", "notification", "ack 1"]);
});

test("another family's request with the same flags and number stays a request", async () => {
  expect(await links(send(NEWROUTE, 1), answer(GETLINK, 9, 1))).toEqual(["request", "request"]);
});

test.each([
  ["NLM_F_EXCL", 0x605],
  ["NLM_F_REPLACE", 0x105],
])("the ack of an IPv6 multipath route has NLM_F_CREATE in place of %s", async (_, flags) => {
  const [add, other] = [send(NEWROUTE, flags), send(NEWROUTE, 0xc05)];
  expect(await links(add, ack(send(NEWROUTE, 0x405), 9))).toEqual(["request", "ack 1"]);
  expect(await links(add, ack(other, 9))).toEqual(["request", "ack"]);
});

test("a dump's replies may lack its sequence number, but a notification stays one", async () => {
  const [dump, unnumbered] = [send(GETLINK, 0x301), answer(NEWLINK, 0, 0, 0)];
  expect(await links(dump, unnumbered, unnumbered + unnumbered + done(7), unnumbered)).toEqual([
    "request",
    "notification",
    "reply 1",
    "reply 1",
    "done 1",
    "notification",
  ]);
  expect(await links(dump, answer(NEWLINK, 0, 2, 0), done(7))).toEqual([
    "request",
    "reply 1",
    "done 1",
  ]);
});

test("with no spec, such a reply is known by its dump's command", async () => {
  const event = (command) => message({ type: 40 }, genl(command));
  const dump = message({ type: 40, flags: 0x301, seq: 5 }, genl(6));
  const messages = await decodeAll(pcap(16, dump, event(6), event(2), done(7)));
  expect(messages.map(({ role }) => role)).toEqual(["request", "reply", "notification", "done"]);
});
