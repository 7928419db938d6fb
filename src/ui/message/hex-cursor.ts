// The cursor of the hex dump: moving it, selecting with it, and typing bytes at it.
import { useRef, useState, type KeyboardEvent } from "react";
import type { MessageView } from "../../worker/protocol.ts";
import { editBytes } from "../stores/copies.ts";
import { selectField, useSelection } from "../stores/selection.ts";
import type { Splice } from "../stores/splice.ts";
import { copyBytes } from "./copy-actions.ts";

export function useHexCursor({ bytes, outline }: MessageView, perRow: number) {
  const selected = useSelection((store) => store.field);
  const dragged = useSelection((store) => store.bytes);
  const [shown, setShown] = useState(-1);
  /** Ahead of what is drawn while keys come quickly. `lowDigit` says that the byte is half typed. */
  const place = useRef({ at: -1, anchor: -1, lowDigit: false, typing: false });

  // The cursor is there for as long as its field is the selected one.
  const cursor =
    dragged || (selected >= 0 && outline.owner[Math.min(shown, bytes.length - 1)] === selected)
      ? shown
      : -1;

  function put(at: number, more: Partial<typeof place.current> = {}) {
    place.current = { at, anchor: at, lowDigit: false, typing: false, ...more };
    setShown(at);
  }

  function moveTo(at: number, extend: boolean) {
    if (at < 0 || at >= bytes.length) return;
    const { anchor } = place.current;
    if (extend && cursor >= 0 && anchor !== at) {
      put(at, { anchor });
      useSelection.setState({
        bytes: { offset: Math.min(anchor, at), length: Math.abs(at - anchor) + 1 },
      });
    } else {
      put(at);
      selectField(outline.owner[at] ?? -1);
    }
  }

  function edit(next: number, lowDigit: boolean, change: (old: Uint8Array) => Splice) {
    put(next, { lowDigit, typing: true });
    void editBytes(change, { offset: next, length: 0 });
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    const known = cursor >= 0 || place.current.typing;
    const at = known ? place.current.at : (outline.start[selected] ?? 0);
    const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -perRow, ArrowDown: perRow }[key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      if (key !== "c") return;
      void copyBytes("selection", "hex");
    } else if (by !== undefined) moveTo(selected < 0 ? 0 : at + by, event.shiftKey);
    else if (/^[\da-f]$/i.test(key)) {
      const [digit, low] = [parseInt(key, 16), known && place.current.lowDigit];
      const typed = (old = 0) => (low ? (old & 0xf0) | digit : (old & 0x0f) | (digit << 4));
      edit(at + Number(low), !low, (old) => ({ at, removed: 1, added: [typed(old[at])] }));
    } else if (key === "Insert") edit(at, false, () => ({ at, removed: 0, added: [0] }));
    else if (key === "Delete" || key === "Backspace") {
      const { offset, length } = dragged ?? {
        offset: key === "Delete" ? at : Math.max(at - 1, 0),
        length: 1,
      };
      edit(offset, false, () => ({ at: offset, removed: length, added: [] }));
    } else return;
    event.preventDefault();
  }

  return { cursor, moveTo, onKeyDown, onBlur: () => void (place.current.typing = false) };
}
