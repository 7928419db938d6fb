// The rest of a file waits until its first rows are on screen: reading it would halve the page's speed on two cores.

/** A hidden tab draws nothing, and a side panel may cover the list. */
const PATIENCE_MS = 300;

let goOn: (() => void) | undefined;

export function untilListIsDrawn(): Promise<void> {
  return new Promise((resolve) => {
    goOn = resolve;
    setTimeout(resolve, PATIENCE_MS);
  });
}

export function noteListDrawn(): void {
  const waiting = goOn;
  goOn = undefined;
  if (waiting) requestAnimationFrame(() => setTimeout(waiting));
}
