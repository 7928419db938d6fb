// Writes a capture to `nlscope --follow -` at a steady rate, and watches the page show it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { align4 } from "../src/core/bytes/view.ts";
import type { Site, Visit } from "./page.ts";

const PCAP_HEADER = 24;
const RECORD_HEADER = 16;
const COOKED_HEADER = 16;
const TICK_MS = 10;

// Notes when each frame shows a later last row. Text, for the reason that page.ts gives.
const WATCH_TAIL = `
  window.shown = [];
  new MutationObserver(() => {
    const number = Number(document.querySelector(".message-row:last-child > :first-child")?.textContent);
    if (!(number > (window.newest ?? 0))) return;
    window.newest = number;
    requestAnimationFrame(() => setTimeout(() => shown.push([Date.now(), number])));
  }).observe(document, { subtree: true, childList: true, characterData: true });`;

type Moment = [time: number, messages: number];

/** A pcap's packets, over and over. */
export class Traffic {
  messages = 0;
  bytes = 0;
  private next = 0;

  private readonly file: Buffer;
  /** Where each packet starts, and how many messages it holds. */
  private readonly packets: { start: number; messages: number }[] = [];

  /** The file and its messages are little-endian. */
  constructor(path: string) {
    const file = (this.file = readFileSync(path));
    for (let start = PCAP_HEADER, end; start < file.length; start = end) {
      end = start + RECORD_HEADER + file.readUint32LE(start + 8);
      let messages = 0;
      for (
        let at = start + RECORD_HEADER + COOKED_HEADER;
        at < end && file.readUint32LE(at) > 0;
        messages++
      )
        at += align4(file.readUint32LE(at));
      this.packets.push({ start, messages });
    }
  }

  get header(): Buffer {
    return this.file.subarray(0, PCAP_HEADER);
  }

  /** The next packets, until this many messages have been given in all or the file starts again. */
  upTo(messages: number): Buffer {
    const { packets, file } = this;
    const start = packets[this.next]?.start;
    while (this.messages < messages && this.next < packets.length)
      this.messages += packets[this.next++]?.messages ?? 0;
    const piece = file.subarray(start, packets[this.next]?.start);
    this.next %= packets.length;
    this.bytes += piece.length;
    return piece;
  }
}

async function untilShown({ page }: Visit, messages: number): Promise<void> {
  for (let tries = 0; !(await page.evaluate(`shown.at(-1)?.[1] >= ${messages}`)); tries++) {
    if (tries === 600) throw new Error(`the page did not show message ${messages} within a minute`);
    await sleep(100);
  }
}

export class LiveRun {
  private constructor(
    readonly visit: Visit,
    readonly traffic: Traffic,
    private readonly write: (bytes: Buffer) => void,
    readonly stop: () => Promise<void>,
    /** Of the page before it had the stream. */
    readonly emptyMemory: number,
  ) {}

  static async start(site: Site, traffic: Traffic): Promise<LiveRun> {
    const command = spawn(
      process.execPath,
      ["dist/cli/nlscope.js", "--follow", "-", "--port", "0"],
      {
        stdio: ["pipe", "pipe", "ignore"],
      },
    );
    process.once("exit", () => command.kill());
    const [line] = (await once(createInterface(command.stdout), "line")) as [string];
    const { origin, hash } = new URL(line);
    site.command = origin;
    const visit = await site.visit();
    const emptyMemory = await visit.memory();
    await visit.page.evaluate(`${WATCH_TAIL}; location.hash = ${JSON.stringify(hash)}`);
    command.stdin.write(Buffer.concat([traffic.header, traffic.upTo(100)]));
    await untilShown(visit, 100);
    await sleep(1000);
    const stop = async () => {
      await visit.page.close();
      command.kill();
    };
    return new LiveRun(
      visit,
      traffic,
      (bytes) => void command.stdin.write(bytes),
      stop,
      emptyMemory,
    );
  }

  /** Writes at this rate, and gives when each write was made. */
  async pour(perSecond: number, seconds: number): Promise<Moment[]> {
    const { traffic } = this;
    const [start, before] = [Date.now(), traffic.messages];
    const written: Moment[] = [];
    for (let elapsed = 0; elapsed < 1000 * seconds;) {
      await sleep(TICK_MS);
      elapsed = Math.min(Date.now() - start, 1000 * seconds);
      const due = before + Math.floor((perSecond * elapsed) / 1000);
      if (due <= traffic.messages) continue;
      const time = Date.now();
      while (traffic.messages < due) this.write(traffic.upTo(due));
      written.push([time, traffic.messages]);
    }
    return written;
  }

  /** For each write, the time until a frame showed its last message or a later one. */
  async delays(written: Moment[]): Promise<number[]> {
    const { page } = this.visit;
    await untilShown(this.visit, written.at(-1)?.[1] ?? 0);
    const shown = await page.evaluate<Moment[]>("shown");
    return written.map(
      ([time, count]) => (shown.find(([, last]) => last >= count)?.[0] ?? NaN) - time,
    );
  }

  /** Selects a row on screen. It is in the page's own time, since a test's click would wait for the row to stand still. */
  select(): Promise<number> {
    return this.visit.page.evaluate<number>(`{
      const row = document.querySelector(".message-row:nth-last-child(8)");
      const done = shows(".message-heading h2", "^#" + row.firstChild.textContent + " ");
      row.dispatchEvent(new MouseEvent("mousedown", { bubbles: true }));
      done;
    }`);
  }
}
