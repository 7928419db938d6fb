// What a trace has lost of the bytes, and how to get them.
import { counted } from "../../../bytes/text.ts";
import { STRACE_COMMAND } from "../../strace-command.ts";
import type { Reading, Remark } from "../../text/reading.ts";
import type { Transfer } from "./transfers.ts";

type Remarks = NonNullable<Reading["remarks"]>;

const HOW_TO_DUMP = `to get every byte, run ${STRACE_COMMAND}`;

export class Losses {
  private firstDecoded?: number;
  private firstCut?: number;
  private hasMarks = false;
  private readonly warnings: Remark[] = [];

  add({ call, datagrams, isDecoded, failure }: Transfer): void {
    const [[index]] = call.spans;
    this.hasMarks ||= datagrams.some(({ unreliable }) => unreliable);
    if (isDecoded) this.firstDecoded ??= index;
    else if (
      call.dumps.length === 0 &&
      datagrams.some(({ snapped, call }) => snapped && !call?.truncated)
    )
      this.firstCut ??= index;
    if (failure) this.warnings.push({ index, text: failure });
    const leftOut = datagrams.reduce((sum, { call }) => sum + (call?.leftOut ?? 0), 0);
    if (leftOut > 0) {
      const text = `strace leaves out the last messages of this datagram, ${counted(leftOut, "byte")}; ${HOW_TO_DUMP}`;
      this.warnings.push({ index, text });
    }
    if (call.damageAt !== undefined) {
      const text = "bytes are missing before this row, so its datagram ends there";
      this.warnings.push({ index: call.damageAt, text });
    }
  }

  /** What there is to say of a trace that shows no message. */
  get problem(): Remark | undefined {
    const [first] = this.warnings;
    return first && { ...first, text: `${first.text}, and the trace shows no message's bytes` };
  }

  get remarks(): Remarks {
    const remarks: Remarks = [];
    if (this.firstDecoded !== undefined) {
      const lost = this.hasMarks ? `, and what it leaves out is marked; ${HOW_TO_DUMP}` : "";
      const text = `the bytes are rebuilt from strace's text${lost}`;
      remarks.push({ severity: "note", index: this.firstDecoded, text });
    }
    if (this.firstCut !== undefined) {
      const text = `strace has cut strings short, which -s 65536 prints whole; ${HOW_TO_DUMP}`;
      remarks.push({ severity: "note", index: this.firstCut, text });
    }
    return [...remarks, ...this.warnings.map((one) => ({ ...one, severity: "warning" as const }))];
  }
}
