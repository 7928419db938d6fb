"""Sends one datagram of netlink messages, reads the answers, and fails if one is an error.

usage: send.py PROTOCOL HEX [strict] [family=NAME] [STAND_IN=INTERFACE]...
"""
import _socket as socket
import sys

SOL_NETLINK, NETLINK_EXT_ACK, NETLINK_GET_STRICT_CHK = 270, 11, 12
NLMSG_ERROR, NLMSG_DONE, GENL_ID_CTRL = 2, 3, 16
CTRL_CMD_GETFAMILY, CTRL_ATTR_FAMILY_ID, CTRL_ATTR_FAMILY_NAME = 3, 1, 2


def packed(value, size):
    return value.to_bytes(size, sys.byteorder)


def number(data, signed=False):
    return int.from_bytes(data, sys.byteorder, signed=signed)


def records(data, length_size):
    while data:
        length = number(data[:length_size])
        yield data[:length]
        data = data[(length + 3) & ~3 :]


def exchange(datagram):
    """The kernel answers before the send returns, so nothing is waited for."""
    sock.sendto(datagram, (0, 0))
    answers = []
    try:
        while True:
            answers += records(sock.recv(65536, socket.MSG_DONTWAIT), 4)
    except BlockingIOError:
        pass
    for answer in answers:
        if number(answer[4:6]) in (NLMSG_ERROR, NLMSG_DONE) and number(answer[16:20], True) < 0:
            sys.exit(f"refused with errno {-number(answer[16:20], True)}")
    return answers


def family_id(name):
    text = name.encode() + b"\0"
    body = bytes([CTRL_CMD_GETFAMILY, 1, 0, 0])
    body += packed(4 + len(text), 2) + packed(CTRL_ATTR_FAMILY_NAME, 2) + text + bytes(-len(text) % 4)
    (reply,) = exchange(packed(16 + len(body), 4) + packed(GENL_ID_CTRL, 2) + packed(1, 2) + bytes(8) + body)
    return next(one[4:6] for one in records(reply[20:], 2) if number(one[2:4]) == CTRL_ATTR_FAMILY_ID)


sock = socket.socket(socket.AF_NETLINK, socket.SOCK_RAW, int(sys.argv[1]))
sock.setsockopt(SOL_NETLINK, NETLINK_EXT_ACK, 1)
request = bytes.fromhex(sys.argv[2])
for option in sys.argv[3:]:
    key, _, name = option.partition("=")
    if key == "strict":
        sock.setsockopt(SOL_NETLINK, NETLINK_GET_STRICT_CHK, 1)
    elif key == "family":
        request = request[:4] + family_id(name) + request[6:]
    else:
        for order in ("little", "big"):
            request = request.replace(int(key).to_bytes(4, order), socket.if_nametoindex(name).to_bytes(4, order))
if not exchange(request):
    sys.exit("no answer")
