// What pcap and pcapng share: finding the netlink in a packet, and accounting for the rest.
import type { GrowingBytes } from "../../bytes/growing.ts";
import { counted } from "../../bytes/text.ts";
import { ARPHRD_NETLINK, SLL, SLL2 } from "../cooked.ts";
import type { Frame, Notice } from "../frame.ts";
import { LINKTYPE_NETLINK } from "./numbers.ts";

const LINKTYPE_LINUX_SLL = 113;
const LINKTYPE_LINUX_SLL2 = 276;

const LINK_NAMES = new Map([
  [0, "loopback"],
  [1, "Ethernet"],
  [9, "PPP"],
  [12, "raw IP"],
  [101, "raw IP"],
  [105, "802.11"],
  [108, "loopback"],
  [LINKTYPE_LINUX_SLL, "other"],
  [127, "802.11 radiotap"],
  [189, "USB"],
  [201, "Bluetooth"],
  [220, "USB"],
  [227, "CAN"],
  [228, "IPv4"],
  [229, "IPv6"],
  [239, "NFLOG"],
  [LINKTYPE_NETLINK, "empty"],
  [LINKTYPE_LINUX_SLL2, "other"],
]);

const HOW_TO_CAPTURE =
  "To capture netlink: ip link add nlmon0 type nlmon; ip link set nlmon0 up; tcpdump -i nlmon0 -w netlink.pcap";

/** One walk over the packets of a capture. */
export class Packets {
  /** How many frames there have been, of any kind. */
  count = 0;
  private otherRecords = 0;
  private readonly skipped = new Map<number, number>();

  constructor(
    private readonly file: GrowingBytes,
    private readonly report: (notice: Notice) => void,
  ) {}

  /** Counts a packet, and gives its frame if it is netlink. The caller adds time and host. */
  next(linkType: number, start: number, end: number, snapped: boolean): Frame | undefined {
    const number = ++this.count;
    const { view } = this.file;
    const cooked = linkType === LINKTYPE_LINUX_SLL2 ? SLL2 : SLL;
    const isNetlink =
      end - start > cooked.size &&
      (linkType === LINKTYPE_NETLINK ||
        ((linkType === LINKTYPE_LINUX_SLL || linkType === LINKTYPE_LINUX_SLL2) &&
          view.u16(start + cooked.hardwareTypeAt, false) === ARPHRD_NETLINK));
    if (!isNetlink) {
      this.skipped.set(linkType, (this.skipped.get(linkType) ?? 0) + 1);
      return undefined;
    }
    return {
      number,
      start: start + cooked.size,
      end,
      seconds: undefined,
      nanoseconds: 0,
      protocol: view.u16(start + cooked.protocolAt, false),
      host: 0,
      snapped,
    };
  }

  /** Counts a record that is no packet, and has a frame number all the same. */
  skipRecord(): void {
    this.count++;
    this.otherRecords++;
  }

  cutShort(inside = `frame ${this.count + 1}`): void {
    this.warn(`The file ends inside ${inside}, after ${counted(this.file.length, "byte")}.`);
  }

  damaged(at: number, cause: string): void {
    this.warn(
      `The file is damaged at byte ${at}, after ${counted(this.count, "frame")}, and was read no further: ${cause}.`,
    );
  }

  /** Says what was skipped. */
  finish(): void {
    const { otherRecords } = this;
    const total = [...this.skipped.values()].reduce((sum, count) => sum + count, otherRecords);
    const kinds = [...this.skipped]
      .slice(0, 8)
      .map(([type, count]) =>
        counted(count, `${LINK_NAMES.get(type) ?? `link type ${type}`} packet`),
      )
      .concat(otherRecords > 0 ? counted(otherRecords, "other record") : [])
      .join(", ");
    if (total === this.count)
      this.report({
        severity: "note",
        text: `It holds ${kinds || "0 packets"}. ${HOW_TO_CAPTURE}`,
      });
    else if (total > 0)
      this.report({ severity: "note", text: `Skipped, as they hold no netlink: ${kinds}.` });
  }

  private warn(text: string): void {
    this.report({ severity: "warning", text });
  }
}
