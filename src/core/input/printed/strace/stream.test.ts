import { expect, test } from "vitest";
import { message } from "../../../../testing/build.ts";
import { rows, spelled } from "../../../../testing/input.ts";
import { decodeAll } from "../../../../testing/open.ts";
import { messagesOf } from "../../../../testing/share.ts";
import { TestStream } from "../../../../testing/stream.ts";
import { growingPcapng } from "../../../export/save.ts";

const numbered = (seq) => message({ type: 18, flags: 1, seq }, "00".repeat(16));
const dump = (hex) =>
  `${rows(hex, 16, (row, text, offset) => ` | ${offset.toString(16).padStart(5, "0")}  ${spelled(row, " ")}  ${text} |`)}\n`;
const SOCKET = "3<NETLINK:[900]>";
const OPEN = `10<ip> 1700000000.000000 socket(AF_NETLINK, SOCK_RAW, NETLINK_ROUTE) = ${SOCKET}\n`;
const send = (who, seq, socket = SOCKET) =>
  `${who} 1700000001.000000 sendto(${socket}, ""..., 32, 0, NULL, 0) = 32\n${dump(numbered(seq))}`;
const sequences = ({ capture }) =>
  Array.from({ length: capture.count }, (_, row) => capture.index.sequence(row));

async function started() {
  const stream = new TestStream();
  expect(sequences(await stream.write(OPEN + send("10<ip>", 1)))).toEqual([1]);
  return stream;
}

test("a datagram is there with its dump's last row, and not before", async () => {
  const stream = await started();
  const next = send("10<ip>", 2);
  expect(sequences(await stream.write(next.slice(0, -1)))).toEqual([1]);
  expect(sequences(await stream.write("\n"))).toEqual([1, 2]);
});

test("what is sent in several buffers and vectors waits for them all", async () => {
  const stream = await started();
  const [head, body] = [numbered(3).slice(0, 32), numbered(3).slice(32)];
  const early = await stream.write(
    `10<ip> sendmmsg(${SOCKET}, 0x7ffc, 2, 0) = 2\n = 1 buffers in vector 0\n * 32 bytes in buffer 0\n${dump(numbered(2))}` +
      ` = 2 buffers in vector 1\n * 16 bytes in buffer 0\n${dump(head)}`,
  );
  expect(sequences(early)).toEqual([1]);
  expect(sequences(await stream.write(` * 16 bytes in buffer 1\n${dump(body)}`))).toEqual([
    1, 2, 3,
  ]);
});

test("a call with no dump is there once the next one starts", async () => {
  const stream = await started();
  const line = `10<ip> sendto(${SOCKET}, "${numbered(2).replace(/../g, "\\x$&")}", 32, 0, NULL, 0) = 32\n`;
  expect(sequences(await stream.write(line))).toEqual([1]);
  expect(sequences(await stream.write(`10<ip> recvmsg(${SOCKET}, `))).toEqual([1, 2]);
});

test("a send that is under way holds back later calls, and a receive or a write to a pipe does not", async () => {
  const stream = await started();
  await stream.write(
    `11<a> recvmsg(${SOCKET},  <unfinished ...>\n12<b> write(1<pipe:[5]>, ""..., 9 <unfinished ...>\n`,
  );
  expect(sequences(await stream.write(send("10<ip>", 2)))).toEqual([1, 2]);
  await stream.write(`13<c> sendto(${SOCKET}, ""..., 32, 0, NULL, 0 <unfinished ...>\n`);
  expect(sequences(await stream.write(send("10<ip>", 4)))).toEqual([1, 2]);
  const resumed = await stream.write(`13<c> <... sendto resumed>) = 32\n${dump(numbered(3))}`);
  expect(sequences(resumed)).toEqual([1, 2, 3, 4]);
});

test("what is peeked at shows once, also if it is never read", async () => {
  const stream = await started();
  const receive = (seq, flags) =>
    `10<ip> recvfrom(${SOCKET}, ""..., 99, ${flags}, NULL, NULL) = 32\n${dump(numbered(seq))}`;
  await stream.write(receive(2, "MSG_PEEK") + receive(2, "0") + receive(3, "MSG_PEEK"));
  expect(sequences(await stream.end())).toEqual([1, 2, 3]);
});

test("a socket keeps its protocol in a child and under another number, and a file is never netlink", async () => {
  const trace =
    OPEN.replace("NETLINK_ROUTE", "NETLINK_XFRM") +
    send("11<child>", 1, "7<NETLINK:[900]>") +
    send("11<child>", 2, "3</tmp/messages.bin>");
  expect((await decodeAll(trace)).map(({ protocol }) => protocol)).toEqual(["xfrm"]);
});

test("a thread's messages are its process's, and a name can hold anything", async () => {
  const trace =
    OPEN +
    "10<ip> clone(child_stack=0x7f00, flags=CLONE_VM|CLONE_THREAD <unfinished ...>\n" +
    send("11<worker>", 1) +
    "10<ip> <... clone resumed>) = 11<ip>\n10<ip> vfork() = 12<ip>\n" +
    send("12<f(1\\76 caf\\303\\251>", 2);
  expect((await decodeAll(trace)).map(({ process }) => process)).toEqual([
    { pid: 10, name: "ip" },
    { pid: 12, name: "f(1> café" },
  ]);
});

test("a process has the name of the program that it runs, also where strace keeps the old one", async () => {
  const exec = (path, result) => `10<sh> execve("${path}", 0x55e0, 0x55f0) = ${result}\n`;
  const trace =
    exec("/bin/tc", "-1 ENOENT (No such file or directory)") +
    send("10<sh>", 1) +
    exec("/usr/sbin/a-rather-long-program", 0) +
    send("10<sh>", 2) +
    send("10<renamed>", 3);
  const names = (await decodeAll(trace)).map(({ process }) => process.name);
  expect(names).toEqual(["sh", "a-rather-long-p", "renamed"]);
});

test("a datagram that was waited for has the time at which it came", async () => {
  const trace = `${OPEN}10<ip> 1700000001.900000 recvmsg(${SOCKET}, 0x7ffc, 0) = 32 <2.200000>\n${dump(numbered(1))}`;
  expect((await decodeAll(trace))[0].time).toBe("1700000004.100000000");
});

test("pcapng that is written as the trace grows keeps process, direction and time", async () => {
  const stream = new TestStream();
  const newBytes = growingPcapng();
  const first = newBytes((await stream.write(OPEN + send("10<ip>", 1))).capture);
  // By its flags alone, this would be a request.
  await stream.write(
    `11<monitor> 1700000002.500000 read(${SOCKET}, ""..., 99) = 32\n${dump(numbered(2))}`,
  );
  const { capture } = await stream.end();
  const saved = await decodeAll(Buffer.concat([...first, ...newBytes(capture)]));
  expect(saved).toEqual(messagesOf(capture));
  expect(saved[1]).toMatchObject({
    process: { pid: 11, name: "monitor" },
    role: "notification",
    time: "1700000002.500000000",
  });
});
