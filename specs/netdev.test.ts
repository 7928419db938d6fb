import { describe, expect, it } from "vitest";
import { attr, nest, u32, u64 } from "../src/testing/build.ts";
import { decodeAs, reply, request } from "../src/testing/generic.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

describe("netdev", () => {
  it.each(["generic.pcap", "generic-late.pcap"])(
    "lists the queues that ynl printed, in %s",
    async (file) => {
      const queues = (await decodeAll(fixture(file))).filter(
        ({ symbol, role }) => symbol === "NETDEV_CMD_QUEUE_GET" && role === "reply",
      );
      expect(fieldsNamed(queues, "ifindex").map(({ value }) => value)).toEqual([
        1, 1, 6, 6, 7, 7, 11, 11,
      ]);
      expect(fieldsNamed(queues, "type")[1].text).toBe("NETDEV_QUEUE_TYPE_TX");
    },
  );

  it("reads counters of either width, past the gap in their numbers", async () => {
    const counters = [attr(8, u32(3)), attr(9, u64(2 ** 33))];
    const [message] = await decodeAs("netdev", reply(12, attr(1, u32(2)), ...counters));
    expect(message.summary).toBe("dev if2 rx 3 packets 8589934592 bytes");
  });

  it("lists the queues that a dma-buf is bound to", async () => {
    const queue = (id) => nest(2, attr(1, u32(id)), attr(3, u32(0)));
    const [message] = await decodeAs(
      "netdev",
      request(13, attr(1, u32(2)), attr(3, u32(5)), queue(8), queue(9)),
    );
    expect(message.summary).toBe("dev if2 fd 5 rx queue 8, rx queue 9");
  });
});
