import { expect, test } from "vitest";
import { attr, message, pcap, str, u32 } from "../../testing/build.ts";
import {
  answer,
  ENOENT,
  ifinfomsg,
  NETFILTER,
  PORT,
  request,
  ROUTE,
} from "../../testing/findings.ts";
import { open } from "../../testing/open.ts";
import { conversationId, conversationOf } from "./conversation.ts";

const captureOf = async (protocol, ...frames) => (await open(pcap(protocol, ...frames))).capture;

const idsIn = (capture) =>
  Array.from({ length: capture.count }, (_, row) => conversationId(capture, row));

test("a dump, with another exchange and an event in the middle", async () => {
  const link = (flags, seq) => message({ type: 16, flags, seq, port: seq && PORT }, ifinfomsg());
  const change = message({ type: 19, flags: 5, seq: 2 }, ifinfomsg());
  const done = message({ type: 3, flags: 2, seq: 1, port: PORT }, u32(0));
  const dump = request(18, 0x301, ifinfomsg(0));
  const capture = await captureOf(
    ROUTE,
    dump,
    link(2, 1),
    change,
    link(0, 2),
    link(0, 0),
    answer(change, 0),
    link(2, 1),
    done,
  );
  expect(idsIn(capture)).toEqual([0, 0, 2, 2, 4, 2, 0, 0]);
  expect(conversationOf(capture, 6)).toEqual({
    id: 0,
    messages: 4,
    request: 0,
    requests: 1,
    replies: 2,
    notifications: 0,
    errors: 0,
    firstReply: 1,
    closing: { row: 7, role: "done" },
    seconds: 0.007,
    previous: 1,
    next: 7,
  });
  expect(conversationOf(capture, 3)).toMatchObject({
    request: 2,
    notifications: 1,
    closing: { row: 5, role: "ack" },
  });
  expect(conversationOf(capture, 4)).toEqual({
    id: 4,
    messages: 1,
    requests: 0,
    replies: 0,
    notifications: 1,
    errors: 0,
  });
});

const nft = (type, seq, flags = 5) =>
  message({ type, flags, seq }, u32(2), type > 0xff ? attr(1, str("t")) : "");
const [BEGIN, END, NEWTABLE, DELTABLE] = [0x10, 0x11, 0xa00, 0xa02];

test("a batch is one conversation, and its first error closes it", async () => {
  const [add, remove, again] = [nft(NEWTABLE, 2), nft(DELTABLE, 3), nft(NEWTABLE, 4)];
  const batch = nft(BEGIN, 1, 1) + add + remove + again + nft(END, 5, 1);
  const capture = await captureOf(
    NETFILTER,
    batch,
    answer(add, 0),
    answer(remove, ENOENT),
    answer(again, 0),
    batch,
  );
  expect(idsIn(capture)).toEqual([...Array(8).fill(0), ...Array(5).fill(8)]);
  expect(conversationOf(capture, 7)).toMatchObject({
    request: 3,
    requests: 5,
    errors: 1,
    closing: { row: 6, role: "error", errnoName: "ENOENT" },
    seconds: 0.003,
  });
});

test("a batch with no end stops with its datagram", async () => {
  const capture = await captureOf(NETFILTER, nft(BEGIN, 1, 1) + nft(NEWTABLE, 2), nft(0xa10, 3));
  expect([1, 2].map((row) => conversationId(capture, row))).toEqual([0, 2]);
});
