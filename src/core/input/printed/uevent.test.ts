import { Buffer } from "node:buffer";
import { expect, test } from "vitest";
import { read } from "../../../testing/input.ts";
import { sent, valuesIn } from "../../../testing/rebuilt.ts";

const events = sent("udevadm");
const strings = events.map((hex) => Buffer.from(hex, "hex").toString().split("\0").slice(0, -1));
const joined = (between, after) => strings.map((one) => one.join(between)).join(after);

test.each([
  ["a line each", joined("\n", "\n")],
  ["with a rule between events", joined("\n", "\n--------\n")],
  ["on one line", joined(" ", "\n")],
  ["all on one line", joined(" ", " ")],
  ["with \\0", joined("\\0", "\\0\n")],
  ["with an ellipsis after each", joined(" ", " ...\n")],
  ["with ^@", joined("^@", "^@")],
  ["after a log's prefix", strings.map((one) => `hotplug: got ${one.join(", ")}`).join("\n")],
])("gives the kernel's bytes for events %s", async (_, text) => {
  const { hex, frames } = await read(text);
  expect(hex).toEqual(events);
  expect(frames.flatMap(({ unreliable }) => unreliable)).toEqual([]);
});

test("parts the properties that a paste has run together, and says that it guessed", async () => {
  const { hex, frames } = await read(joined("\0", "\0"));
  expect(hex).toEqual(events);
  expect(frames[0].unreliable[0].reason).toMatch(/guess/);
});

test("makes up the first string where only the environment is shown", async () => {
  const { hex, frames } = await read(strings.map((one) => one.slice(1).join("\n")).join("\n"));
  expect(hex).toEqual(events);
  expect(frames[0].unreliable).toMatchObject([{ offset: 0, length: strings[0][0].length + 1 }]);
});

test("joins a path that was wrapped", async () => {
  const path = "/devices/pci0000:00/0000:00:14.0/usb1/1-2/1-2:1.0/host3";
  const text = `add@${path}\nACTION=add\nDEVPATH=${path}\nSEQNUM=5`.replace(
    /^(.{48})(?=.)/gm,
    "$1\n",
  );
  expect(await valuesIn(text, "DEVPATH")).toEqual([path]);
});

test("keeps a value with spaces whole", async () => {
  const text = 'add@/devices/virtual/input/input4\nACTION=add\nNAME="Power Button KEY=1"\nSEQNUM=5';
  expect(await valuesIn(text, "NAME")).toEqual(['"Power Button KEY=1"']);
});

test("gives udev's events its header, and the kernel's their DEVNAME", async () => {
  const event = (source) =>
    `${source}[9.5] add      /devices/virtual/block/loop0 (block)\nACTION=add\nDEVPATH=/devices/virtual/block/loop0\nDEVNAME=/dev/loop0\n`;
  const text = `${event("KERNEL")}\n${event("UDEV  ")}`;
  expect(await valuesIn(text, "DEVNAME")).toEqual(["loop0", "/dev/loop0"]);
  expect(await valuesIn(text, "magic")).toEqual([0xfeedcafe]);
});

test("marks the order of properties that udevadm has sorted", async () => {
  const text = "KERNEL[9.5] add /devices/x (usb)\nACTION=add\nBUSNUM=001\nDEVPATH=/devices/x\n";
  expect((await read(text)).frames[0].unreliable[0].reason).toMatch(/sorted/);
});

test("leaves a string literal to the readers of bytes", async () => {
  expect(await read(`b'${strings[0].join("\\x00")}\\x00'`)).toMatchObject({
    format: "string",
    hex: [events[0]],
  });
});
