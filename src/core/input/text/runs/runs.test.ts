import { describe, expect, test } from "vitest";
import { attr, message, nest, str, u32 } from "../../../../testing/build.ts";
import { bytesOf, escaped, read, inputErrorOf, rows, spelled } from "../../../../testing/input.ts";
import { fixture } from "../../../../testing/open.ts";

const link = message(
  { type: 16, flags: 5, seq: 0xfe22 },
  "00".repeat(16),
  attr(3, str("veth7")),
  attr(50, u32(68)),
);
const done = message({ type: 3, flags: 2, seq: 9 }, u32(0));
const attributes = attr(1, u32(7)) + nest(2, attr(1, str("br9")));
const decimal = (hex, separator = ", ") => spelled(hex, separator, String);
const unpadded = (byte) => byte.toString(16);

async function expectFrames(text, ...hex) {
  expect(await read(text)).toMatchObject({ hex, warnings: [] });
}

describe("hex", () => {
  test.each([
    link,
    `0X${link.toUpperCase()}`,
    ...[" ", ":", "-", ",", ", ", "\n", "\t", "."].map((separator) => spelled(link, separator)),
    link.replace(/../g, "0x$&"),
    link.replace(/../g, "0x$& "),
    link.replace(/.{8}/g, "$& "),
    link.replace(/.{37}/g, "$&\n"),
    spelled(link, " ", unpadded),
    spelled(link, " ").replace("fe", "fffffffe"),
    `<Buffer ${spelled(link, " ")}>`,
    `recv 52 ${spelled(link, " ")} (52 bytes)`,
    `bytes.fromhex("${link.slice(0, 40)}"\n  "${link.slice(40)}")`,
    rows(link, 4, (row) => `${spelled(row, " ")}  # add 10`),
    rows(link, 16, (row, text) => `|   ${spelled(row, " ").padEnd(48)}  ${text}`),
  ])("reads %j", (text) => expectFrames(text, link));

  test.each(["28", "28000000", link.slice(0, 48)])(
    "lets %s through, though it is cut short",
    (hex) => expectFrames(hex, hex),
  );

  test("takes a message a line, whole or not", () =>
    expectFrames([link, link.slice(0, 48), done].join("\n"), link, link.slice(0, 48), done));

  test("keeps an echoed request on its own line with its error", () => {
    const error = message({ type: 2 }, u32(-22), link);
    return expectFrames(`${error.slice(0, 40)}\n${link}`, error);
  });

  test.each(["audit", "connector", "uevent"])("takes a line of %s for a datagram", (name) => {
    const text = new TextDecoder().decode(fixture(`inputs/${name}.hex`));
    return expectFrames(text, ...text.trim().split("\n"));
  });

  test.each([
    ["why is `04 00 21 00` refused?", ["04002100"]],
    [`IFLA_INFO_DATA (20 bytes): ${attributes}`, [attributes]],
    [
      `{'link': [('mac', '02:00:00:00:00:09'), ('data', '${spelled(attributes, ":")}')]}`,
      [attributes],
    ],
    [
      `got:\n${attributes.replace(/../g, " 0x$&")}\nwant:\n 0x04 0x00 0x01 0x00 0x04 0x00 0x02 0x00`,
      [attributes, "0400010004000200"],
    ],
  ])("finds it in %j, and says that it skipped the rest", async (text, hex) => {
    expect(await read(text)).toMatchObject({
      hex,
      notes: [expect.stringMatching(/^Line 1, column 1: .*skipped/)],
    });
  });

  test.each([
    ["2800000", 1, 1, /odd number/],
    ["28 00 0 00 12 00 01 03", 1, 7, /odd number/],
    ["28 00 00 00\r\n12 0g 01 03", 2, 5, /"g" is not a hex digit/],
    ["28 00 00 zz", 1, 10, /"z"/],
    ["g8 00 00 00 12 00", 1, 1, /"g"/],
    ["2800zz00", 1, 5, /"z"/],
    ["rx 28 00 00 00 12 0x=00 01 03 00 00 00", 1, 20, /"x"/],
    [`${link.slice(0, 30)}O${link.slice(31)}`, 1, 31, /"O"/],
    ["\n> \x1b[1m28\u00a000 00 0l\x1b[0m", 2, 17, /"l"/],
    ["\n  please decode this", 2, 3, /"please" is not hex/],
    ["commit 4f2a9c1de0b7a3f5c6d8e9f0a1b2c3d4e5f60718 broke 02:11:22:33:44:55", 1, 1, /not hex/],
  ])("refuses %j at its place", async (text, line, column, cause) => {
    const { message, position } = await inputErrorOf(text);
    expect(position).toEqual({ line, column });
    expect(message).toContain(`Line ${line}, column ${column}: `);
    expect(message).toMatch(cause);
  });
});

