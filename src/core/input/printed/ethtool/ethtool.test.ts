import { expect, test } from "vitest";
import { read } from "../../../../testing/input.ts";
import { decodeAll } from "../../../../testing/open.ts";
import { marksOn, printed, sent, valuesIn } from "../../../../testing/rebuilt.ts";

const refusal = printed("ethtool-arrow");
const errorOf = async (text, options) => (await decodeAll(text, options)).at(-1).error;

test("the arrow, the text and the errno are those of the kernel's answer", async () => {
  const answer = sent("ethtool-arrow")[1];
  const id = Number.parseInt(answer.slice(48, 50), 16);
  const real = await errorOf(answer, { protocol: 16, families: { [id]: "ethtool" } });
  expect(JSON.stringify(real)).toMatch(/EINVAL.*exceeds maximum.*RX_COUNT/);
  expect(await errorOf(refusal)).toEqual(real);
  expect(await marksOn(refusal, "NLMSGERR_ATTR_OFFS")).toEqual([expect.stringMatching(/arrow/)]);
});

test("finds the message of a complaint that a pipe has put far before it", async () => {
  const lines = refusal.split("\n");
  const text = [
    ...lines.slice(0, 3),
    printed("ethtool-trees")
      .split("offending")[0]
      .replace(/.*error.*\s*$/, ""),
    ...lines.slice(3),
  ].join("\n");
  expect(await errorOf(text)).toEqual(await errorOf(refusal));
});

test("marks an errno that the text does not give", async () => {
  const text = refusal.replace("Invalid argument", "Argument invalide");
  expect(await marksOn(text, "error")).toEqual([expect.stringMatching(/errno/)]);
  expect(await valuesIn(text, "NLMSGERR_ATTR_MSG")).toEqual([
    "requested channel count exceeds maximum",
  ]);
});

test("an excerpt without its operation's line has a marked guess", async () => {
  const text = refusal.slice(refusal.indexOf("        ETHTOOL_A_CHANNELS_HEADER"));
  expect(await marksOn(text, "cmd")).toEqual([
    expect.stringMatching(/does not name the operation/),
  ]);
  expect(await valuesIn(text, "ETHTOOL_A_CHANNELS_RX_COUNT")).toEqual([999, 999]);
});

test("reads short and long bytes, flags and unknown attributes", async () => {
  const { hex } = await read(`    ETHTOOL_MSG_WOL_SET
        ETHTOOL_A_WOL_MODES
            ETHTOOL_A_BITSET_NOMASK = true
        ETHTOOL_A_WOL_SOPASS = 01:02:03:04 05:06
        [9] = 
            00 01 02 03  04 05 06 07  08 09 0a 0b  0c 0d 0e 0f
            10`);
  const long = "000102030405060708090a0b0c0d0e0f10";
  expect(hex[0].slice(40)).toBe(
    `0800028004000100` + `0a0003000102030405060000` + `15000900${long}000000`,
  );
});
