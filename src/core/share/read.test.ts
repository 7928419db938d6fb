import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attr, genl, message, u32 } from "../../testing/build.ts";
import { fieldsNamed } from "../../testing/open.ts";
import { contentOf, linkAround, messagesOf, openAny } from "../../testing/share.ts";
import { InputError } from "../input/frame.ts";
import { readContents } from "./contents.ts";

// Links of version 1 are out in the world. These must open for ever: never make them again.
const ROUTE =
  "#share=AQoBAAAhwsJVU42tXZDPTsMwDMbdCcFuXDlwmHzOIW23lkXsRah6CK2zVWoTlmQDaeoT8kxMyFM3JHKxf_4jf_neEoATDhSC3lJAdUJ7GN7Jo6rSohZovB6IIasFBmqcbQNjuS7L5XJVrmqBVlv318rSvJRS1gKdMYEiqoqhJ7uNO1RVwfThXXSN66fmzoXrXPS6i2EC73q6prQ_0G2qcfZIPujYOXspjQKji7pHlS1TgSFqH_k3N103xfk_wes8z9MXKeUosLORvNENO1Gd0Hg3oJJcb-kLVcGrbAe2Esda4LGjT75iuj6yZ5N5i81mkRY4jq8A8ARwD9ObPQOcZz8J53N4hPMlJvANe5jDA8dkDneXhV8";
const WITH_SPEC =
  "#share=ATQCAABRjRMUuDkDXVPNbtswDHY2DNtjEMQOO6hdmhQtqltPQw9rd-hlSIxCsZlEmyx5ItU0MPyAe6tBTtKk08USKX0_JP33fVF02BCzWRGj7tCnZkER9eyiVLiMpqH9nqkKvmbUs3Gp0Bsf3kbCcskk-4Mjv5I16tn0qlTYxiChCi4j5fM68OGiRGMlQ0wuS4UxuANdpD-JXq9VwT9TZCM2-CHUK5QgxqG-ULg0jXU26591uIyhQT0-sIwV2hr15ThrzmZQwhYVhmhX1qPGxBRRYZOc2MqwfIshtRmq7EuFyUdy1iwGXR3GsBkgD2ank6PXyyzacBaIj2sCJl9ThIUz_jfV8Pjw8-n26fvt3f3Tj7t7BZu1rdZgGZiqSHKOmW6ViHlvhNPiF1WC-lg_hc_GpWxiRZ6irfCEcwJhCRMwItEukhDD0gpsbKRVMrHGXp1iLrZCD7EevB9AnRVxdIrpXcOrJ0ceIpmaYXoFsrYMG7NVYHwNV-PpzfXN9XWOEwRZUxyMcEvVvh_W7at-vjVN9iD0khXkdmiQsJ37lzPbtCGKhllrovBXJuFy7kNLceg5a-iOzs6YRENjrFfgLOdnHezgmERBHTR0PfQl9HOPCgfMQUxrcqfwSPK_nByb-zdMfAK_4zyW-CRVheRFgWxb0pCmE-gVHHJtfvWaUfBytmu6BomJBqHl3GM_jNyzpQ3qrle4H51B-X54304R5j8jeUF90Zf956IovhSj4mOxW6NRUXwqRsWHIn_fDbF_";

const faultOf = (content) =>
  openAny(content).then(
    () => "none",
    (error) => error.fault ?? error,
  );

describe("a version 1 link", () => {
  test("of one notification keeps its number and its interface's name", async () => {
    const { capture, shared } = await openAny(`https://example.org/nlscope/${ROUTE}`);
    // As `ip route` prints the route of "ip addr add 203.0.113.1/28 dev d0".
    expect(messagesOf(capture)).toMatchObject([
      {
        number: 16,
        role: "notification",
        summary: "203.0.113.0/28 dev d0 proto kernel scope link src 203.0.113.1",
      },
    ]);
    expect(shared.view).toEqual({ filter: "number == 16" });
  });

  test("brings its spec, the spec's part and the family's id", async () => {
    const { capture, shared, notices } = await openAny(WITH_SPEC);
    const messages = messagesOf(capture);
    expect(messages).toMatchObject([{ family: "toy", symbol: "TOY_CMD_SET", role: "request" }]);
    expect(["count", "pin"].map((name) => fieldsNamed(messages, name)[0].value)).toEqual([5, 0]);
    expect(shared.specs.map(({ file }) => file)).toEqual(["toy.yaml"]);
    expect(notices[0].text).toBe("The sender blanked these secrets: TOY_A_MAIN_PIN.");
  });
});

test.each([
  ["in a sentence", `Look at <https://example.org/${ROUTE}>, please.`],
  ["before more words", `${ROUTE} what is this`],
  ["in Markdown", `[this](https://example.org/${ROUTE}).`],
  ["wrapped and quoted", `> https://example.org/${ROUTE}`.replace(/.{72}/g, "$&\r\n> ")],
  ["without its #", ROUTE.slice(1)],
  ["saved as UTF-16", new Uint8Array(Buffer.from(`\ufeff${ROUTE}\r\n`, "utf16le"))],
])("a link opens %s", async (_, content) => {
  expect((await openAny(content)).capture.number(0)).toBe(16);
});

test("a link that is cut anywhere says that it is cut short", async () => {
  for (let length = "#share=".length; length < ROUTE.length; length++)
    expect(await faultOf(ROUTE.slice(0, length) + (length % 2 ? "…" : ""))).toBe("cut-short");
});

