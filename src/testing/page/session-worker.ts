// Stands in for the browser's Worker: a real Session behind a message channel, in the test's thread.
import { expose } from "comlink";
import { bundledSpecs } from "../../core/spec/bundled.ts";
import { Session } from "../../worker/session.ts";

export class SessionWorker extends EventTarget {
  /** The one that the page is talking to. */
  static running?: SessionWorker;
  /** Calls that have not been answered. */
  calls = 0;
  private readonly channel = new MessageChannel();

  constructor() {
    super();
    SessionWorker.running = this;
    expose(new Session(bundledSpecs), this.channel.port2);
    this.channel.port1.onmessage = ({ data }: MessageEvent<unknown>) => {
      this.calls--;
      this.dispatchEvent(new MessageEvent("message", { data }));
    };
  }

  postMessage(message: unknown, transfer: Transferable[]): void {
    this.channel.port1.postMessage(message, transfer);
    this.calls++;
  }

  terminate(): void {
    this.channel.port1.onmessage = null;
    this.channel.port1.close();
    SessionWorker.running = undefined;
  }

  /** As when it runs out of memory. */
  die(): void {
    this.dispatchEvent(new Event("error"));
  }
}
