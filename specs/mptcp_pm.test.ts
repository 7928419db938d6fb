import { describe, expect, it } from "vitest";
import { attr, nest, u16, u32, u8 } from "../src/testing/build.ts";
import { decodeAs, event, reply, request } from "../src/testing/generic.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

describe("mptcp_pm", () => {
  it.each(["generic.pcap", "generic-late.pcap"])(
    "reads ip mptcp endpoint show, in %s",
    async (file) => {
      const shown = (await decodeAll(fixture(file))).find(
        ({ family, role }) => family === "mptcp_pm" && role === "reply",
      );
      expect(shown.summary).toBe("198.51.100.1 id 1 subflow,backup dev v0");
    },
  );

  it("tells events from the replies that have their numbers", async () => {
    const messages = await decodeAs(
      "mptcp_pm",
      request(6),
      event(6, attr(1, u32(0xabc)), attr(4, u8(2)), attr(7, "c0000209")),
      reply(6, attr(2, u32(4)), attr(3, u32(2))),
      event(3, attr(1, u32(0xabc))),
    );
    expect(messages.slice(1).map(({ symbol, role, summary }) => [symbol, role, summary])).toEqual([
      ["MPTCP_EVENT_ANNOUNCED", "notification", "token 0xabc to 192.0.2.9 remid 2"],
      ["MPTCP_PM_CMD_GET_LIMITS", "reply", "add_addr_accepted 4 subflows 2"],
      ["MPTCP_EVENT_CLOSED", "notification", "token 0xabc"],
    ]);
  });

  it("reads an endpoint's port in host order, and an event's in network order", async () => {
    const messages = await decodeAs(
      "mptcp_pm",
      request(1, nest(1, attr(5, u16(8080)))),
      event(15, attr(9, "1f90")),
    );
    expect(fieldsNamed(messages, "MPTCP_PM_ADDR_ATTR_PORT")[0].value).toBe(8080);
    expect(fieldsNamed(messages, "MPTCP_ATTR_SPORT")[0].value).toBe(8080);
  });
});
