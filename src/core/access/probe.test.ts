import { expect, test } from "vitest";
import { attr, message, nest, pcap, str, u16, u8 } from "../../testing/build.ts";
import { open } from "../../testing/open.ts";
import { messageProbe } from "./message-probe.ts";
import { FieldPath } from "./path.ts";
import { Prober } from "./probe.ts";
import { Scan } from "./scan.ts";
import { integerIn } from "./values.ts";

const spec = `
name: meter
protocol: netlink-raw
protonum: 30
attribute-sets:
  - name: meter
    attributes:
      - { name: scale, type: u8 }
      - name: reading
        type: u8
        x-switch: &scales { selector: scale, cases: { "1": { name: volts }, "2": { name: ohms }, $absent: { name: amps } } }
      - { name: sample, type: u8, multi-attr: true, x-switch: *scales }
      - { name: channel, type: nest, nested-attributes: channel }
      - { name: meter, type: nest, nested-attributes: meter }
      - { name: history, type: binary, sub-type: u16 }
  - name: channel
    attributes:
      - { name: peak, type: u8, x-switch: *scales }
      - { name: label, type: string }
operations:
  list:
    - { name: set, value: 16, attribute-set: meter, do: { request: {} } }
`;

const [scale, reading, sample] = [1, 2, 3].map((type) => (value) => attr(type, u8(value)));

/** The integers at a path: by its probe, which may give up, and by the tree. */
async function integersAt(name, attributes) {
  const { capture } = await open(pcap(30, message({ type: 16, flags: 1 }, attributes)), { spec });
  const { index, registry, kinds } = capture;
  const [scan, path, found] = [new Scan(index.bytes), new FieldPath(name), []];
  const prober = new Prober(scan, path, (field) => {
    const read = integerIn(scan, field);
    return (start, end) => {
      found.push(read(start, end));
      return false;
    };
  });
  messageProbe(prober, registry.control, kinds.of(0))(
    index.start[0],
    index.start[0] + index.length[0],
    30,
  );
  const tree = path.fieldsIn(capture.decode(0)).flatMap(({ value }) => value ?? []);
  return { probe: scan.gaveUp ? "gave up" : found, tree };
}

test.each([
  ["a selector before", "volts", scale(1) + reading(7), [7]],
  ["a selector after", "volts", reading(7) + scale(1), [7]],
  ["the last of two selectors", "ohms", scale(1) + reading(7) + scale(2), [7]],
  ["not the first of two selectors", "volts", scale(1) + reading(7) + scale(2), []],
  ["a selector of the wrong width", "volts", attr(1, u16(1)) + reading(7), [7]],
  ["a selector with no value", "reading", attr(1, "010000") + reading(7), [7]],
  ["a selector with no case", "reading", scale(9) + reading(7), [7]],
  ["no selector", "amps", reading(7), [7]],
  ["pairs", "volts", scale(1) + sample(5) + scale(2) + sample(6) + scale(1) + sample(7), [5, 7]],
  ["a selector further out", "volts", nest(4, attr(1, u8(7))) + scale(1), [7]],
  ["a nearer set that leaves the selector out", "amps", scale(1) + nest(5, reading(7)), [7]],
  ["nests of one set", "volts", nest(5, scale(1), reading(5)) + nest(5, scale(2), reading(6)), [5]],
  [
    "a path of two steps",
    "channel.amps",
    reading(5) + nest(4, attr(2, str("a")), attr(1, u8(7))),
    [7],
  ],
  ["a packed array", "history", attr(6, u16(300), u16(400)), [300, 400]],
])("a probe and the tree read the same: %s", async (_, name, attributes, values) => {
  expect(await integersAt(name, attributes)).toEqual({ probe: values, tree: values });
});

test.each([
  ["an attribute that overruns", "scale", u16(9) + u16(1) + u8(1)],
  ["a selector in network order", "volts", attr(0x4001, u8(1)) + reading(7)],
  ["half an element", "history", attr(6, u16(300), u8(1))],
])("a probe gives up on %s", async (_, name, attributes) => {
  expect((await integersAt(name, attributes)).probe).toBe("gave up");
});
