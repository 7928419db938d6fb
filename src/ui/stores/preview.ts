// A large file opens in turns: its first rows, then the selected message, then the rest of the file.
// Side by side on two cores, each would take twice as long and hold up the page.

type Part = "list" | "message";

/** A hidden tab draws nothing, and a side panel may cover the list. */
const PATIENCE_MS = 300;

const waiting = new Map<Part, () => void>();

export function untilDrawn(part: Part): Promise<void> {
  return new Promise((resolve) => {
    waiting.set(part, resolve);
    setTimeout(resolve, PATIENCE_MS);
  });
}

export function noteDrawn(part: Part): void {
  const goOn = waiting.get(part);
  waiting.delete(part);
  if (goOn) requestAnimationFrame(() => setTimeout(goOn));
}
