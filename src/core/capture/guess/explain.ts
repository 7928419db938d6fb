// Puts the guesses about an input's frames into words.
import type { ByteOrder, ByteView } from "../../bytes/view.ts";
import { framingOf, protocolName, ROUTE } from "../../spec/protocols.ts";
import type { Guess } from "../options.ts";
import { UNKNOWN_PROTOCOL } from "./echo.ts";
import { couldBeHeader } from "./lengths.ts";
import type { ProtocolFit } from "./protocol.ts";

interface Explained {
  view: ByteView;
  protocol: number;
  isFragment: boolean;
  byteOrder?: ByteOrder;
  /** Why a header lost, where it came close. */
  reason?: string;
}

export function explain(readings: Explained[], fits: ProtocolFit[]): Guess[] {
  const guesses: Guess[] = [];
  const whole = readings.filter(({ isFragment }) => !isFragment);
  const [first] = whole;
  if (whole.length < readings.length)
    guesses.push({
      subject: "start",
      value: "fragment",
      reason:
        readings.find(({ reason }) => reason)?.reason ??
        "the bytes do not start with a netlink header",
    });
  if (first) {
    const chosen = fits.toSorted((a, b) => b.score - a.score);
    const protocols = [...new Set(whole.map(({ protocol }) => protocol))];
    const reasons = protocols.map(
      (protocol) =>
        chosen.find((candidate) => candidate.protocol === protocol)?.reason ??
        (protocol === UNKNOWN_PROTOCOL
          ? "an echoed header alone could be a generic family's or another protocol's, so no family is named"
          : protocol === ROUTE
            ? "nothing in the bytes tells, and route is the commonest"
            : framingOf(protocol) === "headerless"
              ? "the first bytes are this protocol's"
              : "other messages of the input are of this protocol"),
    );
    guesses.push({
      subject: "protocol",
      value: protocols.map(protocolName).join(", "),
      reason: reasons.join("; "),
    });
  }
  const [any] = first ? [first] : readings;
  if (any) {
    const order = any.byteOrder ?? any.view.order;
    const { view } = any;
    const reason =
      any.isFragment || view.length < 4 || !couldBeHeader(view)
        ? order === "big"
          ? "only so do the attributes' lengths fit"
          : "nothing speaks against the commoner order"
        : `nlmsg_len reads ${view.u32(0)} this way, and ${view.u32(0, !view.little)} the other`;
    guesses.push({ subject: "byteOrder", value: order, reason });
  }
  return guesses;
}
