// What must hold whatever the input. Each throws where it does not.
import assert from "node:assert";
import { Buffer } from "node:buffer";
import { conversationOf } from "../src/core/capture/conversation.ts";
import { messageFindings } from "../src/core/diagnosis/findings.ts";
import { messageJson } from "../src/core/export/message-json.ts";
import { blameText, refusalFor } from "../src/core/diagnosis/refusal.ts";
import type { Capture } from "../src/core/capture/capture.ts";
import { rowOf } from "../src/core/list/row.ts";
import type { Field } from "../src/core/decode/field.ts";
import { treeTitle } from "../src/core/decode/outline.ts";
import { fieldText } from "../src/core/decode/text.ts";
import { encode } from "../src/core/encode/encode.ts";
import { valueTreeOf } from "../src/core/encode/from-fields.ts";
import { jsonText, messageText } from "../src/core/export/index.ts";

/** A text for people has nothing that a terminal acts on, or that reorders its neighbours. */
export function checkText(what: string, text = ""): void {
  if (/[\p{Cc}\p{Bidi_Control}]/u.test(text))
    assert.fail(`a control character in ${what}: ${jsonText(text.slice(0, 300))}`);
}

const isBitField = ({ spec: { layout } }: Field) => layout.kind === "integer" && !!layout.bits;

/** A field's children fill its payload from end to end. Only bit-fields share bytes. */
export function checkTree(field: Field): void {
  checkText("a title", treeTitle(field));
  if (field.parent) checkText("a value", fieldText(field));
  if (field.kind !== "group" && field.children.length === 0) return;
  let at = field.start;
  let previous: Field | undefined;
  for (const child of field.children) {
    const shares = previous && isBitField(previous) && isBitField(child);
    const follows = child.offset === at || (shares && child.offset === previous?.offset);
    if (!follows || !(child.size >= 0))
      assert.fail(
        `a gap or an overlap: ${field.name} > ${child.name} at ${child.offset}, not ${at}`,
      );
    checkTree(child);
    [at, previous] = [child.end, child];
  }
  if (at !== field.end) assert.fail(`bytes left out: ${field.name} at ${at} of ${field.end}`);
}

export function checkEncoding(root: Field): void {
  const { bytes } = encode(valueTreeOf(root).root, root.view.little ? "little" : "big");
  if (Buffer.compare(bytes, root.view.bytes()) === 0) return;
  const hex = (each: Uint8Array) => Buffer.from(each).toString("hex");
  assert.fail(`encoding changed the bytes: ${hex(root.view.bytes())} to ${hex(bytes)}`);
}

export function checkMessage(capture: Capture, row: number): void {
  const root = capture.decode(row);
  assert.equal(root.length, capture.index.length[row], "the tree is as long as its message");
  checkTree(root);
  const { family, operation, flags, summary } = rowOf(capture, row, root);
  checkText("a line of the list", family + operation + flags + summary);
  for (const { code, text, offset, length } of messageFindings(capture, row, root)) {
    checkText(`the finding ${code}`, text);
    if (!(offset >= 0 && length >= 0 && offset + length <= root.length))
      assert.fail(`the finding ${code} is outside its message: ${offset}+${length}`);
  }
  checkText("the printed tree", messageText(capture, row).replaceAll("\n", ""));
  checkText("JSON", jsonText(messageJson(capture, row)));
  conversationOf(capture, row);
  const refusal = refusalFor(capture, row);
  if (refusal) checkText("a refusal", blameText(refusal));
}

/** Checks the ends of a long capture, where damage to its container shows. */
export function checkCapture(capture: Capture, most = 8): void {
  for (let row = 0; row < capture.count; row++)
    if (row < most / 2 || row >= capture.count - most / 2) checkMessage(capture, row);
}
