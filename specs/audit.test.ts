import { Buffer } from "node:buffer";
import { describe, expect, it } from "vitest";
import { message, pcap, str, u16, u32 } from "../src/testing/build.ts";
import { decodeAll, faults, fieldsNamed, fixture } from "../src/testing/open.ts";

const AUDIT = 9;
const hex = (text) => Buffer.from(text).toString("hex");
const array = (...words) => words.map(u32).join("").padEnd(512, "0");
const decode = (...frames) => decodeAll(pcap(AUDIT, ...frames));

describe("a recorded session", async () => {
  const messages = await decode(...Buffer.from(fixture("audit.hex")).toString().trim().split("\n"));

  it("pairs replies that come after the ack, and to port 0", () => {
    expect(messages.map((m) => [m.symbol, m.role, m.request])).toEqual([
      ["AUDIT_GET", "request", null],
      ["AUDIT_LIST_RULES", "request", null],
      ["NLMSG_ERROR", "ack", 1],
      ["AUDIT_GET", "reply", 1],
      ["AUDIT_LIST_RULES", "reply", 2],
      ["NLMSG_DONE", "done", 2],
      ...["SYSCALL", "CWD", "PATH", "PROCTITLE", "EOE"].map((type) => [
        `AUDIT_${type}`,
        "notification",
        null,
      ]),
    ]);
  });

  it("reads the watch as a rule", () => {
    expect(messages[4].summary).toBe(
      "-a always,exit -S all -F watch=/etc/passwd -F perm=read -F filterkey=watch1",
    );
  });

  it("leaves nothing unknown, and finds no fault", () => {
    expect(faults(messages)).toEqual([]);
  });
});

describe("records", () => {
  it.each(['audit(1.000:4): cwd="/"', "audit(1.000:4): ", 'audit(1.000:4): cwd="/a"'])(
    "reads %j whole where nlmsg_len leaves out the header",
    async (text) => {
      const messages = await decode(u32(text.length) + u16(1307) + "00".repeat(10) + hex(text));
      expect(messages).toMatchObject([{ symbol: "AUDIT_CWD", findings: [] }]);
      expect(fieldsNamed(messages, "text")[0].value).toBe(text);
    },
  );

  it("tells a program's record from the kernel's copy", async () => {
    const messages = await decode(
      message({ type: 1112, flags: 5, seq: 1 }, str("op=login")),
      message({ type: 1112 }, hex("audit(1.000:5): msg='op=login'")),
    );
    expect(messages.map((m) => [m.symbol, m.role, m.summary])).toEqual([
      ["AUDIT_USER_LOGIN", "request", "op=login"],
      ["AUDIT_USER_LOGIN", "notification", "audit(1.000:5): msg='op=login'"],
    ]);
  });
});

describe("requests", () => {
  const rule = (count, fields, values, operators, strings) =>
    message(
      { type: 1011, flags: 5, seq: 1 },
      u32(4) + u32(2) + u32(count) + array(1 << 2, 1 << 27),
      array(...fields) + array(...values) + array(...operators),
      u32(strings.length) + hex(strings),
    );
  const [EQUAL, AT_LEAST] = [0x40000000, 0x60000000];

  it("reads each condition of a rule as its field says", async () => {
    const [added] = await decode(
      rule(
        5,
        [11, 112, 9, 103, 210],
        [0xc000003e, 7, 1000, -13, 1],
        [EQUAL, EQUAL, AT_LEAST, EQUAL, EQUAL],
        "/bin/shk",
      ),
    );
    expect(added.summary).toBe(
      "-a always,exit -S 2,59 -F arch=x86-64 -F exe=/bin/sh -F loginuid>=1000 -F exit=-13 -F filterkey=k",
    );
  });

  it("stays inside a rule whose counts are too large", async () => {
    const [added] = await decode(rule(4000, [105], [9999], [EQUAL], "/etc"));
    expect(fieldsNamed(added, "fields")[0].fields).toHaveLength(64);
    expect(fieldsNamed(added, "buf")[0].fields).toMatchObject([{ value: "/etc", length: 4 }]);
  });

  it("shows only the settings that the mask picks", async () => {
    const [set] = await decode(
      message({ type: 1001, flags: 5 }, [0x14, 1, 2, 700, 0, 8192, 0, 0].map(u32).join("")),
    );
    expect(set.summary).toBe("pid 700 backlog_limit 8192");
  });

  it("names features by their bits", async () => {
    const [set] = await decode(message({ type: 1018, flags: 5 }, u32(1), u32(2), u32(2), u32(0)));
    expect(fieldsNamed(set, "features")[0].text).toBe("AUDIT_FEATURE_LOGINUID_IMMUTABLE");
  });
});
