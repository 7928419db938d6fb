// Makes bytes again of the messages that strace prints as a header's fields and a string.
import { align4 } from "../../../bytes/view.ts";
import {
  ATTRIBUTE_HEADER_SIZE,
  HEADER_SIZE,
  NLMSG_DONE,
  NLMSG_ERROR,
} from "../../../wire/header.ts";
import { CONTROLLER, GENERIC } from "../../../spec/protocols.ts";
import { ByteSink } from "../../../bytes/sink.ts";
import type { Datagram } from "../../text/reading.ts";
import { unescape } from "../../text/runs/escapes.ts";
import { readQuoted } from "../../text/runs/literals.ts";
import { endOf, matchAt } from "../../text/source-text.ts";
import { addHeader, evaluate } from "../rebuild.ts";
import type { Constant } from "./constants.ts";

export interface Rebuilt extends Datagram {
  isWhole: boolean;
  /** Whether strace printed values where the bytes had to end. */
  isDecoded: boolean;
  /** Whether any of it was printed as a string. */
  hasBytes: boolean;
}

const VALUE = "([^,{}]{1,200})";
const struct = (...names: string[]) =>
  String.raw`\{${names.map((name) => `${name}=${VALUE}`).join(String.raw`,\s*`)}\}`;
const HEADER = struct(
  ...["len", "type", "flags", "seq", "pid"].map((name) => `(?:nlmsg_)?${name}`),
);
const NEXT_HEADER = new RegExp(String.raw`(msg=[[{]?)?${HEADER}`, "g");
const ECHOED_HEADER = new RegExp(String.raw`msg=[[{]?${HEADER}`, "y");
const ATTRIBUTE = new RegExp(struct("nla_len", "nla_type"), "y");
const NFGENMSG = new RegExp(struct("nfgen_family", "version", "res_id"), "y");
const ERROR = new RegExp(`error=${VALUE}`, "y");
const INTEGER = /(-?\d+|-E[A-Z\d]+)(?=[\]}])/y;
const PUNCTUATION = /(?:[\s,[\]}]|\{(?!nla_len|nfgen_)){0,200}/y;

/** Far above the ids in use, for a family that strace names without its id. */
const FIRST_STAND_IN = 1000;

export class StructReader {
  /** The ids that stand in for generic families' names. */
  private readonly standIns = new Map<string, number>();

  constructor(
    private readonly constants: Map<string, Constant>,
    private readonly little: boolean,
  ) {}

  /** The names of the generic families, by the ids that stand in for them. */
  get families(): Record<number, string> {
    return Object.fromEntries([...this.standIns].map(([name, id]) => [id, name]));
  }

  /** The messages in the arguments of one call. */
  read(text: string): Rebuilt[] {
    const messages: Rebuilt[] = [];
    for (const header of text.matchAll(NEXT_HEADER)) {
      // An echo is read with its error.
      if (header[1] !== undefined) continue;
      const message: Rebuilt = {
        bytes: new Uint8Array(0),
        isWhole: false,
        isDecoded: true,
        hasBytes: false,
      };
      const sink = new ByteSink(this.little);
      const fields = this.addHeader(sink, header.slice(2), message);
      if (fields) {
        this.addBody(sink, text, endOf(header), fields, message);
        if (align4(sink.length) === fields.length) sink.align();
        message.bytes = sink.bytes;
        message.isWhole = sink.length >= fields.length;
      }
      messages.push(message);
    }
    return messages;
  }

  private value(expression = ""): number | undefined {
    const bare = expression.replace(/\/\*.*?\*\/|\s/g, "");
    return evaluate(bare, (name) => this.constants.get(name)?.value);
  }

