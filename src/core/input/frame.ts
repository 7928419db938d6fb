import type { GrowingBytes } from "../bytes/growing.ts";
import type { ByteOrder } from "../bytes/view.ts";
import type { Excerpt } from "./excerpt.ts";

/** Bytes that the tool which printed them loses or misstates. */
export interface Unreliable {
  /** From the frame's start. */
  offset: number;
  length: number;
  reason: string;
  /** The text gives nothing here, and zeros fill the place. Otherwise a usable value stands in. */
  isBlank?: boolean;
}

/** The program that sent or got a datagram. */
export interface Process {
  pid: number;
  name: string;
}

/** Each is on, off, or undefined where the trace does not show it. */
export interface SocketOptions {
  NETLINK_EXT_ACK?: boolean;
  NETLINK_GET_STRICT_CHK?: boolean;
  NETLINK_CAP_ACK?: boolean;
}

/** What a trace says of the system call that sent or got a datagram. Errors have their C names. */
export interface CallFacts {
  /** The send failed with this error. */
  sendError?: string;
  /** The last receive on this socket before this call failed with this error. */
  earlierReceiveError?: string;
  /** MSG_TRUNC: the buffer held only `kept` bytes of the datagram, and the kernel dropped the rest. */
  truncated?: { kept: number; size?: number };
  /** The trace leaves out the datagram's last messages, which took this many bytes. */
  leftOut?: number;
  /** The socket's, at the time of the call. */
  options?: SocketOptions;
}

/** What a number stands for from some frame on, where no message of the input says so. */
export interface GivenName {
  subject: "interface" | "generic family";
  id: number;
  name: string;
  /** Only where it is a guess: its reason. */
  doubt?: string;
}

/** One datagram, which may hold many messages. */
export interface Frame {
  /** From 1, counting every record of the input, as Wireshark does. */
  number: number;
  /** Its range in the input's `bytes`, without any cooked header. */
  start: number;
  end: number;
  /** Since 1970. */
  seconds?: number;
  nanoseconds?: number;
  /** Each of these only where the input says; otherwise it is guessed. */
  protocol?: number;
  byteOrder?: ByteOrder;
  toKernel?: boolean;
  /** Tells hosts apart in a merged capture, since each has its own family ids and interfaces. */
  host?: number;
  /** A snap length or a tool's string limit cut it short. */
  snapped?: boolean;
  /** It does not start with a netlink header. */
  isFragment?: boolean;
  /** A dump's first offset is past a netlink header, so it is likely to start inside a message. */
  startsInside?: boolean;
  /** What a fragment's attributes belong to, where the text gives their names. */
  attributeSet?: { family: string; name: string };
  /** All of it is one message, whatever its length field says. */
  isOneMessage?: boolean;
  /** More of it may come. It is then given again, with a later `end`, and at last without this. */
  isOpen?: boolean;
  unreliable?: Unreliable[];
  process?: Process;
  call?: CallFacts;
  names?: GivenName[];
}

/** What a walk over frames gives where the next one has not come yet. It can be asked again later. */
export const WAITING = Symbol("waiting");

export type Frames = Iterable<Frame | typeof WAITING>;

/** Something that the user should know about the input as a whole. */
export interface Notice {
  severity: "warning" | "note";
  text: string;
}

export interface Input {
  /** The id of the format that was read. */
  format: string;
  /** Why this form was chosen. */
  reason?: string;
  /** The file itself, or the bytes that a text spells out. */
  bytes: GrowingBytes;
  /** Generic family names by id, where the input gives them beside the bytes. */
  families?: Record<number, string>;
  /** Interface names by index, likewise. Where it gives a name alone, the index is a stand-in. */
  interfaces?: Record<number, string>;
  /** Where the messages were taken out of a capture, as a link's are. */
  excerpt?: Excerpt;
  /** Can be walked more than once. */
  frames(report: (notice: Notice) => void): Frames;
}

/** Input that gives no messages. Its text names the cause, in one line, for the user. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly position?: { line: number; column: number },
  ) {
    super(message);
  }
}
