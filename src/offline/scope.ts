// What the service worker uses of its global scope. TypeScript's own declarations for workers
// cannot share a program with the DOM's.
interface Events {
  install: { waitUntil(work: Promise<unknown>): void };
  activate: { waitUntil(work: Promise<unknown>): void };
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}

export interface ServiceWorkerScope {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  addEventListener<Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name]) => void,
  ): void;
}