describe("arrays", () => {
  test.each([
    `[${decimal(link)}]`,
    `[${decimal(link, " ")}]`,
    decimal(link, " "),
    `[${spelled(link, ", ", unpadded)}]`,
    `[${spelled(link, ", ")}]`,
    `[\n${spelled(link, "", (byte) => `    0x${unpadded(byte)},\n`)}]`,
    `[]uint8{${spelled(link, ", ", (byte) => `0x${unpadded(byte)}`)}}`,
    `new byte[] {${spelled(link, ", ", (byte) => `(byte) ${(byte << 24) >> 24}`)}};`,
    `{error,<<${rows(link, 20, (row) => decimal(row, ",")).replaceAll("\n", ",\n  ")}>>}`,
    `let b: [u8; 52] = [52u8, /* 16, */ ${decimal(link.slice(2))} // 7, 8\n];`,
    `Packet { port: 77, groups: [1], buffer: [${decimal(link)}], mac: [2, 0, 0, 0, 0, 9] }`,
    `[${decimal(link).replace("118", "1\n18")}]`,
  ])("reads %j", (text) => expectFrames(text, link));

  test("joins a message that is printed a field at a time", () => {
    const fields = [
      [0, 8],
      [8, 12],
      [12, 16],
      [16, 24],
      [24, 32],
      [32, 40],
    ];
    return expectFrames(
      fields
        .map(([from, to], i) => `TRACE field${"abcdef"[i]}: [${decimal(done.slice(from, to))}]`)
        .join("\n"),
      done,
    );
  });

  test.each([
    ["unknown attribute 9 [4 0 0 0 0 0 0 0]", "0400000000000000"],
    ["[]uint8{0xa, 0x0}", "0a00"],
    ["[14, 0, 0, 0]", "14000000"],
  ])("reads %j", (text, hex) => expectFrames(text, hex));

  test("says when the lengths do not settle the radix, and takes the user's word", async () => {
    expect(await read("[20, 0, 0, 0]")).toMatchObject({
      hex: ["14000000"],
      warnings: [expect.stringContaining('"hex-array"')],
    });
    expect(await read("[20, 0, 0, 0]", "hex-array")).toMatchObject({
      hex: ["20000000"],
      warnings: [],
    });
  });

  test("rebuilds rust-netlink's error round the request that it echoes", () =>
    expectFrames(
      `NetlinkMessage { header: NetlinkHeader { length: ${20 + link.length / 2}, message_type: 2, flags: 0, sequence_number: 4, port_number: 81 }, payload: Error(ErrorMessage { code: Some(-19), header: [${decimal(link)}] }) }`,
      message({ type: 2, seq: 4, port: 81 }, u32(-19), link),
    ));

  test.each([
    ["[1, 2, 300, 4, 0, 0, 0, 0, 0]", /column 8: "300" is not a byte/],
    ["[28, 0, 0, x, 30, 0, 1, 3, 7, 0]", /column 12: "x" is not a number/],
    ["[2B8 0 0 0 30 0 1 3 7 0]", /column 2: "2B8"/],
    ["[q8, 0, 0, 0, 30, 0, 1, 3, 7, 0]", /column 2: "q8"/],
    ["{28, 0, 0, 0, RTM_GETLINK, 0, 1, 3}", /column 15: "RTM_GETLINK" is not a number/],
  ])("refuses %j", async (text, cause) =>
    expect((await inputErrorOf(text)).message).toMatch(cause),
  );
});

