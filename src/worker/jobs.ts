import type { Pause } from "../core/capture/options.ts";
import type { Progress } from "./protocol.ts";

class Cancelled extends Error {}

/** The worker answers other calls this often during a job. */
const BREATH_MS = 25;
/** Each report makes the page paint, which takes time from the job where cores are few. */
const REPORT_MS = 150;

/** Lets waiting messages in. A timer would too, but background tabs slow timers to one a second. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs long jobs of one sort, of which only the newest may finish. */
export class Lane {
  private newest = 0;

  cancel(): void {
    this.newest++;
  }

  /** Undefined where the job was cancelled. It should change nothing before its last pause. */
  async run<Result>(
    onProgress: Progress | undefined,
    job: (pause: Pause) => Promise<Result>,
  ): Promise<Result | undefined> {
    const ticket = ++this.newest;
    let lastBreath = performance.now();
    let lastReport = lastBreath;
    const pause: Pause = async (done) => {
      const now = performance.now();
      if (now - lastReport > REPORT_MS) {
        lastReport = now;
        onProgress?.(done);
      }
      if (now - lastBreath > BREATH_MS) {
        await breathe();
        lastBreath = performance.now();
      }
      if (ticket !== this.newest) throw new Cancelled();
    };
    try {
      const result = await job(pause);
      return ticket === this.newest ? result : undefined;
    } catch (error) {
      if (error instanceof Cancelled) return undefined;
      throw error;
    }
  }
}
