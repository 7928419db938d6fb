import { Copy } from "lucide-react";
import { copyText } from "./clipboard.ts";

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
