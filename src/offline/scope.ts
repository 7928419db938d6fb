// What the service worker uses of its global scope. TypeScript's own declarations for workers
// cannot share a program with the DOM's.
interface Extendable {
  waitUntil(work: Promise<unknown>): void;
}

export interface FetchEvent extends Extendable {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

interface Events {
  install: Extendable;
  activate: Extendable;
  fetch: FetchEvent;
}

interface WindowClient {
  url: string;
  navigate(url: string): Promise<unknown>;
}

export interface ServiceWorkerScope {
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    /** The tabs that this registration serves, the last to have had the focus first. */
    matchAll(): Promise<WindowClient[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name]) => void,
  ): void;
}
