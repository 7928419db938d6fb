import fc from "fast-check";
import { marked } from "marked";
import { expect, test } from "vitest";
import { attr, genl, message, pcap, str, u32, zeros } from "../../testing/build.ts";
import { asFamily, FAMILY_ID, fixture } from "../../testing/open.ts";
import { everyRow, messagesOf, openAny } from "../../testing/share.ts";
import { makeShare } from "../../core/share/make.ts";
import { bundledSpecs } from "../../core/spec/bundled.ts";
import { reportOf } from "./report.ts";

const HOSTED = "https://example.org/nlscope/";
const GITHUB_COMMENT = 65_536;

async function report(content, { options, ...request } = {}) {
  const sender = await openAny(content, options);
  const rows = everyRow(sender.capture);
  const share = await makeShare(sender, { rows, base: HOSTED, ...request });
  return { share, ...(await reportOf(share, bundledSpecs)) };
}

/** Every piece of the text, as a parser of GitHub's Markdown sees it. */
function tokensOf(text, type?) {
  const tokens = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens.filter((token) => token.type === (type ?? token.type));
}

const hexIn = async (content) => messagesOf((await openAny(content)).capture).map(({ hex }) => hex);
const numbersIn = (text) => [...text.matchAll(/^#### Message (\d+)/gm)].map(([, n]) => Number(n));

const newLink = (...attributes) => message({ type: 16 }, u32(0), u32(2), zeros(8), ...attributes);
const newRoute = message(
  { type: 24, flags: 0x605, seq: 1 },
  "02180000fe03000100000000",
  attr(1, "cb007105"),
  attr(5, "c6336417"),
);
const refused = (request, ...ack) =>
  message({ type: 2, flags: ack.length ? 0x200 : 0, seq: 1 }, u32(-22), request, ...ack);

test("has the tree, the cause with its fix and certainty, the bytes and the link", async () => {
  // 203.0.113.5/24 has bits past its prefix, which the kernel refuses.
  const { text, share, warning } = await report(pcap(0, newRoute, refused(newRoute)));
  expect(tokensOf(text, "heading").map((heading) => heading.text)).toEqual([
    "2 netlink messages, decoded by nlscope",
    "Message 1: `RTM_NEWROUTE` (rt-route request)",
    "Message 2: `NLMSG_ERROR` (rt-route error to `#1`)",
  ]);
  expect(text).toMatch(/^- \*\*Cause \(shown\):\*\* .*203\.0\.113\.5.*\n- \*\*Fix:\*\* \w/m);
  const [tree, bytes] = tokensOf(text, "code");
  expect(tree.text).toContain("RTA_GATEWAY: 198.51.100.23");
  expect(await hexIn(bytes.text)).toEqual([newRoute]);
  expect(tokensOf(text, "link").map(({ href }) => href)).toEqual([share.link]);
  expect(warning).toBeUndefined();
});

test("says that a cause is only likely, where it is", async () => {
  const sender = await openAny(fixture("refusals.pcap"));
  const { file } = await makeShare(sender, { rows: everyRow(sender.capture) });
  const [row, { cause }] = [...sender.capture.explanations].find(
    ([, { cause }]) => cause?.certainty === "likely",
  );
  const { text } = await report(file, { rows: [row] });
  expect(text.replaceAll("`", "")).toContain(`**Likely cause:** ${cause.text}`);
});

test("lists the findings", async () => {
  const { text } = await report(pcap(0, newLink("02000300")));
  expect(text).toMatch(/^- \*\*Warning at byte 32:\*\* An attribute.s length is 2/m);
});

test.each([HOSTED, "https://example.org/a_(b)/?x&y", "http://127.0.0.1:6543/", "file:///a.html"])(
  "with a link to %s, the whole text opens as the link does",
  async (base) => {
    const { text } = await report(fixture("route.pcap"), { rows: [33, 34], base });
    const { capture } = await openAny(`It fails like this:\n\n${text}\nAny idea?`);
    expect([capture.count, capture.number(0), capture.summary(0)]).toEqual([
      2,
      34,
      expect.stringContaining("10.1.0.0/16 via 192.0.2.253"),
    ]);
  },
);

test.each(["http://127.0.0.1:6543/", "http://localhost/", "file:///home/me/nlscope.html"])(
  "does not pass off %s as a link",
  async (base) => {
    const { text } = await report(newRoute, { base });
    expect(text).not.toContain(base);
    expect(tokensOf(text, "link")).toEqual([]);
    expect(text).toContain("paste this into nlscope");
  },
);

test("shows no blanked key and no replaced address", async () => {
  const key = Buffer.from(
    "6f1c9a4be27d305812f6c8a9d4037b5e91ac26e84d70f3b5c2198e6a0d47b3f2",
    "hex",
  );
  const setDevice = message({ type: FAMILY_ID, flags: 1 }, genl(1), attr(3, key.toString("hex")));
  const options = { ...asFamily("wireguard"), protocol: 16 };
  const spellings = [key.toString("base64"), "6f 1c 9a 4b"];
  const [kept, blanked] = await Promise.all(
    [true, false].map((keepSecrets) => report(setDevice, { options, keepSecrets })),
  );
  expect(spellings.filter((one) => kept.text.includes(one))).toEqual(spellings);
  expect(spellings.filter((one) => blanked.text.includes(one))).toEqual([]);
  expect(blanked.text).toContain("The sender blanked these secrets: `WGDEVICE_A_PRIVATE_KEY`");

  const { text } = await report(pcap(0, newRoute, refused(newRoute)), { replaceAddresses: true });
  expect(text).not.toMatch(/203\.0\.113\.5|198\.51\.100\.23|cb 00 71 05|c6 33 64 17/);
  expect(text).toContain("The sender replaced the addresses.");
});

test("text from the capture is never markup, a mention or a reference", async () => {
  const pieces = fc.constantFrom(
    ...["`", "```", "````", "~~~", "\n", "\n\n", " ", "\\", "*", "_", "|", "(", ")", ":", "."],
    ...["@octocat", "#1", "GH-1", "a/b#1", ":smile:", "deadbeef", "$x$", "&amp;", "[x]", "![x](y)"],
    ...["<img src=x>", "<!--", "</details>", "www.example.org", "https://example.org", "word"],
  );
  const hostile = fc.array(pieces, { minLength: 1, maxLength: 12 }).map((all) => all.join(""));
  const shape = (text) =>
    tokensOf(text)
      .map(({ type }) => type)
      .filter((type) => !["text", "codespan"].includes(type));
  const reportWith = async (words) => {
    const named = newLink(attr(3, str(`x${words}`)));
    const content = pcap(0, named, newRoute, refused(newRoute, attr(1, str(`x${words}`))));
    return (await report(content, { keepSecrets: true })).text;
  };
  const tame = shape(await reportWith("plain"));
  await fc.assert(
    fc.asyncProperty(hostile, async (words) => {
      const text = await reportWith(words);
      expect(shape(text)).toEqual(tame);
      for (const { raw, tokens } of tokensOf(text, "text"))
        if (!tokens) expect(raw).not.toMatch(/[@#$&<[\\`]|GH-1|:\w+:|\bdeadbeef\b|www\./);
    }),
    { seed: 15, numRuns: 150 },
  );
});

test("stays within a comment, keeps the selected message, and says what it left out", async () => {
  const { text, warning } = await report(fixture("route.pcap"), { selection: { row: 199 } });
  const numbers = numbersIn(text);
  expect(text.length).toBeLessThanOrEqual(GITHUB_COMMENT);
  expect(numbers).toContain(200);
  expect(warning).toContain(`${241 - numbers.length} messages. The link has it all.`);
  expect(text).toContain(warning);
  expect(await hexIn(text)).toHaveLength(241);
});

test("without room for the link, the whole text opens as the messages that it shows", async () => {
  const { text, share, warning } = await report(fixture("generic.pcap"));
  expect(text.length).toBeLessThanOrEqual(GITHUB_COMMENT);
  expect(warning).toContain("and the link");
  const all = await hexIn(share.file);
  expect(await hexIn(text)).toEqual(numbersIn(text).map((number) => all[number - 1]));
});

test.each([
  ["many attributes", Array(6000).fill(attr(4, u32(1500)))],
  ["many findings", Array(6000).fill(attr(4, "05"))],
  ["a string of backticks", [attr(3, str("`".repeat(60_000)))]],
])("shortens one message with %s", async (_, attributes) => {
  const { text, warning } = await report(pcap(0, newLink(...attributes), newRoute));
  expect(text.length).toBeLessThanOrEqual(GITHUB_COMMENT);
  expect(warning).toContain("part of a long message");
  expect(text).toMatch(/^Left out for length: .*the bytes\.$/m);
  expect(tokensOf(text, "heading")).toHaveLength(3);
});
