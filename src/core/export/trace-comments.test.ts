import { expect, test } from "vitest";
import { concat } from "../bytes/sink.ts";
import { decodeAll, open } from "../../testing/open.ts";
import { saveRows } from "./save.ts";

const header = (length, type) =>
  `{nlmsg_len=${length}, nlmsg_type=${type}, nlmsg_flags=0, nlmsg_seq=7, nlmsg_pid=0}`;
const link = `[${header(48, "RTM_NEWLINK")}, {ifi_family=AF_UNSPEC, ifi_type=0, ifi_index=if_nametoindex("eth0"), ifi_flags=0, ifi_change=0}, ...]`;
const TRACE = `socket(AF_NETLINK, SOCK_RAW, NETLINK_ROUTE) = 3
setsockopt(3, SOL_NETLINK, NETLINK_EXT_ACK, [1], 4) = 0
sendto(3, ${header(16, "RTM_GETLINK")}, 16, 0, NULL, 0) = -1 EPERM (Operation not permitted)
recvfrom(3, 0x7ffd5e1c0a10, 99, 0, NULL, NULL) = -1 ENOBUFS (No buffer space available)
recvfrom(3, [${link}, ${link}, ...], 999, 0, NULL, NULL) = 200
recvfrom(3, ${header(900, "RTM_NEWLINK")}, 16, MSG_TRUNC, NULL, NULL) = 900
`;

test("pcapng keeps a trace's marks and what it says of each call", async () => {
  const { capture } = await open(TRACE);
  const rows = [0, 1, 2, 3];
  const chunks = [];
  for await (const chunk of saveRows(capture, rows, "pcapng")) chunks.push(chunk);
  const file = concat(chunks);
  const { index } = (await open(file)).capture;
  const options = { NETLINK_EXT_ACK: true, NETLINK_CAP_ACK: false, NETLINK_GET_STRICT_CHK: false };
  const dump = { options, earlierReceiveError: "ENOBUFS", leftOut: 104 };
  expect(rows.map((row) => index.call(row))).toEqual([
    { options, sendError: "EPERM" },
    dump,
    dump,
    { options, truncated: { kept: 16, size: 900 } },
  ]);
  expect(index.unreliableBytes(2)).toEqual([
    { offset: 20, length: 4, reason: expect.stringContaining("eth0") },
    { offset: 32, length: 16, reason: expect.any(String), isBlank: true },
  ]);
  const findingsOf = async (content) => (await decodeAll(content)).map(({ findings }) => findings);
  expect(await findingsOf(file)).toEqual(await findingsOf(TRACE));
});
