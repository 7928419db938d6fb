// The least that any index of a little-endian pcap costs in Node: read it, and note each message's start.
import { readFileSync } from "node:fs";

const [FILE_HEADER, RECORD_HEADER, COOKED_HEADER, NETLINK_HEADER] = [24, 16, 16, 16];

const { buffer, byteOffset, length } = readFileSync(process.argv[2]);
const file = new DataView(buffer, byteOffset, length);
const starts = new Uint32Array(length / NETLINK_HEADER);
let count = 0;
for (let record = FILE_HEADER, end; record < length; record = end) {
  end = record + RECORD_HEADER + file.getUint32(record + 8, true);
  for (let at = record + RECORD_HEADER + COOKED_HEADER; at + NETLINK_HEADER <= end;) {
    const size = file.getUint32(at, true);
    if (size < NETLINK_HEADER) break;
    starts[count++] = at;
    at += (size + 3) & ~3;
  }
}
console.log(count);
