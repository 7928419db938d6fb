import type { MouseEvent } from "react";
import { create } from "zustand";

export interface MenuItem {
  label: string;
  run: () => void;
  checked?: boolean;
  /** Keeps the menu open, for switches that are set several at a time. */
  stays?: boolean;
}

export type MenuEntry = MenuItem | "line" | { label: string; entries: MenuEntry[] };

export interface Menu {
  /** Asked again after each change, so that the ticks are right. */
  entries: () => MenuEntry[];
  note?: string;
  anchor: { left: number; top: number; height: number };
  opener: Element;
}

/** The page has one menu open at most. */
export const useMenu = create<{ menu?: Menu }>(() => ({}));

export const closeMenu = (): void => useMenu.setState({ menu: undefined });

/** Asks the open menu for its entries again. */
export const refreshMenu = (): void =>
  useMenu.setState(({ menu }) => ({ menu: menu && { ...menu } }));

/** The props that make a button open a menu. */
export function menuButton(entries: Menu["entries"], note?: string) {
  return {
    "aria-haspopup": "menu" as const,
    onClick({ currentTarget: opener }: MouseEvent) {
      const { left, top, height } = opener.getBoundingClientRect();
      const isOpen = useMenu.getState().menu?.opener === opener;
      useMenu.setState({
        menu: isOpen ? undefined : { entries, note, opener, anchor: { left, top, height } },
      });
    },
  };
}

export function openContextMenu(event: MouseEvent, entries: Menu["entries"]): void {
  event.preventDefault();
  useMenu.setState({
    menu: {
      entries,
      opener: event.currentTarget,
      anchor: { left: event.clientX, top: event.clientY, height: 0 },
    },
  });
}
