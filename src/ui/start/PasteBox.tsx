import { FolderOpen } from "lucide-react";
import { useEffect, useRef } from "react";
import { Loading } from "../bar/Loading.tsx";
import { openText, useCapture } from "../stores/capture.ts";
import { chooseFile } from "./choose-file.ts";
import "./start.css";

/** Between the two digits of a byte the text is not hex, so typing is given a moment. */
const TYPING_PAUSE_MS = 250;

const PLACEHOLDER = `Paste netlink: hex, a dump, an array, or what strace, libnl, pyroute2 or FRR printed…

28000000 12000103 340ef95a 00000000 11000000 00000000 00000000 00000000 08001d00 01000000`;

export function PasteBox({ large }: { large: boolean }) {
  const text = useCapture((store) => store.text);
  const invalid = useCapture((store) => store.failure?.inPaste === true);
  const timer = useRef<number>(undefined);
  const replacesAll = useRef(false);
  useEffect(() => () => clearTimeout(timer.current), []);

  function onChange(value: string, typed: boolean) {
    const how = replacesAll.current ? "replaced" : "edited";
    replacesAll.current = false;
    clearTimeout(timer.current);
    useCapture.setState({ text: value });
    if (typed) timer.current = window.setTimeout(() => void openText(value, how), TYPING_PAUSE_MS);
    else void openText(value, how);
  }

  return (
    <div className="paste-box">
      <textarea
        id="paste"
        aria-label="Paste bytes"
        aria-invalid={invalid}
        placeholder={PLACEHOLDER}
        value={text}
        autoFocus
        spellCheck={false}
        autoCapitalize="off"
        onBeforeInput={({ currentTarget: box }) =>
          (replacesAll.current = box.selectionEnd - box.selectionStart === box.value.length)
        }
        onChange={({ target, nativeEvent }) =>
          onChange(
            target.value,
            Math.abs(target.value.length - text.length) === 1 && nativeEvent instanceof InputEvent,
          )
        }
      />
      {large && (
        <div className="paste-actions">
          <button className="button primary" onClick={chooseFile}>
            <FolderOpen /> Open a file
          </button>
          <span className="dim">or drop one anywhere: pcap, pcapng, gzip, a log, raw messages</span>
          <Loading />
        </div>
      )}
    </div>
  );
}

/** Puts the caret where a failure points. */
export function showInPasteBox({ line, column }: { line: number; column: number }): void {
  const box = document.getElementById("paste");
  if (!(box instanceof HTMLTextAreaElement)) return;
  const before = box.value.split("\n", line - 1);
  const at = before.reduce((length, one) => length + one.length + 1, column - 1);
  box.setSelectionRange(at, at);
  box.focus();
  box.setSelectionRange(at, at + 1);
}
