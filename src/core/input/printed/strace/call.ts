// One system call, as strace prints it.
import type { ByteSink } from "../../../bytes/sink.ts";
import type { Frame } from "../../frame.ts";
import type { Span } from "../../text/reading.ts";

export interface Call {
  /** Empty where the paste starts in the middle of a call. */
  name: string;
  /** Of the thread. */
  pid: string;
  /** The thread's name, as -Y prints it. */
  comm?: string;
  /** Seconds since 1970, as -ttt prints them. */
  time?: string;
  resumedAt?: string;
  /** All after the opening parenthesis, with wrapped and resumed parts joined. */
  text: string;
  spans: [Span, ...Span[]];
  /** What -e read= and -e write= printed, a datagram each. */
  dumps: ByteSink[];
  /** Where a row of a dump is missing or damaged. */
  damageAt?: number;
}

export const isSending = (name: string): boolean => /^(?:send|write)/.test(name);

export const descriptorOf = ({ text }: Call): string => /^\d+/.exec(text)?.[0] ?? "";

export const startsThread = ({ name, text }: Call): boolean =>
  name.startsWith("clone") && text.includes("CLONE_THREAD");

/** Undefined where the call has not returned. */
export function resultOf({ text }: Call): number | undefined {
  const [, result] = /\) += (-?\d+)[^"]*$/.exec(text.slice(-200)) ?? [];
  return result === undefined ? undefined : Number(result);
}

/** When a datagram was sent, or when the call that waited for it ended, as far as -T shows that. */
export function timeOf(call: Call): Pick<Frame, "seconds" | "nanoseconds"> {
  if (call.time === undefined) return {};
  if (isSending(call.name)) return sumOf(call.time);
  const [, duration] = / <(\d+\.\d+)>$/.exec(call.text.slice(-40)) ?? [];
  return duration === undefined ? sumOf(call.resumedAt ?? call.time) : sumOf(call.time, duration);
}

/** Kept apart, since a double cannot hold both seconds since 1970 and nanoseconds. */
function sumOf(...times: string[]): Pick<Frame, "seconds" | "nanoseconds"> {
  let [seconds, nanoseconds] = [0, 0];
  for (const time of times) {
    const [whole, fraction = ""] = time.split(".");
    seconds += Number(whole);
    nanoseconds += Number(fraction.padEnd(9, "0").slice(0, 9));
  }
  return { seconds: seconds + Math.floor(nanoseconds / 1e9), nanoseconds: nanoseconds % 1e9 };
}

/** Whether -y or -yy shows that the descriptor is a file, a pipe or a socket of another kind. */
export const isOnOtherDescriptor = ({ text }: Call): boolean =>
  /^\d+<(?!NETLINK[:>]|socket[:>])/i.test(text);
