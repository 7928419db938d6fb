import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { parse } from "yaml";
import { checkHeaders } from "../headers/check.ts";
import { draftSpec } from "./draft.ts";

const HEADER = `#include <linux/types.h>
enum demo_mode { DEMO_MODE_OFF, DEMO_MODE_8021, /* a, b } */ DEMO_MODE_AUTO = 5 };
enum { DEMO_F_UP = 1, DEMO_F_FAST = 1 << 1, DEMO_F_LOUD = 1 << 4 };
enum { DEMO_CMD_UNSPEC, DEMO_CMD_GET, __DEMO_CMD_MAX };
enum {
	DEMO_A_UNSPEC,
	DEMO_A_ID,	/* u32 */
#define DEMO_A_ID DEMO_A_ID
	DEMO_A_PORT,	/* __be16 */
	DEMO_A_NAME,	// string
	DEMO_A_INFO = 7,	/* struct demo_info */
	DEMO_A_KEY,
	DEMO_A_PAD,
	__DEMO_A_MAX,
	DEMO_A_MAX = __DEMO_A_MAX - 1
};
struct demo_info {
	__u8 low:3, high:5;
	unsigned int count;
	char name[6];
	__be16 ports[2];
	union { __u32 a; __u32 b; };
	__u8 last;
};
`;

const folder = mkdtempSync(path.join(tmpdir(), "nlscope-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(path.join(folder, "demo.h"), HEADER);
const text = draftSpec("demo", HEADER, { folder, names: ["demo.h"] });
const draft = parse(text);

test("an enum that starts with UNSPEC is an attribute set, typed by its comments", () => {
  expect(draft["attribute-sets"]).toEqual([
    {
      name: "demo-a",
      "name-prefix": "demo-a-",
      attributes: [
        { name: "id", type: "u32" },
        { name: "port", type: "u16", "byte-order": "big-endian" },
        { name: "name", type: "string" },
        { name: "info", value: 7, type: "binary", struct: "demo-info" },
        { name: "key", type: "binary" },
        { name: "pad", type: "pad" },
      ],
    },
  ]);
  expect(text).toContain("- { name: key, type: binary } # type unknown\n");
});

test("other enums are commands, plain values or flags", () => {
  expect(draft.operations).toEqual({ "name-prefix": "demo-cmd-", list: [{ name: "get" }] });
  expect(draft.definitions.slice(0, 2)).toMatchObject([
    { type: "enum", entries: [{ name: "off" }, { name: "8021" }, { name: "auto", value: 5 }] },
    { type: "flags", entries: [{ name: "up" }, { name: "fast" }, { name: "loud", value: 4 }] },
  ]);
});

test("a struct's padding is spelled out", () => {
  expect(draft.definitions[2].members).toEqual([
    { name: "low", type: "u8", "x-bits": 3 },
    { name: "high", type: "u8", "x-bits": 5 },
    { name: "pad-at-1", type: "pad", len: 3 },
    { name: "count", type: "u32" },
    { name: "name", type: "string", len: 6 },
    { name: "ports", type: "binary", "sub-type": "u16", "byte-order": "big-endian", len: 4 },
    { name: "pad-at-18", type: "pad", len: 6 },
    { name: "last", type: "u8" },
    { name: "pad-at-25", type: "pad", len: 3 },
  ]);
  expect(text).toContain("len: 6 } # or an anonymous union");
});

test.each(["linux/neighbour.h", "linux/xfrm.h"])("a draft of %s passes the check", async (name) => {
  const headers = "/usr/include";
  const source = readFileSync(path.join(headers, name), "utf8");
  const text = draftSpec("real", source, { folder: headers, names: [name] });
  const report = await checkHeaders(new Map([["real", { file: name, text }]]), { headers });
  expect(report).toMatchObject({ mismatches: [], absent: 0 });
  expect(report.checked).toBeGreaterThan(70);
});
