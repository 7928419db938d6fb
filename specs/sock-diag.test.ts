import { Buffer } from "node:buffer";
import { describe, expect, it } from "vitest";
import { attr, message, pcap, str, u16, u32, u64, u8, zeros } from "../src/testing/build.ts";
import { decodeAll, faults, fieldsNamed, fixture } from "../src/testing/open.ts";

const [AF_UNIX, AF_INET, AF_NETLINK, AF_PACKET] = [1, 2, 16, 17];
const textOf = (parent, name) => fieldsNamed(parent, name)[0].text;
const one = async (header, ...payload) =>
  (await decodeAll(pcap(4, message(header, ...payload))))[0];
const reply = (...payload) => one({ type: 20, flags: 2, seq: 1, port: 9 }, ...payload);

const SOCKET_ID = `00501f90c0000201${zeros(12)}c0000202${zeros(24)}`;
const inetReply = (state, ...attributes) =>
  reply(u8(AF_INET) + u8(state) + zeros(2) + SOCKET_ID + zeros(20), ...attributes);
const inetRequest = (protocol) => u8(AF_INET) + u8(protocol) + zeros(2) + u32(0xfff);

/** A struct of this size that is zero but for some hex at some offsets. */
function struct(size, values) {
  const bytes = Buffer.alloc(size);
  for (const [offset, hex] of Object.entries(values)) bytes.write(hex, Number(offset), "hex");
  return bytes.toString("hex");
}

describe("what ss asked and printed", async () => {
  const messages = (await decodeAll(fixture("sock-diag.pcap"))).filter(
    (m) => m.protocol === "sock-diag",
  );
  const replies = (family) => messages.filter((m) => m.role === "reply" && m.family === family);

  it("tells the four families apart", () => {
    const counts = ["inet", "unix", "netlink", "packet"].map(
      (name) => replies(`${name}-diag`).length,
    );
    expect(counts).toEqual([6, 3, 8, 1]);
  });

  it("sums up sockets and filters", () => {
    expect(messages.map((m) => m.summary)).toEqual(
      expect.arrayContaining([
        "listen [::1]:8443 [::]:* send-q 128 cubic",
        "established 127.0.0.1:37670 127.0.0.1:8001 cubic rtt 5.104 ms mss 1448 cwnd 17 segments",
        "stream listen /tmp/demo.sock inode 1749 send-q 128",
        "tcp inet sockets state established filter dst *:8001",
        "sock-diag port 976",
      ]),
    );
  });

  it.each([
    ["tcpi_snd_wscale", "7"],
    ["tcpi_rto", "208 ms"],
    ["tcpi_delivery_rate_app_limited", "1"],
    ["tcpi_delivery_rate", "20.91 Mbit/s"],
    ["tcpi_busy_time", "4 ms"],
    ["tcpi_min_rtt", "3.475 ms"],
    ["SK_MEMINFO_SNDBUF", "87040"],
    ["tcpi_snd_mss", "1448 bytes (effective send MSS; 1460 before the 12-byte timestamp option)"],
    [
      "tcpi_advmss",
      "1448 bytes (advertised MSS less the 12-byte timestamp option; 1460 before it)",
    ],
    ["tcpi_rcv_mss", "536 bytes (estimate of the peer's effective send MSS)"],
  ])("reads the client's %s", (name, text) => {
    expect(textOf(replies("inet-diag")[2], name)).toBe(text);
  });

  it("leaves nothing unknown, and finds no fault", () => {
    expect(faults(messages)).toEqual([]);
  });
});

