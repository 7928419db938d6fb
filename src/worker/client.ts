// The page's end of the worker. If the worker dies, another takes its place.
import { proxy, wrap } from "comlink";
import type { Inspector } from "./protocol.ts";
import { spawnWorker } from "./spawn.ts";
import type { Tools } from "./tools.ts";

/** Any call gives undefined if the worker failed on it or died, which `watchWorker` is told. */
export type Asked<Service> = {
  [Name in keyof Service]: Service[Name] extends (...parameters: infer Parameters) => infer Result
    ? (...parameters: Parameters) => Promise<Awaited<Result> | undefined>
    : never;
};

export interface WorkerWatcher {
  /** A call threw, which is a fault in nlscope or a download that failed. */
  failed(reason: string): void;
  /** The new worker holds nothing yet. */
  restarted(): void;
}

type Methods = Record<string, (...parameters: unknown[]) => Promise<unknown>>;

let watcher: WorkerWatcher | undefined;
const waiting = new Set<(nothing: undefined) => void>();
/** Started by the next call, so that a worker that cannot start is not restarted without end. */
let remote: Methods | undefined = start();

function start(): Methods {
  const name = `nlscope ${Math.random()}`;
  const worker = spawnWorker(name);
  const methods = wrap(worker) as unknown as Methods;
  function died() {
    if (remote !== methods) return;
    worker.terminate();
    remote = undefined;
    for (const answer of waiting) answer(undefined);
    waiting.clear();
    watcher?.restarted();
  }
  worker.addEventListener("error", died);
  worker.addEventListener(
    "message",
    ({ data }) => data === "locked" && void navigator.locks.request(name, died),
  );
  return methods;
}

function call(method: string, parameters: unknown[]): Promise<unknown> {
  return new Promise((resolve) => {
    let answered = false;
    // A callback has a channel of its own, so word of progress could arrive after the result.
    const sendable = (parameter: unknown) =>
      typeof parameter === "function"
        ? proxy(async (value: unknown) => {
            if (!answered) await (parameter as (value: unknown) => unknown)(value);
          })
        : parameter;
    const answer = (result: unknown) => {
      answered = true;
      waiting.delete(answer);
      resolve(result);
    };
    waiting.add(answer);
    (remote ??= start())[method]?.(...parameters.map(sendable)).then(answer, (error: unknown) => {
      answer(undefined);
      watcher?.failed(error instanceof Error ? error.message : String(error));
    });
  });
}

function service<Service>(
  route: (method: string, parameters: unknown[]) => Promise<unknown>,
): Asked<Service> {
  return new Proxy({} as Asked<Service>, {
    get:
      (_, method: string) =>
      (...parameters: unknown[]) =>
        route(method, parameters),
  });
}

export const inspector = service<Inspector>(call);

export function tool<Name extends keyof Tools>(name: Name): Asked<Tools[Name]> {
  return service((method, parameters) => call("useTool", [name, method, ...parameters]));
}

export function watchWorker(listener: WorkerWatcher): void {
  watcher = listener;
}
