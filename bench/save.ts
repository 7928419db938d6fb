// Times saving every row of a capture, and every other one.
// npx tsx bench/save.ts CAPTURE
import { readFileSync } from "node:fs";
import { saveRows } from "../src/core/export/save.ts";
import { open } from "./routing.ts";

const [file] = process.argv.slice(2);
if (!file) throw new Error("usage: npx tsx bench/save.ts CAPTURE");

const capture = await open(new Uint8Array(readFileSync(file)));

// With every other row, no two messages share a packet.
for (const step of [1, 2])
  for (const format of ["pcap", "pcapng"] as const) {
    const rows = Uint32Array.from({ length: capture.count / step }, (_, i) => i * step);
    const before = process.cpuUsage();
    let size = 0;
    for await (const chunk of saveRows(capture, rows, format)) size += chunk.length;
    const { user, system } = process.cpuUsage(before);
    const [megabytes, time] = [size / 1e6, (user + system) / 1000].map(Math.round);
    console.log(
      `${format}, ${rows.length} rows, ${megabytes ?? 0} MB: ${time ?? 0} ms of processor time`,
    );
  }