  private addHeader(sink: ByteSink, fields: string[], message: Rebuilt) {
    const [length, known, flags, sequence, port] = fields.map((field) => this.value(field));
    const typeText = fields[1] ?? "";
    // -X verbose gives a number, and the name in a comment.
    const name = /([A-Za-z][\w-]*)(?: \*\/)?$/.exec(typeText.replace(/^0x\w+/, ""))?.[1] ?? "";
    const isFamily =
      /^[a-z]/.test(name) ||
      (known === undefined &&
        /^(?:TASKSTATS|IPVS|VFS_DQUOT|NLBL_\w+|SEG6|IOAM6|NET_DM|TIPCv2)$/.test(name));
    const type = known ?? (isFamily ? this.familyId(name) : undefined);
    if (
      length === undefined ||
      type === undefined ||
      flags === undefined ||
      sequence === undefined ||
      port === undefined
    )
      return undefined;
    message.protocol ??= isFamily ? GENERIC : this.constants.get(name)?.protocol;
    if (known === undefined && type !== CONTROLLER.id) {
      const reason = `strace prints the family's name, ${name}, and not its id`;
      (message.unreliable ??= []).push({ offset: sink.length + 4, length: 2, reason });
    }
    addHeader(sink, { length, type, flags, sequence, port });
    return { length, type };
  }

  private familyId(name: string): number {
    if (name === CONTROLLER.name) return CONTROLLER.id;
    const id = this.standIns.get(name) ?? FIRST_STAND_IN + this.standIns.size;
    this.standIns.set(name, id);
    return id;
  }

  /** Goes on until the message is whole, a string is cut, or a value's bytes cannot be known. */
  private addBody(
    sink: ByteSink,
    text: string,
    from: number,
    header: { length: number; type: number },
    message: Rebuilt,
  ): void {
    /** The size of the payload of the attribute whose header came last. */
    let payload: number | undefined;
    message.isDecoded = false;
    for (let at = from; sink.length < header.length;) {
      at += matchAt(PUNCTUATION, text, at)?.[0].length ?? 0;
      const size = payload;
      payload = undefined;
      let match: RegExpExecArray | null;

      if (text[at] === '"') {
        const { content, end, snapped } = readQuoted(text, at);
        const { bytes, invalid } = unescape(content, { octal: true });
        if (invalid !== undefined) return;
        sink.add(bytes);
        message.hasBytes = true;
        if (size === bytes.length + 1 && !snapped && text[end - 1] === '"') sink.u8(0);
        else if (size === undefined ? snapped : size !== bytes.length) {
          message.snapped = snapped;
          return;
        }
        // Only an error has more after a body: its extended ack.
        if (size === undefined && header.type !== NLMSG_ERROR) return;
        at = snapped ? end + 3 : end;
        continue;
      }
      if ((match = matchAt(ATTRIBUTE, text, at))) {
        const [length, type] = [this.value(match[1]), this.value(match[2])];
        if (length === undefined || type === undefined) break;
        sink.align().u16(length).u16(type);
        payload = length - ATTRIBUTE_HEADER_SIZE;
      } else if ((match = matchAt(NFGENMSG, text, at))) {
        const isSwapped = match[3]?.includes("htons") === true;
        const [family, version, id] = match
          .slice(1)
          .map((field) => this.value(field.replace(/^htons\((.*)\)$/, "$1")));
        if (family === undefined || version === undefined || id === undefined) break;
        sink
          .u8(family)
          .u8(version)
          .u16(id, isSwapped ? false : this.little);
      } else if ((match = matchAt(ECHOED_HEADER, text, at))) {
        if (!this.addHeader(sink, match.slice(1), message)) break;
      } else {
        const isInteger = size === 4 || (header.type === NLMSG_DONE && sink.length === HEADER_SIZE);
        match = matchAt(ERROR, text, at) ?? (isInteger ? matchAt(INTEGER, text, at) : null);
        const value = match ? this.value(match[1]) : undefined;
        if (!match || value === undefined) {
          // The paste ends here, or strace's own limit does.
          if (!matchAt(/\{?\w+=[^]{0,200}[,}]|\w+[(|}\]]/y, text, at)) return;
          break;
        }
        sink.u32(value);
      }
      at = endOf(match);
    }
    message.isDecoded = message.snapped = align4(sink.length) < header.length;
  }
}
