// strace's output as it is written. It keeps the datagrams, and none of the text.
import { GrowingBytes } from "../../../bytes/growing.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import { WAITING, type Frame, type Frames, type Input, type Notice } from "../../frame.ts";
import { checkFileSize } from "../../size.ts";
import { frameOf, noticesOfRemarks } from "../../text/reading.ts";
import { StandIns } from "../stand-ins.ts";
import { CallReader } from "./call-reader.ts";
import type { Call } from "./call.ts";
import { Losses } from "./losses.ts";
import { Transfers } from "./transfers.ts";
import { Vocabulary } from "./vocabulary.ts";

/** A line that is longer is no line of strace's, whatever its options. */
const LONGEST_LINE = 1 << 26;

export class StraceStream implements Input {
  readonly format = "strace";
  readonly reason = "strace's calls";
  readonly bytes = new GrowingBytes();
  private readonly found: Frame[] = [];
  private readonly calls = new CallReader();
  private readonly standIns = new StandIns();
  readonly families = this.standIns.names.families;
  readonly interfaces = this.standIns.names.interfaces;
  private transfers?: Transfers;
  private readonly losses = new Losses();
  private lines = 0;
  private unended = "";

  /** `clean` mends whole lines, and keeps their number. */
  constructor(
    private readonly library: SpecLibrary,
    private readonly clean = (lines: string) => lines,
  ) {}

  /** Calls must take turns. */
  async write(text: string): Promise<void> {
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) {
      this.addLines(this.unended + text.slice(0, end));
      this.unended = "";
    }
    if (this.unended.length < LONGEST_LINE) this.unended += text.slice(end);
    await this.addCalls(this.calls.takeWhole(this.unended), false);
  }

  async end(): Promise<void> {
    this.addLines(`${this.unended}\n`);
    await this.addCalls(this.calls.takeAll(), true);
    this.bytes.end();
  }

  *frames(report: (notice: Notice) => void): Frames {
    for (let next = 0; next < this.found.length || !this.bytes.hasEnded;) {
      const frame = this.found[next];
      if (frame) next++;
      yield frame ?? WAITING;
    }
    noticesOfRemarks(this.losses.remarks, (line, text) => `Line ${line}: ${text}.`).forEach(report);
  }

  private addLines(text: string): void {
    // With the text gone, a place in it is cited by its line.
    for (const line of this.clean(text).split("\n").slice(0, -1))
      this.calls.addLine(line, [++this.lines, this.lines]);
  }

  private async addCalls(calls: Call[], last: boolean): Promise<void> {
    this.transfers ??= new Transfers(await Vocabulary.of(this.library), true, this.standIns);
    for (const transfer of await this.transfers.of(calls, last)) {
      this.losses.add(transfer);
      for (const datagram of transfer.datagrams) {
        const start = this.bytes.length;
        checkFileSize(start + datagram.bytes.length);
        this.bytes.add(datagram.bytes);
        this.found.push(frameOf(datagram, this.found.length + 1, start));
      }
    }
  }
}
