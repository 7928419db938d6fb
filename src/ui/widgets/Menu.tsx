import * as Dropdown from "@radix-ui/react-dropdown-menu";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import "./widgets.css";

export function Menu({
  trigger,
  note,
  children,
}: {
  trigger: ReactNode;
  note?: ReactNode;
  children: ReactNode;
}) {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{trigger}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
          {note && <Dropdown.Label className="menu-note">{note}</Dropdown.Label>}
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

interface ItemProps {
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ onSelect, children }: ItemProps) {
  return (
    <Dropdown.Item className="menu-item" onSelect={onSelect}>
      {children}
    </Dropdown.Item>
  );
}

/** `stays` keeps the menu open, for switches that are set several at a time. */
export function MenuCheck({
  checked,
  stays,
  onSelect,
  children,
}: ItemProps & { checked: boolean; stays?: boolean }) {
  return (
    <Dropdown.CheckboxItem
      className="menu-item checkable"
      checked={checked}
      onSelect={(event) => {
        if (stays) event.preventDefault();
        onSelect();
      }}
    >
      <Dropdown.ItemIndicator className="menu-check">
        <Check />
      </Dropdown.ItemIndicator>
      {children}
    </Dropdown.CheckboxItem>
  );
}

export function MenuLine() {
  return <Dropdown.Separator className="menu-line" />;
}
