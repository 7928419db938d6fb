import { expect, test } from "vitest";
import { attr, message, pcap, u8 } from "../../testing/build.ts";
import { decodeAll, fieldsNamed } from "../../testing/open.ts";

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
        x-switch: { selector: scale, cases: { "1": { x-unit: volts }, $absent: { x-unit: amps } } }
operations:
  list:
    - { name: set, value: 16, attribute-set: meter, do: { request: {} } }
`;

test.each([
  ["is left out", "", "7 amps"],
  ["has a case", attr(1, u8(1)), "7 volts"],
  ["has no case", attr(1, u8(2)), "7"],
])("a switch whose selector %s", async (_, selector, text) => {
  const request = message({ type: 16, flags: 1 }, selector, attr(2, u8(7)));
  const decoded = await decodeAll(pcap(30, request), { spec });
  expect(fieldsNamed(decoded, "reading").map((field) => field.text)).toEqual([text]);
});
