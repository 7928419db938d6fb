// Drives the built page in Chromium. Each time runs from the user's input to the frame that shows its result.
import { chromium, type Browser, type Page } from "@playwright/test";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, get } from "node:http";
import type { AddressInfo } from "node:net";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import sirv from "sirv";
import { findChromium, QUIET_FLAGS } from "../scripts/chromium.js";

// Text rather than functions, since the TypeScript loader would add helpers that the page lacks.
const PROBES = `
  window.longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ type: "longtask" });
  const start = () => (window.started = performance.now());
  for (const name of ["keydown", "mousedown"]) addEventListener(name, start, true);
  const click = HTMLInputElement.prototype.click;
  HTMLInputElement.prototype.click = function () {
    this.addEventListener("input", start);
    click.call(this);
  };
  window.shows = (selector, pattern) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!new RegExp(pattern).test(document.querySelector(selector)?.textContent ?? "")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  });`;

export class Site {
  /** The files asked for since this was last cleared. */
  readonly requested = new Set<string>();
  /** The origin of the command whose live stream this passes on. */
  command?: string;
  private readonly files = sirv("dist/site");
  private readonly server = createServer((request, response) => {
    this.requested.add(request.url === "/" ? "/index.html" : (request.url ?? ""));
    // The browser measures memory only for an isolated page.
    response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
    response.setHeader("Cross-Origin-Embedder-Policy", "require-corp");
    if (this.command && request.url?.startsWith("/live/"))
      get(this.command + request.url, (stream) => stream.pipe(response)).on("error", () =>
        response.end(),
      );
    else this.files(request, response);
  });

  private constructor(readonly browser: Browser) {}

  static async start(): Promise<Site> {
    const args = [...QUIET_FLAGS, "--enable-blink-features=ForceEagerMeasureMemory"];
    const site = new Site(
      await chromium.launch({ channel: "chromium", executablePath: findChromium(), args }),
    );
    await once(site.server.listen(0, "127.0.0.1"), "listening");
    return site;
  }

  /** A first visit, left until it is idle. */
  async visit(): Promise<Visit> {
    const page = await this.browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: "block",
    });
    page.setDefaultTimeout(300_000);
    await page.addInitScript(PROBES);
    await page.goto(`http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`);
    await page.waitForTimeout(1500);
    await page.evaluate("longestTask = 0");
    return new Visit(page);
  }

  /** Bytes, gzipped, that a first visit downloads up to showing a pasted route. */
  async firstLoad(): Promise<number> {
    this.requested.clear();
    const { page } = await this.visit();
    await page
      .getByRole("textbox", { name: "Paste bytes" })
      .fill(readFileSync("public/samples/route.txt", "utf8"));
    await page.getByRole("treeitem", { name: /RTA_GATEWAY/ }).waitFor();
    await page.close();
    return [...this.requested].reduce(
      (sum, file) => sum + gzipSync(readFileSync(`dist/site${file}`)).length,
      0,
    );
  }

  /** The time from opening a one-file page in a fresh profile to its route's tree. */
  async routeFromDisk(file: string): Promise<number> {
    const page = await this.browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(
      `${PROBES} window.started = 0; window.pending = shows("[role=tree]", "RTA_GATEWAY");`,
    );
    await page.goto(pathToFileURL(file).href);
    const time = await page.evaluate<number>("pending");
    await page.close();
    return time;
  }

  async stop(): Promise<void> {
    await this.browser.close();
    this.server.close();
  }
}

export class Visit {
  constructor(readonly page: Page) {}

  /** Does `act`, and gives the time until each element shows its text. */
  private async time(
    act: () => Promise<void>,
    ...results: [selector: string, pattern: string][]
  ): Promise<number[]> {
    await this.page.evaluate(
      `void (window.pending = Promise.all(${JSON.stringify(results)}.map((result) => shows(...result))))`,
    );
    await act();
    const times = await this.page.evaluate<number[]>("pending");
    await this.page.waitForTimeout(300);
    return times;
  }

  /** The times to the first rows, and to all of them. */
  async open(file: string, first = ".message-row"): Promise<number[]> {
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.getByRole("button", { name: "Open a file" }).click();
    // A person takes at least this long to pick a file.
    await this.page.waitForTimeout(1000);
    return this.time(
      async () => (await chooser).setFiles(file),
      [first, "\\w"],
      [".count", "message"],
    );
  }

  async filter(filter: string): Promise<number> {
    const box = this.page.getByRole("combobox", { name: "Filter" });
    await box.fill(filter);
    const [time = NaN] = await this.time(() => box.press("Enter"), [".count", " of "]);
    await this.time(
      () => this.page.getByRole("button", { name: "Clear the filter" }).click(),
      [".count", "^[\\d,]+ m"],
    );
    return time;
  }

  async select(position: number): Promise<number> {
    const row = this.page.locator(".message-row").nth(position);
    const number = await row.locator("div").first().textContent();
    const [time = NaN] = await this.time(
      () => row.click(),
      [".message-heading h2", `^#${number ?? ""} `],
    );
    return time;
  }

  async sort(column: string): Promise<number> {
    const [time = NaN] = await this.time(
      () => this.page.getByRole("button", { name: column, exact: true }).click(),
      ["[aria-sort]", column],
    );
    return time;
  }

  /** Turns the wheel, then drags the bar to the end. Gives the text of the last row drawn. */
  async scroll(selector: string): Promise<string> {
    const scroller = this.page.locator(selector);
    await scroller.hover();
    for (let i = 0; i < 30; i++) await this.page.mouse.wheel(0, 240);
    await this.page.waitForTimeout(300);
    for (let i = 1; i <= 30; i++) {
      await scroller.evaluate(
        (element, share) => element.scrollTo({ top: element.scrollHeight * share }),
        i / 30,
      );
      await this.page.waitForTimeout(20);
    }
    await this.page.waitForTimeout(500);
    return (
      (await scroller.locator(".virtual-body > div > :last-child > :first-child").textContent()) ??
      ""
    );
  }

  async count(): Promise<number> {
    return Number((await this.page.locator(".count").textContent())?.replace(/\D/g, ""));
  }

  /** Of the page and its worker, after collecting garbage. */
  memory(): Promise<number> {
    return this.page.evaluate<number>(
      "performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes)",
    );
  }

  /** How long it takes only to write to this much new memory, which opening a file of that size cannot beat. */
  fillTime(size: number): Promise<number> {
    return this.page.evaluate<number>(
      `{ const start = performance.now(); new Uint8Array(${size}).fill(1); performance.now() - start }`,
    );
  }

  /** 0 where no task took 50 ms, which is the least that the browser reports. */
  longestTask(): Promise<number> {
    return this.page.evaluate<number>("longestTask");
  }
}
