// The one script that stands in the file as it is. It unpacks the inspector and starts it.
import { decompress } from "fzstd";
import { fromBase64 } from "../core/bytes/base64.ts";
import { crc32 } from "../core/bytes/crc32.ts";
import { partText, STILL_READABLE } from "./page-text.ts";
import { SCRIPT, STYLE, type Packing } from "./unpacked.ts";

/** From scripts/vite-plugin-standalone.ts. */
declare const PACKING: Packing;

function fail(what: string): void {
  const alert = Object.assign(document.createElement("p"), {
    className: "unpacking",
    textContent: `${what} ${STILL_READABLE}`,
  });
  alert.setAttribute("role", "alert");
  document.getElementById("root")?.replaceChildren(alert);
}

function unpack(packed: Uint8Array): typeof globalThis.nlscopeFiles {
  const all = decompress(packed) as Uint8Array<ArrayBuffer>;
  let end = 0;
  return new Map(PACKING.files.map(([path, size]) => [path, all.subarray(end, (end += size))]));
}

/** The policy lets these two in by their hashes. */
function addElement(tag: "style" | "script", path: string): HTMLElement {
  const textContent = new TextDecoder().decode(globalThis.nlscopeFiles.get(path));
  return document.head.appendChild(Object.assign(document.createElement(tag), { textContent }));
}

function faultOf(packed: Uint8Array): string | undefined {
  if (crc32(packed) === PACKING.crc32) return undefined;
  // The notices are the last thing in the file.
  return partText("licenses") === ""
    ? `This file is cut short: ${Math.floor((100 * packed.length) / PACKING.size)}% of it is here. Copy it again.`
    : "This file is damaged: its checksum does not match. Ask the sender for it again.";
}

function run(packed: Uint8Array): void {
  globalThis.nlscopeFiles = unpack(packed);
  const failed = ({ message }: ErrorEvent) => fail(`This browser cannot run nlscope: ${message}.`);
  addElement("style", STYLE);
  window.addEventListener("error", failed);
  // It has run by now, and "Save page as" would otherwise store it a second time.
  addElement("script", SCRIPT).remove();
  window.removeEventListener("error", failed);
}

// This script stands before what it unpacks, so that it is there to tell when that is not.
document.addEventListener("DOMContentLoaded", () => {
  const packed = fromBase64(partText("packed").replace(/[^A-Za-z\d+/]+/g, ""));
  const fault = faultOf(packed);
  if (fault) fail(fault);
  else run(packed);
});
