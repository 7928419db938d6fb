// As much of a browser's tab as the stores use. Importing this sets the globals.
import { readFileSync, existsSync } from "node:fs";
import { vi } from "vitest";
import { SessionWorker } from "./session-worker.ts";

const SITE = "http://nlscope.test/";
const PUBLIC = new URL("../../../public/", import.meta.url);

/** What outlasts a reload: the history, the session's storage and the server. */
export class Tab {
  readonly storage = new Map<string, string>();
  /** Answers to `fetch` by path, beside the files of public/. */
  readonly served = new Map<string, BodyInit>();
  private readonly entries: { url: URL; state: unknown }[] = [];
  private current = { url: new URL(SITE), state: null as unknown };
  private window = new EventTarget();

  /** How many steps Back can take. */
  get steps(): number {
    return this.entries.length;
  }

  /** Gives the tab a new page, with none of the last one's listeners. */
  showNewPage(): void {
    this.window = new EventTarget();
    vi.stubGlobal("window", Object.assign(this.window, { setTimeout }));
    Object.defineProperty(performance, "timeOrigin", {
      value: performance.timeOrigin + 1,
      configurable: true,
    });
    Object.defineProperty(globalThis, "location", {
      get: () => this.current.url,
      configurable: true,
    });
    const history = {
      pushState: (state: unknown, _: string, url: string) => this.push(state, url),
      replaceState: (state: unknown, _: string, url?: string) => this.replace(state, url),
    };
    vi.stubGlobal(
      "history",
      Object.defineProperty(history, "state", { get: () => this.current.state }),
    );
    vi.stubGlobal("sessionStorage", {
      getItem: (key: string) => this.storage.get(key) ?? null,
      setItem: (key: string, value: string) => this.storage.set(key, value),
    });
    vi.stubGlobal("fetch", (path: string) => Promise.resolve(this.answer(path)));
  }

  hidePage(): void {
    this.window.dispatchEvent(new Event("pagehide"));
  }

  /** As when the user types another `#fragment` into the address bar. */
  type(fragment: string): void {
    this.push(null, fragment);
    this.window.dispatchEvent(new Event("popstate"));
  }

  back(): void {
    const earlier = this.entries.pop();
    if (!earlier) throw new Error("Back would leave the page.");
    this.current = earlier;
    this.window.dispatchEvent(new Event("popstate"));
  }

  private push(state: unknown, url: string): void {
    this.entries.push(this.current);
    this.replace(state, url);
  }

  private replace(state: unknown, url = this.current.url.href): void {
    this.current = { url: new URL(url, this.current.url), state: structuredClone(state) };
  }

  private answer(path: string): Response {
    const file = new URL(path, PUBLIC);
    const body = this.served.get(path) ?? (existsSync(file) ? readFileSync(file) : null);
    return new Response(body, { status: body === null ? 404 : 200 });
  }
}

export const narrowScreen = { matches: false };

vi.stubGlobal("Worker", SessionWorker);
vi.stubGlobal("matchMedia", () => narrowScreen);
