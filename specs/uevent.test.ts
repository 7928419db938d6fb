import { Buffer } from "node:buffer";
import { expect, it } from "vitest";
import { pcap, str, u32 } from "../src/testing/build.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

const decode = (...frames) => decodeAll(pcap(15, ...frames));

it("reads the kernel's events as udevadm monitor prints them", async () => {
  const messages = await decode(
    ...Buffer.from(fixture("uevent.hex")).toString().trim().split("\n"),
  );
  expect(messages).toHaveLength(6);
  expect(messages[0]).toMatchObject({
    operation: "kernel-event",
    role: "notification",
    summary: "add /devices/virtual/net/ev1 (net)",
    findings: [],
  });
  expect(fieldsNamed(messages, "SEQNUM").at(-1).value).toBe("1209");
});

it("reads udev's header, whose magic and hashes are in network order", async () => {
  const properties = ["ACTION=bind", "DEVPATH=/devices/a", "SUBSYSTEM=usb", "X=a=b"]
    .map(str)
    .join("");
  const sizes = u32(40) + u32(40) + u32(properties.length / 2);
  const [event] = await decode(
    `${str("libudev")}feedcafe${sizes}01020304${"00".repeat(12)}${properties}`,
  );
  expect(event).toMatchObject({ operation: "udev-event", summary: "bind /devices/a (usb)" });
  const values = ["magic", "filter_subsystem_hash", "X"].map(
    (name) => fieldsNamed(event, name)[0].value,
  );
  expect(values).toEqual([0xfeedcafe, 0x01020304, "a=b"]);
});

it("falls back on the first line of an event that was cut short", async () => {
  expect(await decode(str("add@/devices/a"))).toMatchObject([{ summary: "add@/devices/a" }]);
});
