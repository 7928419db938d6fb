// What the service worker does for a page that the local command serves. Whoever has the port decides
// what is shown, and the cache answers only when nothing listens.
import {
  cached,
  dropCaches,
  dropOtherBuilds,
  fillCache,
  isCacheWhole,
  otherBuilds,
  PAGE,
  pageOf,
} from "./build-cache.ts";
import type { FetchEvent, ServiceWorkerScope } from "./scope.ts";
import { isFromCommand } from "./served-by-command.ts";

declare const self: ServiceWorkerScope;

/** Going to its own address only scrolls a tab if that has a fragment, so a reload goes by way of this. */
const DETOUR = "?new-build";

export async function answerForCommand(url: string, event: FetchEvent): Promise<Response> {
  const { request } = event;
  const isVisit = request.mode === "navigate" && url === PAGE;
  if (isVisit && new URL(request.url).search.startsWith(DETOUR))
    return Response.redirect(request.url.replace(DETOUR, ""));

  // Going back or restoring a tab would otherwise take the browser's own stale copy.
  const response = await fetch(request, { cache: "no-cache" }).catch(() => undefined);
  if (response) {
    if (isVisit) event.waitUntil(tidyUp(isFromCommand(response), await self.clients.matchAll()));
    return response;
  }
  const stored = isVisit && !(await isCacheWhole()) ? undefined : await cached(url);
  return stored ?? Response.error();
}

async function tidyUp(isCommand: boolean, openTabs: unknown[]): Promise<void> {
  // Tabs that are open still load their parts from the caches.
  if (openTabs.length === 0) await (isCommand ? dropOtherBuilds() : dropCaches());
  if (!isCommand) await self.registration.unregister();
  // This fails where the command is a newer build, whose own service worker is then on its way.
  else await fillCache().catch(() => undefined);
}

/**
 * Whether the visit that fetched this service worker was answered with an earlier build. Those of static
 * hosts do that, and that of version 0.1.0.
 */
export async function isVisitStale(): Promise<boolean> {
  const earlier = await Promise.all((await otherBuilds()).map(pageOf));
  return earlier.length > 0 && !earlier.some(isFromCommand);
}

/**
 * An earlier build's page cannot be asked, so the visit is taken to be the tab that last had the focus,
 * and any with a live stream, which such a page cannot show. Other tabs are left alone: they may hold a
 * capture that exists nowhere else.
 */
export async function reloadStaleVisit(): Promise<void> {
  for (const [i, tab] of (await self.clients.matchAll()).entries()) {
    const { pathname, search, hash } = new URL(tab.url);
    // Not awaited, since the browser holds the request until this worker has been activated.
    if (i === 0 || /[#&]live=/.test(hash)) void tab.navigate(pathname + DETOUR + search + hash);
  }
}
