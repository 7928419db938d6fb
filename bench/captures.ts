// The captures that the benchmark reads.
import { closeSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { attr, message, pcap, u32 } from "../src/testing/build.ts";

const PCAP_HEADER = 24;
const MIXED = [
  "bridge",
  "errors",
  "generic",
  "link",
  "neigh",
  "netfilter",
  "nftables",
  "nlctrl",
  "route",
  "sock-diag",
  "tc",
  "wifi",
  "xfrm",
];

/** A BGP table load: 200,000 routes, each requested, announced and acked, and then dumped twice. */
export function writeTableLoad(file: string): void {
  const route = (i: number) => {
    const id = i.toString(16).padStart(6, "0");
    const [header, destination, gateway] =
      i % 5
        ? ["0218", `${id}00`, "c0000201"]
        : ["0a40", `20010db800${id}`.padEnd(32, "0"), "fe80".padEnd(31, "0") + "1"];
    return `${header}0000feba000100000000${attr(15, u32(254))}${attr(1, destination)}${attr(5, gateway)}${attr(4, u32(2))}`;
  };
  const routes = Array.from({ length: 200_000 }, (_, i) => route(i));
  const adds = routes.flatMap((body, i) => {
    const request = message({ type: 24, flags: 0x605, seq: i + 1 }, body);
    const answer = { seq: i + 1, port: 7 };
    return [
      request,
      message({ type: 24, flags: 0x600, ...answer }, body),
      message({ type: 2, flags: 0x100, ...answer }, u32(0), request.slice(0, 32)),
    ];
  });
  const dump = (seq: number) => {
    const replies = routes.map((body) => message({ type: 24, flags: 2, seq, port: 8 }, body));
    const frames = Array.from({ length: replies.length / 400 }, (_, i) =>
      replies.slice(400 * i, 400 * (i + 1)).join(""),
    );
    return [
      message({ type: 26, flags: 0x301, seq }, "00".repeat(12)),
      ...frames,
      message({ type: 3, flags: 2, seq, port: 8 }, u32(0)),
    ];
  };
  const frames = [...adds, ...dump(300_000), ...dump(300_001)];
  const chunks = Array.from({ length: Math.ceil(frames.length / 1000) }, (_, i) =>
    pcap(0, ...frames.slice(1000 * i, 1000 * (i + 1))),
  );
  writeFileSync(
    file,
    Buffer.concat(chunks.map((chunk, i) => chunk.subarray(i === 0 ? 0 : PCAP_HEADER))),
  );
}

function writeRepeated(file: string, captures: Buffer[], times: number): void {
  const out = openSync(file, "w");
  writeSync(out, captures[0]?.subarray(0, PCAP_HEADER) ?? Buffer.alloc(0));
  for (let i = 0; i < times; i++)
    for (const capture of captures) writeSync(out, capture.subarray(PCAP_HEADER));
  closeSync(out);
}

/** The recordings of all families, over and over, to about `size` bytes. */
export function writeMixed(file: string, size: number): void {
  const captures = MIXED.map((name) => readFileSync(`fixtures/${name}.pcap`));
  writeRepeated(file, captures, Math.round(size / Buffer.concat(captures).length));
}

export function writeTenfold(file: string, original: string): void {
  writeRepeated(file, [readFileSync(original)], 10);
}

/** One link message of a megabyte, with 131,000 attributes. */
export function writeHugeMessage(file: string): void {
  const attributes = Array.from({ length: 131_000 }, (_, i) => attr(4, u32(i))).join("");
  writeFileSync(file, message({ type: 16 }, "00".repeat(16), attributes), "hex");
}
