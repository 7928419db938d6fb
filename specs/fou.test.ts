import { describe, expect, it } from "vitest";
import { attr, u8 } from "../src/testing/build.ts";
import { decodeAs, request } from "../src/testing/generic.ts";
import { decodeAll, fixture } from "../src/testing/open.ts";

describe("fou", () => {
  it.each(["generic.pcap", "generic-late.pcap"])(
    "reads ip fou add and show, in %s",
    async (file) => {
      const messages = (await decodeAll(fixture(file))).filter(({ symbol }) =>
        symbol?.startsWith("FOU_"),
      );
      expect(messages.map(({ summary }) => summary)).toEqual([
        "port 5555 gue",
        "all ports",
        "port 5555 gue",
      ]);
    },
  );

  it("reads a direct port with a peer", async () => {
    const attributes = [
      attr(1, "15b3"),
      attr(4, u8(1)),
      attr(3, u8(47)),
      attr(8, "c0000209"),
      attr(10, "15b4"),
    ];
    const [message] = await decodeAs("fou", request(1, ...attributes));
    expect(message.summary).toBe("port 5555 ipproto gre peer 192.0.2.9 peer_port 5556");
  });
});
