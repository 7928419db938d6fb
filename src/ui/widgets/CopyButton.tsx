import { Copy } from "lucide-react";
import { copyText } from "./take-away.ts";

export function CopyButton({ text, label }: { text: string; label: string }) {
  return (
    <button
      className="button small"
      aria-label={label}
      title={label}
      onClick={() => void copyText(text, "the commands")}
    >
      <Copy />
    </button>
  );
}
