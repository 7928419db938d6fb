import { describe, expect, it } from "vitest";
import { attr, nest, str, u32, u64 } from "../src/testing/build.ts";
import { decodeAs, event, reply } from "../src/testing/generic.ts";
import { fieldsNamed } from "../src/testing/open.ts";

describe("dpll", () => {
  it("reads a device, whose temperature is in thousandths of a degree", async () => {
    const device = [
      attr(1, u32(0)),
      attr(2, str("ice")),
      attr(7, u32(4)),
      attr(8, u32(-1500)),
      attr(9, u32(2)),
    ];
    const [message] = await decodeAs("dpll", event(6, ...device));
    expect(message).toMatchObject({
      symbol: "DPLL_CMD_DEVICE_CHANGE_NTF",
      summary: "id 0 ice type eec holdover",
    });
    expect(fieldsNamed(message, "DPLL_A_TEMP")[0].text).toBe("-1.5 °C");
  });

  it("reads a pin's state towards its device", async () => {
    const parent = nest(
      18,
      attr(2, u32(0)),
      attr(10, u32(1)),
      attr(15, u32(3)),
      attr(16, u32(1)),
      attr(23, u64(-2500)),
    );
    const [message] = await decodeAs(
      "dpll",
      reply(8, attr(1, u32(13)), attr(6, str("SMA1")), parent),
    );
    expect(message.summary).toBe("pin 13 SMA1 device 0 input prio 3 connected");
    expect(fieldsNamed(message, "DPLL_A_PIN_PHASE_OFFSET")[0].text).toBe("-2.5 ps");
  });
});
