// What a trace has lost of the bytes, and how to get them.
import { counted } from "../../../bytes/text.ts";
import { STRACE_COMMAND } from "../../strace-command.ts";
import type { Reading, Remark } from "../../text/reading.ts";
import type { Transfer } from "./transfers.ts";

const HOW_TO_DUMP = `to get them, run ${STRACE_COMMAND}`;

export class Losses {
  private decoded = 0;
  private hasBytes = false;
  private firstDecoded?: number;
  private firstCut?: number;
  private readonly damaged: number[] = [];

  add({ call, datagrams, decoded, hasBytes }: Transfer): void {
    const [[start]] = call.spans;
    this.decoded += decoded;
    this.hasBytes ||= hasBytes;
    if (decoded > 0) this.firstDecoded ??= start;
    else if (datagrams.some(({ snapped }) => snapped)) this.firstCut ??= start;
    if (call.damageAt !== undefined) this.damaged.push(call.damageAt);
  }

  /** Where all was lost. */
  get problem(): Remark | undefined {
    if (this.firstDecoded === undefined || this.hasBytes) return undefined;
    const text = `strace has decoded these messages, and left no bytes to read; ${HOW_TO_DUMP}`;
    return { index: this.firstDecoded, text };
  }

  get remarks(): NonNullable<Reading["remarks"]> {
    const remarks: Reading["remarks"] = [];
    if (this.firstDecoded !== undefined) {
      const text = `strace has decoded ${counted(this.decoded, "message")}, whose bytes are lost; ${HOW_TO_DUMP}`;
      remarks.push({ severity: "warning", index: this.firstDecoded, text });
    }
    if (this.firstCut !== undefined) {
      const text = "strace has cut strings short; -s 65536 prints them whole";
      remarks.push({ severity: "note", index: this.firstCut, text });
    }
    const text = "bytes are missing before this row, so its datagram ends there";
    for (const index of this.damaged) remarks.push({ severity: "warning", index, text });
    return remarks;
  }
}
