import * as Dropdown from "@radix-ui/react-dropdown-menu";
import { Check, ChevronRight } from "lucide-react";
import { closeMenu, refreshMenu, type Menu, type MenuEntry } from "./menu.ts";
import "./widgets.css";

export default function OpenMenu({ menu: { entries, note, anchor, opener } }: { menu: Menu }) {
  return (
    <Dropdown.Root open modal={false} onOpenChange={closeMenu}>
      <Dropdown.Trigger
        aria-label={opener.ariaLabel ?? opener.textContent}
        tabIndex={-1}
        style={{ position: "fixed", pointerEvents: "none", ...anchor }}
      />
      <Dropdown.Content
        className="menu"
        align="start"
        sideOffset={3}
        collisionPadding={8}
        // A click on its own button closes the menu, and must not open it again.
        onInteractOutside={(event) =>
          opener.ariaHasPopup && opener.contains(event.target as Node) && event.preventDefault()
        }
        onCloseAutoFocus={(event) => {
          event.preventDefault();
          if (opener instanceof HTMLElement && document.activeElement === document.body)
            opener.focus();
        }}
      >
        {note && <Dropdown.Label className="menu-note">{note}</Dropdown.Label>}
        <Entries entries={entries()} />
      </Dropdown.Content>
    </Dropdown.Root>
  );
}

function Entries({ entries }: { entries: MenuEntry[] }) {
  return entries.map((entry, i) => {
    if (entry === "line")
      return (
        i > 0 && entries[i - 1] !== "line" && <Dropdown.Separator key={i} className="menu-line" />
      );
    if ("entries" in entry)
      return (
        <Dropdown.Sub key={entry.label}>
          <Dropdown.SubTrigger className="menu-item">
            <span className="spacer">{entry.label}</span> <ChevronRight />
          </Dropdown.SubTrigger>
          <Dropdown.Portal>
            <Dropdown.SubContent className="menu" collisionPadding={8}>
              <Entries entries={entry.entries} />
            </Dropdown.SubContent>
          </Dropdown.Portal>
        </Dropdown.Sub>
      );
    const { label, run, checked, stays } = entry;
    const onSelect = (event: Event) => {
      if (stays) event.preventDefault();
      run();
      refreshMenu();
    };
    return checked === undefined ? (
      <Dropdown.Item key={label} className="menu-item" onSelect={onSelect}>
        {label}
      </Dropdown.Item>
    ) : (
      <Dropdown.CheckboxItem
        key={label}
        className="menu-item checkable"
        checked={checked}
        onSelect={onSelect}
      >
        <Dropdown.ItemIndicator className="menu-check">
          <Check />
        </Dropdown.ItemIndicator>
        {label}
      </Dropdown.CheckboxItem>
    );
  });
}
