// The cache that holds this whole build, and those of the builds before it.
import { EMPTY_PAGE } from "../core/share/page-slot.ts";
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

export const PAGE = new URL("index.html", scope).href;
export const isOfBuild = (url: string): boolean => integrities.has(url);
/** Assets are named by their content, so any build's copy of one is right. */
export const isAsset = (url: string): boolean => url.startsWith(`${scope}assets/`);

async function download(url: string, integrity: string | undefined): Promise<Response> {
  // The hash keeps out a file of another build, as during a deployment, and a host's error page.
  const response = await fetch(url, { integrity, cache: "no-cache", priority: "low" });
  const headers = new Headers(response.headers);
  // This binds the page's worker on hosts that send no policy. The one-file page has its own.
  if (url !== new URL(EMPTY_PAGE, scope).href) headers.append("Content-Security-Policy", policy);
  // A fresh response also forgets a redirect from index.html, which a navigation would refuse.
  return new Response(response.body, { headers });
}

async function missingOf(urls: string[]): Promise<string[]> {
  const present = new Set((await (await caches.open(CACHE)).keys()).map(({ url }) => url));
  return urls.filter((url) => !present.has(url));
}

/** If this fails, it is tried again at the next visit, and goes on from where it was. */
export async function fillCache(urls = [...integrities.keys()]): Promise<void> {
  const cache = await caches.open(CACHE);
  const missing = (await missingOf(urls)).values();
  await Promise.all(
    Array.from({ length: DOWNLOADS_AT_ONCE }, async () => {
      for (const url of missing) await cache.put(url, await download(url, integrities.get(url)));
    }),
  );
}

export const isCacheWhole = async (): Promise<boolean> =>
  (await missingOf([...integrities.keys()])).length === 0;

export const cached = (url: string, cacheName = CACHE): Promise<Response | undefined> =>
  caches.match(url, { cacheName, ignoreVary: true });

/** A build's page, with the headers that it was served with. */
export const pageOf = (cacheName = CACHE): Promise<Response | undefined> => cached(PAGE, cacheName);

export const otherBuilds = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);

export async function cachedAsset(url: string): Promise<Response | undefined> {
  let response = await cached(url);
  if (!response) for (const name of await otherBuilds()) response ??= await cached(url, name);
  return response;
}

export async function dropOtherBuilds(): Promise<void> {
  // A still newer build is filling its cache, and will tidy up in its turn.
  if (self.registration.installing ?? self.registration.waiting) return;
  for (const name of await otherBuilds()) await caches.delete(name);
}

export async function dropCaches(): Promise<void> {
  for (const name of [CACHE, ...(await otherBuilds())]) await caches.delete(name);
}