test("a link with any character changed says that it is damaged", async () => {
  // The last character has bits to spare.
  for (let at = "#share=".length; at < ROUTE.length - 1; at++)
    expect(
      await faultOf(ROUTE.slice(0, at) + (ROUTE[at] === "A" ? "B" : "A") + ROUTE.slice(at + 1)),
    ).toBe("damaged");
  expect(await faultOf(`${ROUTE.slice(0, 50)}*${ROUTE.slice(51)}`)).toBe("damaged");
});

const BYTES = Buffer.from(message({ type: 18, flags: 1 }, "00".repeat(16)), "hex");
const DESCRIPTION = {
  messages: {
    number: [7],
    frame: [7],
    seconds: [0],
    nanoseconds: [0],
    offset: [0],
    length: [32],
    protocol: [0],
    host: [0],
    traits: [24],
    role: [1],
    request: [0],
    conversation: [0],
  },
  total: 9,
};

test("another tool can make a link from the manual", async () => {
  const { capture } = await openAny(
    linkAround(contentOf({ ...DESCRIPTION, later: "ignored" }, BYTES)),
  );
  expect(messagesOf(capture)).toMatchObject([{ number: 7, symbol: "RTM_GETLINK", time: null }]);
});

test("a newer version and a bomb are refused by name", async () => {
  await expect(openAny(linkAround(BYTES, 2))).rejects.toThrow(
    /from a newer nlscope: its format is version 2/,
  );
  await expect(openAny(linkAround(Buffer.alloc(33 * 2 ** 20)))).rejects.toThrow(/at most 32 MiB/);
});

test("an older version goes through each later upgrader", () => {
  const add =
    (step) =>
    ({ description, bytes }) => ({
      description: { ...description, total: 10 * description.total + step },
      bytes,
    });
  const totalFrom = (version) =>
    readContents({ version, content: contentOf(DESCRIPTION, BYTES) }, "link", [add(1), add(2)])
      .description.total;
  expect([1, 2, 3].map(totalFrom)).toEqual([912, 92, 9]);
});

test.each([
  [{ messages: { ...DESCRIPTION.messages, length: [4096] } }, "messages.length"],
  [{ messages: { ...DESCRIPTION.messages, role: [9] } }, "messages.role"],
  [{ messages: { ...DESCRIPTION.messages, host: [] } }, "messages"],
  [{ selection: { row: 1 } }, "selection"],
  [{ view: { filter: {} } }, "view.filter"],
])("content that does not add up is damaged: %#", async (change, key) => {
  await expect(
    openAny(linkAround(contentOf({ ...DESCRIPTION, ...change }, BYTES))),
  ).rejects.toThrow(`"${key}" in it is not valid`);
});

test("a spec that does not load leaves the messages readable", async () => {
  const specs = [{ file: "a.yaml", text: "name: [" }];
  const { capture, notices } = await openAny(
    linkAround(contentOf({ ...DESCRIPTION, specs }, BYTES)),
  );
  expect(capture.count).toBe(1);
  expect(notices.at(-1).text).toMatch(/a.yaml does not load/);
});

test("any numbers and bytes give messages or a refusal", async () => {
  const number = fc.oneof(fc.nat(40), fc.constantFrom(-1, 255, 65535, 2 ** 32 - 1));
  const changes = fc.array(
    fc.tuple(fc.constantFrom(...Object.keys(DESCRIPTION.messages)), fc.nat(1), number),
    { maxLength: 4 },
  );
  const flips = fc.array(fc.tuple(fc.nat(63), fc.nat(255)), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(changes, flips, async (edits, bytesSet) => {
      const messages = Object.fromEntries(
        Object.entries(DESCRIPTION.messages).map(([key, [value]]) => [key, [value, value]]),
      );
      for (const [key, row, value] of edits) messages[key][row] = value;
      const bytes = Buffer.concat([BYTES, BYTES]);
      for (const [at, value] of bytesSet) bytes[at] = value;
      const opened = await openAny(linkAround(contentOf({ messages, total: 20 }, bytes))).catch(
        (error) => error,
      );
      if (opened instanceof Error) expect(opened).toBeInstanceOf(InputError);
      else expect(messagesOf(opened.capture).length).toBeGreaterThan(0);
    }),
    { seed: 3, numRuns: 300 },
  );
});

describe("a plain link", () => {
  const request = message({ type: 28, flags: 1 }, genl(5), attr(3, u32(4)));

  test("takes several datagrams, a family and a filter", async () => {
    const { capture, shared } = await openAny(
      `http://localhost/#family=0x1c=nl80211&hex=${request},${request}&hex=${request}&filter=role%3D%3Drequest`,
    );
    expect(messagesOf(capture).map(({ symbol, frame }) => `${frame} ${symbol}`)).toEqual(
      [1, 2, 3].map((frame) => `${frame} NL80211_CMD_GET_INTERFACE`),
    );
    expect(shared.view).toEqual({ filter: "role==request" });
  });

  test("takes a protocol", async () => {
    expect(messagesOf((await openAny(`#hex=${request}&protocol=route`)).capture)[0].symbol).toBe(
      "RTM_NEWNEIGH",
    );
  });

  test.each([
    ["#hex=", /no bytes/],
    ["#hex=123", /odd number/],
    ["#hex=12zz", /"z", which is no hex digit/],
    ["#hex=12&protocol=rute", /"protocol" in this link must be/],
    ["#hex=12&family=nl80211", /an id and a name/],
  ])("%s is refused", async (link, cause) => {
    await expect(openAny(link)).rejects.toThrow(cause);
  });
});
