import { expect, test } from "vitest";
import { message, u32 } from "../../../testing/build.ts";
import {
  answer,
  EINVAL,
  ENOBUFS,
  ifinfomsg,
  PORT,
  request,
  ROUTE,
  setLink,
  verdicts,
} from "../../../testing/findings.ts";

const judge = (...frames) => verdicts(ROUTE, frames);
const dump = request(18, 0x301, ifinfomsg(0));
const link = (flags) => message({ type: 16, flags, seq: 1, port: PORT }, ifinfomsg());
const done = (flags = 2) => message({ type: 3, flags, seq: 1, port: PORT }, u32(0));
const other = message({ type: 19, flags: 5, seq: 2 }, ifinfomsg());
const exchange = [other, answer(other, 0)];

test.each([
  ["an ack", setLink()],
  ["a reply", request(18, 1, ifinfomsg())],
  ["a dump", dump],
])("%s is missed only where the capture goes on", async (_, sent) => {
  expect((await judge(sent, ...exchange))[0]).toEqual(["warning no-answer"]);
  expect((await judge(...exchange, sent))[2]).toEqual(["note no-answer"]);
  expect(await judge(sent, other)).toEqual([[], []]);
});

test("a second of other traffic is long enough to wait", async () => {
  const event = message({ type: 16 }, ifinfomsg());
  const found = await judge(...exchange, setLink(), ...Array(1001).fill(event));
  expect(found[2]).toEqual(["warning no-answer"]);
});

test("a change that asks for no ack is due none", async () => {
  expect((await judge(request(19, 1, ifinfomsg()), ...exchange))[0]).toEqual([]);
});

test("a dump needs its DONE, or an error", async () => {
  expect((await judge(dump, link(2), ...exchange))[0]).toEqual(["warning unfinished-dump"]);
  expect((await judge(dump, link(2)))[0]).toEqual(["note unfinished-dump"]);
  expect((await judge(dump, link(2), ...exchange, done()))[0]).toEqual([]);
  expect((await judge(dump, answer(dump, EINVAL), ...exchange))[0]).toEqual([]);
});

test("NLM_F_DUMP_INTR, on a reply or on the DONE", async () => {
  const interrupted = ["warning dump-interrupted"];
  expect(await judge(dump, link(2), link(0x12), done(0x12))).toEqual([
    [],
    [],
    interrupted,
    interrupted,
  ]);
});

test("NLMSG_OVERRUN and ENOBUFS", async () => {
  const sent = setLink();
  expect(await judge(message({ type: 4 }), message({ type: 1 }))).toEqual([
    ["warning overrun"],
    [],
  ]);
  expect(await judge(sent, answer(sent, ENOBUFS))).toEqual([[], ["warning no-buffer-space"]]);
  expect(await judge(sent, answer(sent, EINVAL))).toEqual([[], []]);
});
