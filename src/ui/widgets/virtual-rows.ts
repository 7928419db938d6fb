// Scrolling for any number of rows of one height. Browsers cap an element's height at some
// millions of pixels, so past that the scroll bar is scaled and this keeps the true position.
import { useCallback, useEffect, useLayoutEffect, useRef, useState } from "react";

export const ROW_HEIGHT = 22;

/** Firefox's cap is the lowest, at about 17 million. */
const MAX_HEIGHT = 8_000_000;
const OVERSCAN = 6;

export interface VirtualRows {
  /** The rows to draw. */
  first: number;
  end: number;
  /** The most that are drawn at once, at this size. */
  most: number;
  /** How many fit on screen. */
  page: number;
  width: number;
  /** Of the element that gives the scroll bar its length. */
  height: number;
  /** Where row `first` goes inside it. */
  top: number;
  /** Scrolls as little as it takes to show a row. */
  reveal: (row: number) => void;
}

/**
 * `inset` is the height of a sticky header inside the scrolling element. With `onLeavingEnd`, it stays
 * at its end as rows are added, and calls that when the user scrolls.
 */
export function useVirtualRows(
  scroller: HTMLElement | null,
  count: number,
  inset = 0,
  onLeavingEnd?: () => void,
): VirtualRows {
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [position, setPosition] = useState({ scrollTop: 0, trueTop: 0 });
  const latest = useRef(position);

  const viewport = Math.max(0, size.height - inset);
  const trueHeight = count * ROW_HEIGHT;
  const height = Math.min(trueHeight, MAX_HEIGHT);
  const trueRange = Math.max(0, trueHeight - viewport);
  const scale = trueHeight > height ? trueRange / (height - viewport) : 1;

  const moveTo = useCallback(
    (wanted: number) => {
      if (!scroller) return;
      const trueTop = Math.max(0, Math.min(wanted, trueRange));
      scroller.scrollTo({ top: trueTop / scale });
      setPosition((latest.current = { scrollTop: scroller.scrollTop, trueTop }));
    },
    [scroller, scale, trueRange],
  );

  useEffect(() => {
    if (!scroller) return;
    const observer = new ResizeObserver(() =>
      setSize({ width: scroller.clientWidth, height: scroller.clientHeight }),
    );
    observer.observe(scroller);
    return () => observer.disconnect();
  }, [scroller]);

  useEffect(() => {
    if (!scroller) return;
    const onScroll = () => {
      const { scrollTop, scrollHeight, clientHeight } = scroller;
      if (scrollTop === latest.current.scrollTop) return;
      const atEnd = scale > 1 && scrollTop >= scrollHeight - clientHeight - 1;
      setPosition((latest.current = { scrollTop, trueTop: atEnd ? trueRange : scrollTop * scale }));
    };
    // On a scaled bar one notch of the wheel would leap over pages.
    const onWheel = (event: WheelEvent) => {
      if (event.ctrlKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
      event.preventDefault();
      moveTo(latest.current.trueTop + event.deltaY * (event.deltaMode === 0 ? 1 : ROW_HEIGHT));
    };
    const listening = new AbortController();
    scroller.addEventListener("scroll", onScroll, { signal: listening.signal });
    if (scale > 1)
      scroller.addEventListener("wheel", onWheel, { signal: listening.signal, passive: false });
    return () => listening.abort();
  }, [scroller, scale, trueRange, moveTo]);

  const staysAtEnd = onLeavingEnd !== undefined;
  useLayoutEffect(() => {
    if (!scroller || !onLeavingEnd) return;
    scroller.scrollTo({ top: scroller.scrollHeight });
    const { scrollTop } = scroller;
    setPosition((latest.current = { scrollTop, trueTop: trueRange }));
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    // A scroll event alone would come too late where new rows come first.
    scroller.addEventListener("wheel", ({ deltaY }) => deltaY < 0 && onLeavingEnd(), options);
    scroller.addEventListener("pointerdown", onLeavingEnd, options);
    const isAboveEnd = () =>
      scroller.scrollTop < scroller.scrollHeight - scroller.clientHeight - ROW_HEIGHT;
    scroller.addEventListener(
      "scroll",
      () => scroller.scrollTop < scrollTop && isAboveEnd() && onLeavingEnd(),
      options,
    );
    return () => listening.abort();
  }, [scroller, onLeavingEnd, trueRange]);

  const reveal = useCallback(
    (row: number) => {
      if (row < 0 || viewport === 0) return;
      const [rowTop, top] = [row * ROW_HEIGHT, Math.min(latest.current.trueTop, trueRange)];
      const near = rowTop > top - viewport / 2 && rowTop < top + 1.5 * viewport;
      if (!near) moveTo(rowTop - viewport / 3);
      else if (rowTop < top) moveTo(rowTop);
      else if (rowTop + ROW_HEIGHT > top + viewport) moveTo(rowTop + ROW_HEIGHT - viewport);
    },
    [moveTo, viewport, trueRange],
  );

  const trueTop = staysAtEnd ? trueRange : Math.min(position.trueTop, trueRange);
  const scrollTop = staysAtEnd ? trueRange / scale : position.scrollTop;
  const first = Math.max(0, Math.floor(trueTop / ROW_HEIGHT) - OVERSCAN);
  const end = Math.min(count, Math.ceil((trueTop + viewport) / ROW_HEIGHT) + OVERSCAN);
  const top = first * ROW_HEIGHT + (scale > 1 ? scrollTop - trueTop : 0);
  return {
    first,
    end,
    most: Math.ceil(viewport / ROW_HEIGHT) + 1 + 2 * OVERSCAN,
    page: Math.max(1, Math.floor(viewport / ROW_HEIGHT) - 1),
    width: size.width,
    height,
    top,
    reveal,
  };
}

export function rowsBetween(first: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
}

/** Where an arrow, page, Home or End key takes the cursor in a list. */
export function positionAfterKey(
  key: string,
  position: number,
  { page }: VirtualRows,
  count: number,
): number | undefined {
  const moves: Record<string, number | undefined> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  };
  const by = moves[key];
  return by === undefined ? undefined : Math.max(0, Math.min(position + by, count - 1));
}