describe("INET_DIAG_INFO", () => {
  const tcpInfo = (state, options) =>
    attr(2, struct(104, { 0: u8(state), 5: u8(options), 16: u32(1460), 84: u32(1460) }));

  it("adds nothing to an MSS without timestamps", async () => {
    const socket = await inetReply(1, tcpInfo(1, 2));
    expect(textOf(socket, "tcpi_snd_mss")).toBe("1460 bytes (effective send MSS)");
    expect(textOf(socket, "tcpi_advmss")).toBe("1460 bytes (advertised MSS)");
  });

  it("adds nothing to advmss before the handshake has ended", async () => {
    expect(textOf(await inetReply(3, tcpInfo(3, 1)), "tcpi_advmss")).toBe(
      "1460 bytes (advertised MSS)",
    );
  });

  it("reads the Accurate ECN members of a 280-byte tcp_info", async () => {
    const socket = await inetReply(1, attr(2, struct(280, { 6: "97", 272: u32(5), 276: u32(2) })));
    const names = ["tcpi_snd_wscale", "tcpi_rcv_wscale", "tcpi_received_ce_bytes", "tcpi_ecn_mode"];
    expect(names.map((name) => textOf(socket, name))).toEqual([
      "7",
      "9",
      "5 bytes",
      "TCPI_ECN_MODE_ACCECN",
    ]);
  });

  it.each([40, 96])("takes %i bytes as mptcp_info", async (size) => {
    const socket = await inetReply(1, attr(2, struct(size, { 0: "02", 12: u32(0xabcd) })));
    expect(textOf(socket, "INET_DIAG_INFO")).toBe("mptcp token 0xabcd subflows 2");
  });

  it("reads an SCTP association, with SCTP's states", async () => {
    const peer = `${u16(AF_INET)}1f90c0000202`;
    const info = struct(368, { 0: u32(1), 4: u32(3), 16: u16(10) + u16(5), 168: peer });
    const socket = await inetReply(3, attr(2, info), attr(13, struct(128, { 0: peer })));
    expect(textOf(socket, "idiag_state")).toBe("SCTP_STATE_ESTABLISHED");
    expect(textOf(socket, "INET_DIAG_INFO")).toBe(
      "established streams 10 in 5 out primary 192.0.2.2:8080",
    );
  });
});

describe("other layouts from the headers", () => {
  it("reads kernel TLS", async () => {
    const tls = attr(2, attr(1, u16(0x304)), attr(2, u16(52)), attr(3, u16(2)));
    const socket = await inetReply(1, attr(19, attr(1, str("tls")), tls));
    expect(textOf(socket, "INET_DIAG_ULP_INFO")).toBe("tls 1.3 aes-gcm-256 tx sw");
  });

  it("reads each operand of a filter", async () => {
    const op = (code, no, operand = "") =>
      u8(code) + u8(4 + operand.length / 2) + u16(no) + operand;
    const program = [
      op(2, 44, zeros(2) + u16(1024)),
      op(8, 20, `${u8(AF_INET)}${u8(24)}0000${u32(-1)}c0000200`),
      op(1, 16),
      op(10, 16, u32(1) + u32(0xff)),
    ];
    const { summary } = await one(
      { type: 20, flags: 0x301 },
      inetRequest(6),
      zeros(48),
      attr(1, ...program),
      attr(3, u32(262)),
    );
    expect(summary).toBe(
      "mptcp inet sockets in any state filter sport >= 1024, dst 192.0.2.0/24, jump 16, fwmark 0x1/0xff",
    );
  });

  it("reads SOCK_DESTROY", async () => {
    expect(await one({ type: 21, flags: 5 }, inetRequest(6), SOCKET_ID)).toMatchObject({
      symbol: "SOCK_DESTROY",
      summary: "tcp inet 192.0.2.1:80 192.0.2.2:8080",
    });
  });

  it("reads TCPDIAG_GETSOCK, whose states follow the id", async () => {
    expect(
      await one({ type: 18, flags: 0x301 }, u32(AF_INET), zeros(48), u32(1 << 10), u32(0)),
    ).toMatchObject({
      symbol: "TCPDIAG_GETSOCK",
      summary: "inet sockets state listen",
    });
  });

  it("keeps the name of an abstract Unix socket", async () => {
    const socket = await reply(u8(AF_UNIX) + u8(1) + u8(10) + zeros(13), attr(0, "00610062"));
    expect(fieldsNamed(socket, "UNIX_DIAG_NAME")[0].value).toBe("@a@b");
  });

  it("reads a netlink socket's groups", async () => {
    const socket = await reply(
      u8(AF_NETLINK) + u8(3) + zeros(2) + u32(5) + zeros(20),
      attr(1, u64(0x11)),
    );
    expect(socket.summary).toBe("route port 5 groups 0x11");
  });

  it("reads a packet socket's memberships, which have no attribute headers", async () => {
    const memberships = [u16(0) + u16(6) + "01005e000001" + zeros(26), u16(1) + zeros(34)];
    const list = attr(1, ...memberships.map((rest) => u32(2) + u32(1) + rest));
    const socket = await reply(u8(AF_PACKET) + u8(3) + u16(3) + zeros(12), list);
    expect(textOf(socket, "PACKET_DIAG_MCLIST")).toBe(
      "multicast 01:00:5e:00:00:01 dev if2, promisc dev if2",
    );
  });
});
