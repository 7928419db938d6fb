import { Copy } from "lucide-react";
import { copy } from "./clipboard.ts";

export function CopyButton({ text, label }: { text: string; label: string }) {
  return (
    <button
      className="button small"
      aria-label={label}
      title={label}
      onClick={() => void copy({ text }, "the commands")}
    >
      <Copy />
    </button>
  );
}
