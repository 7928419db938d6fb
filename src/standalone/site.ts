// Stands in for offline/site.ts: what a server would give comes out of the file itself.
import { EMPTY_PAGE, SLOT } from "../core/share/page-slot.ts";
import type { Site } from "../offline/site.ts";
import { pageText, partAttribute, partText } from "./page-text.ts";
import { unpackedFile } from "./unpacked.ts";

const share = document.querySelector<HTMLMetaElement>(`meta[name="${SLOT}"]`)?.content;
const icon = partAttribute("icon", "href");
/** As the command names the file that it serves as `input`. */
const ownMessages = share ? "file=Shared+messages" : undefined;

/** From the parts, and not from the document, which also holds what is on the screen. */
const emptyPage = () =>
  pageText({
    policy: partAttribute("policy", "content"),
    icon,
    boot: partText("boot"),
    packed: partText("packed"),
    licenses: partText("licenses"),
  });

export const site: Site = {
  icon,
  ownMessages,
  start() {
    const view = location.hash.slice(1);
    const namesNothing = view.split("&").every((part) => /^($|filter=|message=)/.test(part));
    // After a reload the entry holds something, and the page goes on with what it had open.
    if (ownMessages && namesNothing && history.state === null)
      history.replaceState(null, "", `#${ownMessages}${view && "&"}${view}`);
  },
  file(path) {
    const content =
      path === EMPTY_PAGE ? emptyPage() : path === "input" ? share : unpackedFile(path);
    return Promise.resolve(content ? new Blob([content]) : undefined);
  },
  streamUrl: () => undefined,
  lack: "This page is one file, which does not hold that and asks no server.",
};
