// What nl_msg_dump prints: NLCB=debug, iw --debug.
import { fromHex } from "../../bytes/hex.ts";
import { LIMITS } from "../../bytes/limits.ts";
import { counted } from "../../bytes/text.ts";
import { ECHO_OFFSET, HEADER_SIZE, NLA_F_NESTED } from "../../wire/header.ts";
import { GENERIC, protocolNumber } from "../../spec/protocols.ts";
import { ByteSink } from "../../bytes/sink.ts";
import type { Datagram, Reading, Span } from "../text/reading.ts";
import type { Line, SourceText } from "../text/source-text.ts";
import { isTextColumn } from "../text/text-column.ts";
import { inEitherOrder } from "./rebuild.ts";
import { LIBNL_SECTION } from "./signs.ts";

const FIELD =
  /\.(?:nlmsg_)?(len|type|flags|seq|port|pid|cmd|version|unused|error) += +(-?\d+)(?: +<(\w+)\/)?/;
const FIELD_SIZES: Record<string, number> = { type: 2, flags: 2, cmd: 1, version: 1, unused: 2 };
const HEADER_OFFSETS: Record<string, number> = {
  len: 0,
  type: 4,
  flags: 6,
  seq: 8,
  port: 12,
  pid: 12,
};
const ROW = /^[\s`]*((?:[\da-f]{2}(?: |$)){1,26})/;
/** How libnl's caches name the protocols, where that is not our name. */
const CACHE_PROTOCOLS: Record<string, string> = { genl: "generic", idiag: "sock-diag" };

interface Message extends Omit<Datagram, "bytes"> {
  sink: ByteSink;
  length?: number;
  port?: number;
  /** Once bytes are missing, what follows would stand in the wrong place. */
  isBroken?: boolean;
}

export function readLibnl(source: SourceText): Reading[] {
  return inEitherOrder((little) => {
    const reader = new DumpReader(little);
    for (const line of source.lines()) if (line.text.length < 400) reader.read(line);
    return reader.finish();
  });
}

class DumpReader {
  private readonly messages: Message[] = [];
  private readonly spans: Span[] = [];
  private readonly remarks: NonNullable<Reading["remarks"]> = [];
  private message?: Message;
  private toKernel?: boolean;
  /** How many bytes the rows of the section still have to give. */
  private expected = 0;
  private sectionStart = 0;
  /** Where the netlink header that is being read starts in its message. */
  private headerStart = 0;
  private rowSize = 16;
  private blanksLeft: number = LIMITS.repeated;

  constructor(private readonly little: boolean) {}

  read({ text, start }: Line): void {
    const section = LIBNL_SECTION.exec(text);
    const field = section ? null : FIELD.exec(text);
    const direction = /Debug: (Sent|Received) Message/.exec(text);
    if (direction) this.toKernel = direction[1] === "Sent";
    else if (section) this.startSection(section, start);
    else if (field) this.addField(field, start);
    else if (/(?:BEGIN|END) NETLINK MESSAGE/.test(text)) {
      this.endSection();
      this.message = undefined;
    } else if (!this.addRow(text)) return;
    this.spans.push([start, start + text.length]);
  }

  finish(): Reading {
    for (const message of this.messages)
      if (message.unreliable && message.sink.length === ECHO_OFFSET + HEADER_SIZE)
        this.endError(message);
    // An error does not say its protocol, but other messages on its socket do.
    const protocols = new Map(
      this.messages.flatMap(({ port, protocol }) =>
        protocol === undefined ? [] : [[port, protocol]],
      ),
    );
    const datagrams = this.messages
      .filter(({ sink }) => sink.length > 0)
      .map(({ sink, port, protocol, toKernel, isFragment, unreliable }) => ({
        bytes: sink.bytes,
        protocol: isFragment ? undefined : (protocol ?? protocols.get(port)),
        toKernel,
        isFragment,
        unreliable,
      }));
    return { datagrams, spans: this.spans, remarks: this.remarks, seen: "libnl's sections" };
  }

  private startSection(section: RegExpExecArray, start: number): void {
    const [, name = "", type, nested, octets] = section;
    const size = Number(octets);
    this.endSection();
    this.sectionStart = start;

    // After a generic header, [HEADER] is the family's own.
    const isOldHeader =
      name === "HEADER" &&
      size === HEADER_SIZE &&
      !(this.message?.protocol === GENERIC && this.message.sink.length === HEADER_SIZE + 4);
    const startsMessage = name === "NETLINK HEADER" || isOldHeader;
    if (startsMessage) this.rowSize = isOldHeader ? 18 : 16;
    if (startsMessage || !this.message) {
      this.message = {
        sink: new ByteSink(this.little),
        toKernel: this.toKernel,
        isFragment: !startsMessage,
      };
      this.messages.push(this.message);
      this.toKernel = undefined;
    }
    const { message } = this;
    const { sink } = message;
    if (message.isBroken) return;
    this.headerStart = sink.length;

    if (name === "GENERIC NETLINK HEADER") message.protocol = GENERIC;
    else if (name === "ORIGINAL MESSAGE") {
      const reason = "libnl prints 16 here, whatever the request's length was";
      message.unreliable = [{ offset: sink.length, length: 4, reason, isBlank: true }];
    } else if (type !== undefined) {
      sink
        .align()
        .u16(size + 4)
        .u16((Number(type) || 0) | (nested ? NLA_F_NESTED : 0));
      if (!nested) this.expected = size;
    } else if (name === "PADDING") this.expected = Math.min(size, -sink.length & 3);
    else if (!startsMessage && (name === "PAYLOAD" || name === "HEADER")) this.expected = size;
  }

  private endSection(): void {
    if (this.expected > 0 && this.message) {
      this.message.isBroken = true;
      const text = `${counted(this.expected, "byte")} of this section cannot be found, so its message ends with it`;
      this.remarks.push({ severity: "warning", index: this.sectionStart, text });
    }
    this.expected = 0;
  }

  private addField([, name = "", digits, cache]: RegExpExecArray, start: number): void {
    const { message } = this;
    if (!message || message.isBroken) return;
    const { sink } = message;
    const offset = HEADER_OFFSETS[name];
    if (offset !== undefined && sink.length !== this.headerStart + offset) {
      message.isBroken = true;
      this.remarks.push({
        severity: "warning",
        index: start,
        text: "a field is missing before this one, so its message ends here",
      });
      return;
    }
    const isEchoedLength = offset === 0 && sink.length > 0;
    const value = isEchoedLength ? 0 : Number(digits);
    if (offset === 0) message.length ??= value;
    const size = FIELD_SIZES[name] ?? 4;
    if (size === 1) sink.u8(value);
    else if (size === 2) sink.u16(value);
    else sink.u32(value);
    if (offset === 12) message.port ??= value;
    if (cache) message.protocol ??= protocolNumber(CACHE_PROTOCOLS[cache] ?? cache);
  }

  /** libnl prints nothing of an error after the header that it echoes, but the error's length is known. */
  private endError(message: Message): void {
    const { sink, length = 0, unreliable } = message;
    const left = length - sink.length;
    if (left <= 0 || left > Math.min(LIMITS.message, this.blanksLeft)) return;
    this.blanksLeft -= left;
    const reason = "libnl prints no more of an error than the header of its request";
    unreliable?.push({ offset: sink.length, length: left, reason, isBlank: true });
    sink.add(new Uint8Array(left));
  }

  private addRow(text: string): boolean {
    if (this.message?.isBroken) return ROW.test(text);
    if (this.expected === 0) return false;
    const row = ROW.exec(text);
    if (!row?.[1]) return false;
    const all = fromHex(row[1].replaceAll(" ", "")).subarray(0, this.expected);
    const start = row[0].length - row[1].length;
    // One space parts the hex from a text column that can look like more hex.
    const count = [16, 18].find(
      (size) =>
        size <= all.length && isTextColumn(text.slice(start + 3 * size), all.subarray(0, size)),
    );
    const bytes = all.subarray(0, count ?? this.rowSize);
    // A short row that is not the section's last is a log line, or a row that was cut.
    if (bytes.length < Math.min(this.expected, 16) && /\w/.test(text.slice(row[0].length)))
      return false;
    this.message?.sink.add(bytes);
    this.expected -= bytes.length;
    return true;
  }
}
