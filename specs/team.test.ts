import { describe, expect, it } from "vitest";
import { attr, nest, str, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { decodeAs, event } from "../src/testing/generic.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

describe("team", () => {
  it.each(["generic.pcap", "generic-late.pcap"])(
    "reads teamnl team0 options, in %s",
    async (file) => {
      const options = (await decodeAll(fixture(file))).findLast(
        ({ symbol }) => symbol === "TEAM_CMD_OPTIONS_GET",
      );
      // The kernel sets NLM_F_ACK on this reply.
      expect(options).toMatchObject({ role: "reply", request: options.number - 1 });
      expect(options.summary).toContain("mode activebackup");
      expect(fieldsNamed(options, "TEAM_ATTR_OPTION_NAME")).toHaveLength(6);
    },
  );

  it.each([
    ["priority", 14, attr(4, u32(-10)), "priority -10"],
    ["enabled", 6, attr(4), "enabled true"],
    ["enabled", 6, "", "enabled false"],
    ["activeport", 3, attr(4, u32(5)), "activeport if5"],
    ["lb_hash_stats", 11, attr(4, u64(1500)) + attr(7, u32(9)), "lb_hash_stats[9] 1500"],
    ["bpf_hash_func", 11, attr(4, u16(6), u16(0), u32(1)), "bpf_hash_func code 0x6 k 0x1"],
  ])("reads the data of %s by its type, %i", async (name, type, data, summary) => {
    const option = nest(1, attr(1, str(name)), attr(3, u8(type)), data);
    const [message] = await decodeAs("team", event(2, nest(2, option)));
    expect(message.summary).toBe(summary);
  });

  it("reads a port", async () => {
    const port = nest(1, attr(1, u32(5)), attr(3), attr(4, u32(1000)), attr(5, u8(1)));
    const [message] = await decodeAs("team", event(3, nest(3, port)));
    expect(message.summary).toBe("ports if5 up 1 Gbit/s full duplex");
  });
});
