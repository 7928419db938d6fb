// Names the files that people bring and that cannot be read.
import { decodeText } from "../../bytes/text.ts";
import { startsWith } from "../../bytes/sink.ts";
import { wasCapture } from "./recoded.ts";

const CR = 0x0d;
const LF = 0x0a;

const REMEDY = "Write it with tcpdump -w FILE, and copy it as a binary file.";
export const TEXT_MODE = `This capture went through a text-mode transfer or redirect, which changed every LF byte into CR LF. ${REMEDY}`;
const RECODED = `This capture was recoded as text, as PowerShell's > does, and its bytes are lost. ${REMEDY}`;

const unpackFirst = (name: string, command: string) =>
  `This is ${name}. Unpack it first (${command}); only gzip is unpacked here.`;
const notNetlink = (name: string) => `This is ${name}, not a capture or a dump of netlink.`;

const BY_MAGIC: [magic: string, message: string][] = [
  ["\r\n\r\r\r\n", TEXT_MODE],
  ["\xfd7zXZ\0", unpackFirst("an xz file", "xz -d")],
  ["\x28\xb5\x2f\xfd", unpackFirst("a zstd file", "zstd -d")],
  ["\x04\x22\x4d\x18", unpackFirst("an lz4 file", "lz4 -d")],
  ["BZh91AY", unpackFirst("a bzip2 file", "bzip2 -d")],
  ["PK\x03\x04", unpackFirst("a zip archive", "unzip")],
  ["7z\xbc\xaf", unpackFirst("a 7-Zip archive", "7z x")],
  ["\x7fELF", notNetlink("a program or a core dump")],
  ["\x89PNG", notNetlink("a PNG image")],
  ["\xff\xd8\xff\xe0", notNetlink("a JPEG image")],
  ["%PDF-", notNetlink("a PDF document")],
];

/** Why a file of a known kind cannot be read. */
export function whyUnreadable(bytes: Uint8Array): string | undefined {
  const known = BY_MAGIC.find(([magic]) => startsWith(bytes, magic));
  if (known) return known[1];
  if (startsWith(bytes.subarray(257), "ustar")) return unpackFirst("a tar archive", "tar xf");
  return wasCapture(decodeText(bytes.subarray(0, 64))) ? RECODED : undefined;
}

/** Whether there are LF bytes, and a CR before each. */
export function hasOnlyCrlf(bytes: Uint8Array): boolean {
  let count = 0;
  for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1), count++)
    if (bytes[at - 1] !== CR) return false;
  return count > 0;
}
