import { describe, expect, it } from "vitest";
import { attr, u32 } from "../src/testing/build.ts";
import { decodeAs, reply } from "../src/testing/generic.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

describe("tcp_metrics", () => {
  it.each(["generic.pcap", "generic-late.pcap"])(
    "reads ip tcp_metrics show, in %s",
    async (file) => {
      const shown = (await decodeAll(fixture(file))).find(
        ({ family, role }) => family === "tcp_metrics" && role === "reply",
      );
      // ip cuts rttvar to 4677 µs, where we round.
      expect(shown.summary).toMatch(
        /^127.0.0.1 age 3.444 s cwnd 10 rtt 5.29 ms rttvar 4.67[78] ms source 127.0.0.1$/,
      );
    },
  );

  it("undoes the fixed point of the times in milliseconds", async () => {
    const messages = await decodeAs(
      "tcp_metrics",
      reply(1, attr(6, attr(1, u32(80)), attr(2, u32(80)))),
    );
    expect(fieldsNamed(messages, "rtt")[0].text).toBe("10 ms");
    expect(fieldsNamed(messages, "rttvar")[0].text).toBe("20 ms");
  });
});
