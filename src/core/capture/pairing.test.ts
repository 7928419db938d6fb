import { expect, test } from "vitest";
import { message, pcap, u32 } from "../../testing/build.ts";
import { decodeAll } from "../../testing/open.ts";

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
