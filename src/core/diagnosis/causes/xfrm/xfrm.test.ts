// A kernel with ESP refused each mistake of the recording, and took the command after it.
import { describe, expect, test } from "vitest";
import { attr, pcap, str, u16, u32, u8, zeros } from "../../../../testing/build.ts";
import { answer, EINVAL, request } from "../../../../testing/findings.ts";
import { withoutExtendedAcks } from "../../../../testing/judge/wordless.ts";
import { decodeAll, fixture } from "../../../../testing/open.ts";
import { everyRow } from "../../../../testing/share.ts";
import { buildCapture } from "../../../capture/builder.ts";
import { readInput } from "../../../input/read.ts";
import { bundledSpecs } from "../../../spec/bundled.ts";
import { causeOf, findCauses } from "../cause.ts";

const RECORDED = [
  ["bad-length", /4 bytes of salt.* is 128/],
  ["unknown-kind", /"gcm\(aes\)".* Send rfc4106\(gcm\(aes\)\)/],
  ["bad-value", /alg_icv_len is 16/],
  ["unknown-kind", /only in XFRMA_ALG_AEAD/],
  ["bad-length", /cbc\(aes\).* is 160/],
  ["unknown-kind", /"cbc\(eas\)".* Send cbc\(aes\)/],
  ["bad-length", /nonce.* is 128/],
  ["bad-length", /288 bits.* is 256/],
  ["bad-length", /3 bytes of salt.* is 160/],
  ["unknown-kind", /"sha512".* Send hmac\(sha512\)/],
  ["out-of-range", /192 bits.*hmac\(sha1\)/],
  ["conflicting-values", /AH .*XFRMA_ENCAP/],
  ["conflicting-values", /only a tunnel/],
  ["not-supported", /NON_IKE/],
  ["exists", /spi 0x101 exists already, added .* in message 3\./],
  ["exists", /spi 0x112 .*reserved.*XFRM_MSG_UPDSA/],
  ["cannot-change", /0x110 has espinudp.* this has none/],
  ["not-found", /spi 0x113.* esp 0x101.*XFRM_MSG_NEWSA/],
  ["not-found", /spi 0x10d.* has the protocol ah/],
];

test.each([
  ["with", (input) => input],
  ["without", withoutExtendedAcks],
])("each recorded mistake has its cause %s the kernel's words", async (_, change) => {
  const input = await readInput(fixture("refusals/xfrm.pcap"), bundledSpecs);
  const { capture } = await buildCapture(change(input), bundledSpecs);
  await findCauses({ capture, library: bundledSpecs });
  const causes = everyRow(capture).flatMap((row) => causeOf(capture, row) ?? []);
  expect(causes.map(({ code, text, fix }) => [code, `${text} ${fix}`])).toEqual(
    RECORDED.map(([code, words]) => [code, expect.stringMatching(words)]),
  );
  // Every key of the recording is of these bytes.
  expect(JSON.stringify(causes)).not.toMatch(/5a5a|ZZ/);
});

test("a delete after a hard limit names the message that told of it", async () => {
  const messages = await decodeAll(fixture("refusals/xfrm-state.pcap"));
  const { cause } = messages.find(({ role }) => role === "error").error;
  expect(cause.text).toMatch(/0x206 any more: it expired/);
  expect(messages[cause.evidence[0] - 1].summary).toMatch(/^hard limit: .*0x206/);
});

describe("what ip will not send", () => {
  const [XFRM, NEWSA, ESP, AH, EPROTONOSUPPORT] = [6, 16, 50, 51, 93];
  /** struct xfrm_usersa_info */
  const state = ({ protocol = ESP, family = 2, mode = 0, window = 0, flags = 0 }, ...attributes) =>
    request(
      NEWSA,
      5,
      zeros(56),
      "c0000202",
      zeros(12),
      "00000101",
      u32(protocol),
      zeros(132),
      u16(family),
      u8(mode),
      u8(window),
      u8(flags),
      zeros(7),
      ...attributes,
    );
  const algorithm = (type, name, bits, bytes = bits / 8) =>
    attr(type, str(name).padEnd(128, "0"), u32(bits), zeros(bytes));
  const aes = algorithm(2, "cbc(aes)", 128);
  const esn = (words, window) => attr(23, u32(words), zeros(16), u32(window));
  const causeFor = async (sent, errno = EINVAL) =>
    (await decodeAll(pcap(XFRM, sent, answer(sent, errno))))[1].error.cause;

  test.each([
    ["address-family", /family .* is 0/, state({ family: 0 }, aes)],
    ["bad-value", /id.proto is 17/, state({ protocol: 17 }, aes)],
    [
      "missing-attribute",
      /XFRMA_ALG_AEAD or XFRMA_ALG_CRYPT/,
      state({}, algorithm(1, "hmac(sha1)", 160)),
    ],
    ["missing-attribute", /AH SA/, state({ protocol: AH })],
    ["bad-value", /mode is 3/, state({ mode: 3 }, aes)],
    ["bad-length", /alg_key_len is 16/, state({}, algorithm(2, "cbc(aes)", 16, 16))],
    ["missing-attribute", /XFRMA_REPLAY_ESN_VAL/, state({ flags: 0x80 }, aes)],
    ["conflicting-values", /given twice: as 32/, state({ window: 32 }, aes, esn(1, 32))],
    ["out-of-range", /bmp_len is 256/, state({}, aes, esn(256, 8192))],
    ["missing-value", /window of 64/, state({}, aes, esn(0, 64))],
  ])("%s is a finding with no answer, and the cause of EINVAL: %s", async (code, words, sent) => {
    const [{ findings }] = await decodeAll(pcap(XFRM, sent));
    expect(findings).toMatchObject([{ severity: "error", code }]);
    expect(await causeFor(sent)).toMatchObject({
      code,
      text: expect.stringMatching(words),
      certainty: "shown",
    });
  });

  test("a key that is shorter than its length", async () => {
    expect((await causeFor(state({}, algorithm(2, "cbc(aes)", 256, 16)))).text).toMatch(
      /256 bits.* only 16/,
    );
  });

  test("a sound SA on a kernel with no ESP", async () => {
    expect(await causeFor(state({}, aes), EPROTONOSUPPORT)).toMatchObject({
      text: expect.stringContaining("CONFIG_INET_ESP,"),
      fix: expect.stringContaining("esp4"),
    });
    expect((await causeFor(state({ family: 10 }, aes), EPROTONOSUPPORT)).text).toContain(
      "CONFIG_INET6_ESP,",
    );
  });

  test("a sound SA on a kernel that lacks one of its algorithms", async () => {
    const ENOSYS = 38;
    const { text } = await causeFor(state({}, aes, algorithm(1, "hmac(md5)", 128)), ENOSYS);
    expect(text).toMatch(
      /: hmac\(md5\) takes CONFIG_CRYPTO_MD5, and cbc\(aes\) takes CONFIG_CRYPTO_CBC\.$/,
    );
  });
});
