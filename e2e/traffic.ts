// Traffic that a test writes to a stream, a packet at a time.
import { attr, message, pcap, u32 } from "../src/testing/build.ts";

const [RTM_NEWROUTE, NLMSG_ERROR] = [24, 2];

export const PCAP_HEADER = pcap(0);
export const packets = (...frames) => pcap(0, ...frames).subarray(PCAP_HEADER.length);

/** Asks for 10.0.N.0/24 on interface 1, with NLM_F_REQUEST, ACK, EXCL and CREATE. */
export const addRoute = (n) =>
  message(
    { type: RTM_NEWROUTE, flags: 0x605, seq: n },
    "02180000fe03fd0100000000",
    attr(1, Buffer.of(10, 0, n, 0).toString("hex")),
    attr(4, u32(1)),
  );

export const answer = (n, errno = 0) =>
  message(
    { type: NLMSG_ERROR, flags: 0x100, seq: n, port: 7 },
    u32(-errno >>> 0),
    addRoute(n).slice(0, 32),
  );

/** The routes from `first` to `last`, each asked for and acked. */
export const routes = (first, last) =>
  packets(
    ...Array.from({ length: last - first + 1 }, (_, i) => [
      addRoute(first + i),
      answer(first + i),
    ]).flat(),
  );
