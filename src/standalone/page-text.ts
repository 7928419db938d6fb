// The HTML of the one-file page. The build writes it, and the page writes it again to share itself.
import { EMPTY_SLOT } from "../core/share/page-slot.ts";

/** All are ASCII, so that the file reads the same in whatever encoding it is saved. */
export interface PageParts {
  policy: string;
  icon: string;
  boot: string;
  /** The inspector, as zstd in base64. */
  packed: string;
  licenses: string;
}

/** For the moment before the inspector's own style is there. Advice waits, so that it does not flash by. */
export const FIRST_STYLE = `
.unpacking { max-width: 60ch; margin: 15vh auto 0; padding: 0 16px; font: 15px/1.5 system-ui, sans-serif }
.unpacking .stuck { animation: unpacking 0s 3s backwards }
@keyframes unpacking { from { visibility: hidden } }
`;

export const STILL_READABLE =
  "Messages stand at the start of the file, so another nlscope may still read them: drop the file on its page, or run nlscope decode FILE.";

export function pageText({ policy, icon, boot, packed, licenses }: PageParts): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta id="policy" http-equiv="Content-Security-Policy" content="${policy}">
${EMPTY_SLOT}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link id="icon" rel="icon" href="${icon}">
<title>nlscope</title>
<style>${FIRST_STYLE}</style>
</head>
<body>
<div id="root"><div class="unpacking">
<p>Unpacking nlscope, an inspector of Linux netlink messages. It is all in this file, and sends nothing anywhere.</p>
<noscript><p>It needs JavaScript, which is turned off here.</p></noscript>
<p class="stuck">If nothing happens, save the file and open it in a browser: previews and some sites do not run it.
If that is what you did, the file was cut short or changed on its way.
${STILL_READABLE}</p>
</div></div>
<script id="boot">${boot}</script>
<script id="packed" type="text/plain">${packed}</script>
<script id="licenses" type="text/plain">${licenses}</script>
</body>
</html>
`;
}

export const partText = (id: keyof PageParts): string =>
  document.getElementById(id)?.textContent ?? "";

export const partAttribute = (id: keyof PageParts, name: string): string =>
  document.getElementById(id)?.getAttribute(name) ?? "";
