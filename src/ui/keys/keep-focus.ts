// Many controls remove themselves: Edit, a tab's cross, a link to a page of the specs.
// The browser would then drop the focus, and the keys of the tree and the list with it.

/** Where the focus goes, the nearest first. */
const HEIRS = ["[role=tree]", ".differences tr[tabindex]", "[role=grid]"];
/** What takes its place may wait for the worker, or for a download. */
const SETTLE_MS = 150;

/** Gives the focus to the side panel or the message when the button that had it goes away. */
export function keepFocus(): void {
  let watcher: MutationObserver | undefined;
  document.addEventListener(
    "click",
    ({ target }) => {
      watcher?.disconnect();
      if (!(target instanceof Element)) return;
      const button = target.closest("button");
      if (!button) return;
      const panel = button.closest<HTMLElement>(".side-panel");
      watcher = new MutationObserver((_, self) => {
        if (button.isConnected) return;
        self.disconnect();
        setTimeout(() => handOver(panel), SETTLE_MS);
      });
      watcher.observe(document.body, { childList: true, subtree: true });
    },
    true,
  );
}

function handOver(panel: HTMLElement | null): void {
  if (document.activeElement !== document.body) return;
  const heirs = [panel, ...HEIRS.map((heir) => document.querySelector<HTMLElement>(heir))];
  heirs.find((heir) => heir?.isConnected)?.focus({ preventScroll: true });
}
