import { expect, test } from "vitest";
import { setValue } from "../src/core/edit/index.ts";
import { bundledSpecs } from "../src/core/spec/bundled.ts";
import { attr, genl, message, nest, pcap, str, u16, u32, u64 } from "../src/testing/build.ts";
import { after, edited, fieldNamed, started } from "../src/testing/edit.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

const lookup = message({ type: 16 }, genl(1, 2), attr(1, u16(30)), attr(2, str("wireguard")));

async function peer(...attributes) {
  const device = message({ type: 30 }, genl(0), nest(8, nest(0, ...attributes)));
  return (await decodeAll(pcap(16, lookup, device)))[1];
}

test("wg set and wg show", async () => {
  const messages = (await decodeAll(fixture("generic.pcap"))).filter(
    ({ family, role }) => family === "wireguard" && (role === "request" || role === "reply"),
  );
  const device =
    "wg0 listen-port 51820 private-key (hidden) peer [2001:db8::9]:51820 allowed-ips 10.1.0.0/16, fd00::/8 keepalive 25 s";
  expect(messages.map(({ summary }) => summary)).toEqual([device, "wg0", device]);
  expect(messages.flatMap(({ findings }) => findings)).toEqual([]);
  expect(fieldsNamed(messages, "WGDEVICE_A_PUBLIC_KEY")[0].kind).toBe("bytes");
  expect(fieldsNamed(messages, "last-handshake-time")[0].text).toBe("never");
});

test.each([
  ["IPv4", `${u16(2)}ca6cc0000201${u64(0)}`, "192.0.2.1:51820"],
  [
    "link-local IPv6",
    `${u16(10)}0035${u32(0)}fe80${"00".repeat(13)}01${u32(7)}`,
    "[fe80::1%if7]:53",
  ],
])("an %s endpoint", async (_, bytes, text) => {
  expect(fieldsNamed(await peer(attr(4, bytes)), "endpoint")[0].text).toBe(text);
});

test("the last handshake is a date", async () => {
  const decoded = await peer(attr(6, u64(1_700_000_000), u64(5)));
  expect(fieldsNamed(decoded, "last-handshake-time")[0].text).toBe("2023-11-14T22:13:20Z");
});

test("a key reads as wg prints it, and can be typed that way", async () => {
  const key = Buffer.alloc(32, 0xfb);
  const [field] = fieldsNamed(await peer(attr(1, key.toString("hex"))), "public-key");
  expect([field.value, field.text]).toEqual([key.toString("hex"), key.toString("base64")]);

  const request = started(await bundledSpecs.registry(), "wireguard", "set-device");
  const added = edited(request, "+WGDEVICE_A_PRIVATE_KEY");
  const set = after(added, setValue(fieldNamed(added, "private-key"), key.toString("base64")));
  expect([...fieldNamed(set, "private-key").payload]).toEqual([...key]);
});
