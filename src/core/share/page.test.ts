import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { everyRow, messagesOf, openAny } from "../../testing/share.ts";
import { makeShare } from "./make.ts";
import { EMPTY_SLOT } from "./page-slot.ts";
import { pageWith } from "./page.ts";

// People have stored pages like this one. It must open for ever: never make it again.
const STORED = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="nlscope-share" content="nlscope-page#share=
AUIBAAC9z1z2gsyGVY7BTsJAEIYHCKZ6kaPHzVy8rAmQRrAvwcVbQ8y2nZbqdld3pyBp-hC-EY_j
S5hoERRO888__3wzHz2ABivyXhXkMWrQ1FVCDqN4spSYO1XRQXtKrck8RvF4KdEoY88dm-ee-NBo
MgWvMIrn4VLiq7NsU6sPw5X1xxw7VXJHmHY5Z_XxmqO3mv5iqTVrcl5xac3eaiWyZaUxmkgsavK-
-z5u0NfJM6WM0f9RiWula8IIna2ZsIMr34FwJmwuZkIxuzKpmbzISxaO736TrTwFJlumhcvInRB1
yazPkEZXvnjSZIQjlXkxDwWvSi82aiuFMpmYhOOH6fx-EnYDEpZX5LBdSlyXtMGoadtHALiB4cWu
uH0BAOiPAGAAvU4H0IOrXleHsIP-VwDX8DkAEBBAAH14H8JeLYYAlzCCtE7K9GfxGw
">
</head>
<body><script id="packed" type="text/plain">
KLUv/aCzlTsADGkDmvNkPjRAjZLOAeA3YP5RLW0tZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZmZm
</script></body>
</html>
`;
/** As `ip route` prints it. */
const ROUTE = "10.1.0.0/16 via 192.0.2.253 table 1000 mtu 1400 advmss 1359 congctl cubic";
const EMPTY = STORED.replace(/<meta name[^>]+>/, EMPTY_SLOT);

const bytesOf = (text, encoding?) => new Uint8Array(Buffer.from(text, encoding));
const summariesIn = async (content) =>
  messagesOf((await openAny(content)).capture).map(({ summary }) => summary);

const quotedPrintable = (text) =>
  `Content-Type: text/html\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n${text
    .replaceAll("=", "=3D")
    .replace(/[^\n]{73}(?=.)/g, "$&=\n")
    .replaceAll("\n", "\r\n")}`;

test.each([
  ["as text", STORED],
  ["as a file", bytesOf(STORED)],
  ["with CR LF and a BOM", bytesOf(`\ufeff${STORED.replaceAll("\n", "\r\n")}`)],
  ["as UTF-16", bytesOf(`\ufeff${STORED}`, "utf16le")],
  ["on one line", STORED.replaceAll("\n", " ")],
  ["quoted in a mail", `Here it is:\n${STORED.replace(/^/gm, "> ")}`],
  ["as quoted-printable", quotedPrintable(STORED)],
  ["with a mail's header on its screen", STORED.replace("<body>", `\n${quotedPrintable("")}`)],
  ["with single quotes", STORED.replaceAll('"', "'")],
  ["with references for line breaks", STORED.replace(/(?<=[\w=-])\n/g, "&#10;")],
  ["behind a longer head", STORED.replace("<head>", `<head><style>${"p{}".repeat(5000)}</style>`)],
  ["cut short after its messages", STORED.slice(0, STORED.indexOf("</head>"))],
  ["gzipped", new Uint8Array(gzipSync(STORED))],
])("a stored page gives its message %s", async (_, content) => {
  expect(await summariesIn(content)).toEqual([ROUTE]);
});

test("a page and a gzipped share file hold what the share does", async () => {
  const sender = await openAny(new Uint8Array(readFileSync("fixtures/route.pcap")));
  const { file } = await makeShare(sender, { rows: everyRow(sender.capture) });
  const sent = messagesOf(sender.capture).map(({ summary }) => summary);
  expect(await summariesIn(pageWith(EMPTY, file))).toEqual(sent);
  expect(await summariesIn(new Uint8Array(gzipSync(file)))).toEqual(sent);
});

test("whatever a share holds, only base64url goes into the page, in short lines", () => {
  const file = bytesOf(`0123456789${`"></script><!--$&$'`.repeat(40)}`);
  const [before, after] = EMPTY.split('content="">');
  const page = pageWith(EMPTY, file);
  expect([page.slice(0, before.length), page.slice(-after.length)]).toEqual([before, after]);
  const [, digits] = /^content="nlscope-page#share=\n((?:[\w-]{1,76}\n)+)">$/.exec(
    page.slice(before.length, -after.length),
  );
  expect(new Uint8Array(Buffer.from(digits, "base64url"))).toEqual(file.subarray(10));
});

describe("HTML that gives no messages says why", () => {
  test.each([
    ["the empty page", EMPTY, /nlscope itself as one file, with no messages/],
    ["a page cut short", STORED.slice(0, STORED.indexOf("S5ho")), /This page is cut short: 17%/],
    ["a page with a letter changed", STORED.replace("S5ho", "S5hO"), /This page is damaged/],
    ["another page", "<!DOCTYPE html>\n<title>502 Bad Gateway</title>", /This is a web page/],
  ])("%s", async (_, content, reason) => {
    await expect(openAny(content)).rejects.toThrow(reason);
  });
});

test("other HTML is still searched for a link or a dump", async () => {
  const digits = /#share=([^"]+)/.exec(STORED)[1].replaceAll("\n", "");
  const dump = readFileSync("fixtures/inputs/layouts/xxd.txt", "utf8");
  expect(await summariesIn(`<html><a href="https://example.org/#share=${digits}">`)).toEqual([
    ROUTE,
  ]);
  expect(await summariesIn(`<html><pre>\n${dump}</pre></html>`)).toEqual(await summariesIn(dump));
});
