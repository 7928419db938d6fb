// The comments of a generated literal: which bytes each names, and text that stays inside it.
import { printable } from "../bytes/text.ts";
import type { Field } from "../decode/field.ts";
import { shownChildren, treeTitle } from "../decode/outline.ts";
import { fieldLine } from "./tree-text.ts";

/** Names the bytes from its offset to the next label's. */
export interface Label {
  offset: number;
  depth: number;
  text: string;
}

const LONGEST_COMMENT = 100;

/** Labels that cover `start` to `end` with no gap. An attribute's has its header and padding. */
export function labelsOf(root: Field, start: number, end: number): Label[] {
  const labels: Label[] = [];
  function add(field: Field, depth: number, text: string): void {
    const offset = Math.max(field.offset, start);
    const last = labels.at(-1);
    // Bit-fields share their bytes.
    if (last?.offset === offset) last.text += `, ${text}`;
    else labels.push({ offset, depth, text });
  }
  function visit(field: Field, depth: number, holders: string): void {
    if (field.end <= start || field.offset >= end || field.length === 0) return;
    const children = shownChildren(field);
    const hasOwnBytes = Math.max(field.offset, start) < (children[0]?.offset ?? field.end);
    if (hasOwnBytes) add(field, depth, holders + fieldLine(field));
    // A struct or an element has no bytes of its own, so it is named with its first member.
    const isNamed = hasOwnBytes || field.offset < start;
    children.forEach((child, i) => {
      const lead = i === 0 && !isNamed ? `${holders}${treeTitle(field)} ` : "";
      visit(child, hasOwnBytes ? depth + 1 : depth, lead);
    });
  }
  for (const field of shownChildren(root)) visit(field, 0, "");
  if (start < (labels[0]?.offset ?? end))
    labels.unshift({ offset: start, depth: 0, text: "padding" });
  return labels;
}

/** Text from a capture, fit for a line comment in C, Rust, Go and Python. */
export function commentText(text: string): string {
  const characters = Array.from(printable(text));
  const short = characters.slice(0, LONGEST_COMMENT).join("");
  return (
    (characters.length > LONGEST_COMMENT ? `${short}…` : short)
      // Go refuses a byte order mark, and other invisible characters hide what is there.
      .replace(/\p{C}/gu, "\ufffd")
      // In C a backslash joins the next line on, and so does the trigraph ??/.
      .replaceAll("\\", "∖")
      .replace(/\?(?=\?)/g, "? ")
      // The literal may itself end up inside a block comment.
      .replace(/\*(?=\/)|\/(?=\*)/g, "$& ")
      // Python takes a file's encoding from such a comment.
      .replace(/coding(?=[:=])/g, "coding ")
  );
}
