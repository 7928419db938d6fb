// Keeps one whole build in a cache, and answers from it. It never calls skipWaiting, so the browser
// starts a newer build only when the last tab of this one has closed.
import type { ServiceWorkerScope } from "./scope.ts";

declare const self: ServiceWorkerScope;
/** From scripts/vite-plugin-offline.ts. `files` gives each path's integrity hash. */
declare const BUILD: { version: string; files: Record<string, string>; policy: string };

const { version, files, policy } = BUILD;
const { scope } = self.registration;
/** Copies under other paths share the origin's caches. No URL holds a space, so this marks ours alone. */
const CACHE_PREFIX = `nlscope ${scope} `;
const CACHE = CACHE_PREFIX + version;
/** Fewer than a browser's six connections to a host, so that the page's requests need not queue. */
const DOWNLOADS_AT_ONCE = 3;

const integrities = new Map(
  Object.entries(files).map(([path, integrity]) => [new URL(path, scope).href, integrity]),
);

async function download(url: string, integrity: string | undefined): Promise<Response> {
  // The hash keeps out a file of another build, as during a deployment, and a host's error page.
  const response = await fetch(url, { integrity, cache: "no-cache", priority: "low" });
  const headers = new Headers(response.headers);
  // This binds the page's worker on hosts that send no policy.
  headers.append("Content-Security-Policy", policy);
  // A fresh response also forgets a redirect from index.html, which a navigation would refuse.
  return new Response(response.body, { headers });
}

/** If this fails, the browser tries again at the next visit, and it goes on from where it was. */
async function fillCache(): Promise<void> {
  const cache = await caches.open(CACHE);
  const present = new Set((await cache.keys()).map(({ url }) => url));
  const missing = [...integrities.keys()].filter((url) => !present.has(url)).values();
  await Promise.all(
    Array.from({ length: DOWNLOADS_AT_ONCE }, async () => {
      for (const url of missing) await cache.put(url, await download(url, integrities.get(url)));
    }),
  );
}

async function dropOtherBuilds(): Promise<void> {
  // A still newer build is filling its cache, and will tidy up in its turn.
  if (self.registration.installing ?? self.registration.waiting) return;
  for (const name of await caches.keys())
    if (name.startsWith(CACHE_PREFIX) && name !== CACHE) await caches.delete(name);
}

async function answer(url: string, request: Request): Promise<Response> {
  return (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(fillCache()));

// The tab of the first visit has no service worker yet, and claiming lets it go on offline.
self.addEventListener("activate", (event) =>
  event.waitUntil(Promise.all([dropOtherBuilds(), self.clients.claim()])),
);

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname.replace(/\/$/, "/index.html");
  // All else, such as the file that the command serves, is left to the network and never stored.
  if (request.method === "GET" && integrities.has(url)) event.respondWith(answer(url, request));
});
