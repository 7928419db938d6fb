// The device that an ethtool request names, and what the kernel has said of it before.
import type { Fields } from "../../../access/fields.ts";
import type { Capture } from "../../../capture/capture.ts";
import type { Refused } from "../explainer.ts";
import { deviceNamed, type Device } from "../generic/device.ts";
import { following, History, isWhole, type Step } from "../generic/history.ts";

/** Each command has a name of its own for the nest. */
export function headerOf(message: Fields): Fields | undefined {
  const header = message.root.children.findLast(({ name }) => name === "header");
  return header && message.nest(header.title);
}

export function deviceOf(refused: Refused): Device | undefined {
  const header = headerOf(refused.request);
  return deviceNamed(
    refused,
    header?.field("ETHTOOL_A_HEADER_DEV_INDEX"),
    header?.field("ETHTOOL_A_HEADER_DEV_NAME"),
  );
}

/** "RINGS" of ETHTOOL_MSG_RINGS_SET, of its reply and of its notification. */
export const subjectOf = (operation: string): string | undefined =>
  /^ETHTOOL_MSG_(\w+?)_(GET|SET|NTF|ACT)/.exec(operation)?.[1];

class Replies {
  /** Rows, by subject and device. */
  readonly rows: History<number>;

  constructor(capture: Capture) {
    this.rows = new History(capture);
  }

  take({ row, operation, message }: Step): void {
    if (!/_(GET_REPLY|NTF)$/.test(operation) || !isWhole(message)) return;
    const subject = subjectOf(operation);
    const header = headerOf(message);
    this.rows.set(row, `${subject} index ${header?.number("ETHTOOL_A_HEADER_DEV_INDEX")}`, row);
    this.rows.set(row, `${subject} name ${header?.string("ETHTOOL_A_HEADER_DEV_NAME")}`, row);
    for (const set of message.nests(
      "ETHTOOL_A_STRSET_STRINGSETS",
      "ETHTOOL_A_STRINGSETS_STRINGSET",
    ))
      if (set.has("ETHTOOL_A_STRINGSET_STRINGS"))
        this.rows.set(row, set.symbols("ETHTOOL_A_STRINGSET_ID")[0], row);
  }
}

const repliesOf = following("ethtool", Replies);

export interface Reply {
  row: number;
  message: Fields;
}

const replyAt = ({ reader }: Refused, row: number | undefined) =>
  row === undefined ? undefined : { row, message: reader.read(row) };

/** The last that describes the settings which the request would change. */
export function lastReply(refused: Refused, { ifindex, name, link }: Device): Reply | undefined {
  const key = ifindex === undefined ? `name ${name}` : `index ${ifindex}`;
  const row = repliesOf(refused).rows.at(
    refused.requestRow,
    `${subjectOf(refused.operation)} ${key}`,
  );
  return replyAt(refused, row !== undefined && row > (link?.madeIn ?? -1) ? row : undefined);
}

/** The last list of a string set that belongs to no device, such as ETH_SS_FEATURES. */
export function lastStrings(refused: Refused, id: string) {
  const reply = replyAt(refused, repliesOf(refused).rows.at(refused.requestRow, id));
  const strings = reply?.message
    .nests("ETHTOOL_A_STRSET_STRINGSETS", "ETHTOOL_A_STRINGSETS_STRINGSET")
    .find((set) => set.symbols("ETHTOOL_A_STRINGSET_ID").includes(id))
    ?.nests("ETHTOOL_A_STRINGSET_STRINGS", "ETHTOOL_A_STRINGS_STRING")
    .flatMap((string) => string.string("ETHTOOL_A_STRING_VALUE") ?? []);
  return reply && strings && { row: reply.row, strings };
}
