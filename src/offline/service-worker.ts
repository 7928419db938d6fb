// Keeps one whole build in a cache. For a static host it answers from there, and the browser starts a
// newer build only when the last tab of this one has closed. For the local command, see command.ts.
import {
  cached,
  cachedAsset,
  dropOtherBuilds,
  fillCache,
  isAsset,
  isOfBuild,
  PAGE,
  pageOf,
} from "./build-cache.ts";
import { answerForCommand, isVisitStale, reloadStaleVisit } from "./command.ts";
import type { FetchEvent, ServiceWorkerScope } from "./scope.ts";
import { isFromCommand } from "./served-by-command.ts";

declare const self: ServiceWorkerScope;

const servesCommand = async () => isFromCommand(await pageOf());

async function install(): Promise<void> {
  await fillCache([PAGE]);
  const isCommand = await servesCommand();
  // Someone who is looking at the wrong build should not wait for this. Their reload fetches the rest.
  if (!(isCommand && (await isVisitStale()))) await fillCache();
  if (isCommand) await self.skipWaiting();
}

async function activate(): Promise<void> {
  // The tab of the first visit has no service worker yet, and claiming lets it go on offline.
  await self.clients.claim();
  if (!(await servesCommand())) await dropOtherBuilds();
  else if (await isVisitStale()) await reloadStaleVisit();
}

async function answer(url: string, event: FetchEvent): Promise<Response> {
  if (isAsset(url)) return (await cachedAsset(url)) ?? fetch(event.request);
  if (await servesCommand()) return answerForCommand(url, event);
  return (await cached(url)) ?? fetch(event.request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname.replace(/\/$/, "/index.html");
  // All else, such as the command's file or its live stream, is left to the network and never stored.
  if (request.method === "GET" && (isOfBuild(url) || isAsset(url)))
    event.respondWith(answer(url, event));
});
