// What the local server answers: the built site, and what the command was given.
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import sirv from "sirv";
import { EMPTY_PAGE } from "../core/share/page-slot.ts";
import { CONTENT_POLICY } from "./content-policy.ts";

/** What answers with the user's own data, by its path. */
export type Routes = Map<string, (response: ServerResponse) => void>;

export const answerWith = (type: string, body: Uint8Array) => (response: ServerResponse) =>
  void response.writeHead(200, { "Content-Type": type, "Content-Length": body.length }).end(body);

/** Any port, since a tunnel may change it. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const NO_FRAMING = "frame-ancestors 'none'";
const HEADERS = {
  "Content-Security-Policy": `${CONTENT_POLICY}; ${NO_FRAMING}`,
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  // The service worker tells the command from a static host, and from other programs, by this.
  Server: "nlscope",
  "X-Content-Type-Options": "nosniff",
};

export function answerRequests(site: string, routes: Routes): RequestListener {
  const files = sirv(site, {
    // Looks at the disk each time, so that a new build needs no restart.
    dev: true,
    setHeaders(response, pathname) {
      const namedByContent = pathname.startsWith("/assets/");
      response.setHeader(
        "Cache-Control",
        namedByContent ? "max-age=31536000, immutable" : "no-cache",
      );
      // It has a policy of its own, and the site's would forbid its inline scripts.
      if (pathname === `/${EMPTY_PAGE}`) response.setHeader("Content-Security-Policy", NO_FRAMING);
    },
  });

  return (request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    const answer = routes.get(request.url ?? "");
    // Nothing needs ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;

    // Another site can point its own name at this address, and would then count as the page's origin.
    if (!LOCAL_HOST.test(request.headers.host ?? ""))
      refuse(response, 403, "nlscope answers only to localhost");
    else if (request.method !== "GET" && request.method !== "HEAD")
      refuse(response.setHeader("Allow", "GET, HEAD"), 405, "nlscope answers only GET and HEAD");
    else if (!answer)
      files(request, response, () => refuse(response, 404, "There is no such file"));
    else if (isFromAnotherPage(request))
      refuse(response, 403, "Only nlscope's own page may read this");
    else answer(response.setHeader("Cache-Control", "no-store"));
  };
}

function isFromAnotherPage({ headers }: IncomingMessage): boolean {
  const from = headers["sec-fetch-site"];
  // Another port of this machine counts as the same site.
  return from === "cross-site" || from === "same-site";
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(`${reason}\n`);
}