describe("strings", () => {
  const zeros = "\\0".repeat(20);

  test.each([
    [
      "Rust, where \\02 is a NUL and a digit",
      String.raw`b"4\0\0\0\x10\0\x05\0\"\xfe\0\0${zeros}\n\0\x03\0veth7\0\0\0\x08\02\0D\0\0\0"`,
    ],
    [
      "strace's octal",
      String.raw`"4\0\0\0\20\0\5\0\"\376\0\0${zeros}\n\0\3\0veth7\0\0\0\10\0002\0D\0\0\0"`,
    ],
    [
      "Python",
      String.raw`it's b'4\x00\x00\x00\x10\x00\x05\x00"\xfe\x00\x00${escaped("00".repeat(20))}\n\x00\x03\x00veth7\x00\x00\x00\x08\x002\x00D\x00\x00\x00' here`,
    ],
    ["C, in parts", rows(link, 16, (row) => `  "${escaped(row)}" /* 16 */`)],
    ["a JSON log", JSON.stringify({ msg: `bad packet b'${escaped(link)}'` })],
    ["JSON, a character a byte", JSON.stringify(bytesOf(link).toString("latin1"))],
    ["a wrap inside escapes", `"${escaped(link).replace(/.{41}/g, "$&\n")}"`],
    ["bare rows with remarks", rows(link, 8, (row) => `    ${escaped(row)}  looks right`)],
    [
      "a remark inside the quotes",
      `[]byte("${escaped(link.slice(0, 2))} <--- this one\n${escaped(link.slice(2))}")`,
    ],
  ])("reads %s", (_, text) => expectFrames(text, link));

  test("reads Go's \\u as UTF-8", () =>
    expectFrames(String.raw`"\b\x00\x01\x00\u0085\a\v"`, "08000100c285070b"));

  test("drops an escape that the paste cut in two", () =>
    expectFrames(`b'${escaped(link.slice(0, 48))}\\x0`, link.slice(0, 48)));

  test("refuses an escape that no language has", async () => {
    expect((await inputErrorOf(String.raw`b'\x08\x00\x01\x00\q\x00'`)).message).toMatch(
      /column 19: "\\q"/,
    );
  });

  test("reads both columns of diff -y", async () => {
    const [left, right] = [attr(1, u32(7)) + attr(2, u32(1)), attr(1, u32(7)) + attr(2, u32(9))];
    const text = rows(
      left,
      4,
      (row, _, at) =>
        `${escaped(row)}${at === 12 ? "\t\t      |\t" : "\t\t\t"}${escaped(right.slice(2 * at, 2 * at + 8))}`,
    );
    await expectFrames(text, left, right);
  });
});

test.each([
  ["AAAAAA==", "00000000"],
  ["9QM=", "f503"],
  ["YWRkQC9kZXZpY2VzL3ZpcnR1YWwvbmV0", "616464402f646576696365732f7669727475616c2f6e6574"],
])("%s alone is base64, although it is no message", (text, hex) => expectFrames(text, hex));

test("base64, wrapped or an item a line", async () => {
  const base64 = (hex) => bytesOf(hex).toString("base64");
  await expectFrames(base64(link).replace(/.{32}/g, "$&\n"), link);
  await expectFrames(
    `From internal/netlinkwrapper/connection:\n- \`${base64(link)}\`\n- \`${base64(done)}\``,
    link,
    done,
  );
});

test("a pyroute2 dump ends at its mark", async () => {
  const text = `# two\n${spelled(link, ":")}\n\n${escaped(done)}  # done\n#: application/json\n[{"mac": "00:00:00:00:00:00:00:00"}]`;
  expect(await read(text)).toMatchObject({ format: "pyroute2", hex: [link, done], warnings: [] });
});
